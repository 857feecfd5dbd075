// What may be typed into the filter of a column.
import { InputError } from '../../arithmetic/errors';
import { parseInteger } from '../../input/evaluate';
import { quote } from '../../input/limits';
import type { Cell } from '../../output/table';

/** `key` is the cell as a double, which settles nearly every comparison. Empty cells are never tested. */
export type Test = (cell: NonNullable<Cell>, key: number) => boolean;
export type FilterParser = (text: string) => Test;

/** The sign of the cell's difference from a typed number. */
type Comparison = (cell: NonNullable<Cell>, key: number) => number;

function integerComparison(text: string): Comparison {
  const exact = parseInteger(text);
  const near = Number(exact);
  return (cell, key) => key - near || (Math.abs(near) < 2 ** 53 ? 0 : Number(BigInt(cell) - exact));
}

function realComparison(text: string): Comparison {
  const near = /^\s*[\d.]+(e[+-]?\d+)?\s*$/i.test(text) ? Number(text) : Number(parseInteger(text));
  if (Number.isNaN(near)) throw new InputError(`${quote(text)} is not a number.`);
  return (_, key) => key - near;
}

function comparisonTest(text: string, real: boolean): Test {
  const against = real ? realComparison : integerComparison;
  const [low, high, ...more] = text.split('..');
  if (more.length > 0) throw new InputError('A range has two ends, as in 2..9.');
  if (high !== undefined) {
    const [from, to] = [low, high].map((end) => (end.trim() ? against(end) : () => 0));
    return (cell, key) => from(cell, key) >= 0 && to(cell, key) <= 0;
  }
  const [, operator = '=', operand] = /^(<=|>=|!=|[<>=≤≥≠])?(.*)$/s.exec(text)!;
  if (!operand.trim()) throw new InputError(`A number must follow ${operator}.`);
  const compare = against(operand);
  const [below, equal, above] = [/[<≤!≠]/, /^[<>]?=|[≤≥]/, /[>≥!≠]/].map((signs) => signs.test(operator));
  if (real && below === above) {
    // A real equals what it rounds to, or is cut to, at the places typed.
    const unit = 10 ** -(/\.(\d*)/.exec(operand)?.[1].length ?? 0);
    return (cell, key) => (compare(cell, key) >= -unit / 2 && compare(cell, key) < unit) === equal;
  }
  return (cell, key) => {
    const sign = compare(cell, key);
    return sign < 0 ? below : sign > 0 ? above : equal;
  };
}

function congruenceTest(residues: string[], modulusText: string): Test {
  const modulus = parseInteger(modulusText);
  if (modulus < 1n) throw new InputError('A modulus must be positive.');
  const classes = residues.map(parseInteger);
  return (cell) => classes.some((residue) => (BigInt(cell) - residue) % modulus === 0n);
}

/** `3`, `>10`, `2..9`, `!=1`, alternatives between commas, and for integers `1, 8 mod 9`. */
export const numberFilter =
  (real: boolean): FilterParser =>
  (text) => {
    const [body, modulus] = real ? [text] : text.split(/mod/i);
    const parts = body
      .split(/,(?!\d{3}(?!\d))/)
      .map((part) => part.trim())
      .filter(Boolean);
    if (parts.length === 0)
      throw new InputError('Type a number, a range such as 2..9, or a bound such as >10.');
    if (modulus !== undefined) return congruenceTest(parts, modulus);
    const tests = parts.map((part) => comparisonTest(part, real));
    return (cell, key) => tests.some((test) => test(cell, key));
  };

/** `[3, 3]`, `C3 x C3`, `1`, `cyclic` or `non-cyclic`. */
export const groupFilter: FilterParser = (typed) => {
  const text = typed.normalize('NFKC').toLowerCase();
  if (/^(non-? ?)?cyclic$/.test(text)) return (cell) => String(cell).includes(',') === text.startsWith('non');
  if (!/^([\s\d[\],cx×*_]+|trivial)$/.test(text))
    throw new InputError('Type a group as 3, 3 or C3 x C3, or the word cyclic.');
  const invariants = (text.match(/\d+/g) ?? [])
    .map(BigInt)
    .filter((n) => n !== 1n)
    .sort((a, b) => Number(b - a));
  if (invariants.some((n, i) => n === 0n || (i > 0 && invariants[i - 1] % n !== 0n))) {
    throw new InputError('Give invariant factors, each dividing the one before: 6 for C2 x C3.');
  }
  return equalFilter(`[${invariants.join(', ')}]`);
};

/** `prime`, `square-free`, or primes that must all occur. */
export const factorsFilter: FilterParser = (text) => {
  if (/^primes?$/i.test(text)) return (cell) => /^-?(?!1$)\d+$/.test(String(cell));
  if (/^square-? ?free$/i.test(text)) return (cell) => !String(cell).includes('^');
  if (!/^\d+(\^\d+)?([\s,*·]+\d+(\^\d+)?)*$/.test(text))
    throw new InputError('Type primes such as 2, 7, or the word prime or square-free.');
  const patterns = text
    .split(/[\s,*·]+/)
    .map((power) => new RegExp(`(^-?|\\*)${power.replace('^', '\\^')}\\b`));
  return (cell) => patterns.every((pattern) => pattern.test(String(cell)));
};

export const containsFilter: FilterParser = (text) => {
  const squeezed = (value: Cell): string => String(value).replace(/[\s*]/g, '').replaceAll('−', '-');
  const wanted = squeezed(text);
  return (cell) => squeezed(cell).includes(wanted);
};

export const equalFilter: FilterParser = (text) => (cell) => cell === text;
