// The fields at a position of a source.
import { InputError, unlessRefused, unlessTooHard } from '../arithmetic/errors';
import { factor, isPrime } from '../arithmetic/factor';
import { abs, exactRoot, isSquare, mod } from '../arithmetic/integers';
import { cubicFields } from '../field/cubic-forms/cubic-fields';
import type { FieldSpec } from '../field/field-spec';
import type { NumberField } from '../field/number-field';
import { squareFreePart } from '../field/quadratic-field';
import { evaluatePolynomial, integerValue } from '../input/evaluate';
import { type Expression, substitute } from '../input/expression';
import { fieldOfExpression, fieldSpecText, orderOfElement, orderOfPolynomial } from '../input/field';
import { fillTemplate } from '../input/template';
import { polynomialGp } from '../output/notation';
import { type Family, parseFamily, type RangeSource, type SurveySource, widthOf } from './source';

export interface Entry {
  /** Text for `parseField`. */
  input: string;
  /** The value of the family's parameter, or the entry's number in its list. Empty if the value could not be read. */
  parameter: string;
  secondParameter?: string;
  /** Set where the family gives no field at this parameter. */
  error?: string;
  /** Set where the entry is the equation y² = x³ + k, and no field. */
  k?: bigint;
  /** Set where the field is known with its ring of integers, which saves reading `input` and factoring. */
  build?(): NumberField;
}

/** One that cannot be factored counts as free, and its field then gets a row that says so. */
const isFreeOfPowers = (n: bigint, exponent: number): boolean =>
  n !== 0n &&
  (unlessTooHard(() =>
    exponent === 2 ? squareFreePart(n) === n : factor(n).every(([, e]) => e < exponent),
  ) ??
    true);

/** A plain range leaves out what is no field, or a field met earlier. In a family every parameter has its row. */
function isSkipped(member: Expression, value: bigint, { orders, generated }: Family): boolean {
  if (orders) return member.kind === 'name' && (mod(value, 4n) > 1n || isSquare(value));
  const degree =
    member.kind === 'name'
      ? 3
      : member.kind === 'root' && member.radicand.kind === 'name'
        ? member.degree
        : 0;
  if (generated) return member.kind === 'root' && degree > 0 && exactRoot(value, degree) !== null;
  if (degree === 3) return abs(value) === 1n || !isFreeOfPowers(value, 3);
  return degree === 2 && (value === 1n || !isFreeOfPowers(value, 2));
}

function discriminantAt(member: Expression, parameter: string, value: bigint): bigint {
  if (member.kind === 'name' && member.name === parameter) return value;
  const discriminant = integerValue(evaluatePolynomial(substitute(member, parameter, value), []));
  if (discriminant === null) throw new InputError('The discriminant is not an integer.');
  return discriminant;
}

function specOf(member: Expression, { parameter, orders, generated }: Family, value: bigint): FieldSpec {
  if (generated)
    return (generated === 'element' ? orderOfElement : orderOfPolynomial)(
      substitute(member, parameter, value),
    );
  if (member.kind === 'name' && !orders) return { kind: 'pure', m: value };
  if (!orders && member.kind === 'root' && member.degree === 2 && member.radicand.kind === 'name')
    return { kind: 'quadratic', d: value };
  if (!orders) return fieldOfExpression(substitute(member, parameter, value));
  return { kind: 'order', discriminant: discriminantAt(member, parameter, value) };
}

/** Where the discriminants are heading as the parameter goes to `last`. It only saves time. */
const heading = (member: Expression, parameter: string, last: bigint): bigint | undefined =>
  unlessRefused(() => discriminantAt(member, parameter, last)) ?? undefined;

function curveAt(side: Expression, parameter: string): Entry {
  const { coefficients, denominator } = evaluatePolynomial(side, ['x']);
  if (denominator !== 1n || coefficients.slice(1).join() !== '0,0,1')
    throw new InputError('The equations of a survey must be y² = x³ + k, with an integer k.');
  const [k, input] = [coefficients[0], `y^2 = ${polynomialGp(coefficients)}`];
  return k === 0n ? { input, parameter, error: 'Every (t², t³) is a solution.' } : { input, parameter, k };
}

function entriesAt(member: Expression, family: Family, value: bigint, last = value): Entry[] {
  const parameter = String(value);
  try {
    if (family.curves) return [curveAt(substitute(member, family.parameter, value), parameter)];
    if (!family.cubics) return [{ input: fieldSpecText(specOf(member, family, value)), parameter }];
    const discriminant = discriminantAt(member, family.parameter, value);
    return cubicFields(discriminant, heading(member, family.parameter, last)).map(
      ({ polynomial, build }) => ({
        input: fieldSpecText({ kind: 'polynomial', coefficients: polynomial }),
        parameter,
        build,
      }),
    );
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return [{ input: `${family.parameter} = ${value}`, parameter, error: error.message }];
  }
}

function templateEntry(
  { template, parameter, secondParameter = '' }: Family,
  value: bigint,
  other = 0n,
): Entry {
  return {
    input: fillTemplate(template!, { [parameter]: value, [secondParameter]: other }),
    parameter: String(value),
  };
}

function rangeEntries(source: RangeSource): (position: number) => Entry[] {
  const family = parseFamily(source.family, 2);
  const [first, last, width] = [BigInt(source.from), BigInt(source.to), widthOf(source)];
  return (position) => {
    const value = first + BigInt(Math.floor(position / width));
    if (source.primes && !isPrime(abs(value))) return [];
    if (!source.second) {
      if (family.template) return [templateEntry(family, value)];
      // `flatMap` would take a twentieth of the time of a survey of small fields.
      const entries: Entry[] = [];
      for (const member of family.members)
        if (family.cubics || family.curves || !isSkipped(member, value, family))
          entries.push(...entriesAt(member, family, value, last));
      return entries;
    }
    const other = BigInt(source.second.from) + BigInt(position % width);
    if (family.template) return [{ ...templateEntry(family, value, other), secondParameter: String(other) }];
    return family.members
      .flatMap((member) => entriesAt(substitute(member, family.secondParameter!, other), family, value))
      .map((entry) => ({ ...entry, secondParameter: String(other) }));
  };
}

/** In a list every value has a row. Tables often give |Δ|, so the other sign is tried for the message. */
function noCubicField(member: Expression, family: Family, value: bigint): Entry {
  const discriminant = discriminantAt(member, family.parameter, value);
  const advice = cubicFields(-discriminant).length > 0 ? ` Did you mean ${-discriminant}?` : '';
  const error = `No cubic field has the discriminant ${discriminant}.${advice}`.replaceAll('-', '−');
  return { input: `${family.parameter} = ${value}`, parameter: String(value), error };
}

/** For the positions of `stepsOf`. `offset` is that of a list's first entry, where the list is a slice of a longer one. */
export function entriesOf(source: SurveySource, offset = 0): (position: number) => Entry[] {
  if (source.kind === 'range') return rangeEntries(source);
  const family = source.family ? parseFamily(source.family) : null;
  return (position) => {
    const [input, error] = [source.entries[position - offset], source.faults?.[position]];
    if (!family) return [{ input, parameter: String(position + 1), error }];
    if (error) return [{ input, parameter: '', error }];
    if (family.template) return [templateEntry(family, BigInt(input))];
    return family.members.flatMap((member) => {
      const entries = entriesAt(member, family, BigInt(input));
      return entries.length > 0 ? entries : [noCubicField(member, family, BigInt(input))];
    });
  };
}
