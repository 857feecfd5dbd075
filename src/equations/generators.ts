// The principal ideals among those of one norm, with generators and units that are short enough to work with.
import { ensure } from '../arithmetic/errors';
import type { Progress } from '../arithmetic/progress';
import { isZero } from '../arithmetic/matrix';
import { relationClassGroup } from '../classgroup/by-relations';
import type { ClassGroup } from '../classgroup/class-group';
import { type CompactElement, estimatedDigits } from '../field/compact-element';
import { type Ideal, multiplyIdeals } from '../field/ideal';
import type { FactoredIdeal } from '../field/ideals-of-norm';
import type { NumberField } from '../field/number-field';

export interface TriedIdeal extends FactoredIdeal {
  /** Of the ideal times the cofactor, if there is one. */
  class: bigint[];
  generator: CompactElement | null;
}

/** A walk gives an element only in full. Past this many digits, products from relations are quicker. */
const LONGEST_WALKED_UNIT = 5000;

function compactSource(field: NumberField, group: ClassGroup, progress: Progress): ClassGroup {
  if (group.fundamentalUnits.every((unit) => unit.factors || estimatedDigits(unit) <= LONGEST_WALKED_UNIT))
    return group;
  const relations = relationClassGroup(field, progress);
  // Units with the walk's regulator are fundamental, with no hypothesis.
  ensure(Math.abs(relations.regulator / group.regulator - 1) < 1e-8, 'the relations agree with the proof');
  return relations;
}

/** Tests each ideal, or its product with `cofactor`. The units are fundamental, and are left out if no ideal passes. */
export function findGenerators(
  field: NumberField,
  group: ClassGroup,
  ideals: FactoredIdeal[],
  progress: Progress,
  cofactor?: Ideal,
): { tried: TriedIdeal[]; units: CompactElement[] } {
  let source: ClassGroup | undefined;
  const tried = ideals.map((factored, i): TriedIdeal => {
    progress('Finding generators', i / ideals.length);
    const ideal = cofactor ? multiplyIdeals(field, factored.ideal, cofactor) : factored.ideal;
    const exponents = group.classOf(ideal);
    if (!isZero(exponents)) return { ...factored, class: exponents, generator: null };
    const generator = (source ??= compactSource(field, group, progress)).generatorOf(ideal);
    ensure(generator !== null, 'an ideal of the principal class has a generator');
    return { ...factored, class: exponents, generator };
  });
  return { tried, units: source?.fundamentalUnits ?? [] };
}
