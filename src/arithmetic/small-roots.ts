// Roots of polynomials of degree at most 4 modulo primes below SMALL_MODULUS, exactly, in doubles.

/** A sum of four products of residues stays below 2⁵². */
export const SMALL_MODULUS = 2 ** 25;

const SEARCH_BELOW = 64;

/** Adding and subtracting this rounds a double below 2⁵¹ to an integer. */
export const ROUNDER = 3 * 2 ** 51;

/** The residue in [0, m) of an integer with |x| ≤ 2⁵². Several times as fast as `%` on doubles. */
export const smallMod = (x: number, m: number): number => x - m * Math.floor(x / m);

/** A list of integers that is to be reduced modulo many small numbers. */
export function reducible(values: bigint[]): (m: number) => number[] {
  const doubles = values.map(Number);
  if (doubles.every((x) => Math.abs(x) < 2 ** 52)) return (m) => doubles.map((x) => smallMod(x, m));
  return (m) => values.map((x) => smallMod(Number(x % BigInt(m)), m));
}

export function smallGcd(a: number, b: number): number {
  while (b !== 0) {
    const remainder = a % b;
    a = b;
    b = remainder;
  }
  return Math.abs(a);
}

export function smallInverse(a: number, m: number): number {
  let [g, next, u, nextU] = [a | 0, m | 0, 1, 0];
  while (next !== 0) {
    const q = (g / next) | 0;
    const remainder = g - q * next;
    const cofactor = u - q * nextU;
    g = next;
    next = remainder;
    u = nextU;
    nextU = cofactor;
  }
  return u < 0 ? u + m : u;
}

export function smallEvaluate(f: number[], x: number, m: number): number {
  let value = 0;
  for (let i = f.length - 1; i >= 0; i--) value = smallMod(value * x + f[i], m);
  return value;
}

/** (x + shift)^exponent modulo p and the monic quartic f·x^(4 − deg f). Residues here are signed, up to p/2. */
function linearPower(shift: number, exponent: number, f: number[], p: number): number[] {
  const inverse = 1 / p;
  const signed = (x: number): number => x - (x * inverse + ROUNDER - ROUNDER) * p;
  const n = f.length - 1;
  const f0 = n > 3 ? signed(f[n - 4]) : 0;
  const f1 = n > 2 ? signed(f[n - 3]) : 0;
  const f2 = signed(f[n - 2]);
  const f3 = signed(f[n - 1]);
  let a = shift;
  let b = 1;
  let c = 0;
  let d = 0;
  for (let bit = 30 - Math.clz32(exponent); bit >= 0; bit--) {
    const x6 = signed(d * d);
    const x5 = signed(2 * c * d - x6 * f3);
    const x4 = signed(2 * b * d + c * c - x6 * f2 - x5 * f3);
    d = signed(2 * (a * d + b * c) - x6 * f1 - x5 * f2 - x4 * f3);
    c = signed(2 * a * c + b * b - x6 * f0 - x5 * f1 - x4 * f2);
    b = signed(2 * a * b - x5 * f0 - x4 * f1);
    a = signed(a * a - x4 * f0);
    if ((exponent >> bit) & 1) {
      const top = d;
      d = signed(c + shift * d - top * f3);
      c = signed(b + shift * c - top * f2);
      b = signed(a + shift * b - top * f1);
      a = signed(shift * a - top * f0);
    }
  }
  return [a, b, c, d];
}

/** The gcd of a monic f and of g − c·xᵏ, up to a constant. */
function commonFactor(f: number[], g: number[], c: number, k: number, p: number): number[] {
  let a = g.map((x, i) => smallMod(i === k ? x - c : x, p));
  let b = f.slice();
  while (b.length > 0) {
    const lead = b[b.length - 1];
    while (a.length >= b.length || (a.length > 0 && a[a.length - 1] === 0)) {
      const top = a.pop()!;
      if (top === 0) continue;
      const offset = a.length + 1 - b.length;
      for (let i = 0; i < a.length; i++)
        a[i] = smallMod(a[i] * lead - (i < offset ? 0 : top * b[i - offset]), p);
    }
    const remainder = a;
    a = b;
    b = remainder;
  }
  return a;
}

function monic(f: number[], p: number): number[] {
  if (f[f.length - 1] === 1) return f;
  const inverse = smallInverse(f[f.length - 1], p);
  return f.map((c) => smallMod(c * inverse, p));
}

function linearPart(f: number[], p: number): number[] {
  const g = monic(f, p);
  return commonFactor(g, linearPower(0, p, g, p), 1, 1, p);
}

/** Cantor and Zassenhaus, for a product of distinct linear factors. */
function split(product: number[], shift: number, p: number): number[] {
  if (product.length < 2) return [];
  const f = monic(product, p);
  if (f.length === 2) return [smallMod(-f[0], p)];
  const power = linearPower(shift, p >> 1, f, p);
  const roots = split(commonFactor(f, power, 1, 0, p), shift + 1, p);
  roots.push(...split(commonFactor(f, power, -1, 0, p), shift + 1, p));
  if (roots.length < f.length - 1) roots.push(smallMod(-shift, p));
  return roots;
}

/** The distinct roots of f, given by residues, of degree 2 to 4 modulo p. */
export function smallRoots(f: number[], p: number): number[] {
  if (p >= SEARCH_BELOW) return split(linearPart(f, p), 1, p);
  const roots: number[] = [];
  for (let x = 0; x < p; x++) if (smallEvaluate(f, x, p) === 0) roots.push(x);
  return roots;
}

export const smallRootCount = (f: number[], p: number): number => linearPart(f, p).length - 1;
