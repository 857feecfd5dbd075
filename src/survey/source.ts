// Which fields a survey runs over. A source is a row of positions, each of which gives a few fields or none.
import { InputError, LimitError } from '../arithmetic/errors';
import { checkListable } from '../field/cubic-forms/cubic-fields';
import { parseInteger } from '../input/evaluate';
import { type Expression, namesIn, parseExpressions } from '../input/expression';
import { ELEMENT_ORDER, POLYNOMIAL_ORDER } from '../input/field';
import { quote } from '../input/limits';

/** Integers are decimal strings. */
export interface RangeSource {
  kind: 'range';
  from: string;
  to: string;
  /** Fields in one parameter, between commas: `m`, `sqrt(d)`, `k^3+1`, `x^3+k*x+1`, `disc(D)`, `cubic(D)`, `Z[cbrt(m)]`. */
  family: string;
  primes: boolean;
  /** Only parameters in these residue classes. */
  congruence: { residues: string[]; modulus: string } | null;
}

export interface ListSource {
  kind: 'list';
  name: string;
  /** Text for `parseField`, or with a family the values of its parameter. */
  entries: string[];
  family?: string;
  /** By their position, the entries that could not be read, with the cause. */
  faults?: Record<number, string>;
}

export type SurveySource = RangeSource | ListSource;

/** Part `index` of `count`, from 1. */
export interface Shard {
  index: number;
  count: number;
}

const MAX_POSITIONS = 1e15;

export const positionCount = (source: SurveySource): number =>
  source.kind === 'list' ? source.entries.length : Number(BigInt(source.to) - BigInt(source.from)) + 1;

export function listSource(
  name: string,
  { entries, faults }: Required<Pick<ListSource, 'entries' | 'faults'>>,
  family = '',
): ListSource {
  return {
    kind: 'list',
    name,
    entries,
    ...(family.trim() && { family: family.trim() }),
    ...(Object.keys(faults).length > 0 && { faults }),
  };
}

export interface Family {
  parameter: string;
  members: Expression[];
  /** The members are discriminants, each of one quadratic order. */
  orders: boolean;
  /** The members are discriminants, each of any number of cubic fields. */
  cubics: boolean;
  /** Each member gives an order: it is the θ of ℤ[θ], or the f of ℤ[x]/(f). */
  generated: 'element' | 'polynomial' | null;
}

export function parseFamily(text: string): Family {
  const [, word = '', discriminant] = /^\s*(disc|cubic)\s*(\(.*\))\s*$/is.exec(text) ?? [];
  const [polynomial, element] = [POLYNOMIAL_ORDER, ELEMENT_ORDER].map(
    (pattern) => pattern.exec(text.trim().replace(/^ℤ/, 'Z'))?.[1],
  );
  const members = parseExpressions(discriminant ?? polynomial ?? element ?? text);
  const names = [...new Set(members.flatMap(namesIn))];
  const parameters = names.filter((name) => name !== 'x');
  if (parameters.length !== 1) {
    throw new InputError(
      `A family needs one parameter besides x, as in k^3+1 or x^3+k*x+1; ${quote(text)} has ${parameters.length}.`,
    );
  }
  return {
    parameter: parameters[0],
    members,
    orders: /disc/i.test(word),
    cubics: /cubic/i.test(word),
    generated: polynomial ? 'polynomial' : element ? 'element' : null,
  };
}

function parseCongruence(text: string): RangeSource['congruence'] {
  const [classes, modulusText, ...more] = text.replace(/[()]/g, ' ').split(/mod|\//i);
  const modulus = modulusText?.trim() && classes.trim() && more.length === 0 ? parseInteger(modulusText) : 0n;
  if (modulus < 1n)
    throw new InputError(`Write residue classes as “1, 8 mod 9” or “±1 mod 9”, not ${quote(text)}.`);
  const residues = classes.split(',').flatMap((item) => {
    const value = parseInteger(item.replace(/±|\+-/, ''));
    return (/±|\+-/.test(item) ? [value, -value] : [value]).map((r) =>
      String(((r % modulus) + modulus) % modulus),
    );
  });
  return { residues: [...new Set(residues)], modulus: String(modulus) };
}

/** From what a user typed, or an InputError that names the cause. */
export function rangeSource(typed: {
  from: string;
  to: string;
  family?: string;
  primes?: boolean;
  congruence?: string;
}): RangeSource {
  if (!typed.from.trim() || !typed.to.trim()) throw new InputError('A range needs both of its ends.');
  const [from, to] = [parseInteger(typed.from), parseInteger(typed.to)];
  if (from > to)
    throw new InputError(
      `The range is empty: it starts at ${quote(typed.from)} and ends at ${quote(typed.to)}.`,
    );
  if (to - from >= MAX_POSITIONS) throw new LimitError('A range may have 10¹⁵ values at most.');
  const family = (typed.family ?? 'm').trim();
  const { cubics, members } = parseFamily(family);
  if (cubics && members[0].kind === 'name') [from, to].forEach(checkListable);
  const congruence = typed.congruence?.trim() ? parseCongruence(typed.congruence) : null;
  return {
    kind: 'range',
    from: String(from),
    to: String(to),
    family,
    primes: typed.primes ?? false,
    congruence,
  };
}

export function parseShard(text: string): Shard {
  const [index, count] = /^\s*(\d{1,6})\s*\/\s*(\d{1,6})\s*$/.exec(text)?.slice(1).map(Number) ?? [0, 0];
  if (index < 1 || index > count)
    throw new InputError(`A shard is I/N with I from 1 to N, such as 1/4, not ${quote(text)}.`);
  return { index, count };
}

/** Multiples of the golden ratio share every arithmetic progression out evenly, and so primes and cube-free m too. */
export const shardFraction = (position: number): number =>
  (Math.imul(position % 2 ** 32, 0x9e3779b9) >>> 0) / 2 ** 32;

export const inShard = (position: number, { index, count }: Shard): boolean =>
  Math.floor(shardFraction(position) * count) === index - 1;
