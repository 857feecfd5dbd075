// Orders that may be smaller than the ring of integers: ℤ[x]/(f) and ℤ + f·O, and how such an order sits in its field.
import { factor } from '../arithmetic/factor';
import { integerSqrt } from '../arithmetic/integers';
import { hermiteForm, multiplyMatrices, scale } from '../arithmetic/matrix';
import { polynomialDiscriminant } from '../arithmetic/polynomial';
import { type Ideal, primitivePart, scaledInverse, shownBasis } from './ideal';
import { equationOrder } from './integral-basis/power-order';
import {
  conductorOf,
  fieldOnBasis,
  fromPowerBasis,
  type NumberField,
  type PowerBasisRows,
} from './number-field';
import { type Element, fromInteger } from './order';
import { primesAbove } from './prime-ideals';
import { quadraticOrder } from './quadratic-field';

/** x times the leading coefficient of its polynomial, which is an algebraic integer. */
export const scaledRoot = (field: NumberField): Element =>
  fromPowerBasis(field, fromInteger(field, 0n).with(1, field.polynomial[field.degree])).numerator;

/** √(disc f/disc K), which is [O : ℤ[x]] when f is monic. */
export const polynomialIndex = (field: Pick<NumberField, 'polynomial' | 'discriminant'>): bigint =>
  integerSqrt(polynomialDiscriminant(field.polynomial) / field.discriminant);

/** The order with this basis and index. In degree 2 the index alone says which it is. */
function suborder(
  maximal: NumberField,
  basis: PowerBasisRows,
  index: bigint,
  multiple?: bigint,
): NumberField {
  const { polynomial, degree, signature } = maximal;
  if (index === 1n) return maximal;
  if (degree === 2) return quadraticOrder(polynomial, index);
  return { ...fieldOnBasis(polynomial, basis, signature), within: { maximal, index, multiple } };
}

/** ℤ[x] in a field whose polynomial is monic. It is the field itself if x generates the integers. */
export const generatedOrder = (maximal: NumberField): NumberField =>
  suborder(maximal, equationOrder(maximal.polynomial), polynomialIndex(maximal));

/** ℤ + f·O, for the ring of integers O. */
export function orderOfConductor(maximal: NumberField, f: bigint): NumberField {
  const { rows, denominator } = maximal.basis;
  const scaled = multiplyMatrices(shownBasis(maximal), rows).map((row, i) => scale(row, i === 0 ? 1n : f));
  return suborder(maximal, { rows: scaled, denominator }, f ** BigInt(maximal.degree - 1), f);
}

/** The ring of integers of the order's field, on the same root. */
export const maximalOrderOf = (order: NumberField): NumberField =>
  conductorOf(order) === 1n ? order : (order.within?.maximal ?? quadraticOrder(order.polynomial));

/** The largest ideal of the ring of integers that lies in the order. Its primes are those of the index. */
export function conductorIdeal(order: NumberField): Ideal {
  const [{ basis }, index] = [maximalOrderOf(order), conductorOf(order)];
  const multiples = basis.rows.map(
    (row) => fromPowerBasis(order, scale(row, index), basis.denominator).numerator,
  );
  // This is n·O_K for the least such n that lies in O, and β·n·O_K ⊂ n·O says that β·O_K ⊂ O.
  return scaledInverse(order, primitivePart(hermiteForm(multiples, index)));
}

/** h(O)·R(O)/(h·R) = #(O_K/𝔣)ˣ/#(O/𝔣)ˣ, by Dedekind's formula, where the roots of unity are ±1. */
export function picardFactor(order: NumberField): number {
  const [maximal, index] = [maximalOrderOf(order), conductorOf(order)];
  const unitShare = (ring: NumberField, p: bigint): number =>
    primesAbove(ring, p).reduce((share, { degree }) => share * (1 - Number(p) ** -degree), 1);
  return factor(index).reduce(
    (ratio, [p]) => (ratio * unitShare(maximal, p)) / unitShare(order, p),
    Number(index),
  );
}
