// Completing two minima of a complex cubic order to a basis.
import { factor } from '../../arithmetic/factor';
import { bitLength, content, extendedGcd, floorDivide } from '../../arithmetic/integers';
import { addMultiple, adjugate, combine, dot, scale, transpose } from '../../arithmetic/matrix';
import { evaluate, type Polynomial } from '../../arithmetic/polynomial';
import { rootsModPrime } from '../../arithmetic/polynomial-mod';
import {
  constant,
  degreeOf,
  overDenominator,
  plus,
  type RationalPolynomial,
  shifted,
  times,
} from '../../arithmetic/rational-polynomial';
import { type Element, multiply, type Order, shadow } from '../../field/order';
import { embedCubic } from '../complex-cubic/cubic-embedding';
import type { ResidueClass } from './family-order';

/** Euclid's algorithm in ℚ[t]: the cofactors u with Σ uᵢpᵢ = 1, or null if the polynomials have a common root. */
function bezout(polynomials: RationalPolynomial[]): RationalPolynomial[] | null {
  const rows = polynomials.map((p, i) => [p, ...polynomials.map((_, j) => constant(i === j ? 1n : 0n))]);
  for (;;) {
    const [low, high] = rows.filter(([p]) => degreeOf(p) >= 0).sort(([p], [q]) => degreeOf(p) - degreeOf(q));
    if (!low || (!high && degreeOf(low[0]) > 0)) return null;
    const [lead, divisor] = [low[0].coefficients.at(-1)!, low[0].denominator];
    if (degreeOf(low[0]) === 0) return low.slice(1).map((u) => times(u, overDenominator([divisor], lead)));
    const zeros = Array<bigint>(degreeOf(high[0]) - degreeOf(low[0])).fill(0n);
    const term = overDenominator(
      [...zeros, high[0].coefficients.at(-1)! * divisor],
      high[0].denominator * lead,
    );
    low.forEach((p, i) => (high[i] = plus(high[i], times(term, p), -1n)));
  }
}

/** Whether polynomials with integer values on the class have no common factor at any k in it. */
export function areCoprimeOn(polynomials: RationalPolynomial[], { modulus, residue }: ResidueClass): boolean {
  const inClass = polynomials.map((p) => shifted(p, residue, modulus));
  const cofactors = bezout(inClass);
  if (!cofactors) return false;
  // A common prime divides a denominator of the cofactors. Modulo p, the values repeat with period p·(p-part of theirs).
  const primes = new Set(cofactors.flatMap((u) => factor(u.denominator).map(([p]) => p)));
  const common = inClass.reduce((product, p) => product * p.denominator, 1n);
  const valuesAt = (t: bigint): bigint[] => inClass.map((p) => evaluate(p.coefficients, t) / p.denominator);
  return [...primes].every((p) => {
    const visible: Polynomial | undefined = inClass
      .map((q) => q.coefficients)
      .find((c) => content(c) % p !== 0n);
    if (common % p !== 0n)
      return !!visible && rootsModPrime(visible, p).every((t) => content(valuesAt(t)) % p !== 0n);
    let period = p;
    while (inClass.some((q) => q.denominator % period === 0n)) period *= p;
    for (let t = 0n; t < period; t++) if (content(valuesAt(t)) % p === 0n) return false;
    return true;
  });
}

/** A w with det(μ, ν, w) = 1 that is short for the box of μ and ν. It only proposes: the prover checks what it needs. */
export function shortThirdVector(order: Order, mu: Element, nu: Element): Element {
  const minors = transpose(adjugate([mu, nu, [0n, 0n, 0n]]))[2];
  const [divisor, u, v] = extendedGcd(minors[0], minors[1]);
  const [, s, t] = extendedGcd(divisor, minors[2]);
  const any = [s * u, s * v, t];
  // Times the shadow of μ, the box has radius N(μ).
  const moved = [mu, nu, any].map((element) => multiply(order, element, shadow(order, mu)));
  const { rows } = embedCubic(order, 3 * Math.max(...moved.flat().map(bitLength)) + 128);
  const images = moved.map((element) => combine(element, rows));
  const [p, q, r] = images.map(([value, ...rest]) => [value * images[0][0], ...scale(rest, images[1][0])]);
  const area = dot(p, p) * dot(q, q) - dot(p, q) ** 2n;
  // The coordinates often tend to simple fractions, so rounding changes at 0.53 and not at a half.
  const nearest = (a: bigint[], b: bigint[]): bigint =>
    floorDivide(100n * (dot(r, a) * dot(b, b) - dot(r, b) * dot(a, b)) + 47n * area, 100n * area);
  return addMultiple(addMultiple(any, mu, -nearest(p, q)), nu, -nearest(q, p));
}
