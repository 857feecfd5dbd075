// How many roots one polynomial has modulo each of many small primes. Its values at the small integers serve them all.
import { reducible, ROUNDER } from './doubles';
import { scratchDoubles } from './scratch';
import { smallRootCount } from './small-roots';

/** Past this multiple of the degree, a power of x modulo the polynomial is quicker than a look at every residue. */
const SEARCHED_PER_DEGREE = 256;

/** For primes below SMALL_MODULUS that do not divide the leading coefficient. */
export function rootCounter(polynomial: bigint[]): (p: number) => number {
  const [f, modulo] = [polynomial.map(Number), reducible(polynomial)];
  // f(x) = high(x)·xᵏ + low(x), so that no part leaves the doubles.
  const k = f.length >> 1;
  const searched = SEARCHED_PER_DEGREE * (f.length - 1);
  const height = f.reduce((sum, c) => sum + Math.abs(c), searched);
  const largest = Math.min(searched, 2 * (2 ** 50 / height) ** (1 / k));
  // The three parts at 0, 1, −1, 2, −2, …, of which the first p are a whole set of residues.
  let parts: Float64Array | undefined;
  let filled = 0;

  function fill(values: Float64Array, count: number): void {
    for (; filled < count; filled++) {
      const x = filled & 1 ? (filled + 1) >> 1 : -(filled >> 1);
      let high = 0;
      let power = 1;
      let low = 0;
      for (let i = f.length - 1; i >= k; i--) high = high * x + f[i];
      for (let i = k - 1; i >= 0; i--, power *= x) low = low * x + f[i];
      values[3 * filled] = high;
      values[3 * filled + 1] = power;
      values[3 * filled + 2] = low;
    }
  }

  return (p) => {
    if (!(p <= largest)) return smallRootCount(modulo(p), p);
    const values = (parts ??= scratchDoubles(3 * Math.floor(largest)));
    fill(values, p);
    const rounder = ROUNDER;
    const inverse = 1 / p;
    let count = 0;
    for (let at = 0, end = 3 * p; at < end; at += 3) {
      const high = values[at] - (values[at] * inverse + rounder - rounder) * p;
      const value = high * values[at + 1] + values[at + 2];
      if ((value * inverse + rounder - rounder) * p === value) count++;
    }
    return count;
  };
}
