// Minima in a quadratic order, through forms: the ideal [a, (b + √D)/2] is the form (a, b, c).
import { abs, bitLength, integerSqrt, mod } from '../../arithmetic/integers';
import { combine, scale } from '../../arithmetic/matrix';
import { type Ideal, idealLength, primitivePart } from '../../field/ideal';
import { type Element, norm, type Order } from '../../field/order';
import type { Geometry } from '../geometry';
import { type Form, formOf, normalMiddle, reduceForm, rootOf } from './forms';

export class QuadraticGeometry implements Geometry {
  /** ⌊√D⌋, or 0 in an imaginary order. */
  readonly root: bigint;
  /** ω = (trace + √D)/2. */
  private readonly trace: bigint;

  constructor(readonly order: Order) {
    this.root = rootOf(order.discriminant);
    this.trace = order.table[1][1][1];
  }

  /** The form of an ideal's primitive part, with b in its normal range. */
  formOf(ideal: Ideal): Form {
    const [[a], [b]] = primitivePart(ideal);
    return formOf(a, normalMiddle(a, 2n * b + this.trace, this.root), this.order.discriminant);
  }

  /** (b + √D)/2 */
  halfRoot(b: bigint): Element {
    return [(b - this.trace) / 2n, 1n];
  }

  idealOf(a: bigint, b: bigint): Ideal {
    return [
      [abs(a), 0n],
      [mod(this.halfRoot(b)[0], abs(a)), 1n],
    ];
  }

  /** The basis of the ideal on which its norm form is `formOf(ideal)`. */
  private basisOf(ideal: Ideal): Element[] {
    return [ideal[0], scale(this.halfRoot(this.formOf(ideal)[1]), ideal[1][1])];
  }

  /** The sign of an element of a real order. */
  private isPositive([x, y]: Element): boolean {
    return norm(this.order, [x, y]) > 0n ? 2n * x + y * this.trace > 0n : y > 0n;
  }

  minimumOf(ideal: Ideal): Element {
    const [p, , r] = reduceForm(this.formOf(ideal), this.root).substitution;
    const minimum = combine([p, r], this.basisOf(ideal));
    return this.root === 0n || this.isPositive(minimum) ? minimum : scale(minimum, -1n);
  }

  nextMinimum(ideal: Ideal): Element {
    return this.basisOf(ideal)[1];
  }

  witness(ideal: Ideal): Element | null {
    const [a, b] = this.formOf(ideal);
    if (this.root > 0n && a <= this.root) return 2n * a <= b + this.root ? null : this.nextMinimum(ideal);
    // A real ideal with a > √D has |b ± √D| < 2a.
    if (this.root > 0n) return this.nextMinimum(ideal);
    const minimum = this.minimumOf(ideal);
    return norm(this.order, minimum) < idealLength(ideal) ** 2n ? minimum : null;
  }

  value([x, y]: Element): { mantissa: bigint; bits: number } {
    const { discriminant } = this.order;
    const bits = 128 + 2 * (bitLength(x) + bitLength(y) + bitLength(discriminant) + bitLength(this.trace));
    const shift = BigInt(bits);
    if (this.root === 0n) return { mantissa: integerSqrt(norm(this.order, [x, y]) << (2n * shift)), bits };
    const twice = ((2n * x + y * this.trace) << shift) + y * integerSqrt(discriminant << (2n * shift));
    return { mantissa: abs(twice), bits: bits + 1 };
  }
}
