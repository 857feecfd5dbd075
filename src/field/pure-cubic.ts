// Pure cubic fields ℚ(∛m) and Dedekind's integral basis.
import { InputError } from '../arithmetic/errors';
import { factor, type Factorisation } from '../arithmetic/factor';
import { exactRoot, integerSqrt, valuation } from '../arithmetic/integers';
import { monicTransform } from '../arithmetic/polynomial';
import { seminvariants } from './cubic-forms/cubic-form';
import { fieldKind } from './kinds';
import { conductorOf, type NumberField } from './number-field';
import { CubeRoot } from './radical';

/** A given integer as ±cubeRoot³·m, with m = ab² cube-free and a, b square-free. */
export interface Radicand {
  m: bigint;
  a: bigint;
  b: bigint;
  cubeRoot: bigint;
  /** Of m. */
  factors: Factorisation;
}

export function normaliseRadicand(given: bigint): Radicand {
  if (given === 0n) throw new InputError('m = 0 gives no cubic field: its cube root is 0.');
  // A cube is refused as one, even if its root cannot be factored.
  const root = exactRoot(given, 3);
  if (root !== null) {
    throw new InputError(
      `${given} is the cube of ${root}, so its cube root is rational and gives no cubic field.`,
    );
  }
  const radicand: Radicand = { m: 1n, a: 1n, b: 1n, cubeRoot: 1n, factors: [] };
  for (const [p, exponent] of factor(given)) {
    if (exponent >= 3) radicand.cubeRoot *= p ** BigInt(Math.floor(exponent / 3));
    if (exponent % 3 === 0) continue;
    radicand[exponent % 3 === 1 ? 'a' : 'b'] *= p;
    radicand.factors.push([p, exponent % 3]);
  }
  radicand.m = radicand.a * radicand.b * radicand.b;
  return radicand;
}

/** Type II is m ≡ ±1 (mod 9), where 3 is not totally ramified. */
export const dedekindType = (m: bigint): 'I' | 'II' => ((m * m) % 9n === 1n ? 'II' : 'I');

/** The basis is 1, α and ω = α²/b for type I; for type II, ω is (b² ± b²α + α²)/3b, reduced. */
export function pureCubicField({ m, a, b }: Radicand): NumberField {
  const second = dedekindType(m) === 'II';
  // ω = (u + vα + α²)/n
  const n = second ? 3n * b : b;
  const u = second ? (b * b) % n : 0n;
  const v = second ? (m * b * b) % n : 0n;
  const one = [1n, 0n, 0n];
  const alpha = [0n, 1n, 0n];
  const omega = [0n, 0n, 1n];
  const mixed = [(m - u * v) / n, (u - v * v) / n, v];
  const last = [(2n * m * v - u * (u + v * v)) / (n * n), (m - v * v * v) / (n * n), (2n * u + v * v) / n];
  return {
    degree: 3,
    table: [
      [one, alpha, omega],
      [alpha, [-u, -v, n], mixed],
      [omega, mixed, last],
    ],
    discriminant: (second ? -3n : -27n) * a * a * b * b,
    polynomial: [-m, 0n, 0n, 1n],
    signature: [1, 1],
    basis: {
      rows: [
        [n, 0n, 0n],
        [0n, n, 0n],
        [u, v, 1n],
      ],
      denominator: n,
    },
    radical: new CubeRoot(m),
    pure: { m, a, b },
  };
}

/** The f with Δ = −3f², for the ring of integers of a pure cubic field on any polynomial, and null for any other order. */
export function pureConductor(field: NumberField): bigint | null {
  if (fieldKind(field) !== 'complex cubic' || conductorOf(field) !== 1n) return null;
  const f = integerSqrt(-field.discriminant / 3n);
  return field.discriminant === -3n * f * f ? f : null;
}

/** The primes of the conductor are the totally ramified ones. */
export const ramifiedPrimes = (conductor: bigint): bigint[] => factor(conductor).map(([p]) => p);

/** The exponents modulo 3 of these primes in an m with K = ℚ(∛m): the m under Cardano's cube root. */
export function radicalExponents({ polynomial }: NumberField, primes: bigint[]): bigint[] {
  const [d, c, b] = monicTransform(polynomial);
  const [delta0, delta1] = seminvariants([1n, b, c, d]);
  const root = integerSqrt(delta1 * delta1 - 4n * delta0 ** 3n);
  const m = (delta1 < 0n ? root - delta1 : root + delta1) / 2n;
  return primes.map((p) => BigInt(valuation(m, p) % 3));
}
