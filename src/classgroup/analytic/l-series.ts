// Unconditional bounds on hR for a complex cubic field.
//
// ζ_K = ζ·L, where L = Σ aₙn⁻ˢ belongs to a cusp form of weight 1, level |Δ| and sign +1. With A = √|Δ|/2π,
//   hR = A·L(1),   L(1) = Σ (aₙ/n)·W(n/A),   W(x) = e⁻ˣ + x·E₁(x).
// W varies slowly with ln x, so the aₙ/n are added up in bins of ln n. A number up to M is either
// √M-smooth or a small cofactor times one large prime, so no table of coefficients is needed.
import { LARGEST_PRIME } from '../../arithmetic/doubles';
import { ensure } from '../../arithmetic/errors';
import type { Progress } from '../../arithmetic/progress';
import { scratchDoubles } from '../../arithmetic/scratch';
import { primeBatches, primesUpTo } from '../../arithmetic/sieve';
import { type Splitting, type SplittingRule, tracesOneByOne } from './cubic-splitting';

export interface ProductBounds {
  low: number;
  high: number;
  terms: number;
}

const EULER_GAMMA = 0.5772156649015329;
const BINS_PER_UNIT = 32;
const BIN_RATIO = Math.exp(1 / BINS_PER_UNIT);
/** The weights are tabled for e⁻²⁸ ≤ x ≤ e³. */
const [LOWEST_BIN, HIGHEST_BIN] = [-28 * BINS_PER_UNIT, 3 * BINS_PER_UNIT];
const LONGEST = 12;
/** Far above the rounding errors of up to 2³⁵ additions, and the error of the table. */
const ROUNDING = 1e-4;

/** E₁(x) for 0 < x ≤ 21, within 10⁻⁸. */
export function exponentialIntegral(x: number): number {
  let sum = 0;
  for (let k = 1, term = x; Math.abs(term) > 1e-13; term *= -x / ++k) sum += term / k;
  return sum - Math.log(x) - EULER_GAMMA;
}

/** W at the centre of each bin, and how far it moves within one bin's width on either side. */
const weights = new Float64Array(HIGHEST_BIN - LOWEST_BIN + 1);
const errors = new Float64Array(weights.length);

/** A bin is filled when a field first needs it. */
function fillBins(first: number, last: number): void {
  ensure(first >= 0 && last < weights.length, 'the weights are tabled');
  const width = 1.001 / BINS_PER_UNIT;
  for (let i = first; i <= last; i++) {
    if (errors[i] > 0) continue;
    const x = Math.exp((i + LOWEST_BIN) / BINS_PER_UNIT);
    const below = x * Math.exp(-width);
    weights[i] = Math.exp(-x) + x * exponentialIntegral(x);
    // dW/d(ln x) = x·(E₁(x) − 2e⁻ˣ)
    errors[i] = width * x * Math.exp(width) * Math.max(exponentialIntegral(below), 2 * Math.exp(-below));
  }
}

/**
 * A bound on the terms past n = xA, by partial summation. In general |aₙ| ≤ d(n), whose sum is within 4√t of
 * t·ln t + (2γ − 1)t. In a pure field L is a Hecke L-function of ℚ(√−3), so |aₙ| is at most the number of
 * ideals of norm n there; counting lattice points in a disc bounds their sum, with no logarithm.
 */
function tailBound(x: number, scale: number, pure: boolean): number {
  const terms = x * scale;
  const root = Math.sqrt(terms);
  const e1 = exponentialIntegral(x);
  const [lastWeight, integral] = [(Math.exp(-x) + x * e1) / terms, Math.exp(-x) + (1 - x) * e1];
  if (pure) return (1.397 * root + 0.167) * lastWeight + 0.6047 * (1 + 0.5774 / root) * integral;
  const slope = Math.log(terms) + 2 * EULER_GAMMA + 2 / root;
  return (8 * root + (scale * scale) / terms) * lastWeight + slope * integral;
}

