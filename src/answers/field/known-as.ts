// The familiar name of a field that was given by some other polynomial.
import { buildField } from '../../field/build-field';
import type { FieldSpec } from '../../field/field-spec';
import { pureRadicand } from '../../field/identity/canonical-polynomial';
import { isomorphisms } from '../../field/identity/isomorphism';
import { conductorOf, type NumberField } from '../../field/number-field';
import type { Quotient } from '../../field/order';
import { elementGp, elementText, type ElementText } from '../../output/notation';

export const shortestFirst = (elements: Quotient[]): ElementText[] =>
  elements
    .map(({ numerator, denominator }) => elementText(numerator, denominator))
    .sort((a, b) => elementGp(a).length - elementGp(b).length || (elementGp(a) < elementGp(b) ? -1 : 1));

export interface Radical {
  spec: FieldSpec;
  field: NumberField;
  /** ∛m or √d on the powers of the given field's x. */
  root: ElementText;
}

/** ℚ(∛m) or ℚ(√d), if the field is one and its x is not that root. */
export function radicalField(given: NumberField): Radical | null {
  if (given.pure || conductorOf(given) > 1n) return null;
  const m = pureRadicand(given);
  const spec: FieldSpec | null = given.quadratic
    ? { kind: 'quadratic', d: given.quadratic.d }
    : m === null
      ? null
      : { kind: 'pure', m };
  const field = spec && buildField(spec);
  if (!field || field.polynomial.join() === given.polynomial.join()) return null;
  // The positive square root at the largest real root, or the one in the upper half plane.
  const [root] = shortestFirst(
    isomorphisms(field, given).filter(({ numerator }) => !given.quadratic || numerator[1] > 0n),
  );
  return { spec, field, root };
}
