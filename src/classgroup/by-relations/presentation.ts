// Buchmann's algorithm in any degree: collect relations until they account for the whole of hR.
import { ensure, LimitError } from '../../arithmetic/errors';
import { logAbs } from '../../arithmetic/integers';
import { LIMITS } from '../../arithmetic/limits';
import type { Progress } from '../../arithmetic/progress';
import { placeWeights } from '../../field/number-field';
import { type FixedLogs, regulatorOf } from '../../reduction/general/unit-lattice';
import { DECISIVE_ERROR, FIRST_ERROR, type GrhBounds } from '../analytic/grh-bounds';
import { RelationMatrix } from './relation-matrix';
import type { Relation, RelationSource, Workshop } from './source';

export interface Presentation {
  workshop: Workshop;
  source: RelationSource;
  bounds: GrhBounds;
  matrix: RelationMatrix;
  units: FixedLogs[];
  regulator: number;
  /** hR over its analytic estimate. */
  ratio: number;
}

/** One relation for each prime, and a few more. Small primes turn up unasked, and large ones give smaller cofactors. */
function firstRelations({ tuning }: Workshop, source: RelationSource, progress: Progress): Relation[] | null {
  const [relations, wanted] = [source.freeRelations(), source.width + tuning.spare];
  const appearances = new Int32Array(source.width);
  const count = (found: Relation[]): void => {
    for (const { exponents } of found) for (const [index] of exponents) appearances[index]++;
  };
  for (let index = source.width - 1; index >= 0 || relations.length < wanted; index--) {
    if (index >= 0 && appearances[index] >= tuning.appearances) continue;
    progress('Collecting relations', Math.min(1, relations.length / wanted));
    const found = source.relationsFor(index >= 0 ? index : source.spareIndex(appearances), 0);
    if (found.length === 0) return null;
    relations.push(...found);
    count(found);
  }
  return relations;
}

function complete(
  workshop: Workshop,
  source: RelationSource,
  bounds: GrhBounds,
  progress: Progress,
): Presentation | null {
  const { field, rootsOfUnity, tuning } = workshop;
  const weights = placeWeights(field);
  const relations = firstRelations(workshop, source, progress);
  if (!relations) return null;
  for (let round = 0, targets: number[] = []; round < LIMITS.rounds; round++) {
    for (const index of targets) {
      progress('Collecting relations');
      const found = source.relationsFor(index, round);
      if (found.length === 0) return null;
      relations.push(...found);
    }
    const matrix = new RelationMatrix(weights, relations, source.width, progress);
    targets = [
      ...Array(tuning.repeats).fill(matrix.weakPrimes).flat(),
      source.randomIndex(),
      source.randomIndex(),
    ];
    if (matrix.order === 0n) continue;
    const units = matrix.units(progress);
    if (units.length < weights.length - 1) continue;
    const regulator = regulatorOf(
      units.map(({ values }) => values),
      weights,
      units[0]?.bits ?? 0,
    );
    // order·regulator is a whole multiple of hR, so below 2hR it is hR.
    const log = logAbs(matrix.order) + Math.log(regulator / rootsOfUnity);
    const isWhole = (): boolean => log < bounds.logEstimate - bounds.error + Math.LN2;
    if (!isWhole() && log < bounds.logEstimate + bounds.error)
      bounds = { ...workshop.bounds(DECISIVE_ERROR), generatorBound: bounds.generatorBound };
    ensure(log > bounds.logEstimate - bounds.error, 'hR is no smaller than the Euler product allows');
    if (isWhole())
      return {
        workshop,
        source,
        bounds,
        matrix,
        units,
        regulator,
        ratio: Math.exp(log - bounds.logEstimate),
      };
  }
  return null;
}

/** The class group and the units, under GRH. */
export function findPresentation(workshop: Workshop, progress: Progress): Presentation {
  const bounds = workshop.bounds(FIRST_ERROR);
  for (let attempt = 0; attempt < LIMITS.factorBases; attempt++) {
    const source = workshop.source(attempt, bounds.generatorBound);
    const presentation =
      source.spansPrimesUpTo(bounds.generatorBound, progress) && complete(workshop, source, bounds, progress);
    if (presentation) return presentation;
  }
  throw new LimitError(
    `The relation method found too few relations with each of ${LIMITS.factorBases} factor bases.`,
  );
}
