// Exact arithmetic on bigint.
import { ensure } from './errors';

export const abs = (a: bigint): bigint => (a < 0n ? -a : a);
export const sign = (a: bigint): number => (a < 0n ? -1 : a > 0n ? 1 : 0);
export const compareIntegers = (a: bigint, b: bigint): number => (a < b ? -1 : a > b ? 1 : 0);
export const product = (factors: readonly bigint[]): bigint => factors.reduce((a, b) => a * b, 1n);
export const least = (values: readonly bigint[]): bigint => values.reduce((a, b) => (a < b ? a : b));
export const greatest = (values: readonly bigint[]): bigint => values.reduce((a, b) => (a > b ? a : b));
export const integersFrom = (first: bigint, below: bigint): bigint[] =>
  Array.from({ length: Number(below - first) }, (_, i) => first + BigInt(i));

/** The residue in [0, m), for m > 0. */
export function mod(a: bigint, m: bigint): bigint {
  const r = a % m;
  return r < 0n ? r + m : r;
}

export function floorDivide(a: bigint, b: bigint): bigint {
  const q = a / b;
  return a < 0n !== b < 0n && q * b !== a ? q - 1n : q;
}

/** The integer nearest to a/b; halves go up. */
export const roundDivide = (a: bigint, b: bigint): bigint => floorDivide(2n * a + b, 2n * b);

/** From here on, Lehmer's steps pay. */
const [LONG, MINUS_LONG] = [1n << 256n, -1n << 256n];

/** Many steps of Euclid's algorithm on a ≥ b > 0 at once, found from the leading digits (Lehmer): the rows that give the next two remainders. */
function lehmerSteps(a: bigint, b: bigint): bigint[] {
  const shift = BigInt(bitLength(a) - 50);
  let [x, y, p, q, r, s] = [Number(a >> shift), Number(b >> shift), 1, 0, 0, 1];
  while (y + r > 0 && y + s > 0) {
    const quotient = Math.floor((x + p) / (y + r));
    if (quotient !== Math.floor((x + q) / (y + s))) break;
    [x, y, p, q, r, s] = [y, x - quotient * y, r, s, p - quotient * r, q - quotient * s];
  }
  return q === 0 ? [0n, 1n, 1n, -(a / b)] : [p, q, r, s].map(BigInt);
}

export function gcd(a: bigint, b: bigint): bigint {
  if (b > LONG || b < MINUS_LONG) {
    for ([a, b] = [abs(b), abs(a % b)]; b > LONG;) {
      const [p, q, r, s] = lehmerSteps(a, b);
      [a, b] = [p * a + q * b, r * a + s * b];
    }
  }
  while (b !== 0n) {
    const r = a % b;
    a = b;
    b = r;
  }
  return abs(a);
}

export const lcm = (a: bigint, b: bigint): bigint => (a === 0n ? 0n : abs((a / gcd(a, b)) * b));

/** The gcd of a list; 0 for a list of zeros. */
export const content = (values: readonly bigint[]): bigint => values.reduce(gcd, 0n);

/** [g, u, v] with ua + vb = g = gcd(a, b) ≥ 0. */
export function extendedGcd(a: bigint, b: bigint): [bigint, bigint, bigint] {
  let [g, next, u, nextU] = [a, b, 1n, 0n];
  while (next !== 0n) {
    if (next > LONG && g > next) {
      const [p, q, r, s] = lehmerSteps(g, next);
      [g, next, u, nextU] = [p * g + q * next, r * g + s * next, p * u + q * nextU, r * u + s * nextU];
      continue;
    }
    const q = g / next;
    const remainder = g - q * next;
    const cofactor = u - q * nextU;
    g = next;
    next = remainder;
    u = nextU;
    nextU = cofactor;
  }
  const v = b === 0n ? 0n : (g - u * a) / b;
  return g < 0n ? [-g, -u, -v] : [g, u, v];
}

export function modInverse(a: bigint, m: bigint): bigint {
  const [g, u] = extendedGcd(mod(a, m), m);
  ensure(g === 1n, 'the residue is invertible');
  return mod(u, m);
}

