// Real numbers as procedures that give rigorous bounds at any precision.
import { InputError } from './errors';
import { fixedLog } from './fixed-point';
import { abs, bitLength, floorDivide, greatest, integerRoot, least, powerBy } from './integers';

/** [low, high] with low ≤ x·2^bits ≤ high. */
export type Bounds = [low: bigint, high: bigint];

/** The bounds close in on x as `bits` grows. Null means that this precision cannot bound it yet. */
export type RealNumber = (bits: number) => Bounds | null;

const ceilDivide = (a: bigint, b: bigint): bigint => -floorDivide(-a, b);

export function rational(numerator: bigint, denominator: bigint): RealNumber {
  return (bits) => [
    floorDivide(numerator << BigInt(bits), denominator),
    ceilDivide(numerator << BigInt(bits), denominator),
  ];
}

/** Σ 1/k!. Each term is less than 2 too low, and what is left at the end is below 4. */
export const EULER: RealNumber = (bits) => {
  let [sum, k] = [0n, 0n];
  for (let term = 1n << BigInt(bits); term > 0n; term /= ++k) sum += term;
  return [sum, sum + 2n * k + 4n];
};

/** Machin's formula. Each term of an arctangent is off by less than 2, and so is its tail. */
export const PI: RealNumber = (bits) => {
  function arccot(x: bigint): [value: bigint, error: bigint] {
    let [sum, k] = [0n, 1n];
    for (let power = (1n << BigInt(bits)) / x; power > 0n; power /= x * x, k += 2n)
      sum += (k % 4n === 1n ? power : -power) / k;
    return [sum, k + 2n];
  }
  const [[a, errorA], [b, errorB]] = [arccot(5n), arccot(239n)];
  const [value, error] = [16n * a - 4n * b, 16n * errorA + 4n * errorB];
  return [value - error, value + error];
};

function times(a: Bounds, b: Bounds, bits: number): Bounds {
  const corners = a.flatMap((x) => b.map((y) => x * y));
  return [least(corners) >> BigInt(bits), -(-greatest(corners) >> BigInt(bits))];
}

function reciprocal([low, high]: Bounds, bits: number): Bounds | null {
  if (low === 0n && high === 0n) throw new InputError('The expression divides by zero.');
  const one = 1n << BigInt(2 * bits);
  return low <= 0n && high >= 0n ? null : [floorDivide(one, high), ceilDivide(one, low)];
}

export function combineReals(operation: '+' | '-' | '*' | '/', x: RealNumber, y: RealNumber): RealNumber {
  return (bits) => {
    const [a, given] = [x(bits), y(bits)];
    const b = given && operation === '/' ? reciprocal(given, bits) : given;
    if (!a || !b) return null;
    if (operation === '+') return [a[0] + b[0], a[1] + b[1]];
    return operation === '-' ? [a[0] - b[1], a[1] - b[0]] : times(a, b, bits);
  };
}

/** `check` sees the size in bits of each partial power, and may refuse it. */
export function realPower(x: RealNumber, exponent: bigint, check: (size: number) => void): RealNumber {
  return (bits) => {
    const given = x(bits);
    const base = given && exponent < 0n ? reciprocal(given, bits) : given;
    const one = 1n << BigInt(bits);
    const checked = (a: Bounds, b: Bounds): Bounds => {
      check(bitLength(greatest(a.map(abs))) - bits);
      return times(a, b, bits);
    };
    return base && powerBy(base, abs(exponent), [one, one], checked);
  };
}

export function realRoot(x: RealNumber, degree: number): RealNumber {
  return (bits) => {
    const bounds = x(bits);
    if (!bounds) return null;
    if (degree % 2 === 0 && bounds[1] < 0n)
      throw new InputError('The number is not real: it has an even root of a negative number.');
    if (degree % 2 === 0 && bounds[0] < 0n) return null;
    const [low, high] = bounds.map(
      (end) => integerRoot(abs(end) << BigInt(bits * (degree - 1)), degree) * (end < 0n ? -1n : 1n),
    );
    return [low - 1n, high + 1n];
  };
}

export const realLog =
  (x: RealNumber): RealNumber =>
  (bits) => {
    const [low, high] = x(bits) ?? [0n, 1n];
    if (high <= 0n) throw new InputError('The number is not real: a logarithm needs a positive number.');
    if (low <= 0n) return null;
    const value = fixedLog(low, bits, bits);
    // The logarithm is concave, so it lies below its tangent at `low`.
    return [value - 2n, value + 3n + ((high - low) << BigInt(bits)) / low];
  };
