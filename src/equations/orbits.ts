// The smallest solutions of an equation that has infinitely many.
import { LimitError } from '../arithmetic/errors';
import { integerSqrt, logAbs } from '../arithmetic/integers';
import { inFull, LIMITS } from '../arithmetic/limits';
import { add } from '../arithmetic/matrix';
import { derivative, evaluate, type Polynomial, trimmed } from '../arithmetic/polynomial';
import { overDenominator, plus, times } from '../arithmetic/rational-polynomial';
import { realRoots } from '../arithmetic/real-roots';
import type { Substitution } from '../reduction/quadratic/forms';
import { comparePairs, type Pair, sortedPairs, squaredLength } from './binary-form';

/** The solutions that come from `start` by moving any number of times, forward (1) or back (−1). */
export interface Orbit {
  start: Pair;
  move(pair: Pair, direction: bigint): Pair;
}

/** x and y as polynomials in an integer t. */
export type Parametrisation = [x: Polynomial, y: Polynomial];

export const translation =
  ([u, v]: Pair): Orbit['move'] =>
  ([x, y], direction) => [x + direction * u, y + direction * v];

export const substitution =
  ([p, q, r, s]: Substitution): Orbit['move'] =>
  ([x, y], direction) =>
    direction > 0n ? [p * x + q * y, r * x + s * y] : [s * x - q * y, p * y - r * x];

/** The nearest `count` points of endless rays. Each point must lie on some ray that does not come nearer before it. */
function mergeRays(rays: Iterator<Pair, never>[], count: number): Pair[] {
  const open = rays
    .map((rest) => ({ next: rest.next().value, rest }))
    .sort((a, b) => comparePairs(b.next, a.next));
  const found: Pair[] = [];
  for (let digits = 0; found.length < count && open.length > 0;) {
    const ray = open.pop()!;
    if (found.length === 0 || comparePairs(found[found.length - 1], ray.next) < 0) found.push(ray.next);
    if ((digits += logAbs(1n + squaredLength(ray.next)) / Math.LN10) > LIMITS.solutionDigits)
      throw new LimitError(
        `The first ${count} solutions have more than ${inFull(LIMITS.solutionDigits)} digits; ask for ${found.length - 1} at most.`,
      );
    ray.next = ray.rest.next().value;
    // No more than `count` rays can have their turn, and a point lies on a few at most.
    open.splice(0, open.length - 4 * count - 8);
    open.splice(open.findLastIndex((other) => comparePairs(other.next, ray.next) > 0) + 1, 0, ray);
  }
  return found;
}

/** The point of the orbit at which x² + y², or another convex size, stops falling. */
export function descended(
  { start, move }: Orbit,
  isSmaller = (a: Pair, b: Pair): boolean => comparePairs(a, b) < 0,
): Pair {
  for (const direction of [1n, -1n]) {
    while (isSmaller(move(start, direction), start)) start = move(start, direction);
  }
  return start;
}

/** The `count` solutions nearest to the origin. Along an orbit x² + y² is convex, so it is read outward from its least. */
export function firstSolutions(orbits: Orbit[], count: number): Pair[] {
  function* ray(pair: Pair, { move }: Orbit, direction: bigint): Generator<Pair, never> {
    for (; ; pair = move(pair, direction)) yield pair;
  }
  const rays = orbits.flatMap((orbit) => {
    const start = descended(orbit);
    return [ray(start, orbit, 1n), ray(orbit.move(start, -1n), orbit, -1n)];
  });
  return mergeRays(rays, count);
}

/** The same for the points (orbit + shift)/scale, which are read outward from their centre until no nearer one can follow. */
export function firstShifted(orbits: Orbit[], shift: Pair, scale: bigint, count: number): Pair[] {
  const length = (pair: Pair): bigint => integerSqrt(squaredLength(pair));
  for (let wanted = count + 2 * orbits.length + 4; ; wanted += 4 * orbits.length + 4) {
    const points = firstSolutions(orbits, wanted);
    if (length(points[wanted - 1]) > length(points[count - 1]) + 2n * length(shift) + 3n)
      return sortedPairs(points.map((point) => add(point, shift).map((x) => x / scale) as Pair)).slice(
        0,
        count,
      );
  }
}

export const pointAt = (family: Parametrisation, t: bigint): Pair =>
  family.map((f) => evaluate(f, t)) as Pair;

/** The integers next to each t at which x² + y² turns. */
export function turningPoints(family: Parametrisation): bigint[] {
  const [x, y] = family.map((f) => overDenominator(f));
  const slope = trimmed(derivative(plus(times(x, x), times(y, y)).coefficients));
  return realRoots(slope).map((root) => root(8)[0] >> 8n);
}

/** The same for families that are not constant. */
export function firstOfFamilies(families: Parametrisation[], count: number): Pair[] {
  function* ray(family: Parametrisation, t: bigint, direction: bigint): Generator<Pair, never> {
    for (; ; t += direction) yield pointAt(family, t);
  }
  const rays = families.flatMap((family) =>
    turningPoints(family).flatMap((t) => [ray(family, t, -1n), ray(family, t + 1n, 1n)]),
  );
  return mergeRays(rays, count);
}
