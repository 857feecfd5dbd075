// Eratosthenes' sieve. The small primes are kept, so that the fields of a survey share them.
import { ensure } from './errors';

const KEPT_UP_TO = 1 << 22;
const SEGMENT = 1 << 18;

let known: Float64Array = Float64Array.of(2, 3, 5, 7, 11, 13);
let knownUpTo = 16;

/** The primes in (low, high], for even low with 2 ≤ low and high ≤ knownUpTo². */
function sieveSegment(low: number, high: number): Float64Array {
  // Slot i stands for low + 1 + 2i.
  const composite = new Uint8Array(Math.ceil((high - low) / 2));
  for (let k = 1; k < known.length && known[k] * known[k] <= high; k++) {
    const p = known[k] | 0;
    let first = Math.max(p, Math.floor(low / p) + 1);
    if (first % 2 === 0) first++;
    for (let i = ((first * p - low - 1) / 2) | 0; i < composite.length; i += p) composite[i] = 1;
  }
  const primes = new Float64Array(composite.length + 1);
  let count = 0;
  for (let i = 0; i < composite.length; i++) {
    primes[count] = low + 1 + 2 * i;
    count += 1 - composite[i];
  }
  return primes.subarray(0, count);
}

/** How many of some increasing primes are at most `bound`. */
export function countUpTo(primes: Float64Array, bound: number): number {
  let [low, high] = [0, primes.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (primes[middle] <= bound) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The primes up to `bound`, in order. The caller must not write to the result. */
export function primesUpTo(bound: number): Float64Array {
  // An empty list would pass any check of every prime.
  ensure(bound >= 0, 'the bound on the primes is a number');
  while (knownUpTo < bound) {
    const added = sieveSegment(knownUpTo, 2 * knownUpTo);
    const joined = new Float64Array(known.length + added.length);
    joined.set(known);
    joined.set(added, known.length);
    known = joined;
    knownUpTo *= 2;
  }
  return known.subarray(0, countUpTo(known, bound));
}

/** The primes up to `bound` ≤ 2⁴⁴, in consecutive batches and constant memory. */
export function* primeBatches(bound: number): Generator<Float64Array> {
  yield primesUpTo(Math.min(bound, KEPT_UP_TO));
  for (let low = KEPT_UP_TO; low < bound; low += SEGMENT) {
    yield sieveSegment(low, Math.min(Math.floor(bound), low + SEGMENT));
  }
}

/** 2, 3, 5, … without end. */
export function* allPrimes(): Generator<number> {
  for (let bound = 256, next = 0; ; bound *= 4) {
    const primes = primesUpTo(bound);
    while (next < primes.length) yield primes[next++];
  }
}
