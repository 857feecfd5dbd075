// Roots of polynomials of degree at most 4 modulo primes below SMALL_MODULUS, exactly, in doubles.
import { centre, centredProduct, smallInverse, smallMod } from './doubles';

/** A sum of four products of residues stays below 2⁵². */
export const SMALL_MODULUS = 2 ** 25;

const SEARCH_BELOW = 64;

/** (x + shift)^exponent modulo p and the monic quartic f·x^(4 − deg f). Residues here are signed, up to p/2. */
function linearPower(shift: number, exponent: number, f: number[], p: number): number[] {
  const inverse = 1 / p;
  const signed = (x: number): number => centre(x, p, inverse);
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

/** The distinct roots of f, given by residues, for a p with p^(deg f + 1) below 2⁵². */
export function rootsBySearch(f: number[], p: number): number[] {
  const roots: number[] = [];
  for (let x = 0; x < p; x++) {
    // For the small p that are searched, the value fits a double unreduced.
    let value = 0;
    for (let i = f.length - 1; i >= 0; i--) value = value * x + f[i];
    if (Math.floor(value / p) * p === value) roots.push(x);
  }
  return roots;
}

/** The distinct roots of f, given by residues, of degree 2 to 4 modulo p. */
export const smallRoots = (f: number[], p: number): number[] =>
  p < SEARCH_BELOW ? rootsBySearch(f, p) : split(linearPart(f, p), 1, p);

export const smallRootCount = (f: number[], p: number): number => linearPart(f, p).length - 1;

/** Whether tᵖ = t modulo t³ + ut + v and any prime up to LARGEST_PRIME. */
export function splitsCompletely(u: number, v: number, p: number): boolean {
  const inverse = 1 / p;
  const mul = (a: number, b: number): number => centredProduct(a, b, p, inverse);
  let [c0, c1, c2] = [1, 0, 0];
  let bit = 1;
  while (2 * bit <= p) bit *= 2;
  for (let rest = p; bit >= 1; bit *= 0.5) {
    const cubic = centre(2 * mul(c1, c2), p, inverse);
    const quartic = mul(c2, c2);
    const d0 = centre(mul(c0, c0) - mul(cubic, v), p, inverse);
    const d1 = centre(2 * mul(c0, c1) - mul(cubic, u) - mul(quartic, v), p, inverse);
    const d2 = centre(2 * mul(c0, c2) + mul(c1, c1) - mul(quartic, u), p, inverse);
    const shift = rest >= bit;
    if (shift) rest -= bit;
    c0 = shift ? -mul(d2, v) : d0;
    c1 = shift ? centre(d0 - mul(d2, u), p, inverse) : d1;
    c2 = shift ? d1 : d2;
  }
  return c0 === 0 && c1 === 1 && c2 === 0;
}
