// Reals of about 100 bits, as the sum of two doubles (Dekker). Far quicker than fixed point, which does the rest.
import { fixedLog } from './fixed-point';

/** The precision in which a result is handed to fixed point. */
export const PAIR_BITS = 96;

/** The leading 26 bits of a double (Veltkamp), so that products of such halves are exact. */
function upperHalf(x: number): number {
  const scaled = x * (2 ** 27 + 1);
  return scaled - (scaled - x);
}

/** A fixed-point number as two doubles, within 2⁻¹⁰⁶ of its size. */
export function pairOf(x: bigint, bits: number): [high: number, low: number] {
  const high = Number(x);
  return [high * 2 ** -bits, Number(x - BigInt(high)) * 2 ** -bits];
}

const TABLE_SIZE = 1024;
/** ln(j/1024) for the j that have been asked for. */
const tabulated = new Map<number, [number, number]>();
const LN2 = [Math.LN2, 2.3190468138462996e-17];
/** The coefficients of ln(1 + u)/u. For |u| ≤ 2⁻¹⁰ the next term of the logarithm is below 2⁻¹¹³. */
const SERIES = Array.from({ length: 10 }, (_, k) =>
  pairOf((k % 2 === 0 ? 1n << 120n : -1n << 120n) / BigInt(k + 1), 120),
);

export class DoubleDouble {
  high = 0;
  low = 0;

  set(high: number, low: number): void {
    this.high = high;
    this.low = low;
  }

  /** Adds (a + aLow)(b + bLow). The error is below 2⁻¹⁰² of the sizes of that product and of the old value together. */
  addProduct(a: number, aLow: number, b: number, bLow: number): void {
    const a1 = upperHalf(a);
    const b1 = upperHalf(b);
    const product = a * b;
    const productLow = a1 * b1 - product + a1 * (b - b1) + (a - a1) * b1 + (a - a1) * (b - b1);
    // Knuth's sum, twice: each gives a rounded sum and its exact error.
    const sum = this.high + product;
    const share = sum - this.high;
    const rest =
      this.high - (sum - share) + (product - share) + (this.low + (productLow + (a * bLow + aLow * b)));
    this.high = sum + rest;
    const taken = this.high - sum;
    this.low = sum - (this.high - taken) + (rest - taken);
  }

  /** Replaces a value from 2⁻⁴⁰⁰ to 2⁴⁰⁰ by its logarithm, within 2⁻¹⁰⁰·(2 + its size). */
  takeLog(): void {
    const { high, low } = this;
    const exponent = Math.floor(Math.log2(high));
    const scale = exponent < 0 ? Number(1n << BigInt(-exponent)) : 1 / Number(1n << BigInt(exponent));
    const j = Math.round(TABLE_SIZE / (high * scale));
    if (!tabulated.has(j)) tabulated.set(j, pairOf(fixedLog(BigInt(j), 10, 110), 110));
    const entry = tabulated.get(j)!;
    // The value is 2^exponent·(1 + u)·1024/j.
    this.set(-1, 0);
    this.addProduct(high, low, (scale * j) / TABLE_SIZE, 0);
    const { high: u, low: uLow } = this;
    this.set(0, 0);
    for (let k = SERIES.length - 1; k >= -1; k--) {
      const { high: tail, low: tailLow } = this;
      if (k >= 0) this.set(SERIES[k][0], SERIES[k][1]);
      else this.set(-entry[0], -entry[1]);
      this.addProduct(tail, tailLow, u, uLow);
    }
    this.addProduct(LN2[0], LN2[1], exponent, 0);
  }

  /** In fixed point with this many bits, within 1 ulp. */
  toFixed(bits: number): bigint {
    const scale = 2 ** bits;
    return BigInt(Math.round(this.high * scale)) + BigInt(Math.round(this.low * scale));
  }
}
