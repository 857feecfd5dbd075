// Integers held in doubles, and their arithmetic modulo a prime. Every result is exact.
import { ensure } from './errors';

export function exactDouble(n: bigint): number {
  const value = Number(n);
  ensure(Number.isSafeInteger(value), 'the integer fits a double');
  return value;
}

/** Adding and subtracting this rounds a double below 2⁵¹ to an integer. */
export const ROUNDER = 3 * 2 ** 51;

/** The residue in [0, m) of an integer with |x| ≤ 2⁵². Several times as fast as `%` on doubles. */
export const smallMod = (x: number, m: number): number => x - m * Math.floor(x / m);

/** An integer that is to be reduced modulo many small numbers. */
export function residuesOf(n: bigint): (m: number) => number {
  const [whole, high, low] = [Number(n), Number(n >> 26n), Number(n & (2n ** 26n - 1n))];
  if (Math.abs(whole) < 2 ** 52) return (m) => smallMod(whole, m);
  return (m) =>
    smallMod(
      m < 2 ** 26 && Math.abs(high) < 2 ** 52 ? smallMod(high, m) * 2 ** 26 + low : Number(n % BigInt(m)),
      m,
    );
}

/** The same for a list. */
export function reducible(values: bigint[]): (m: number) => number[] {
  const doubles = values.map(Number);
  if (doubles.every((x) => Math.abs(x) < 2 ** 52)) return (m) => doubles.map((x) => smallMod(x, m));
  return (m) => values.map((x) => smallMod(Number(x % BigInt(m)), m));
}

export function smallGcd(a: number, b: number): number {
  // `%` is a call to the library on doubles, and one instruction on 32-bit integers.
  while (b !== 0 && ((a | 0) !== a || (b | 0) !== b)) {
    const remainder = a % b;
    a = b;
    b = remainder;
  }
  if (b === 0) return Math.abs(a);
  let x = a | 0;
  for (let y = b | 0; y !== 0;) {
    const remainder = (x % y) | 0;
    x = y;
    y = remainder;
  }
  return Math.abs(x);
}

/** A u with ux ≡ gcd(x, m) (mod m), for x ≥ 0 and m > 0 below 2³¹. */
export function smallCofactor(x: number, m: number): number {
  let g = m | 0;
  let u = 0;
  for (let next = x | 0, nextU = 1; next !== 0;) {
    const q = (g / next) | 0;
    const remainder = (g - Math.imul(q, next)) | 0;
    const cofactor = (u - Math.imul(q, nextU)) | 0;
    g = next;
    next = remainder;
    u = nextU;
    nextU = cofactor;
  }
  return u;
}

export function smallInverse(a: number, m: number): number {
  const u = smallCofactor(a, m);
  return u < 0 ? u + m : u;
}

export function smallEvaluate(f: number[], x: number, m: number): number {
  let value = 0;
  for (let i = f.length - 1; i >= 0; i--) value = smallMod(value * x + f[i], m);
  return value;
}

/** Residues are about p/2 at most in size, so products are exact below this, split in two. */
export const LARGEST_PRIME = 2 ** 35;

/** Below this they need no splitting. */
export const WHOLE_PRODUCTS = 1.8e8;

/** The residue of least size, given 1/p. */
export const centre = (x: number, p: number, inverse: number): number =>
  x - (x * inverse + ROUNDER - ROUNDER) * p;

export function centredProduct(a: number, b: number, p: number, inverse: number): number {
  if (p < WHOLE_PRODUCTS) return centre(a * b, p, inverse);
  const high = Math.floor(b * 2 ** -17);
  return centre(centre(a * high, p, inverse) * 2 ** 17 + a * (b - high * 2 ** 17), p, inverse);
}

export function centredPower(base: number, exponent: number, p: number): number {
  const inverse = 1 / p;
  let result = 1;
  for (base = centre(base, p, inverse); exponent > 0; base = centredProduct(base, base, p, inverse)) {
    const half = Math.floor(exponent * 0.5);
    // No branch on the bit: it could not be predicted.
    result = centredProduct(result, 1 + (exponent - 2 * half) * (base - 1), p, inverse);
    exponent = half;
  }
  return result;
}
