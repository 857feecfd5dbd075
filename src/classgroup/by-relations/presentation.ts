// Buchmann's algorithm: collect relations until they account for the whole of hR.
import { ensure, LimitError } from '../../arithmetic/errors';
import { abs, logAbs } from '../../arithmetic/integers';
import type { Progress } from '../../arithmetic/progress';
import { primeBatches } from '../../arithmetic/sieve';
import type { NumberField } from '../../field/number-field';
import { Frame } from '../../reduction/general/frame';
import { type FixedLogs, regulatorOf } from '../../reduction/general/unit-lattice';
import { type GrhBounds, grhBounds } from '../analytic/grh-bounds';
import { SmallPrimes } from '../small-primes';
import { FactorBase } from './factor-base';
import { RelationMatrix } from './relation-matrix';
import { type Relation, RelationSearch } from './relation-search';

/** By degree: |Δ| must be below 10 to this power, for the coordinates of small elements to fit doubles. */
const DISCRIMINANT_DIGITS: Record<number, number> = { 2: 24, 3: 38, 4: 36 };

const MOST_FACTOR_BASES = 6;
const MOST_ROUNDS = 30;
const EXTRA_RELATIONS = 16;
const ENOUGH_APPEARANCES = 5;

interface Workshop {
  frame: Frame;
  source: SmallPrimes;
  base: FactorBase;
  search: RelationSearch;
  bounds: GrhBounds;
  rootsOfUnity: number;
}

export interface Presentation extends Workshop {
  matrix: RelationMatrix;
  units: FixedLogs[];
  regulator: number;
  /** hR over its analytic estimate. */
  ratio: number;
}

/** Whether the factor base was shown to span every prime of norm up to `bound`, by induction on the norm. */
export function spansPrimesUpTo(
  { source, base, search }: Workshop,
  bound: number,
  progress: Progress,
): boolean {
  for (const batch of primeBatches(bound)) {
    for (const p of batch) {
      if (p <= base.bound && p * p > bound) continue;
      progress('Checking that the factor base generates', p / bound);
      for (const prime of source.above(p, bound)) {
        if (prime.norm > base.bound && !search.reducesToSmaller(prime)) return false;
      }
    }
  }
  return true;
}

/** (p) = ∏Pᵉ, where the factor base has every prime above p. */
function rationalRelations({ base, frame }: Workshop): Relation[] {
  const byPrime = new Map<number, number[]>();
  base.primes.forEach(({ p }, index) => byPrime.set(p, [...(byPrime.get(p) ?? []), index]));
  const share = (index: number): number => base.primes[index].ramification * base.primes[index].degree;
  return [...byPrime]
    .filter(([, indices]) => indices.reduce((sum, index) => sum + share(index), 0) === frame.degree)
    .map(([p, indices]) => ({
      point: [p, 0, 0, 0],
      exponents: indices.map((i) => [i, base.primes[i].ramification]),
    }));
}

/** One relation for each prime, and a few more. Small primes turn up unasked, and large ones give smaller cofactors. */
function firstRelations(workshop: Workshop, progress: Progress): Relation[] | null {
  const { base, search } = workshop;
  const width = base.primes.length;
  const relations = rationalRelations(workshop);
  const counts = new Int32Array(width);
  for (let index = width - 1; index >= 0 || relations.length < width + EXTRA_RELATIONS; index--) {
    if (index >= 0 && counts[index] >= ENOUGH_APPEARANCES) continue;
    progress('Collecting relations', Math.min(1, relations.length / (width + EXTRA_RELATIONS)));
    const target = index >= 0 ? index : Math.max(search.randomIndex(), search.randomIndex());
    const relation = search.relationFor(target, 0);
    if (!relation) return null;
    relations.push(relation);
    for (const [other] of relation.exponents) counts[other]++;
  }
  return relations;
}

function complete(workshop: Workshop, progress: Progress): Presentation | null {
  const { frame, base, search, bounds, rootsOfUnity } = workshop;
  const { weights } = frame.embeddings;
  const relations = firstRelations(workshop, progress);
  if (!relations) return null;
  const logsOf = (i: number, bits: number): bigint[] =>
    frame.embeddings.logs(frame.element(relations[i].point), bits, weights.length - 1);
  for (let round = 0, targets: number[] = []; round < MOST_ROUNDS; round++) {
    for (const index of targets) {
      progress('Collecting relations');
      const relation = search.relationFor(index, round);
      if (!relation) return null;
      relations.push(relation);
    }
    const matrix = new RelationMatrix(
      { weights, logsOf },
      relations.map(({ exponents }) => exponents),
      base.primes.length,
      progress,
    );
    targets = [...matrix.weakPrimes, ...matrix.weakPrimes, search.randomIndex(), search.randomIndex()];
    if (matrix.order === 0n) continue;
    const units = matrix.units(progress);
    if (units.length < weights.length - 1) continue;
    const regulator = regulatorOf(
      units.map(({ values }) => values),
      weights,
      units[0]?.bits ?? 0,
    );
    // order·regulator is a whole multiple of hR, so below 2hR it is hR.
    const excess = logAbs(matrix.order) + Math.log(regulator / rootsOfUnity) - bounds.logEstimate;
    ensure(excess > -bounds.error, 'hR is no smaller than the Euler product allows');
    if (excess < bounds.error) return { ...workshop, matrix, units, regulator, ratio: Math.exp(excess) };
  }
  return null;
}

/** The class group and the units of a maximal order, under GRH. */
export function findPresentation(field: NumberField, progress: Progress): Presentation {
  const digits = DISCRIMINANT_DIGITS[field.degree];
  if (abs(field.discriminant) >= 10n ** BigInt(digits)) {
    throw new LimitError(
      `The discriminant has ${abs(field.discriminant).toString().length} digits, and in degree ${field.degree} the relation method stops at ${digits}.`,
    );
  }
  progress('Estimating hR');
  const frame = new Frame(field);
  const source = new SmallPrimes(frame);
  const [bounds, rootsOfUnity] = [grhBounds(frame, source), frame.rootsOfUnity().length];
  let size = Math.max(12, 6 * Math.exp(0.0575 * frame.logDiscriminant));
  for (let attempt = 0; attempt < MOST_FACTOR_BASES; attempt++, size += 10 + size / 4) {
    const base = new FactorBase(frame, source, size);
    const workshop = {
      frame,
      source,
      base,
      bounds,
      rootsOfUnity,
      search: new RelationSearch(frame, source, base),
    };
    const presentation =
      spansPrimesUpTo(workshop, bounds.generatorBound, progress) && complete(workshop, progress);
    if (presentation) return presentation;
  }
  throw new LimitError(
    `The relation method found too few relations with each of ${MOST_FACTOR_BASES} factor bases.`,
  );
}
