// Listing the reduced ideals of a totally real cubic or a quartic field, or enough of them to prove its class group.
import { primesUpTo } from '../../arithmetic/sieve';
import { isComplexCubic, type NumberField, unitRank } from '../../field/number-field';
import type { ClassGroupFigures } from '../class-group';
import { LIMITS, SURVEY } from '../limits';
import { type Route, sizeOf } from '../method';
import { smallPrimesOf } from '../small-primes';
import { countedTori } from './small-real-cubic';
import { TorusClassGroup } from './torus-class-group';
import { walkClasses } from './walk-classes';

/** By degree and number of complex places. They decide which fields are listed unasked, so they stay on the high side. */
const SECONDS_PER_IDEAL: Record<string, number> = { '3,0': 5e-6, '4,2': 1e-5, '4,1': 6e-5, '4,0': 6e-4 };

/** The skeleton of a torus of rank 2 takes about a quarter as long as the whole. */
const SKELETON_SHARE = 0.25;

const serves = (field: NumberField): boolean =>
  field.degree === 4 || (field.degree === 3 && !isComplexCubic(field));

/** There are about 0.85·hR reduced ideals. The estimates only steer the choice of route. */
function expected(field: NumberField): { ideals: number; seconds: number } {
  const [[real, complex], root] = [field.signature, Math.sqrt(sizeOf(field))];
  let ideals = (1.7 * root) / (2 ** real * (2 * Math.PI) ** complex);
  // Past 10¹⁷ a field has far too many, whatever its Euler product.
  for (const p of primesUpTo(sizeOf(field) > 1e17 ? 0 : Math.min(100, root / 1000))) {
    ideals = smallPrimesOf(field)
      .norms(p, Infinity)
      .reduce((product, norm) => product / (1 - 1 / norm), ideals * (1 - 1 / p));
  }
  return { ideals, seconds: ideals * SECONDS_PER_IDEAL[`${field.degree},${complex}`] };
}

export const tori: Route = {
  serves,
  yields: 'listing',
  proves: true,
  estimate(field, { effort }) {
    const { ideals, seconds } = expected(field);
    return {
      quick: seconds <= effort.tilingSeconds,
      refusal:
        !(ideals <= LIMITS.tiles / 2 && seconds <= LIMITS.tilingSeconds) &&
        `The reduced ideals are too many to list: the limit is about ${unitRank(field) === 3 ? '100,000' : 'a million'}.`,
      cost: () => ({ seconds }),
      run: (progress) =>
        (effort === SURVEY && field.degree === 3 && countedTori(field, progress)) ||
        new TorusClassGroup(field, progress),
    };
  },
};

export const skeleton: Route<ClassGroupFigures> = {
  serves,
  yields: 'figures',
  proves: true,
  estimate: (field, { effort }) => ({
    quick: expected(field).seconds * (unitRank(field) === 2 ? SKELETON_SHARE : 1) <= effort.tilingSeconds,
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
