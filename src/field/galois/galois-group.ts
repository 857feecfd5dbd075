// The Galois group of a field's normal closure: proved up to degree 8, and for every normal field.
import { groupName } from '../../arithmetic/groups/group-name';
import type { PermutationGroup } from '../../arithmetic/groups/permutation-group';
import { transitiveGroups } from '../../arithmetic/groups/transitive-groups';
import { LIMITS } from '../../arithmetic/limits';
import { perObject } from '../../arithmetic/memo';
import { monicTransform } from '../../arithmetic/polynomial';
import { type NumberField, workingRoot } from '../number-field';
import { maximalOrderOf } from '../suborders';
import { automorphismsOf, mayBeNormal } from './automorphisms';
import { transitiveGroupOf } from './descent';
import { lowDegreeGroup } from './low-degree';

export interface GaloisGroup {
  /** The LMFDB's, such as 8T18, up to degree 8. */
  label: string | null;
  order: number;
  /** In ASCII, as `groupName` spells it. A group with no usual name is "order 32". */
  name: string;
  /** As it permutes the roots, in some order of theirs. */
  group(): PermutationGroup;
}

/** Where formulas give it. */
const quickName = ({ degree, polynomial }: NumberField): string | null =>
  degree <= 4 ? lowDegreeGroup(polynomial) : null;

/** Null where it is not computed. An order stands for its field. */
export const galoisGroupOf = perObject((field: NumberField): GaloisGroup | null => {
  const name = quickName(field);
  if (name) return transitiveGroups().find((entry) => entry.degree === field.degree && entry.name === name)!;
  if (field.degree <= LIMITS.galoisDegree)
    return transitiveGroupOf(monicTransform(workingRoot(field).polynomial));
  const group = mayBeNormal(field) ? automorphismsOf(maximalOrderOf(field)).group : null;
  if (group?.order !== field.degree) return null;
  return { label: null, order: group.order, name: nameOrOrder(group), group: () => group };
});

export const nameOrOrder = (group: PermutationGroup): string => groupName(group) ?? `order ${group.order}`;

/** Its name alone, which in low degree needs no table. */
export const galoisGroup = (field: NumberField): string | null =>
  quickName(field) ?? galoisGroupOf(field)?.name ?? null;
