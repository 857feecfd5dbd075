// The convergents x/y of a quadratic irrational, how good they are, and the values that the best of them tend to.
import { LimitError } from '../arithmetic/errors';
import { abs, bitLength, content, integerSqrt, logAbs, ratio } from '../arithmetic/integers';
import type { Progress } from '../arithmetic/progress';
import type { CycleSet } from '../reduction/cycles/cycle-set';
import { type Surd, surdSteps } from '../reduction/quadratic/surd';
import { periodicFraction } from './continued-fraction';

export interface QuadraticTerm {
  index: number;
  x: bigint;
  y: bigint;
  /** The number's primitive form at (x, y): x² − my² for √m. */
  norm: bigint;
  /** y‖yξ‖ */
  quality: number;
}

/** The primitive polynomial of (p + √d)/q, constant term first, and what qx² − 2px + (p² − d)/q is divided by for it. */
export function surdPolynomial({ p, q, d }: Surd): [polynomial: bigint[], divisor: bigint] {
  const coefficients = [(p * p - d) / q, -2n * p, q];
  const divisor = content(coefficients) * (q < 0n ? -1n : 1n);
  return [coefficients.map((c) => c / divisor), divisor];
}

/** Without end. */
export function* quadraticTerms(surd: Surd): Generator<QuadraticTerm, never> {
  const [, divisor] = surdPolynomial(surd);
  const bits = BigInt(64 + 2 * bitLength(surd.d * surd.q));
  const root = integerSqrt(surd.d << (2n * bits));
  const steps = surdSteps(surd);
  let { term } = steps.next().value;
  let [x, y, lastX, lastY] = [1n, 0n, 0n, 1n];
  for (let index = 0; ; index++) {
    [x, y, lastX, lastY] = [term * x + lastX, term * y + lastY, x, y];
    const next = steps.next().value;
    term = next.term;
    // y·|x − yξ| = 1/(the next complete quotient + y′/y). Only ⌊ξ⌋ may not be the nearest integer.
    const inverse = ((next.p << bits) + root) / next.q + (lastY << bits) / y;
    const gap = index === 0 && term === 1n ? inverse - (1n << bits) : 1n << bits;
    yield { index, x, y, norm: (index % 2 === 0 ? -next.q : next.q) / divisor, quality: ratio(gap, inverse) };
  }
}

/** lim inf y‖yξ‖ = least/√discriminant, where `least` is the least |value| of the number's primitive form. */
export interface LagrangeValue {
  least: bigint;
  discriminant: bigint;
  value: number;
}

export const lagrangeOfForm = (least: bigint, discriminant: bigint): LagrangeValue => ({
  least,
  discriminant,
  value:
    discriminant < 1e300
      ? Number(least) / Math.sqrt(Number(discriminant))
      : Math.exp(logAbs(least) - logAbs(discriminant) / 2),
});

export function lagrangeOfSurd(surd: Surd, progress: Progress): LagrangeValue {
  const [[c, b, a], divisor] = surdPolynomial(surd);
  if (a === 1n || abs(c) === 1n) return lagrangeOfForm(1n, b * b - 4n * a * c);
  const periodic = periodicFraction(surd, progress);
  if (!periodic) throw new LimitError('The period of this number is too long to find its least value.');
  return lagrangeOfForm(periodic.leastDenominator / abs(divisor), b * b - 4n * a * c);
}

/** The least norm on the cycle of a class. Over √Δ, it is the Lagrange value of the numbers of a real quadratic class. */
export const leastOnCycle = (cycles: CycleSet, cycle: number): bigint =>
  BigInt(cycles.marks(cycle, 0, Infinity, Infinity).norms.reduce((a, b) => Math.min(a, b)));

/** The first Markov numbers: the entries of the solutions of a² + b² + c² = 3abc. */
export function markovNumbers(count: number): bigint[] {
  const found = [1n, 2n];
  for (const open = [[1n, 2n, 5n]]; found.length < count;) {
    const [a, b, c] = open.sort((u, v) => (u[2] < v[2] ? 1 : -1)).pop()!;
    found.push(c);
    open.push([a, c, 3n * a * c - b], [b, c, 3n * b * c - a]);
  }
  return found.slice(0, count);
}

/** The greatest Lagrange values, m/√(9m² − 4) for the Markov numbers m: 1/√5, 1/√8, 5/√221, …, which fall to 1/3. */
export const lagrangeSpectrum = (count: number): LagrangeValue[] =>
  markovNumbers(count).map((m) =>
    m % 2n === 0n ? lagrangeOfForm(m / 2n, (9n * m * m - 4n) / 4n) : lagrangeOfForm(m, 9n * m * m - 4n),
  );
