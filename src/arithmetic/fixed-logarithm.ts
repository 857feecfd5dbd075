// Logarithms in fixed point, for distances so large that a double would lose the units.
import { bitLength } from './integers';

export const LOG_BITS = 128n;

/** 2·artanh(t) = ln((1 + t)/(1 − t)), for a fixed-point 0 ≤ t ≤ ⅓. */
function twiceArtanh(t: bigint): bigint {
  const square = (t * t) >> LOG_BITS;
  let sum = 0n;
  for (let k = 1n, term = t; term > 0n; k += 2n, term = (term * square) >> LOG_BITS) sum += term / k;
  return 2n * sum;
}

const LN2 = twiceArtanh((1n << LOG_BITS) / 3n);

/** 2^LOG_BITS·ln(n/2^shift) for n > 0, within 2⁸·(1 + |log₂(n/2^shift)|). */
export function fixedLogarithm(n: bigint, shift = 0): bigint {
  const exponent = bitLength(n) - 1;
  const base = 1n << BigInt(exponent);
  return twiceArtanh(((n - base) << LOG_BITS) / (n + base)) + BigInt(exponent - shift) * LN2;
}
