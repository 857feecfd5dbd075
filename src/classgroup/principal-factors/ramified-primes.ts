// The totally ramified primes of a pure cubic field, on whatever polynomial the field is given.
import { factor } from '../../arithmetic/factor';
import { integerSqrt, mod, valuation } from '../../arithmetic/integers';
import { dot, identity } from '../../arithmetic/matrix';
import { monicTransform } from '../../arithmetic/polynomial';
import { seminvariants } from '../../field/cubic-forms/cubic-form';
import type { Ideal } from '../../field/ideal';
import type { NumberField } from '../../field/number-field';
import { type Element, norm, trace } from '../../field/order';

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

export interface RamifiedPrime {
  p: bigint;
  degree: 1;
  ideal: Ideal;
  /** The integer in [0, p) that the element is congruent to. */
  residue(element: Element): bigint;
}

/** The 𝔭 with 𝔭³ = (p). If x ≡ r modulo 𝔭, so are its conjugates: its trace is 3r and its norm is r³. */
export function primeAbove(field: NumberField, p: bigint): RamifiedPrime {
  const third = (p % 3n === 1n ? 2n * p + 1n : p + 1n) / 3n;
  const images = identity(3).map((omega) => (p === 3n ? norm(field, omega) : trace(field, omega) * third));
  return {
    p,
    degree: 1,
    ideal: [
      [p, 0n, 0n],
      [mod(-images[1], p), 1n, 0n],
      [mod(-images[2], p), 0n, 1n],
    ],
    residue: (element) => mod(dot(element, images), p),
  };
}
