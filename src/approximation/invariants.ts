// What a survey asks about one number: the greatest real root x of an irreducible primitive polynomial, and in degree 3 the pair x, x².
import { realCubicRoot } from '../arithmetic/cubic-root';
import { unlessTooHard } from '../arithmetic/errors';
import { bitLength, logAbs, ratio } from '../arithmetic/integers';
import { type Polynomial, polynomialDiscriminant } from '../arithmetic/polynomial';
import { silent } from '../arithmetic/progress';
import { pairCoefficient } from './coefficient';
import { rootOfQuadratic } from './continued-fraction';
import { cubicPair, realCubic } from './cubic-pair';
import { jacobiPerron } from './jacobi-perron';
import { lagrangeOfSurd } from './quadratic';

/**
 * For a monic cubic with one real root α, whose least norm is 1: with α′ = u + iv, c₀ = 1/√(f′(α)·((1 + |α + u|)² + v²)).
 * The discriminant is −(2·f′(α)·v)². It spares a survey the dual lattice.
 */
function complexCoefficient(polynomial: Polynomial, discriminant: bigint): number {
  const bits = BigInt(80 + 4 * Math.max(...polynomial.map(bitLength)));
  const [[, c, b], alpha] = [polynomial, realCubicRoot(polynomial, bits)];
  const slope = ratio(((3n * alpha * alpha) >> bits) + 2n * b * alpha + (c << bits), 1n << bits);
  const height = Math.exp(logAbs(discriminant) / 2) / (2 * slope);
  return 1 / (Math.sqrt(slope) * Math.hypot(1 + Math.abs(ratio(alpha - (b << bits), 2n << bits)), height));
}

/** c₀ in degree 3, and the Lagrange value in degree 2. Null where there is none, or it is out of reach. */
export function coefficientOf(polynomial: Polynomial): number | null {
  const discriminant =
    polynomial.length === 4 && polynomial[3] === 1n ? polynomialDiscriminant(polynomial) : 0n;
  if (discriminant < 0n) return complexCoefficient(polynomial, discriminant);
  if (polynomial.length === 4)
    return unlessTooHard(() => pairCoefficient(cubicPair(realCubic(polynomial)), silent, 0).coefficient);
  const surd = polynomial.length === 3 ? rootOfQuadratic(polynomial) : null;
  return surd && surd.d > 0n ? unlessTooHard(() => lagrangeOfSurd(surd, silent).value) : null;
}

/** For a cubic. Null if no period shows in so many steps. */
export function jacobiPerronOf(
  polynomial: Polynomial,
  steps: number,
): Record<'preperiod' | 'period', number> | null {
  const { preperiod, period } = jacobiPerron(cubicPair(realCubic(polynomial)), steps, silent);
  return period && { preperiod: preperiod.length, period: period.length };
}
