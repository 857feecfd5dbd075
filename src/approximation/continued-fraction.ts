// Continued fractions of rationals, quadratic irrationals and real numbers (Elber, chapter 1).
import { LimitError } from '../arithmetic/errors';
import { withEnoughBits } from '../arithmetic/fixed-point';
import { bitLength, floorDivide } from '../arithmetic/integers';
import { LIMITS } from '../arithmetic/limits';
import { primitivePolynomial } from '../arithmetic/polynomial';
import { type Progress, silent } from '../arithmetic/progress';
import type { RealNumber } from '../arithmetic/real-number';
import { type Surd, surdSteps } from '../reduction/quadratic/surd';

export type ContinuedNumber =
  | { kind: 'rational'; numerator: bigint; denominator: bigint }
  | { kind: 'quadratic'; surd: Surd }
  | { kind: 'real'; value: RealNumber };

/** How far a period is followed: about a second's work, and each step costs more as the radicand grows. */
export const longestPeriod = (d: bigint): number =>
  bitLength(d) <= 100 ? LIMITS.period : 1000 * Math.ceil(2e5 / bitLength(d));

function* rationalTerms(numerator: bigint, denominator: bigint): Generator<bigint, void> {
  while (denominator !== 0n) {
    const term = floorDivide(numerator, denominator);
    yield term;
    [numerator, denominator] = [denominator, numerator - term * denominator];
  }
}

export interface PeriodicFraction {
  preperiod: bigint[];
  period: bigint[];
  /** The Lagrange value lim inf y‖yx‖ is leastDenominator/(2√d). */
  leastDenominator: bigint;
}

/** The shortest preperiod and period (Galois: purely periodic means reduced). Null past `longestPeriod`. */
export function periodicFraction(surd: Surd, progress: Progress = silent): PeriodicFraction | null {
  const [preperiod, period]: bigint[][] = [[], []];
  let first: Surd | undefined;
  let leastDenominator = 0n;
  for (const [steps, longest] = [surdSteps(surd), longestPeriod(surd.d)]; ;) {
    const step = steps.next().value;
    if (first && step.p === first.p && step.q === first.q) return { preperiod, period, leastDenominator };
    if (!first && step.reduced) [first, leastDenominator] = [step, step.q];
    if (step.q < leastDenominator) leastDenominator = step.q;
    if ((first ? period : preperiod).push(step.term) % 65536 === 0) progress('Following the period');
    if (period.length > longest) return null;
  }
}

/** The first `count` terms. Each is certified: both ends of an interval around the number have it. */
export function certifiedTerms(value: RealNumber, count: number, progress: Progress = silent): bigint[] {
  // A term takes about 3.4 bits (Lochs).
  const start = 64 + 4 * count;
  let terms: bigint[] = [];
  return withEnoughBits(start, (bits) => {
    if (bits > 4 * start + 40_000)
      throw new LimitError(
        `Only ${terms.length} terms could be certified: the number may be rational, or undefined.`,
      );
    progress('Certifying terms', terms.length / count);
    const bounds = value(bits);
    if (!bounds) return null;
    const [low, high] = bounds.map((end) => rationalTerms(end, 1n << BigInt(bits)));
    for (terms = []; terms.length < count;) {
      const [a, b] = [low.next(), high.next()];
      if (a.done || a.value !== b.value) return null;
      terms.push(a.value);
    }
    return terms;
  });
}

/** The terms without end, unless the number is rational. */
export function* termsOf(number: ContinuedNumber): Generator<bigint, void> {
  if (number.kind === 'rational') yield* rationalTerms(number.numerator, number.denominator);
  else if (number.kind === 'quadratic') for (const { term } of surdSteps(number.surd)) yield term;
  else
    for (let given = 0, count = 64; ; given = count, count *= 2)
      yield* certifiedTerms(number.value, count).slice(given);
}

/** The "magic box": hₖ = aₖhₖ₋₁ + hₖ₋₂, and kₖ likewise. */
export function convergents(terms: bigint[]): [numerator: bigint, denominator: bigint][] {
  let [h, k, lastH, lastK] = [1n, 0n, 0n, 1n];
  return terms.map((term) => {
    [h, k, lastH, lastK] = [term * h + lastH, term * k + lastK, h, k];
    return [h, k];
  });
}

/** The greater or the lesser root of a quadratic with a positive leading coefficient. */
export function rootOfQuadratic([c, b, a]: bigint[], isGreater = true): Surd {
  const [half, side] = [b % 2n === 0n ? 2n : 1n, isGreater ? 1n : -1n];
  return { p: (-side * b) / half, q: (2n * side * a) / half, d: (b * b - 4n * a * c) / (half * half) };
}

/** The number with these terms. The periodic part y > 1 satisfies y = (hy + h′)/(ky + k′) (Euler). */
export function numberOfTerms(preperiod: bigint[], period: bigint[]): ContinuedNumber {
  const lastTwo = (terms: bigint[]): [bigint, bigint][] =>
    [[0n, 1n] as [bigint, bigint], [1n, 0n] as [bigint, bigint], ...convergents(terms)].slice(-2);
  if (period.length === 0) {
    const [, [numerator, denominator]] = lastTwo(preperiod);
    return { kind: 'rational', numerator, denominator };
  }
  const [[lastH, lastK], [h, k]] = lastTwo(period);
  const surd = rootOfQuadratic(primitivePolynomial([-lastH, lastK - h, k]));
  // The steps of `surdSteps`, backwards.
  for (const term of preperiod.toReversed()) {
    surd.q = (surd.d - surd.p ** 2n) / surd.q;
    surd.p = term * surd.q - surd.p;
  }
  return { kind: 'quadratic', surd };
}

/** u and v with u·numerator + v·denominator = their gcd, from the last convergent but one. */
export function bezout(terms: bigint[]): [u: bigint, v: bigint] {
  const [h, k] = convergents(terms).at(-2) ?? [1n, 0n];
  return terms.length % 2 === 0 ? [k, -h] : [-k, h];
}

/** Terms past the last convergent that make its quality right to 15 digits: each gains at least φ². */
export const LOOK_AHEAD = 40;

/** k²·|x − h/k| for each convergent, as 1/(complete quotient + kₙ₋₁/kₙ), in which nothing cancels. */
export function qualities(terms: bigint[]): number[] {
  const values = terms.map(Number);
  const quotients = [...values, Infinity];
  for (let n = values.length - 1; n > 0; n--) quotients[n] += 1 / quotients[n + 1];
  let behind = 0;
  return values.map((value, n) => {
    behind = n === 0 ? 0 : 1 / (value + behind);
    return 1 / (quotients[n + 1] + behind);
  });
}
