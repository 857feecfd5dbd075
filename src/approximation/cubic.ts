// Simultaneous approximations y/z ≈ α and x/z ≈ α² from the minima of ℤ[α] (Jacobs, chapter 5).
import { realCubicRoot } from '../arithmetic/cubic-root';
import { abs, bitLength, integerSqrt, mod, ratio } from '../arithmetic/integers';
import { identity } from '../arithmetic/matrix';
import { orderOnBasis } from '../field/number-field';
import { norm, type Order } from '../field/order';
import { minimalSequence } from '../reduction/complex-cubic/minimal-sequence';
import type { LimitingForm } from './coefficient';

export interface CubicTerm {
  /** The place of the minimum in the minimal sequence. */
  index: number;
  x: bigint;
  y: bigint;
  z: bigint;
  norm: bigint;
  /** √z·(x − α²z) and √z·(y − αz) */
  errors: [number, number];
  /** √z·max(‖αz‖, ‖α²z‖) */
  quality: number;
}

/** The one real root α of a monic cubic, at any precision. */
class RealRoot {
  private known = { bits: 0n, value: 0n, square: 0n };
  /** Covers the size of α and the nearness of the other roots. */
  readonly guard: number;

  constructor(private readonly polynomial: bigint[]) {
    this.guard = 80 + 4 * Math.max(...polynomial.map(bitLength));
  }

  /** α and α², times 2^bits. Each term asks for a little more, so the precision is doubled ahead of need. */
  powers(bits: bigint): [bigint, bigint] {
    if (this.known.bits < bits) {
      const value = realCubicRoot(this.polynomial, 2n * bits);
      this.known = { bits: 2n * bits, value, square: (value * value) >> (2n * bits) };
    }
    const surplus = this.known.bits - bits;
    return [this.known.value >> surplus, this.known.square >> surplus];
  }
}

export const equationOrder = (polynomial: bigint[]): Order =>
  orderOnBasis(polynomial, { rows: identity(3), denominator: 1n });

/** For a monic cubic with one real root. f′(α) = |α − α′|², and the discriminant is −(2·f′(α)·Im α′)². */
export function limitingForm(polynomial: bigint[]): LimitingForm {
  const root = new RealRoot(polynomial);
  const bits = BigInt(root.guard);
  const [alpha, square] = root.powers(bits);
  const slope = 3n * square + 2n * polynomial[2] * alpha + (polynomial[1] << bits);
  return {
    shear: ratio(alpha - (polynomial[2] << bits), 2n << bits),
    height: ratio(integerSqrt(-equationOrder(polynomial).discriminant << (2n * bits)), 2n * slope),
    slope: ratio(slope, 1n << bits),
  };
}

/** The minima with z > 0, without end. Doubles would lose the errors after a few terms, so they are found in integers. */
export function* cubicTerms(polynomial: bigint[]): Generator<CubicTerm, never> {
  const order = equationOrder(polynomial);
  const root = new RealRoot(polynomial);
  const minima = minimalSequence(order);
  for (let index = 0; ; index++) {
    // x, y, z are coordinates on the basis dual to α², α, 1; for x³ − m that is β = x + yα + zα².
    const minimum = minima.next().value;
    const z = minimum[2];
    const y = minimum[1] - polynomial[2] * z;
    const x = minimum[0] - polynomial[2] * y - polynomial[1] * z;
    if (z <= 0n) continue;
    // The errors are about 1/√z, and multiplying α by z costs another factor z.
    const bits = BigInt(Math.ceil(1.5 * bitLength(z)) + root.guard);
    const [alpha, square] = root.powers(bits);
    const half = bitLength(z) >> 1;
    const rootOfZ = Math.sqrt(ratio(z, 1n << BigInt(2 * half)));
    const scaled = (error: bigint): number => rootOfZ * ratio(error, 1n << (bits - BigInt(half)));
    const [errorX, errorY] = [(x << bits) - square * z, (y << bits) - alpha * z];
    // In the first few terms x and y need not be the nearest integers.
    const middle = 1n << (bits - 1n);
    const distances = [errorX, errorY].map((error) => scaled(abs(mod(error + middle, 2n * middle) - middle)));
    const errors: [number, number] = [scaled(errorX), scaled(errorY)];
    // The norm lies in (0, √|Δ|) by Minkowski's bound, so the last bits of the coordinates decide it.
    const low = (n: bigint): bigint => BigInt.asUintN(root.guard, n);
    yield {
      index,
      x,
      y,
      z,
      norm: low(norm(order, minimum.map(low))),
      errors,
      quality: Math.max(...distances),
    };
  }
}
