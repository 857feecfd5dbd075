// The fields at a position of a source.
import { InputError, LimitError } from '../arithmetic/errors';
import { factor, isPrime } from '../arithmetic/factor';
import { abs, isSquare, mod } from '../arithmetic/integers';
import type { FieldSpec } from '../field/field-spec';
import { evaluatePolynomial, integerValue } from '../input/evaluate';
import { type Expression, substitute } from '../input/expression';
import { fieldOfExpression, fieldSpecText } from '../input/field';
import { type Family, parseFamily, type RangeSource, type SurveySource } from './source';

export interface Entry {
  /** Text for `parseField`. */
  input: string;
  /** The value of the family's parameter, or the entry's number in its list. */
  parameter: string;
  /** Set where the family gives no field at this parameter. */
  error?: string;
}

function isFreeOfPowers(n: bigint, exponent: number): boolean {
  try {
    return n !== 0n && factor(n).every(([, e]) => e < exponent);
  } catch (error) {
    // The field then gets a row that says so.
    if (error instanceof LimitError) return true;
    throw error;
  }
}

/** A plain range leaves out what is no field, or a field met earlier. In a family every parameter has its row. */
function isSkipped(member: Expression, value: bigint, orders: boolean): boolean {
  if (orders) return member.kind === 'name' && (mod(value, 4n) > 1n || isSquare(value));
  const degree =
    member.kind === 'name'
      ? 3
      : member.kind === 'root' && member.radicand.kind === 'name'
        ? member.degree
        : 0;
  if (degree === 3) return abs(value) === 1n || !isFreeOfPowers(value, 3);
  return degree === 2 && (value === 1n || !isFreeOfPowers(value, 2));
}

function specOf(member: Expression, { parameter, orders }: Family, value: bigint): FieldSpec {
  if (member.kind === 'name' && !orders) return { kind: 'pure', m: value };
  const expression = substitute(member, parameter, value);
  if (!orders) return fieldOfExpression(expression);
  const discriminant = integerValue(evaluatePolynomial(expression, []));
  if (discriminant === null) throw new InputError('The discriminant is not an integer.');
  return { kind: 'order', discriminant };
}

function entryOf(member: Expression, family: Family, value: bigint): Entry {
  const parameter = String(value);
  try {
    return { input: fieldSpecText(specOf(member, family, value)), parameter };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { input: `${family.parameter} = ${value}`, parameter, error: error.message };
  }
}

function rangeEntries({
  from,
  family: text,
  primes,
  congruence,
}: RangeSource): (position: number) => Entry[] {
  const family = parseFamily(text);
  const first = BigInt(from);
  return (position) => {
    const value = first + BigInt(position);
    if (congruence && !congruence.residues.includes(String(mod(value, BigInt(congruence.modulus)))))
      return [];
    if (primes && !isPrime(abs(value))) return [];
    return family.members
      .filter((member) => !isSkipped(member, value, family.orders))
      .map((member) => entryOf(member, family, value));
  };
}

/** `offset` is the position of a list's first entry, where the list is a slice of a longer one. */
export function entriesOf(source: SurveySource, offset = 0): (position: number) => Entry[] {
  if (source.kind === 'range') return rangeEntries(source);
  if (source.family) {
    const family = parseFamily(source.family);
    return (position) =>
      family.members.map((member) => entryOf(member, family, BigInt(source.entries[position - offset])));
  }
  return (position) => [{ input: source.entries[position - offset], parameter: String(position + 1) }];
}
