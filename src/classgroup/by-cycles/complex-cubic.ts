// The class group of a complex cubic field, or the Picard group of an order in it, proved without any hypothesis.
import { ensure, LimitError } from '../../arithmetic/errors';
import { LIMITS, limitText } from '../../arithmetic/limits';
import type { Progress } from '../../arithmetic/progress';
import { type Ideal, idealLength } from '../../field/ideal';
import { conductorOf, type NumberField } from '../../field/number-field';
import { maximalOrderOf, picardFactor } from '../../field/suborders';
import { CubicWalker } from '../../reduction/complex-cubic/cubic-walker';
import { CycleStore } from '../../reduction/cycles/cycle-store';
import { cubicSplitting, degreeOnePrimes } from '../analytic/cubic-splitting';
import { plannedTerms, type ProductBounds, productBounds } from '../analytic/l-series';
import { figureText, lowerBoundText, upperBoundText } from '../bound-text';
import { type Route, sizeOf } from '../method';
import { BabyGiantSteps, type FinishedSearch } from './baby-giant-steps';
import { CycleClassGroup } from './cycle-class-group';

/** Reaching a cycle and storing it takes as long as walking this far. */
const CYCLE_COST = 100;
/** A field whose hR is within the budget may exceed it by this factor for the sake of its cycles. */
const CYCLE_ALLOWANCE = 1.5;
/** The estimate of hR may be a little high, and that is not to cost a field its cycles. */
const BENEFIT_OF_DOUBT = 1.03;

/** Looking up a cycle this short would walk it a second time, so every ideal is stored, up to this hR. */
const [SHORT_CYCLE, STORED_WHOLE] = [16, 2e5];

/** How many primes may add nothing before the series is taken further. */
const PATIENCE = 24;

/** Walks every cycle if that is about as quick as a distance of `walkUpTo`, and takes giant steps otherwise. */
export function complexCubicClasses(
  field: NumberField,
  walkUpTo: number,
  progress: Progress,
): FinishedSearch {
  const walker = new CubicWalker(field);
  const [maximal, index] = [maximalOrderOf(field), conductorOf(field)];
  const splitting = cubicSplitting(maximal);
  const series = productBounds(maximal.discriminant, splitting, splitting.isHecke, progress);
  const ratio = index === 1n ? 1 : picardFactor(field);
  const narrower = (): ProductBounds => {
    const { value } = series.next();
    ensure(value !== undefined, 'bounds within a factor of 2 decide');
    return { ...value, low: ratio * value.low, high: ratio * value.high, likely: ratio * value.likely };
  };
  let bounds = narrower();
  const estimate = bounds.likely;
  const begin = (walks: boolean, spacing = walks ? (estimate > 2.26e7 ? 128 : 32) : 4): BabyGiantSteps => {
    // A step covers about 1.13 in distance.
    const ideals = walks ? estimate / 1.13 : 8 * Math.sqrt(estimate);
    const store = new CycleStore(walker, spacing, ideals);
    const report = (): void =>
      walks
        ? progress('Walking the cycles', Math.min(1, store.idealCount / ideals))
        : progress('Taking giant steps');
    store.onProgress = report;
    return new BabyGiantSteps(store, walks ? Infinity : estimate);
  };

  // The principal cycle tells how many there are, and leaves the walker where it began.
  const budget = BENEFIT_OF_DOUBT * walkUpTo;
  let walked = estimate <= budget;
  let search = begin(walked);
  if (walked && estimate * (1 + CYCLE_COST / search.regulator) > CYCLE_ALLOWANCE * budget)
    [walked, search] = [false, begin(false)];
  if (walked && estimate / search.regulator > LIMITS.cycles) {
    throw new LimitError(
      `This field has about ${lowerBoundText(Math.round(estimate / search.regulator))} cycles; the walk stores ${figureText(LIMITS.cycles)} at most.`,
    );
  }
  if (walked && search.store.sizes[0] < SHORT_CYCLE && estimate < STORED_WHOLE) search = begin(true, 1);
  // The primes of degree one outside the conductor generate the group (Chebotarev), so this ends.
  const primes = degreeOnePrimes(field);
  for (let tried = 0; 2 * search.group.order * search.regulator < 1.001 * bounds.high;) {
    // Above the lower bound, either a class is missing or the series is too short. The estimate says which.
    const found = search.group.order * search.regulator;
    if (found > bounds.low && (found > 0.7 * bounds.likely || ++tried % PATIENCE === 0)) bounds = narrower();
    else {
      const prime: Ideal = primes.next().value;
      if (index % idealLength(prime) !== 0n) search.adjoin(prime);
    }
  }
  const { low, high, terms, examined } = bounds;
  const product = search.group.order * search.regulator;
  ensure(
    low <= product && product <= high && high < 2 * product,
    'the analytic bounds hold |H|·R and no multiple of it',
  );

  return {
    search,
    walked,
    justification(): string {
      const how = walked ? 'Walking every cycle' : 'Baby and giant steps';
      const open = examined < terms ? ` and on the share of the primes above ${figureText(examined)}` : '';
      const scaled =
        index === 1n
          ? ''
          : `${open && ','} and the factor ${figureText(ratio)} between the field’s hR and the order’s`;
      return (
        `${how} found R and a subgroup H of order ${figureText(search.group.order)}, so |H|·R = ${figureText(product)}. ` +
        `The first ${figureText(terms)} terms of the L-series, with a bound on the rest${open}${scaled}, give ` +
        `${lowerBoundText(low)} ≤ hR ≤ ${upperBoundText(high)}. A missing class would at least double |H|·R, past that bound, so there is none.`
      );
    },
  };
}

/** About how long the proof by giant steps takes. The series dominates. */
function proofSeconds(field: NumberField): number {
  const splitting = cubicSplitting(field);
  return plannedTerms(field.discriminant, splitting, splitting.isHecke) * splitting.secondsPerTerm;
}

/** It walks the cycles too, where the series shows that to be within the effort. */
export const cubicSeries: Route = {
  kinds: ['complex cubic'],
  yields: 'group',
  proves: true,
  estimate: (field, { effort, reads }) => ({
    quick:
      sizeOf(field) < 1e11 ||
      (sizeOf(field) <= LIMITS.cubicProof && proofSeconds(field) <= effort.proofSeconds),
    refusal:
      sizeOf(field) > LIMITS.cubicProof &&
      `A proof is out of reach past a discriminant of ${limitText(LIMITS.cubicProof)} (m of about 2·10⁹).`,
    cost: () => ({ seconds: proofSeconds(field) }),
    run: (progress) =>
      new CycleClassGroup(
        field,
        complexCubicClasses(field, reads === 'figures' ? 0 : effort.walkUpTo, progress),
        progress,
      ),
  }),
};

export const cubicWalk: Route = {
  kinds: ['complex cubic'],
  serves: (field) => !field.within?.multiple,
  servesOrders: true,
  yields: 'listing',
  proves: true,
  estimate: (field) => ({
    // For a ring of integers, the series decides whether to walk.
    quick: !!field.within,
    refusal:
      sizeOf(field) > LIMITS.cubicWalk &&
      `The cycles are too long to walk: the limit is a discriminant of ${limitText(LIMITS.cubicWalk)} (m of about 1.2·10⁸).`,
    run: (progress) => new CycleClassGroup(field, complexCubicClasses(field, Infinity, progress), progress),
  }),
};
