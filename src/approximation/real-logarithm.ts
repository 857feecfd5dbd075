// The logarithm of a real number, with rigorous bounds at any precision.
import { InputError } from '../arithmetic/errors';
import { bitLength, integerSqrt } from '../arithmetic/integers';
import type { RealNumber } from '../arithmetic/real-number';

/** Each square root doubles the error, and brings the number nearer to 1, where the series is short. */
const ROOTS = 24n;
const GUARD_BITS = 64;

/** ln(n/2^bits) for n > 0, within 2 ulps: 2^ROOTS·2·atanh((r − 1)/(r + 1)) for the last root r. */
function logarithm(n: bigint, bits: number): bigint {
  const guard = BigInt(GUARD_BITS + Math.max(0, bits - bitLength(n)));
  const working = BigInt(bits) + guard;
  const one = 1n << working;
  let root = n << guard;
  for (let i = 0; i < ROOTS; i++) root = integerSqrt(root << working);
  const z = ((root < one ? one - root : root - one) << working) / (root + one);
  const square = (z * z) >> working;
  let sum = 0n;
  for (let k = 1n, term = z; term > 0n; k += 2n, term = (term * square) >> working) sum += term / k;
  return (root < one ? -sum : sum) >> (guard - ROOTS - 1n);
}

export const realLog =
  (x: RealNumber): RealNumber =>
  (bits) => {
    const [low, high] = x(bits) ?? [0n, 1n];
    if (high <= 0n) throw new InputError('The number is not real: a logarithm needs a positive number.');
    if (low <= 0n) return null;
    const value = logarithm(low, bits);
    // The logarithm is concave, so it lies below its tangent at `low`.
    return [value - 2n, value + 3n + ((high - low) << BigInt(bits)) / low];
  };
