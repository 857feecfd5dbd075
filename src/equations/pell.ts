// x² − dy² = n, the best known of the quadratic equations.
import type { InputError } from '../arithmetic/errors';
import { factor } from '../arithmetic/factor';
import { abs, isSquare } from '../arithmetic/integers';
import { type Progress, silent } from '../arithmetic/progress';
import type { Pair } from './binary-form';
import { leftToSolve } from './refusal';
import { type QuadraticSolutions, solveQuadratic } from './quadratic-equation';

export interface PellSolutions extends Omit<QuadraticSolutions, 'unit'> {
  /** The least solution of x² − dy² = 1 with x, y > 0. */
  unit: Pair;
}

export function solvePell(d: bigint, n: bigint, progress: Progress = silent): PellSolutions {
  const refusal = (why: string): InputError =>
    leftToSolve(why, `x^2 ${d < 0n ? '+' : '-'} ${abs(d)}*y^2 = ${n}`);
  if (d <= 0n) throw refusal('In Pell’s equation d must be positive.');
  if (isSquare(d)) throw refusal(`${d} is a square, so x² − dy² factors; d must not be one.`);
  if (n === 0n) throw refusal('For N = 0 the only solution is (0, 0), since d is not a square.');
  const found = solveQuadratic([1n, 0n, -d], n, factor(n), progress);
  const [t, u] = found.unit();
  return { ...found, unit: [t / 2n, u] };
}
