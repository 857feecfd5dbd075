// How many roots one polynomial has modulo each of many small primes. Its values at the small integers serve them all.
import { reducible, ROUNDER } from './doubles';
import { scratchDoubles } from './scratch';
import { smallRootCount } from './small-roots';

/** Past this multiple of the degree, a power of x modulo the polynomial is quicker than a look at every residue. */
const SEARCHED_PER_DEGREE = 256;

/** How many of the first p values are multiples of p. */
function countMultiples(values: Float64Array, p: number): number {
  const [rounder, inverse] = [ROUNDER, 1 / p];
  let count = 0;
  for (let i = 0; i < p; i++) if ((values[i] * inverse + rounder - rounder) * p === values[i]) count++;
  return count;
}

/** The same for values high·power + low that may not fit a double. */
function countInParts(parts: Float64Array, p: number): number {
  const [rounder, inverse] = [ROUNDER, 1 / p];
  let count = 0;
  for (let at = 0, end = 3 * p; at < end; at += 3) {
    const high = parts[at] - (parts[at] * inverse + rounder - rounder) * p;
    const value = high * parts[at + 1] + parts[at + 2];
    if ((value * inverse + rounder - rounder) * p === value) count++;
  }
  return count;
}

/** For primes below SMALL_MODULUS that do not divide the leading coefficient. */
export function rootCounter(polynomial: bigint[]): (p: number) => number {
  const [f, modulo, degree] = [polynomial.map(Number), reducible(polynomial), polynomial.length - 1];
  // f(x) = high(x)·xᵏ + low(x), so that no part leaves the doubles.
  const k = f.length >> 1;
  const searched = SEARCHED_PER_DEGREE * degree;
  const height = f.reduce((sum, c) => sum + Math.abs(c), 0);
  const largest = Math.min(searched, 2 * (2 ** 50 / (height + searched)) ** (1 / k));
  const largestWhole = 2 * (2 ** 51 / height) ** (1 / degree);
  // The values and their parts at 0, 1, −1, 2, −2, …, of which the first p are a whole set of residues.
  let values: Float64Array;
  let parts: Float64Array;
  let filled = 0;

  function fill(count: number): void {
    if (filled === 0)
      [values, parts] = [scratchDoubles(Math.floor(largest)), scratchDoubles(3 * Math.floor(largest))];
    for (; filled < count; filled++) {
      const x = filled & 1 ? (filled + 1) >> 1 : -(filled >> 1);
      let high = 0;
      let power = 1;
      let low = 0;
      for (let i = degree; i >= k; i--) high = high * x + f[i];
      for (let i = k - 1; i >= 0; i--, power *= x) low = low * x + f[i];
      values[filled] = high * power + low;
      parts[3 * filled] = high;
      parts[3 * filled + 1] = power;
      parts[3 * filled + 2] = low;
    }
  }

  return (p) => {
    if (!(p <= largest)) return smallRootCount(modulo(p), p);
    fill(p);
    return p <= largestWhole ? countMultiples(values, p) : countInParts(parts, p);
  };
}
