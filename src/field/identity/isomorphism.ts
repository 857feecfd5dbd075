// Whether two fields are one, and by which maps.
import { embeddingsOf } from '../embeddings';
import { type NumberField, toPowerBasis } from '../number-field';
import type { Quotient } from '../order';
import { rootsInField } from '../roots-in-field';
import { maximalOrderOf } from '../suborders';

/** The image of the first field's x under every isomorphism, on the powers of the second's x. Orders stand for their fields. */
export function isomorphisms(first: NumberField, second: NumberField): Quotient[] {
  const [source, target] = [first, second].map(maximalOrderOf);
  if (source.degree !== target.degree || source.discriminant !== target.discriminant) return [];
  return rootsInField(embeddingsOf(target), source.polynomial).map(({ numerator, denominator }) =>
    toPowerBasis(target, numerator, denominator),
  );
}
