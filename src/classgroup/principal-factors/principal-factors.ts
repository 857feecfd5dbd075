// Principal factors of a pure cubic field: the principal products of its totally ramified primes.
import { ensure } from '../../arithmetic/errors';
import { compareIntegers, logAbs, mod, product } from '../../arithmetic/integers';
import { kernelModPrime } from '../../arithmetic/kernel-mod';
import { addMultiple, dot, identity, scale, type Vector } from '../../arithmetic/matrix';
import { type Ideal, multiplyIdeals, unitIdeal } from '../../field/ideal';
import type { NumberField } from '../../field/number-field';
import { norm, trace, type Element } from '../../field/order';
import { radicalExponents } from '../../field/pure-cubic';
import type { CycleSet } from '../../reduction/cycles/cycle-set';
import { geometryOf } from '../../reduction/geometries';
import type { ClassGroup } from '../class-group';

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

/** A minimum of the ring that generates a principal factor. */
export interface FactorMinimum {
  position: number;
  distance: number;
  norm: number;
}

/**
 * The terms above 1 of the norm sequence that divide f². Such a minimum has β³ = N(β)·ε or N(β)·ε², and its norm
 * lies between 2 and √|Δ|, so it stands just past a third or two thirds of the way round.
 */
export function factorMinima(conductor: bigint, cycles: CycleSet, regulator: number): FactorMinimum[] {
  const reach = logAbs(2n * conductor) / 3;
  const found: FactorMinimum[] = [];
  for (const start of [regulator / 3, (2 * regulator) / 3]) {
    const { positions, distances, norms } = cycles.marks(0, start, start + reach, Infinity);
    norms.forEach((norm, i) => {
      if (norm > 1 && conductor ** 2n % BigInt(norm) === 0n && positions[i] > (found.at(-1)?.position ?? 0))
        found.push({ position: positions[i], distance: distances[i], norm });
    });
  }
  return found;
}

/** The exponents of a principal factor other than those of the radicals 1, ∛(ab²) and ∛(a²b), or null. */
export function principalFactor(field: NumberField, group: ClassGroup, primes: bigint[]): Vector | null {
  if (primes.length === 1) return null;
  // Multiplying by a radical clears the exponent of any one prime of m.
  const cleared = radicalExponents(field, primes).findLastIndex((exponent) => exponent !== 0n);
  const thirds = group.invariants.filter((n) => n % 3n === 0n).map((n) => n / 3n);
  const classes = primes
    .filter((_, i) => i !== cleared)
    .map((p) => {
      const exponents = thirds.length > 0 ? group.classOf(primeAbove(field, p).ideal) : [];
      return thirds.map((third, k) => exponents[k] / third);
    });
  const kernel = kernelModPrime(classes, 3n);
  ensure(kernel.length <= 1, 'there are at most nine principal factors');
  return kernel.length === 0 ? null : [...kernel[0].slice(0, cleared), 0n, ...kernel[0].slice(cleared)];
}

/** Three principal factors that differ by radicals. */
export interface FactorCoset {
  /** Increasing. The generators are positive real multiples of each other, so only the first can be a minimum. */
  norms: bigint[];
  hasMinimum: boolean;
}

/** The two cosets besides the radicals', by their least norms. */
export function factorCosets(field: NumberField, primes: bigint[], factor: Vector): FactorCoset[] {
  const radical = radicalExponents(field, primes);
  const geometry = geometryOf(field);
  const normOf = (exponents: Vector): bigint => product(primes.map((p, i) => p ** exponents[i]));
  const cosets = [factor, scale(factor, 2n)].map((member) => {
    const coset = [0n, 1n, 2n]
      .map((k) => addMultiple(member, radical, k).map((exponent) => exponent % 3n))
      .sort((x, y) => compareIntegers(normOf(x), normOf(y)));
    // β is a minimum of the ring exactly when the primitive multiple of (β)⁻¹ is reduced.
    const inverse = primes
      .flatMap((p, i) => Array(Number((3n - coset[0][i]) % 3n)).fill(primeAbove(field, p).ideal))
      .reduce((a, b) => multiplyIdeals(field, a, b), unitIdeal(field));
    return { norms: coset.map(normOf), hasMinimum: geometry.witness(inverse) === null };
  });
  return cosets.sort((x, y) => compareIntegers(x.norms[0], y.norms[0]));
}
