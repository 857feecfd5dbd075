// Whether two fields are one, and by which maps.
import { ensure } from '../../arithmetic/errors';
import { adjugate, combine, determinant, isZero, type Matrix } from '../../arithmetic/matrix';
import { fromPowerBasis, type NumberField, toPowerBasis } from '../number-field';
import { type Element, power, type Quotient } from '../order';
import { maximalOrderOf } from '../suborders';
import { leastGenerators } from './least-generators';

const powersOf = (field: NumberField, element: Element, count = field.degree): Matrix =>
  Array.from({ length: count }, (_, i) => power(field, element, BigInt(i)));

/** The image of the first field's x under every isomorphism, on the powers of the second's x. Orders stand for their fields. */
export function isomorphisms(first: NumberField, second: NumberField): Quotient[] {
  const [source, target] = [first, second].map(maximalOrderOf);
  if (source.degree !== target.degree || source.discriminant !== target.discriminant) return [];
  const [ours, theirs] = [source, target].map(leastGenerators);
  if (ours.polynomial.join() !== theirs.polynomial.join()) return [];
  // x as a polynomial in a root of the canonical polynomial, which may then go to any root.
  const x = fromPowerBasis(
    source,
    source.table.map((_, i) => (i === 1 ? 1n : 0n)),
  );
  const powers = powersOf(source, ours.roots[0]);
  const coefficients = combine(x.numerator, adjugate(powers));
  const denominator = x.denominator * determinant(powers);
  const scaled = source.polynomial.map((c, i) => c * denominator ** BigInt(source.degree - i));
  return theirs.roots.map((root) => {
    const image = combine(coefficients, powersOf(target, root));
    ensure(isZero(combine(scaled, powersOf(target, image, scaled.length))), 'the map sends x to a root');
    return toPowerBasis(target, image, denominator);
  });
}
