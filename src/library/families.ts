import { type AtlasRecord, USUAL_REACH } from '../answers/family/atlas';
import { type FamilyRecord, familyRequests } from '../answers/family/requests';
import { InputError } from '../arithmetic/errors';
import { silent } from '../arithmetic/progress';
import type { Options } from './arguments';

export type { AtlasRecord, FamilyRecord };

/** The principal cycle of ℤ[x] as formulas in k, for a family such as `k^3+1` or `sqrt(k^2+2)`. */
export function family(text: string, { onProgress = silent }: Options = {}): FamilyRecord {
  return familyRequests.family({ text }, onProgress).record;
}

/** The families of a pattern such as `k^3+a*k+b`, with each further letter from −reach to reach. */
export function atlas(
  pattern: string,
  { reach = USUAL_REACH, onProgress = silent }: Options & { reach?: number } = {},
): AtlasRecord {
  if (!Number.isInteger(reach) || reach < 1)
    throw new InputError('The reach must be a whole number of at least 1.');
  return familyRequests.atlas({ text: pattern, reach }, onProgress).record;
}
