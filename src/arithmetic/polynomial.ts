// Polynomials over ℤ, as their coefficients with the constant term first.
import { reducible } from './doubles';
import { abs, bitLength, compareIntegers, content, sign } from './integers';
import { determinant, divideExactly } from './matrix';
import { perObject } from './memo';
import { rootsBySearch } from './small-roots';

export type Polynomial = bigint[];

export const evaluate = (f: Polynomial, x: bigint): bigint => f.reduceRight((sum, c) => sum * x + c, 0n);
export const derivative = (f: Polynomial): Polynomial => f.slice(1).map((c, i) => c * BigInt(i + 1));

export function multiplyPolynomials(f: Polynomial, g: Polynomial): Polynomial {
  const product = Array<bigint>(Math.max(0, f.length + g.length - 1)).fill(0n);
  for (let i = 0; i < f.length; i++)
    if (f[i] !== 0n) for (let j = 0; j < g.length; j++) if (g[j] !== 0n) product[i + j] += f[i] * g[j];
  return product;
}

/** f(x + shift) */
export function translated(f: Polynomial, shift: bigint): Polynomial {
  const c = [...f];
  for (let i = 0; i < c.length; i++) for (let j = c.length - 2; j >= i; j--) c[j] += shift * c[j + 1];
  return c;
}

/** The sums of the powers 0, 1, …, `last` of the roots of a monic f, by Newton's identities. */
export function powerSums(f: Polynomial, last: number): bigint[] {
  const n = f.length - 1;
  const sums = [BigInt(n)];
  for (let k = 1; k <= last; k++) {
    let sum = k <= n ? BigInt(k) * f[n - k] : 0n;
    for (let i = 1; i < k && i <= n; i++) sum += f[n - i] * sums[k - i];
    sums.push(-sum);
  }
  return sums;
}

/** The monic polynomial whose roots have these sums of first, second, … powers. */
export const fromPowerSums = (sums: bigint[]): Polynomial =>
  sums.reduce((f, _, k) => [-f.reduce((sum, c, i) => sum + c * sums[i], 0n) / BigInt(k + 1), ...f], [1n]);

/** 2^(bits·degree)·f(x/2^bits) */
export function scaledValue(f: Polynomial, x: bigint, bits: number): bigint {
  return f.reduceRight((sum, c, i) => sum * x + (c << BigInt(bits * (f.length - 1 - i))), 0n);
}

/** Without leading zeros; the zero polynomial is empty. */
export const trimmed = (f: Polynomial): Polynomial => f.slice(0, f.findLastIndex((c) => c !== 0n) + 1);

/** The multiple of f ≠ 0 with coprime coefficients and a positive leading one. */
export function primitivePolynomial(f: Polynomial): Polynomial {
  const g = trimmed(f);
  return g[g.length - 1] === 1n ? g : divideExactly(g, content(g) * BigInt(sign(g[g.length - 1])));
}

/** The monic polynomial of lead·x, where x is a root of f. */
export function monicTransform(f: Polynomial): Polynomial {
  const degree = f.length - 1;
  if (f[degree] === 1n) return f;
  return f.map((c, i) => (i === degree ? 1n : c * f[degree] ** BigInt(degree - 1 - i)));
}

/** Bézout's matrix of f and f′ has half the size of Sylvester's. */
const bezoutDiscriminant = perObject((f: Polynomial) => {
  const slope = [...derivative(f), 0n];
  const rows: bigint[][] = [];
  for (let i = 0; i < f.length - 1; i++)
    rows.push(f.slice(1).map((c, j) => c * slope[i] - f[i] * slope[j + 1] + (rows[i - 1]?.[j + 1] ?? 0n)));
  return determinant(rows) / f[f.length - 1] ** 2n;
});

export function polynomialDiscriminant(f: Polynomial): bigint {
  const degree = f.length - 1;
  if (degree === 2) return f[1] * f[1] - 4n * f[0] * f[2];
  if (degree === 3) {
    const [d, c, b, a] = f;
    return b * b * (c * c - 4n * b * d) + a * (c * (18n * b * d - 4n * c * c) - 27n * a * d * d);
  }
  // A monic quartic has the discriminant of its resolvent.
  return degree === 4 && f[4] === 1n ? polynomialDiscriminant(resolventCubic(f)) : bezoutDiscriminant(f);
}

