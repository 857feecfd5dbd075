// The smallest solutions of an equation that has infinitely many.
import { LimitError } from '../arithmetic/errors';
import { logAbs } from '../arithmetic/integers';
import type { Substitution } from '../reduction/quadratic/forms';
import { comparePairs, type Pair, squaredLength } from './binary-form';

const MOST_DIGITS = 2e6;

/** The solutions that come from `start` by moving any number of times, forward (1) or back (−1). */
export interface Orbit {
  start: Pair;
  move(pair: Pair, direction: bigint): Pair;
}

export const translation =
  ([u, v]: Pair): Orbit['move'] =>
  ([x, y], direction) => [x + direction * u, y + direction * v];

export const substitution =
  ([p, q, r, s]: Substitution): Orbit['move'] =>
  ([x, y], direction) =>
    direction > 0n ? [p * x + q * y, r * x + s * y] : [s * x - q * y, p * y - r * x];

/** The `count` solutions nearest to the origin. Along an orbit x² + y² is convex, so it is read outward from its least. */
export function firstSolutions(orbits: Orbit[], count: number): Pair[] {
  const rays = orbits.flatMap(({ start, move }) => {
    for (const direction of [1n, -1n]) {
      while (comparePairs(move(start, direction), start) < 0) start = move(start, direction);
    }
    return [
      { next: start, direction: 1n, move },
      { next: move(start, -1n), direction: -1n, move },
    ];
  });
  const open = rays.sort((a, b) => comparePairs(a.next, b.next)).slice(0, count + 2);
  const found: Pair[] = [];
  for (let digits = 0; found.length < count && open.length > 0;) {
    const ray = open.shift()!;
    if (found.length === 0 || comparePairs(found[found.length - 1], ray.next) !== 0) found.push(ray.next);
    if ((digits += logAbs(1n + squaredLength(ray.next)) / Math.LN10) > MOST_DIGITS)
      throw new LimitError(
        `The first ${count} solutions have more than 2,000,000 digits; ask for ${found.length - 1} at most.`,
      );
    ray.next = ray.move(ray.next, ray.direction);
    const place = open.findLastIndex((other) => comparePairs(other.next, ray.next) <= 0);
    open.splice(place + 1, 0, ray);
  }
  return found;
}
