// Lenstra's elliptic curve method, on Montgomery's curves with Suyama's parameters.
import { bitLength, gcd } from './integers';
import { LIMITS } from './limits';
import type { Progress } from './progress';
import { primesUpTo } from './sieve';

/** (X : Z) on by² = x³ + ax² + x. */
type Point = [x: bigint, z: bigint];

/** How many curves are tried on a 160-bit number, and their first bound: about a second, which finds most factors of 16 digits. */
const ROUNDS = [
  [30, 2000],
  [25, 8000],
];

/** A composite below this has a factor of at most 19 digits, so it pays to go on with these curves. */
const ALWAYS_SPLIT = 10n ** BigInt(LIMITS.alwaysFactoredDigits);
const LAST_ROUND = [700, 11000];

/** Where the factors are what was asked for, some seconds more find most of 20 digits. In a longer number they would find few. */
const PATIENT_BELOW = 10n ** BigInt(LIMITS.patientlyFactoredDigits);
const PATIENT_ROUND = [95, 8000];

const SECOND_BOUND_RATIO = 60;
const GIANT_STEP = 420;

/** A divisor of n, which is proper if the curve's order is smooth modulo some of its primes and not all. */
function curveDivisor(n: bigint, seed: bigint, bound: number): bigint {
  const [u, v] = [seed * seed - 5n, 4n * seed];
  // (a + 2)/4, as a fraction of small integers.
  const [top, bottom] = [(v - u) ** 3n * (3n * u + v), 16n * u ** 3n * v];
  function double([x, z]: Point): Point {
    const [sum, difference] = [((x + z) * (x + z)) % n, ((x - z) * (x - z)) % n];
    const scaled = bottom * difference;
    return [(sum * scaled) % n, ((sum - difference) * (scaled + top * (sum - difference))) % n];
  }
  function add([x, z]: Point, [otherX, otherZ]: Point, difference: Point): Point {
    const [s, t] = [(x - z) * (otherX + otherZ), (x + z) * (otherX - otherZ)];
    const [plus, minus] = [(s + t) % n, (s - t) % n];
    return [(difference[1] * plus * plus) % n, (difference[0] * minus * minus) % n];
  }
  function times(point: Point, k: number | bigint): Point {
    let [low, high] = [point, double(point)];
    for (const bit of k.toString(2).slice(1)) {
      const middle = add(low, high, point);
      [low, high] = bit === '1' ? [middle, double(high)] : [double(low), middle];
    }
    return low;
  }

  const primes = primesUpTo(SECOND_BOUND_RATIO * bound);
  let [multiplier, next] = [1n, 0];
  for (; primes[next] <= bound; next++)
    for (let power = primes[next]; power <= bound; power *= primes[next]) multiplier *= BigInt(primes[next]);
  // One ladder for all, since its additions are cheap while the starting point has small coordinates.
  const point = times([u ** 3n, v ** 3n], multiplier);
  const first = gcd(point[1], n);
  if (first > 1n) return first;

  // One more prime, k·GIANT_STEP ± j: then those two multiples of the point have the same X/Z.
  const [odd, twice] = [[point, times(point, 3)], double(point)];
  while (2 * odd.length < GIANT_STEP / 2) odd.push(add(odd[odd.length - 1], twice, odd[odd.length - 2]));
  const giant = times(point, GIANT_STEP);
  let k = 2;
  let [behind, here] = [giant, double(giant)];
  let product = 1n;
  for (; next < primes.length; next++) {
    for (; primes[next] > (k + 0.5) * GIANT_STEP; k++) [behind, here] = [here, add(here, giant, behind)];
    const [x, z] = odd[Math.abs(primes[next] - k * GIANT_STEP) >> 1];
    product = (product * (here[0] * z - x * here[1])) % n;
  }
  return gcd(product, n);
}

/** A proper divisor of a composite n, or null when the effort is spent. */
export function ellipticDivisor(n: bigint, progress: Progress, isPatient: boolean): bigint | null {
  const further = n < ALWAYS_SPLIT ? [LAST_ROUND] : isPatient && n < PATIENT_BELOW ? [PATIENT_ROUND] : [];
  const cost = (Math.max(128, bitLength(n)) / 160) ** 1.5;
  let seed = 6n;
  for (const [curves, bound] of [...ROUNDS, ...further]) {
    for (let curve = 0; curve + 0.5 < curves / cost; curve++) {
      progress('Factoring by elliptic curves', (curve * cost) / curves);
      const divisor = curveDivisor(n, seed++, bound);
      if (divisor > 1n && divisor < n) return divisor;
    }
  }
  return null;
}
