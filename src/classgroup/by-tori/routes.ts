// Listing the reduced ideals of a totally real cubic or a quartic field, or enough of them to prove its class group.
import { LIMITS } from '../../arithmetic/limits';
import { primesUpTo } from '../../arithmetic/sieve';
import { type NumberField, unitRank } from '../../field/number-field';
import { cubicSplitting } from '../analytic/cubic-splitting';
import type { Census, ClassGroupFigures } from '../class-group';
import { type Route, sizeOf } from '../method';
import { smallPrimesOf } from '../small-primes';
import { smallRealCubic, smallRealCubicCensus } from './small-real-cubic';
import { TorusClassGroup } from './torus-class-group';
import { walkClasses } from './walk-classes';

/** By degree and number of complex places. They decide which fields are listed unasked, so they stay on the high side. */
const SECONDS_PER_IDEAL: Record<string, number> = { '3,0': 5e-6, '4,2': 1e-5, '4,1': 6e-5, '4,0': 6e-4 };

/** The skeleton of a torus of rank 2 takes about a quarter as long as the whole. */
const SKELETON_SHARE = 0.25;

const kinds = ['totally real cubic', 'quartic'] as const;

/** The product of 1 − 1/p up to 100, which is the least that the Euler product below can be. */
const LEAST_EULER_PRODUCT = 0.12;

/** It only steers the choice of route. */
function eulerProduct(field: NumberField): number {
  const splitting = field.degree === 3 ? cubicSplitting(field) : null;
  let product = 1;
  // Past 10¹⁷ a field has far too many ideals, whatever its product.
  for (const p of primesUpTo(sizeOf(field) > 1e17 ? 0 : Math.min(100, Math.sqrt(sizeOf(field)) / 1000))) {
    const norms =
      splitting?.(p).degrees.map((degree) => p ** degree) ?? smallPrimesOf(field).norms(p, Infinity);
    product = norms.reduce((total, norm) => total / (1 - 1 / norm), product * (1 - 1 / p));
  }
  return product;
}

/** There are about 0.85·hR reduced ideals. */
function expected(field: NumberField, product = eulerProduct(field)): { ideals: number; seconds: number } {
  const [real, complex] = field.signature;
  const ideals = (1.7 * Math.sqrt(sizeOf(field)) * product) / (2 ** real * (2 * Math.PI) ** complex);
  return { ideals, seconds: ideals * SECONDS_PER_IDEAL[`${field.degree},${complex}`] };
}

const isListedWithin = (field: NumberField, seconds: number): boolean =>
  expected(field, LEAST_EULER_PRODUCT).seconds <= seconds && expected(field).seconds <= seconds;

function listingRefusal(field: NumberField): string | false {
  const { ideals, seconds } = expected(field);
  return (
    !(ideals <= LIMITS.tiles / 2 && seconds <= LIMITS.tilingSeconds) &&
    `The reduced ideals are too many to list: the limit is about ${unitRank(field) === 3 ? '100,000' : 'a million'}.`
  );
}

export const tori: Route = {
  kinds,
  yields: 'listing',
  proves: true,
  estimate(field, { method, effort }) {
    const quick = isListedWithin(field, effort.tilingSeconds);
    return {
      quick,
      // The Euler product is spared where the planner would not take the route.
      refusal: (quick || method !== 'auto') && listingRefusal(field),
      cost: () => ({ seconds: expected(field).seconds }),
      run: (progress) => new TorusClassGroup(field, progress),
    };
  },
};

/** It counts the tiles of just the fields that would be listed. */
export const countedTori: Route<Census> = {
  kinds: smallRealCubic.kinds,
  yields: 'census',
  proves: true,
  estimate: (field, { method, effort }) => ({
    quick: method === 'cycles' || isListedWithin(field, effort.tilingSeconds),
    run: () => smallRealCubicCensus(field),
  }),
};

export const skeleton: Route<ClassGroupFigures> = {
  kinds,
  yields: 'figures',
  proves: true,
  estimate: (field, { effort }) => ({
    quick: isListedWithin(field, effort.tilingSeconds / (unitRank(field) === 2 ? SKELETON_SHARE : 1)),
    run(progress) {
      const { store, group } = walkClasses(field, true, progress);
      return {
        invariants: group.invariants(),
        regulator: store.periods.regulator,
        proof: 'proved',
        cycles: null,
      };
    },
  }),
};
