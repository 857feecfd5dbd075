// Orders that may be smaller than the ring of integers: ℤ[x]/(f), and how such an order sits in its field.
import { InputError } from '../arithmetic/errors';
import { factor } from '../arithmetic/factor';
import { integerSqrt } from '../arithmetic/integers';
import { hermiteForm, identity, scale } from '../arithmetic/matrix';
import { polynomialDiscriminant } from '../arithmetic/polynomial';
import { type Ideal, primitivePart, scaledInverse } from './ideal';
import { conductorOf, fieldOnBasis, fromPowerBasis, isComplexCubic, type NumberField } from './number-field';
import { primesAbove } from './prime-ideals';
import { quadraticOrder } from './quadratic-field';

/** ℤ[x] in a field whose polynomial is monic. It is the field itself if x generates the integers. */
export function generatedOrder(maximal: NumberField): NumberField {
  const { polynomial, degree, signature } = maximal;
  const index = integerSqrt(polynomialDiscriminant(polynomial) / maximal.discriminant);
  if (index === 1n) return maximal;
  if (degree === 2) return quadraticOrder(polynomial, index);
  if (!isComplexCubic(maximal)) {
    throw new InputError(
      `This order has index ${index} in the ring of integers, and Minima computes in such orders only if they are quadratic or complex cubic. For its field, write ℚ in place of ℤ.`,
    );
  }
  const order = fieldOnBasis(polynomial, { rows: identity(degree), denominator: 1n }, signature);
  return { ...order, within: { maximal, index } };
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