/** Every complex root of f has absolute value below 2^this (Fujiwara). */
export function rootBits(f: Polynomial): number {
  const degree = f.length - 1;
  return 1 + Math.max(...f.slice(0, -1).map((c, i) => Math.ceil(bitLength(abs(c)) / (degree - i))));
}

/** Increasing integers that include the floor and the ceiling of every real root of f. */
function rootBrackets(f: Polynomial, bound: bigint): bigint[] {
  if (f.length < 2) return [-bound, bound];
  // Between neighbouring brackets of the derivative, f is monotonic or there is no integer.
  const brackets = rootBrackets(derivative(f), bound);
  const found = new Set(brackets);
  for (let i = 1; i < brackets.length; i++) {
    let [low, high] = [brackets[i - 1], brackets[i]];
    const lowSign = sign(evaluate(f, low));
    if (lowSign * sign(evaluate(f, high)) >= 0) continue;
    while (high - low > 1n) {
      const middle = (low + high) >> 1n;
      if (sign(evaluate(f, middle)) === lowSign) low = middle;
      else high = middle;
    }
    found.add(low).add(high);
  }
  return [...found].sort(compareIntegers);
}

const SMALL_PRIMES = [2, 3, 5, 7, 11, 13, 17, 19, 23];

/** The distinct integer roots, by bisection, so that nothing has to be factored. */
export function integerRoots(f: Polynomial): bigint[] {
  // Most polynomials have no root modulo one of the first primes.
  const modulo = reducible(f);
  if (f.length <= 10 && SMALL_PRIMES.some((p) => rootsBySearch(modulo(p), p).length === 0)) return [];
  return rootBrackets(f, 1n << BigInt(rootBits(f))).filter((x) => evaluate(f, x) === 0n);
}

/** Positive multiples of the quotient and the remainder of f by g. */
export function divideScaled(f: Polynomial, g: Polynomial): [quotient: Polynomial, remainder: Polynomial] {
  const [rest, last] = [[...f], g.length - 1];
  const size = abs(g[last]);
  // The quotient takes the places that the remainder leaves.
  for (let k = f.length - 1; k >= last; k--) {
    const top = g[last] < 0n ? -rest[k] : rest[k];
    for (let i = 0; i < rest.length; i++) rest[i] *= size;
    for (let i = 0; i < last; i++) rest[k - last + i] -= top * g[i];
    rest[k] = top;
  }
  return [rest.slice(last), trimmed(rest.slice(0, last))];
}

export function sturmChain(f: Polynomial): Polynomial[] {
  const chain = [f, derivative(f)];
  for (;;) {
    const [, remainder] = divideScaled(chain[chain.length - 2], chain[chain.length - 1]);
    if (remainder.length === 0) return chain;
    chain.push(divideExactly(remainder, -content(remainder)));
  }
}

/** The product of the distinct irreducible factors, up to a constant. */
export const withoutRepeats = (f: Polynomial): Polynomial => divideScaled(f, sturmChain(f).at(-1)!)[0];

/** The number of real roots of a square-free polynomial, by Sturm's theorem at both infinities. */
export function realRootCount(f: Polynomial): number {
  if (f.length === 4) return polynomialDiscriminant(f) < 0n ? 1 : 3;
  return sturmChain(f).reduce((count, g, i, chain) => {
    if (i === 0 || (chain[i - 1].length - g.length) % 2 === 0) return count;
    return count + sign(g.at(-1)! * chain[i - 1].at(-1)!);
  }, 0);
}

/** For a monic quartic with roots x₁, …, x₄, the cubic with the root x₁x₂ + x₃x₄. */
export const resolventCubic = ([d, c, b, a]: Polynomial): Polynomial => [
  4n * b * d - a * a * d - c * c,
  a * c - 4n * d,
  -b,
  1n,
];