/** base^exponent for exponent ≥ 0, in any monoid. */
export function powerBy<T>(base: T, exponent: bigint, one: T, times: (a: T, b: T) => T): T {
  if (exponent === 0n) return one;
  let result = base;
  for (const bit of exponent.toString(2).slice(1)) {
    result = times(result, result);
    if (bit === '1') result = times(result, base);
  }
  return result;
}

export const modPow = (base: bigint, exponent: bigint, m: bigint): bigint =>
  powerBy(mod(base, m), exponent, 1n % m, (a, b) => (a * b) % m);

export function bitLength(a: bigint): number {
  const size = Math.abs(Number(a));
  if (size < 2 ** 53) return size < 2 ** 32 ? 32 - Math.clz32(size) : 64 - Math.clz32(size / 2 ** 32);
  // Away from a power of 2, rounding cannot change the answer.
  const log = Math.log2(size);
  if (Math.abs(log - Math.round(log)) > 1e-9) return Math.ceil(log);
  const hex = abs(a).toString(16);
  return 4 * hex.length + 28 - Math.clz32(parseInt(hex[0], 16));
}

/** ⌊n^(1/k)⌋ for n ≥ 0, by Newton's method from above. */
export function integerRoot(n: bigint, k: number): bigint {
  if (n < 2n) return n;
  const degree = BigInt(k);
  const near = Number(n) ** (1 / k);
  // Below 2³⁰ the double is within 2⁻¹⁶ of the root.
  if (near < 2 ** 30 && Math.abs(near - Math.round(near)) > 2 ** -10) return BigInt(Math.floor(near));
  const guess = near * (1 + 2 ** -40);
  let root = guess < Infinity ? BigInt(Math.ceil(guess)) : 1n << BigInt(Math.ceil(bitLength(n) / k));
  for (;;) {
    const next = ((degree - 1n) * root + n / root ** (degree - 1n)) / degree;
    if (next >= root) return root;
    root = next;
  }
}

/** The integer whose k-th power is n, or null. Of two it is the positive one. */
export function exactRoot(n: bigint, k: number): bigint | null {
  const root = integerRoot(abs(n), k) * BigInt(sign(n));
  return root ** BigInt(k) === n ? root : null;
}

export const integerSqrt = (n: bigint): bigint => integerRoot(n, 2);
export const isSquare = (n: bigint): boolean => n >= 0n && integerSqrt(n) ** 2n === n;

/** The exponent of p in n ≠ 0. */
export function valuation(n: bigint, p: bigint): number {
  let exponent = 0;
  for (; n % p === 0n; n /= p) exponent++;
  return exponent;
}

/** The Kronecker symbol (a/n), for n > 0. */
export function kronecker(a: bigint, n: bigint): number {
  const atTwo = (odd: bigint): number => ((odd & 7n) === 3n || (odd & 7n) === 5n ? -1 : 1);
  let symbol = 1;
  for (; (n & 1n) === 0n; n >>= 1n) {
    if ((a & 1n) === 0n) return 0;
    symbol *= atTwo(a);
  }
  for (a = mod(a, n); a !== 0n; [a, n] = [n % a, a]) {
    for (; (a & 1n) === 0n; a >>= 1n) symbol *= atTwo(n);
    if ((a & n & 2n) !== 0n) symbol = -symbol;
  }
  return n === 1n ? symbol : 0;
}

/** ln |n|, also where n overflows a double. */
export function logAbs(n: bigint): number {
  const value = Math.abs(Number(n));
  if (value < Infinity) return Math.log(value);
  const shift = bitLength(n) - 64;
  return Math.log(Number(abs(n) >> BigInt(shift))) + shift * Math.LN2;
}

/** a/b as a double, within three roundings, or one if b is a power of 2; also where a or b overflows a double. */
export function ratio(a: bigint, b: bigint): number {
  const [top, bottom] = [Number(a), Number(b)];
  if (Math.abs(top) + Math.abs(bottom) < Infinity && b !== 0n) return top / bottom;
  const shift = 70 + bitLength(b) - bitLength(a);
  const scaled = shift >= 0 ? (a << BigInt(shift)) / b : a / (b << BigInt(-shift));
  return Number(scaled) * 2 ** -70 * 2 ** (70 - shift);
}
