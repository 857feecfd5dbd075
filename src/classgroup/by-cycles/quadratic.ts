// The class group of a quadratic order, maximal or not, with every cycle walked.
import { ensure } from '../../arithmetic/errors';
import { abs, integerSqrt, mod, powerBy, product } from '../../arithmetic/integers';
import type { Progress } from '../../arithmetic/progress';
import { primesUpTo } from '../../arithmetic/sieve';
import { abelianGroup } from '../../arithmetic/smith';
import { squareRootModPrime } from '../../arithmetic/square-roots';
import { type Ideal, multiplyIdeals, unitIdeal } from '../../field/ideal';
import type { NumberField } from '../../field/number-field';
import { norm, type Order } from '../../field/order';
import type { CycleSet } from '../../reduction/cycles/cycle-set';
import { CycleStore } from '../../reduction/cycles/cycle-store';
import { divideByMinimum } from '../../reduction/geometry';
import { formOf, isPrimitive } from '../../reduction/quadratic/forms';
import { QuadraticGeometry } from '../../reduction/quadratic/quadratic-geometry';
import { QuadraticWalker } from '../../reduction/quadratic/quadratic-walker';
import { countedGroup, countText } from '../by-forms';
import { BabyGiantSteps, type FinishedSearch } from './baby-giant-steps';

/** Up to this Minkowski bound every prime is placed, which is the plainer proof. */
const FEW_PRIMES = 16n;

/** The middle coefficients of forms whose first is a power of p up to `bound`, enough to generate them all. */
function* primaryForms(discriminant: bigint, p: bigint, bound: bigint): Generator<[a: bigint, b: bigint]> {
  if (p > 2n && discriminant % (p * p) !== 0n) {
    const root = squareRootModPrime(discriminant, p);
    if (root !== null) yield [p, mod(root - discriminant, 2n) === 0n ? root : p - root];
    return;
  }
  // At a prime that may divide the conductor, an invertible ideal need not be a power of a prime ideal.
  const dividesConductor = p > 2n || mod(discriminant, 16n) === 0n || mod(discriminant, 16n) === 4n;
  for (let a = p; a <= bound && (a === p || dividesConductor); a *= p) {
    for (let b = 0n; b <= a; b += dividesConductor ? p : 1n) {
      if ((b * b - discriminant) % (4n * a) === 0n && isPrimitive(formOf(a, b, discriminant))) yield [a, b];
    }
  }
}

export function quadraticClasses(order: NumberField, progress: Progress): FinishedSearch {
  const { discriminant } = order;
  const walker = new QuadraticWalker(order);
  // Every class holds a primitive ideal of at most this norm.
  const bound = integerSqrt(abs(discriminant) / (discriminant < 0n ? 3n : 4n));
  const store = new CycleStore(walker, discriminant < 0n ? 1 : 16, Number(bound));
  const report = (): void => progress('Walking the cycles');
  store.onProgress = report;
  const search = new BabyGiantSteps(store, Infinity);
  // Where the class number is known by counting, the primes that are left can bring nothing new.
  const counted = bound > FEW_PRIMES ? countedGroup(order) : null;
  const classNumber = counted ? Number(product(counted.invariants)) : Infinity;
  for (const p of primesUpTo(Number(bound))) {
    if (search.order >= classNumber) break;
    for (const [a, b] of primaryForms(discriminant, BigInt(p), bound))
      search.adjoin(walker.geometry.idealOf(a, b));
  }
  if (counted) {
    ensure(search.order === classNumber, 'the cycles are as many as the classes');
    return {
      search,
      walked: true,
      justification() {
        return countText(order, counted);
      },
    };
  }
  const justification = (): string =>
    `Every class holds an ideal of norm at most ${bound.toLocaleString('en-US')}, and each invertible ideal of prime-power norm up to that bound lies in a class that was found.`;
  return { search, walked: true, justification };
}

/**
 * The narrow class group of a real order. With a unit of norm −1 it is the class group. Otherwise it gains a
 * generator τ of order 2, the class of (√D), and Gᵈ = (γ) becomes Gᵈ = τ wherever N(γ) < 0.
 */
export function narrowInvariants(
  order: Order,
  cycles: CycleSet,
  generators: Ideal[],
  invariants: bigint[],
): bigint[] {
  if (cycles.size(0) % 2 === 1) return invariants;
  const geometry = new QuadraticGeometry(order);
  type Signed = [ideal: Ideal, twist: number];
  const times = ([a, s]: Signed, [b, t]: Signed): Signed => {
    const product = multiplyIdeals(order, a, b);
    const minimum = geometry.minimumOf(product);
    return [divideByMinimum(order, product, minimum), s ^ t ^ (norm(order, minimum) < 0n ? 1 : 0)];
  };
  const relations = generators.map((generator, i) => {
    const [reduced, twist] = powerBy<Signed>([generator, 0], invariants[i], [unitIdeal(order), 0], times);
    // Each step along the principal cycle divides by an element of negative norm.
    const sign = BigInt(twist + cycles.locate(reduced).position);
    return [...invariants.map((invariant, k) => (k === i ? invariant : 0n)), sign];
  });
  const exponent = 2n * (invariants[0] ?? 1n);
  return abelianGroup([...relations, [...invariants.map(() => 0n), 2n]], invariants.length + 1, exponent)
    .invariants;
}
