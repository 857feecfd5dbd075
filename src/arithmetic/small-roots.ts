// Roots and factors of polynomials modulo primes below SMALL_MODULUS, exactly, in doubles.
import { centre, centredProduct, smallInverse, smallMod } from './doubles';

/** A sum of four products of residues stays below 2⁵², and so does one of 16 products of signed residues. */
export const SMALL_MODULUS = 2 ** 25;

/** base^exponent modulo p and a monic f of degree at most 16. Residues here are signed, up to p/2. */
function power(base: number[], exponent: number, f: number[], p: number): number[] {
  const [n, inverse] = [f.length - 1, 1 / p];
  const [modulus, factor] = [f, base].map((g) => g.map((c) => centre(c, p, inverse)));
  const [result, product] = [modulus.slice(1).fill(0), modulus.concat(modulus)];
  function multiply(other: number[]): void {
    const top = n + other.length - 2;
    // From the top down, so that each quotient of the division by f is known before it is needed.
    for (let k = top; k >= 0; k--) {
      let sum = 0;
      for (let i = k < n ? 0 : k - n + 1; i <= k && i < other.length; i++) sum += other[i] * result[k - i];
      for (let i = k < n ? n : k + 1; i <= top && i <= k + n; i++) sum -= product[i] * modulus[k + n - i];
      product[k] = centre(sum, p, inverse);
    }
    for (let k = 0; k < n; k++) result[k] = product[k];
  }
  result[0] = 1;
  for (let bit = 31 - Math.clz32(exponent), started = false; bit >= 0; bit--, started = true) {
    if (started) multiply(result);
    if ((exponent >> bit) & 1) multiply(factor);
  }
  return result;
}

function monic(f: number[], p: number): number[] {
  if (f[f.length - 1] === 1) return f;
  const inverse = smallInverse(f[f.length - 1], p);
  return f.map((c) => smallMod(c * inverse, p));
}

/** The gcd of f and g − xᵏ, up to a constant. */
function commonFactor(f: number[], g: number[], k: number, p: number): number[] {
  let a = g.map((x, i) => smallMod(i === k ? x - 1 : x, p));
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

/** f/g for a monic g, or null if that leaves a remainder. */
export function smallQuotient(f: number[], g: number[], p: number): number[] | null {
  const [rest, n] = [f.slice(), g.length - 1];
  for (let k = f.length - 1; k >= n; k--)
    for (let i = 0; i < n; i++) rest[k - n + i] = smallMod(rest[k - n + i] - rest[k] * g[i], p);
  return rest.every((c, i) => i >= n || c === 0) ? rest.slice(n) : null;
}

/**
 * Cantor and Zassenhaus, for a product of distinct irreducibles of one degree. The trials run through every polynomial,
 * so even where p is 2 one of them shares a factor with it.
 */
function split(product: number[], degree: number, p: number, first = p): number[][] {
  const f = monic(product, p);
  if (f.length <= degree + 1) return f.length > 1 ? [f] : [];
  for (let count = first; ; count++) {
    const trial: number[] = [];
    for (let rest = count; rest > 0; rest = Math.floor(rest / p)) trial.push(rest % p);
    const part =
      p === 2 ? commonFactor(f, trial, -1, p) : commonFactor(f, power(trial, (p ** degree) >> 1, f, p), 0, p);
    if (part.length === 1 || part.length === f.length) continue;
    return [part, smallQuotient(f, monic(part, p), p)!].flatMap((g) => split(g, degree, p, count + 1));
  }
}

/** The product of the distinct irreducible factors of a monic f whose degrees divide the k of q = pᵏ. */
const fixedPart = (f: number[], q: number, p: number): number[] =>
  commonFactor(f, power([0, 1], q, f, p), 1, p);

export interface SmallFactor {
  /** Monic. */
  factor: number[];
  multiplicity: number;
}

/** The irreducible factors of f whose degree d has pᵈ ≤ bound < 2³¹, by increasing degree. */
export function smallFactors(f: number[], p: number, bound: number): SmallFactor[] {
  const found: SmallFactor[] = [];
  let rest = monic(f, p);
  for (let degree = 1; 2 * degree < rest.length && p ** degree <= bound; degree++) {
    const factors =
      degree === 1 && p ** (rest.length + 1) < 2 ** 52 && p < 64
        ? rootsBySearch(rest, p).map((root) => [smallMod(-root, p), 1])
        : split(fixedPart(rest, p ** degree, p), degree, p);
    for (const factor of factors) {
      let multiplicity = 0;
      for (let next; (next = smallQuotient(rest, factor, p)); rest = next) multiplicity++;
      found.push({ factor, multiplicity });
    }
  }
  // With no factor of up to half its degree, what is left is irreducible.
  if (rest.length > 1 && p ** (rest.length - 1) <= bound) found.push({ factor: rest, multiplicity: 1 });
  return found;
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

/** The distinct roots of f, given by residues, of degree 2 or more modulo p. */
export const smallRoots = (f: number[], p: number): number[] =>
  smallFactors(f, p, p).map(({ factor }) => smallMod(-factor[0], p));

export const smallRootCount = (f: number[], p: number): number => fixedPart(monic(f, p), p, p).length - 1;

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