/** The sum over a set of n that includes all n ≤ terms, and a bound on the error from binning. */
function partialSum(
  splitting: SplittingRule,
  scale: number,
  terms: number,
  progress: Progress,
): [sum: number, error: number] {
  const origin = -Math.log(scale) * BINS_PER_UNIT - LOWEST_BIN;
  const binOf = (logarithm: number): number => Math.floor(origin + logarithm + 0.5);
  const lastBin = binOf(Math.log(terms) * BINS_PER_UNIT) + 2;
  fillBins(binOf(0), lastBin);
  const smallBound = Math.floor(Math.sqrt(terms));
  const smallPrimes = primesUpTo(smallBound);
  const splittings: Splitting[] = [];
  const logarithms: number[] = [];
  for (let i = 0; i < smallPrimes.length; i++) {
    splittings.push(splitting(smallPrimes[i]));
    logarithms.push(Math.log(smallPrimes[i]) * BINS_PER_UNIT);
  }

  // A variable that a closure shares would be boxed anew at each addition.
  const smooth = scratchDoubles(2);
  const cofactors: { shift: number; term: number }[] = [];
  function addSmooth(n: number, coefficient: number, logarithm: number, next: number): void {
    if (n <= smallBound) cofactors.push({ shift: Math.round(logarithm), term: coefficient / n });
    let sum = 0;
    let error = 0;
    for (let i = next; i < smallPrimes.length && n * smallPrimes[i] <= terms; i++) {
      const p = smallPrimes[i];
      const { trace, determinant } = splittings[i];
      let before = 1;
      let local = trace;
      for (
        let multiple = n * p, at = logarithm + logarithms[i];
        multiple <= terms;
        multiple *= p, at += logarithms[i]
      ) {
        if (local !== 0) {
          const term = (coefficient * local) / multiple;
          const bin = Math.floor(origin + at + 0.5);
          sum += term * weights[bin];
          error += Math.abs(term) * errors[bin];
          if (multiple * p <= terms) addSmooth(multiple, coefficient * local, at, i + 1);
        }
        const following = trace * local - determinant * before;
        before = local;
        local = following;
      }
      if (n === 1 && terms > 1e7) progress('Bounding hR', (0.1 * i) / smallPrimes.length);
    }
    smooth[0] += sum;
    smooth[1] += error;
  }
  addSmooth(1, 1, 0, 0);
  let [sum, error] = [smooth[0] + weights[binOf(0)], smooth[1] + errors[binOf(0)]];

  const firstBin = binOf(Math.log(smallBound) * BINS_PER_UNIT);
  const signed = scratchDoubles(lastBin - firstBin + 1);
  const absolute = scratchDoubles(signed.length);
  let bin = 0;
  let edge = Math.exp((firstBin + 0.5 - origin) / BINS_PER_UNIT);
  for (const batch of primeBatches(terms)) {
    const primes = batch[0] > smallBound ? batch : batch.subarray(smallPrimes.length);
    const traces = splitting.traces?.(primes) ?? tracesOneByOne(splitting, primes);
    for (let i = 0; i < primes.length;) {
      for (; primes[i] > edge; edge *= BIN_RATIO) bin++;
      let binSum = 0;
      let binSize = 0;
      do {
        const term = traces[i] / primes[i];
        binSum += term;
        binSize += Math.abs(term);
      } while (++i < primes.length && primes[i] <= edge);
      signed[bin] += binSum;
      absolute[bin] += binSize;
    }
    if (terms > 1e7) progress('Bounding hR', 0.1 + (0.9 * batch[batch.length - 1]) / terms);
  }
  for (const { shift, term } of cofactors) {
    let row = 0;
    let rowError = 0;
    for (let i = 0, at = firstBin + shift; at <= lastBin; i++, at++) {
      row += signed[i] * weights[at];
      rowError += absolute[i] * errors[at];
    }
    sum += term * row;
    error += Math.abs(term) * rowError;
  }
  return [sum, error];
}

const FIRST_PRIMES = primesUpTo(100);

/** A guess at L(1), which only steers the effort. */
function eulerEstimate(splitting: SplittingRule): number {
  let estimate = 1;
  for (let i = 0; i < FIRST_PRIMES.length; i++) {
    const p = FIRST_PRIMES[i];
    const { trace, determinant } = splitting(p);
    estimate /= 1 - trace / p + determinant / (p * p);
  }
  return estimate;
}

/** Only the upper bound has to be below 2hR, so the error may be nearly as large as L(1). */
const TAIL_SHARE = 0.8;

export function plannedTerms(discriminant: bigint, splitting: SplittingRule, pure: boolean): number {
  const scale = Math.sqrt(-Number(discriminant)) / (2 * Math.PI);
  const target = TAIL_SHARE * eulerEstimate(splitting);
  let x = Math.max(0.04, 9 / scale);
  const isShort = (at: number): boolean => at < LONGEST && tailBound(at, scale, pure) > target;
  while (isShort(1.6 * x)) x *= 1.6;
  while (isShort(x)) x *= 1.1;
  return Math.min(x, LONGEST) * scale;
}

/** Ever narrower bounds 0 < low ≤ hR ≤ high. The last has high < 1.99·low. */
export function* productBounds(
  discriminant: bigint,
  splitting: SplittingRule,
  pure: boolean,
  progress: Progress,
): Generator<ProductBounds, void> {
  const scale = Math.sqrt(-Number(discriminant)) / (2 * Math.PI);
  for (let terms = plannedTerms(discriminant, splitting, pure); ; terms *= 1.3) {
    ensure(terms < 1.5 * LONGEST * scale && terms < LARGEST_PRIME, 'the series for L(1) settles');
    const [sum, binning] = partialSum(splitting, scale, terms, progress);
    const error = binning + tailBound(terms / scale, scale, pure) + ROUNDING;
    if (error < 0.98 * sum)
      yield { low: scale * (sum - error), high: scale * (sum + error), terms: Math.floor(terms) };
    if (sum + error < 1.99 * (sum - error)) return;
  }
}
