// The real and the complex embedding of a complex cubic order, in fixed point at any precision.
import { abs, bitLength, integerSqrt } from '../arithmetic/integers';
import type { Matrix } from '../arithmetic/matrix';
import { type Order, shadowAndNorm, trace } from '../field/order';

/** Row k is 2^bits·(ωₖ, Re ωₖ′, Im ωₖ′), each entry within 2. */
export interface FixedEmbedding {
  bits: number;
  rows: Matrix;
}

/** 2^bits times the only real root of t³ − e₁t² + e₂t − e₃, within 3. */
function realRoot(e1: bigint, e2: bigint, e3: bigint, bits: bigint): bigint {
  const [c2, c1, c0] = [e1 << bits, e2 << (2n * bits), e3 << (3n * bits)];
  const rootBits = Math.max(bitLength(e1), bitLength(e2) / 2, bitLength(e3) / 3);
  // Newton's method is monotone from the side of the root on which the inflection point is not.
  const rootIsRight = 9n * e1 * e2 - 2n * e1 ** 3n - 27n * e3 < 0n;
  let t = (rootIsRight ? 2n : -2n) << (BigInt(Math.ceil(rootBits)) + bits);
  for (;;) {
    const step = (((t - c2) * t + c1) * t - c0) / ((3n * t - 2n * c2) * t + c1);
    if (step === 0n) return t;
    t -= step;
  }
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
  const value = realRoot(e1, e2, e3, working);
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
