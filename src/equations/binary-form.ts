// Homogeneous polynomials in x and y, and what is common to the equations F(x, y) = n.
import { abs, bitLength, compareIntegers } from '../arithmetic/integers';

/** The coefficients of xᵈ, xᵈ⁻¹y, …, yᵈ. */
export type BinaryForm = bigint[];
export type Pair = [x: bigint, y: bigint];

export const valueAt = (form: BinaryForm, [x, y]: Pair): bigint =>
  form.reduce((sum, c, i) => sum * x + c * y ** BigInt(i), 0n);

/** Of the longest. */
export const bitsOf = (integers: bigint[]): number =>
  integers.reduce((most, x) => Math.max(most, bitLength(x)), 0);

export const negated = ([x, y]: Pair): Pair => [-x, -y];
export const squaredLength = ([x, y]: Pair): bigint => x * x + y * y;

/** Of ±(x, y), the one whose first non-zero entry is positive. */
export const positive = ([x, y]: Pair): Pair => (x < 0n || (x === 0n && y < 0n) ? [-x, -y] : [x, y]);

/** Nearest to the origin first. */
export const comparePairs = (a: Pair, b: Pair): number =>
  compareIntegers(squaredLength(a), squaredLength(b)) ||
  compareIntegers(abs(a[1]), abs(b[1])) ||
  compareIntegers(b[0], a[0]) ||
  compareIntegers(b[1], a[1]);

export const sortedPairs = (pairs: Pair[]): Pair[] =>
  [...new Map(pairs.map((pair) => [pair.map((x) => x.toString(32)).join(), pair])).values()].sort(
    comparePairs,
  );
