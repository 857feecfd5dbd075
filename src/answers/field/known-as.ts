// The familiar name of a field that was given by some other polynomial.
import { leastRadical } from '../../field/identity/canonical-polynomial';
import { conductorOf, type NumberField } from '../../field/number-field';
import { Radical } from '../../field/radical';
import type { Embedding } from '../../objects/embedding';
import { Field } from '../../objects/field';
import { elementGp, type ElementText } from '../../output/notation';

/** The images of x. */
export const shortestFirst = (maps: Embedding[]): ElementText[] =>
  maps
    .map(({ image }) => image.written())
    .sort((a, b) => elementGp(a).length - elementGp(b).length || (elementGp(a) < elementGp(b) ? -1 : 1));

/** √d or ∛m, for a ring of integers whose x is that. */
export const ownRadical = (field: NumberField): Radical | null =>
  (conductorOf(field) === 1n && field.radical) || null;

/** ℚ(∛m) or ℚ(√d), if the field is one and its x is not that root; and the root in terms of x. */
export function radicalField(given: Field): { radical: Field; root: ElementText } | null {
  const { core, index } = given.order;
  const least = index > 1n || ownRadical(core) ? null : leastRadical(core);
  if (!least) return null;
  const radical = new Field(least.spec);
  // The positive square root at the largest real root, or the one in the upper half plane.
  const roots = shortestFirst(radical.embeddingsInto(given));
  return { radical, root: roots.find(({ coefficients }) => BigInt(coefficients[1]) > 0n) ?? roots[0] };
}
