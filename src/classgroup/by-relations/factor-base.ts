// The primes over which elements are factored, and the test that an element has no others.
import { ROUNDER } from '../../arithmetic/doubles';
import { allPrimes } from '../../arithmetic/sieve';
import type { Frame } from '../../reduction/general/frame';
import { EXACT, type Point } from '../../reduction/general/small-lattice';
import type { SmallPrime, SmallPrimes, Valuation } from '../small-primes';

/** A product of primes of the factor base, as [index, exponent] pairs. An index may come twice. */
export type Exponents = [index: number, exponent: number][];

/** The first prime from this index on whose test the point passes, or their number. A loop with no calls stays in registers. */
function nextDivisor(tests: Float64Array, degree: number, point: Point, from: number): number {
  const rounder = ROUNDER;
  let i = from;
  for (let at = (degree + 1) * from, end = tests.length; at < end; i++, at += degree + 1) {
    let value = point[0];
    for (let k = 1; k < degree; k++) value += point[k] * tests[at + 1 + k];
    if ((value * tests[at + 1] + rounder - rounder) * tests[at] === value) break;
  }
  return i;
}

/** What is left of an integer below 2⁵¹ without the primes listed, each of which is followed by its inverse. */
function roughPart(n: number, divisors: Float64Array): number {
  const rounder = ROUNDER;
  for (let at = 0; at < divisors.length;) {
    const quotient = n * divisors[at + 1] + rounder - rounder;
    if (quotient * divisors[at] === n) n = quotient;
    else at += 2;
  }
  return n;
}

export class FactorBase {
  /** By increasing norm: every prime that `SmallPrimes.above` lists, up to the norm `bound`. */
  readonly primes: SmallPrime[];
  readonly bound: number;
  /** The valuations of the ideal that points are being taken from. */
  readonly known: Int32Array;
  /** For each prime: p, 1/p and the other coefficients of its first form. */
  private readonly tests: Float64Array;
  /** p and 1/p for each rational prime below them. */
  private readonly divisors: Float64Array;
  private readonly valuations: (Valuation | null)[];
  private readonly found: Int32Array;
  private foundLength = 0;

  constructor(
    private readonly frame: Frame,
    private readonly source: SmallPrimes,
    size: number,
  ) {
    const reach = 16 * size * Math.log(size);
    const listed: SmallPrime[] = [];
    let [bound, linear] = [0, 0];
    for (const p of allPrimes()) {
      if (linear >= size) break;
      const above = source.above(p, Math.max(p, reach));
      listed.push(...above);
      linear += above.filter(({ degree }) => degree === 1).length;
      bound = p;
    }
    this.bound = Math.min(bound, Math.floor(reach));
    this.primes = listed.filter(({ norm }) => norm <= this.bound).sort((a, b) => a.norm - b.norm);
    this.tests = new Float64Array((frame.degree + 1) * this.primes.length);
    this.primes.forEach(({ p, forms }, i) =>
      this.tests.set([p, 1 / p, ...forms[0].slice(1)], (frame.degree + 1) * i),
    );
    this.divisors = new Float64Array([...new Set(this.primes.map(({ p }) => p))].flatMap((p) => [p, 1 / p]));
    this.valuations = this.primes.map(() => null);
    this.known = new Int32Array(this.primes.length);
    this.found = new Int32Array(2 * this.primes.length);
  }

  /**
   * Whether the cofactor (point)/I, where I has the norm given and the valuations in `known`, is a product of
   * these primes and of an ideal of norm below `slack`. Norms are known within 1%, and valuations from below:
   * so with a slack of 1.5, a success proves that the exponents found are exact and that nothing is left.
   */
  splits(point: Point, idealNorm: number, slack: number): boolean {
    const { tests, primes, found } = this;
    const { degree } = this.frame;
    let rest = this.frame.norm(point) / idealNorm;
    // Most points fail, and where the norm looks exact it shows that soonest. A wrong guess only loses a point.
    const whole = Math.floor(rest + 0.5);
    if (
      whole > 0 &&
      whole < 2 ** 46 &&
      Math.abs(rest - whole) < 0.05 &&
      roughPart(whole, this.divisors) >= slack
    )
      return false;
    let size = Math.abs(point[0]);
    for (let k = 1; k < degree; k++) size += this.bound * Math.abs(point[k]);
    if (!(size < 2 * EXACT)) return false;
    let length = 0;
    for (
      let i = nextDivisor(tests, degree, point, 0);
      i < primes.length;
      i = nextDivisor(tests, degree, point, i + 1)
    ) {
      const exponent = (this.valuations[i] ??= this.source.valuationAt(primes[i]))(point) - this.known[i];
      if (exponent <= 0) continue;
      found[length++] = i;
      found[length++] = exponent;
      for (let e = 0; e < exponent; e++) rest /= primes[i].norm;
      if (rest < slack) break;
    }
    this.foundLength = length;
    return rest < slack && this.frame.hasAccurateNorm(point);
  }

  /** The factors that the last call of `splits` found. */
  cofactor(): Exponents {
    const exponents: Exponents = [];
    for (let i = 0; i < this.foundLength; i += 2) exponents.push([this.found[i], this.found[i + 1]]);
    return exponents;
  }
}
