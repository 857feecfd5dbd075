// An upper bound for hR in a quadratic order, with no hypothesis, from a count of the reduced forms.
import { splitting } from '../../arithmetic/quadratic-residues';
import { scratchDoubles } from '../../arithmetic/scratch';
import { primesUpTo } from '../../arithmetic/sieve';

/** Times the largest norm, this is above the rounding error of the sums of logarithms. */
const ROUNDING_MARGIN = 1e-6;

/** π(n) is looked up below this, and searched for above. */
const COUNTED = 1 << 14;

/** Tables that only grow: the primes up to `reach`, and the sum of the logarithms of the first i. */
let reach = 0;
let primes: Float64Array = new Float64Array(0);
let theta = new Float64Array(1);
let primeCounts: Uint16Array | null = null;

function extendPrimes(bound: number): void {
  reach = 2 ** Math.ceil(Math.log2(Math.max(bound, COUNTED)));
  primes = primesUpTo(reach);
  theta = new Float64Array(primes.length + 1);
  for (let i = 0; i < primes.length; i++) theta[i + 1] = theta[i] + Math.log(primes[i]);
  if (primeCounts) return;
  primeCounts = new Uint16Array(COUNTED);
  for (let i = 0; primes[i] < COUNTED; i++) primeCounts.fill(i + 1, primes[i], primes[i + 1]);
}

function primeCount(n: number): number {
  if (n < COUNTED) return primeCounts![n];
  let low = 0;
  for (let high = primes.length; low < high;) {
    const middle = (low + high) >> 1;
    if (primes[middle] <= n) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** How many b modulo 2pᵏ have b² ≡ D (mod 4pᵏ), in an order of this conductor. */
function rootCount(discriminant: number, conductor: number, p: number, k: number): number {
  if (k === 0) return 1;
  if (conductor % p === 0)
    return k === 1 ? 1 : p * rootCount(discriminant / (p * p), conductor / p, p, k - 2);
  const symbol = splitting(discriminant, p);
  return symbol === 0 && k > 1 ? 0 : 1 + symbol;
}

/**
 * Let r(a) count the primitive invertible ideals of norm a. It is multiplicative, and r(p) ≤ 2. An imaginary order has
 * h ≤ Σ r(a) over a ≤ √(|D|/3). In a real one the step from a reduced ideal is shorter than ln(√D/a), so
 * hR ≤ Σ r(a)·ln(√D/a) over a < √D. Primes that were not examined are taken to split, which can only raise the sums.
 */
export class ClassBound {
  /** Of a reduced ideal. */
  readonly largestNorm: number;
  /** The primes up to this were examined. */
  examined = 0;
  private known = 0;
  /** At 3i: the sums of r(p) and of r(p)·ln p over the first i primes, and r(p) for the next. */
  private sums: Float64Array = scratchDoubles(0);
  private readonly isReal: boolean;

  constructor(
    private readonly discriminant: number,
    private readonly conductor: number,
  ) {
    this.isReal = discriminant > 0;
    this.largestNorm = Math.floor(Math.sqrt(this.isReal ? discriminant : -discriminant / 3));
    if (reach <= this.largestNorm) extendPrimes(this.largestNorm + 1);
  }

  /** The bound, once the primes up to `limit` ≥ √largestNorm are examined. */
  upTo(limit: number): number {
    const { discriminant, conductor, largestNorm } = this;
    this.examined = Math.min(largestNorm, Math.ceil(limit));
    const count = primeCount(this.examined | 0);
    const sums = scratchDoubles(3 * count + 3);
    sums.set(this.sums);
    this.sums = sums;
    for (let i = this.known; i < count; i++) {
      const p = primes[i];
      const r = conductor > 1 && conductor % p === 0 ? 0 : 1 + splitting(discriminant, p);
      sums[3 * i + 2] = r;
      sums[3 * i + 3] = sums[3 * i] + r;
      sums[3 * i + 4] = sums[3 * i + 1] + r * (theta[i + 1] - theta[i]);
    }
    this.known = count;
    if (!this.isReal) return 1 + this.sum(largestNorm | 0, 0, 0);
    const log = Math.log(discriminant) / 2;
    return log + this.sum(largestNorm | 0, log, 0) + ROUNDING_MARGIN * largestNorm;
  }

  /** Σ r(m), times (log − ln m) in a real order, over the m in (1, n] with no prime factor before the `first`. */
  private sum(n: number, log: number, first: number): number {
    const { known, isReal, conductor, sums } = this;
    const end = primeCount(n);
    if (end <= first) return 0;
    const last = Math.min(end, known);
    let total = sums[3 * last] - sums[3 * first] + 2 * (end - last);
    if (isReal)
      total = total * log - (sums[3 * last + 1] - sums[3 * first + 1] + 2 * (theta[end] - theta[last]));
    for (let i = first; primes[i] * primes[i] <= n; i++) {
      const p = primes[i] | 0;
      const dividesConductor = conductor > 1 && conductor % p === 0;
      const roots = sums[3 * i + 2] | 0;
      if (roots === 0 && !dividesConductor) continue;
      let left = log;
      for (let k = 1, rest = (n / p) | 0; rest > 0; k++, rest = (rest / p) | 0) {
        const r = dividesConductor ? this.primitiveCount(p, k) : k === 1 ? roots : roots & 2;
        left -= theta[i + 1] - theta[i];
        if (k > 1) total += isReal ? r * left : r;
        if (r > 0 && rest > p) total += r * this.sum(rest, left, i + 1);
      }
    }
    return total;
  }

  /** r(pᵏ) at a prime of the conductor: all forms, less p times those of the next larger order. */
  private primitiveCount(p: number, k: number): number {
    const { discriminant, conductor } = this;
    return (
      rootCount(discriminant, conductor, p, k) - rootCount(discriminant / (p * p), conductor / p, p, k - 1)
    );
  }
}
