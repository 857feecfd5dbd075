// Ledermann and van der Ploeg, "Integral bases of dihedral numberfields. I", by its lemmas: Table 1 has misprints.
import { ensure } from '../../arithmetic/errors';
import { gcd, integerSqrt, kronecker, mod, modInverse, product, valuation } from '../../arithmetic/integers';
import { integerRoots, resolventCubic } from '../../arithmetic/polynomial';
import type { Quotient } from '../order';
import { chineseRemainder, type RootAlgebra } from './root-algebra';

/** The field as ℚ(√α), where α = A + Bω, ℤ[ω] is the ring of ℚ(√d), B > 0 and gcd(A, B) is square-free. */
export interface NestedRoot {
  A: bigint;
  B: bigint;
  d: bigint;
  root: Quotient;
}

/** One line of Lemma 1, 3, 9 or 12: the integer (c₀ + c₁ω + c₂√α + c₃η)/denominator. */
export interface MinimalInteger {
  lemma: 1 | 3 | 9 | 12;
  line: number;
  coefficients: bigint[];
  denominator: bigint;
}

export interface DihedralStep {
  p: bigint;
  splitting: 'split' | 'inert' | 'ramified';
  /** The exponents of p in N(α) and in C. */
  exponent: number;
  e: number;
  /** r modulo pᵉ. */
  residue: bigint;
}

/** `root` is on the powers of x, and η = (r − E + ω)√α/C. */
export interface DihedralWorking extends NestedRoot {
  method: 'dihedral';
  steps: DihedralStep[];
  C: bigint;
  r: bigint;
  integers: MinimalInteger[];
}

/** ω² = D + Eω */
const omegaEquation = (d: bigint): [D: bigint, E: bigint] =>
  mod(d, 4n) === 1n ? [(d - 1n) / 4n, 1n] : [d, 0n];

/** For a dihedral quartic whose discriminant has only these primes. √α is a root minus its conjugate over ℚ(√d). */
export function nestedRoot(algebra: RootAlgebra, primes: bigint[]): NestedRoot {
  const [, c, b, a] = algebra.monic;
  const [y] = integerRoots(resolventCubic(algebra.monic));
  const minusTrace = algebra.over(
    algebra.polynomialAt([c, 2n * (b - y), a], algebra.root),
    algebra.polynomialAt([y, a, 2n], algebra.root),
  );
  const difference = algebra.sum([0n, 2n, 1n], [algebra.root, minusTrace]);
  const [norm, , middle] = algebra.polynomialOf(difference);
  const delta = middle * middle - 4n * norm;
  const d = product(primes.filter((p) => valuation(delta, p) % 2 === 1)) * (delta < 0n ? -1n : 1n);
  const f = integerSqrt(delta / d);
  ensure(f * f * d === delta, 'the quadratic subfield ramifies only where the field does');
  const [A, B] = mod(d, 4n) === 1n ? [(-middle - f) / 2n, f] : [-middle / 2n, f / 2n];
  const square = product(primes.map((p) => p ** BigInt(valuation(gcd(A, B), p) >> 1)));
  return { A: A / square ** 2n, B: B / square ** 2n, d, root: algebra.sum([0n, 1n], [difference], square) };
}

export const coveredByPaper = ({ d }: NestedRoot): boolean => d > 0n && d % 8n !== 1n;

/** Section 2 and Theorem 1 at an odd prime of N(α): π^2e divides α, and r ≡ ω modulo πᵉ. */
function stepAt(p: bigint, exponent: number, { A, B, d }: NestedRoot): DihedralStep {
  const symbol = kronecker(d, p);
  if (symbol < 0) return { p, splitting: 'inert', exponent, e: 0, residue: 0n };
  if (symbol === 0) {
    const e = exponent >> 1;
    return { p, splitting: 'ramified', exponent, e, residue: e > 0 && d % 4n === 1n ? (p + 1n) / 2n : 0n };
  }
  const common = A % p === 0n && B % p === 0n ? p : 1n;
  const e = (exponent - valuation(common, p)) >> 1;
  const modulus = p ** BigInt(e);
  return {
    p,
    splitting: 'split',
    exponent,
    e,
    residue: mod((-A / common) * modInverse(B / common, modulus), modulus),
  };
}

type Line = [applies: boolean, coefficients: number[], denominator: number];

function firstLine(lemma: MinimalInteger['lemma'], lines: Line[]): MinimalInteger {
  const index = lines.findIndex(([applies]) => applies);
  const [, coefficients, denominator] = lines[index];
  return { lemma, line: index + 1, coefficients: coefficients.map(BigInt), denominator: BigInt(denominator) };
}

function minimalIntegers({ A, B, d }: NestedRoot): MinimalInteger[] {
  const [D, E] = omegaEquation(d);
  const modFour = (a: bigint, b: bigint): boolean => (A - a) % 4n === 0n && (B - b) % 4n === 0n;
  const modEight = (...triples: string[]): boolean =>
    triples.includes([A, B, d].map((n) => mod(n, 8n)).join());
  const first = firstLine(1, [
    [modFour(1n, 0n), [1, 0, 1, 0], 2],
    [true, [0, 0, 1, 0], 1],
  ]);
  const second = firstLine(3, [
    [modFour(D, E), [0, 1, 1, 0], 2],
    [modFour(D + 1n, E + 2n), [1, 1, 1, 0], 2],
    [true, [0, 1, 0, 0], 1],
  ]);
  const third =
    E === 0n
      ? firstLine(9, [
          [B % 2n !== 0n, [0, 0, 0, 1], 1],
          [A % 2n !== 0n && d % 4n === 2n, [0, 1, 0, 1], 2],
          [A % 2n !== 0n, [1, 1, 0, 1], 2],
          [modEight('2,4,6', '6,4,2'), [2, 2, 0, 1], 4],
          [modEight('0,2,7', '4,2,3'), [0, 2, 0, 1], 4],
          [modEight('2,0,2', '6,0,6', '0,6,7', '4,6,3'), [2, 0, 0, 1], 4],
          [true, [0, 0, 0, 1], 2],
        ])
      : firstLine(12, [
          [modFour(D, 1n) || modFour(D + 1n, 3n), [1, 0, 0, 1], 2],
          [modFour(1n, 0n), [0, 1, 0, 1], 2],
          [true, [0, 0, 0, 1], 1],
        ]);
  return [first, second, third];
}

export function dihedralBasis(
  algebra: RootAlgebra,
  nested: NestedRoot,
  primes: bigint[],
): { elements: Quotient[]; working: DihedralWorking } {
  const { A, B, d, root } = nested;
  const [D, E] = omegaEquation(d);
  const norm = A * A + E * A * B - D * B * B;
  const steps = primes
    .filter((p) => p > 2n && norm % p === 0n)
    .map((p) => stepAt(p, valuation(norm, p), nested));
  // Lemma 5 leaves r free modulo 4, and Lemmas 9 and 12 choose it.
  const atTwo = E === 0n ? d + 2n : B % 2n === 0n ? 1n : A + 1n;
  const [r, modulus] = chineseRemainder([...steps, { p: 2n, e: 2, residue: atTwo }]);
  const C = modulus / 4n;
  const omega = algebra.polynomialAt([-A, 0n, 1n], root, B);
  const eta = algebra.times(algebra.sum([r - E, 1n], [omega], C), root);
  const integers = minimalIntegers(nested);
  return {
    elements: integers.map(({ coefficients, denominator }) =>
      algebra.sum(coefficients, [omega, root, eta], denominator),
    ),
    working: { method: 'dihedral', A, B, d, root: algebra.inRoot(root), steps, C, r, integers },
  };
}
