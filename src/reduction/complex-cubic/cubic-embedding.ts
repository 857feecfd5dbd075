// The real and the complex embedding of a complex cubic order, in fixed point at any precision.
import { realCubicRoot } from '../../arithmetic/cubic-root';
import { abs, bitLength, integerSqrt } from '../../arithmetic/integers';
import type { Matrix } from '../../arithmetic/matrix';
import { type Order, shadowAndNorm, trace } from '../../field/order';

/** Row k is 2^bits·(ωₖ, Re ωₖ′, Im ωₖ′), each entry within 2. */
export interface FixedEmbedding {
  bits: number;
  rows: Matrix;
}

export function tableBits({ table }: Order): number {
  let all = 0n;
  for (const entry of [table[1][1], table[1][2], table[2][2]]) for (const x of entry) all |= abs(x);
  return bitLength(all);
}

export function embedCubic(order: Order, bits: number): FixedEmbedding {
  const omega = [0n, 1n, 0n];
  const [cofactor, e3] = shadowAndNorm(order, omega);
  const [e1, e2] = [trace(order, omega), trace(order, cofactor)];
  // The conjugates are below 8T for the largest table entry T, and Im ω′ > 1/(16T)², as the discriminant
  // is a non-zero integer. So the square root and the squaring below lose fewer bits than this.
  const guard = BigInt(5 * tableBits(order) + 32);
  const working = BigInt(bits) + guard;
  const value = realCubicRoot([-e3, e2, -e1, 1n], working);
  const re = ((e1 << working) - value) / 2n;
  const im = integerSqrt((e2 << (2n * working)) - 2n * value * re - re * re);
  // ω₂ is a polynomial in ω₁.
  const [t0, t1, t2] = order.table[1][1];
  const second = [
    ((value * value) >> working) - t1 * value - (t0 << working),
    ((re * re - im * im) >> working) - t1 * re - (t0 << working),
    ((2n * re * im) >> working) - t1 * im,
  ].map((x) => x / t2);
  const rows = [[1n << working, 1n << working, 0n], [value, re, im], second];
  return { bits, rows: rows.map((row) => row.map((x) => x >> guard)) };
}
