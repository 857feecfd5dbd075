import type { SolveRecord } from '../../src/answers/equations/answer';
import { solve } from '../../src/index';

/** Integers from `low` to `high`, the same on every run. */
export function seeded(seed: number): (low: number, high: number) => number {
  return (low, high) => low + ((seed = (seed * 48271) % 2147483647) % (high - low + 1));
}

type Integer = number | bigint;

export const formText = (form: Integer[]): string =>
  form.map((c, j) => `(${c})*x^${form.length - 1 - j}*y^${j}`).join('+');

export const solveForm = (form: Integer[], n: Integer, first?: number): SolveRecord =>
  solve(`${formText(form)} = ${n}`, { first });

export const keys = (pairs: unknown[]): string[] => pairs.map(String).sort();

/** The points of y² = x³ + k with x up to a bound of at most 200,000. */
export function searchMordell(k: number, bound: number): number[][] {
  const found: number[][] = [];
  for (let x = -Math.ceil(Math.cbrt(Math.abs(k))); x <= bound; x++) {
    const y = Math.round(Math.sqrt(x * x * x + k));
    if (y * y === x * x * x + k)
      found.push(
        ...(y
          ? [
              [x, y],
              [x, -y],
            ]
          : [[x, 0]]),
      );
  }
  return found;
}
