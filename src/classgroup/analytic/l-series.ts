// Unconditional bounds on hR for a complex cubic field.
//
// ζ_K = ζ·L, where L = Σ aₙn⁻ˢ belongs to a cusp form of weight 1, level |Δ| and sign +1. With A = √|Δ|/2π,
//   hR = A·L(1),   L(1) = Σ (aₙ/n)·W(n/A),   W(x) = e⁻ˣ + x·E₁(x).
// W varies slowly with ln x, so the aₙ/n are added up in bins of ln n. A number up to M is either
// √M-smooth or a small cofactor times one large prime, so no table of coefficients is needed. The largest primes are
// most of the work and little of the sum, so at first their aₚ are only bounded: they lie between −1 and 2.
import { LARGEST_PRIME } from '../../arithmetic/doubles';
import { ensure } from '../../arithmetic/errors';
import type { Progress } from '../../arithmetic/progress';
import { scratchDoubles } from '../../arithmetic/scratch';
import { countUpTo, primeBatches, primesUpTo } from '../../arithmetic/sieve';
import { type Splitting, type SplittingRule, tracesOneByOne } from './cubic-splitting';

export interface ProductBounds {
  low: number;
  high: number;
  /** Far nearer to hR than the bounds are, though nothing proves that. */
  likely: number;
  terms: number;
  /** The aₚ of larger primes were only bounded. */
  examined: number;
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

/** Adds aₚ/p to `signed` and its size to `absolute`, in bins of which the first ends at `edge`. */
function addToBins(
  primes: Float64Array,
  traces: Int8Array,
  edge: number,
  signed: Float64Array,
  absolute: Float64Array,
): void {
  for (let i = 0, bin = 0; i < primes.length;) {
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
}

/** The largest that each aₚ can be. In a pure field it is 0 for p ≡ 2 (mod 3). */
function greatestTraces(primes: Float64Array, pure: boolean): Int8Array {
  const traces = new Int8Array(primes.length).fill(2);
  for (let i = 0; pure && i < primes.length; i++)
    traces[i] = 4 - 2 * (primes[i] - 3 * Math.floor(primes[i] * (1 / 3)));
  return traces;
}

interface PartialSum {
  sum: number;
  /** How far the true sum can lie below and above it, by binning and by the primes that were not examined. */
  below: number;
  above: number;
}

/** Over a set of n that includes all n ≤ terms. The primes past `examined` ≥ √terms count as 0. */
function partialSum(
  splitting: SplittingRule,
  scale: number,
  terms: number,
  examined: number,
  progress: Progress,
): PartialSum {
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
  const [signed, absolute, greatest] = [0, 1, 2].map(() => scratchDoubles(lastBin - firstBin + 1));
  const edge = Math.exp((firstBin + 0.5 - origin) / BINS_PER_UNIT);
  for (const batch of primeBatches(terms)) {
    const [from, to] = [countUpTo(batch, smallBound), countUpTo(batch, examined)];
    const [known, open] = [batch.subarray(from, to), batch.subarray(to)];
    addToBins(known, splitting.traces?.(known) ?? tracesOneByOne(splitting, known), edge, signed, absolute);
    addToBins(open, greatestTraces(open, splitting.isHecke), edge, greatest, absolute);
    if (terms > 1e7) progress('Bounding hR', 0.1 + (0.9 * batch[batch.length - 1]) / terms);
  }
  // What the aₚ/p of each bin are multiplied by.
  const factors = scratchDoubles(signed.length);
  for (const { shift, term } of cofactors) {
    let rowError = 0;
    for (let i = 0, at = firstBin + shift; at <= lastBin; i++, at++) {
      factors[i] += term * weights[at];
      rowError += absolute[i] * errors[at];
    }
    error += Math.abs(term) * rowError;
  }
  let [below, above] = [error, error];
  for (let i = 0; i < factors.length; i++) {
    const most = greatest[i] * factors[i];
    sum += signed[i] * factors[i];
    above += Math.max(most, -most / 2);
    below += Math.max(-most, most / 2);
  }
  return { sum, below, above };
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

/** Only the upper bound has to be below 2hR, so the error may be nearly as large as L(1): this share of it. */
const ERROR_SHARE = 0.8;
/** The part of that which is left to the primes that are not examined. A short series examines all. */
const openShare = (scale: number): number => (scale > 2000 ? 0.15 : 0);

export function plannedTerms(discriminant: bigint, splitting: SplittingRule, pure: boolean): number {
  const scale = Math.sqrt(-Number(discriminant)) / (2 * Math.PI);
  const target = (ERROR_SHARE - openShare(scale)) * eulerEstimate(splitting);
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
  let terms = plannedTerms(discriminant, splitting, pure);
  // The sum of 1/p grows as ln ln p, and the weights fall away past `scale`.
  const share = openShare(scale) * (pure ? 1.3 : 0.65);
  let examined = share > 0 ? Math.max(Math.sqrt(terms), Math.min(terms, scale) ** Math.exp(-share)) : terms;
  for (;;) {
    ensure(terms < 1.5 * LONGEST * scale && terms < LARGEST_PRIME, 'the series for L(1) settles');
    const { sum, below, above } = partialSum(splitting, scale, terms, examined, progress);
    const tail = tailBound(terms / scale, scale, pure) + ROUNDING;
    const [low, high] = [sum - below - tail, sum + above + tail];
    if (low > 0.02 * Math.abs(sum))
      yield {
        low: scale * low,
        high: scale * high,
        likely: scale * sum,
        terms: Math.floor(terms),
        examined: Math.floor(examined),
      };
    if (high < 1.99 * low) return;
    examined = examined < terms ? terms : (terms *= 1.3);
  }
}
