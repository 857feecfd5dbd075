// Exact rationals that cost little when small: an integer is a double while that is exact, and a bigint beyond.
import { smallGcd } from '../../arithmetic/doubles';
import { LimitError } from '../../arithmetic/errors';
import { bitLength, gcd, mod, ratio } from '../../arithmetic/integers';
import { LIMITS } from '../../arithmetic/limits';

/** A bigint only past 2⁵³, so that equal integers are identical. */
export type Integer = number | bigint;

/** In lowest terms, with a denominator above 1. */
export class Fraction {
  constructor(
    readonly numerator: Integer,
    readonly denominator: Integer,
  ) {}
}

export type Exact = Integer | Fraction;

const SAFE = Number.MAX_SAFE_INTEGER;
const TOO_LARGE = 10n ** BigInt(2 * LIMITS.digits);
const tooLarge = (): LimitError => new LimitError(`A number has over ${2 * LIMITS.digits} digits.`);

export function integerOf(value: bigint | string): Integer {
  const near = Number(value);
  if (Math.abs(near) <= SAFE) return near + 0;
  const exact = BigInt(value);
  if (exact >= TOO_LARGE || exact <= -TOO_LARGE) throw tooLarge();
  return exact;
}

export function toDouble(a: Exact): number {
  if (typeof a !== 'object') return Number(a);
  const { numerator, denominator } = a;
  return typeof numerator === 'number' && typeof denominator === 'number'
    ? numerator / denominator
    : ratio(BigInt(numerator), BigInt(denominator));
}

const top = (a: Exact): bigint => BigInt(typeof a === 'object' ? a.numerator : a);
const bottom = (a: Exact): bigint => (typeof a === 'object' ? BigInt(a.denominator) : 1n);

function reduced(numerator: bigint, denominator: bigint): Exact {
  if (denominator === 1n) return integerOf(numerator);
  const common = gcd(numerator, denominator) * (denominator < 0n ? -1n : 1n);
  const [above, below] = [integerOf(numerator / common), integerOf(denominator / common)];
  return below === 1 ? above : new Fraction(above, below);
}

export function add(a: Exact, b: Exact): Exact {
  if (typeof a === 'number' && typeof b === 'number' && Math.abs(a + b) <= SAFE) return a + b;
  return reduced(top(a) * bottom(b) + top(b) * bottom(a), bottom(a) * bottom(b));
}

export function multiply(a: Exact, b: Exact): Exact {
  if (typeof a === 'number' && typeof b === 'number' && Math.abs(a * b) <= SAFE) return a * b + 0;
  return reduced(top(a) * top(b), bottom(a) * bottom(b));
}

export const negate = (a: Exact): Exact =>
  typeof a === 'object' ? new Fraction(-a.numerator, a.denominator) : a === 0 ? 0 : -a;

export function divide(a: Exact, b: Exact): Exact | null {
  if (b === 0) return null;
  if (typeof a !== 'number' || typeof b !== 'number') return reduced(top(a) * bottom(b), bottom(a) * top(b));
  const common = smallGcd(a, b) * Math.sign(b);
  return b === common ? a / common + 0 : new Fraction(a / common, b / common);
}

export function power(a: Exact, exponent: Integer): Exact | null {
  if (exponent < 0) return a === 0 ? null : divide(1, power(a, -exponent)!);
  if (typeof a === 'number' && typeof exponent === 'number' && exponent < 54) {
    let result = 1;
    for (let k = 0; k < exponent; k++) result *= a;
    if (Math.abs(result) <= SAFE) return result + 0;
  }
  const bits = Math.max(bitLength(top(a) < 0n ? -top(a) : top(a)), bitLength(bottom(a))) - 1;
  if (bits === 0) return a === -1 && residue(exponent, 2) === 0 ? 1 : a;
  if (bits * Number(exponent) > 7 * LIMITS.digits) throw tooLarge();
  return reduced(top(a) ** BigInt(exponent), bottom(a) ** BigInt(exponent));
}

/** From 0 to |n| − 1. */
export function residue(a: Integer, n: Integer): Integer | null {
  if (n === 0) return null;
  if (typeof a !== 'number' || typeof n !== 'number')
    return integerOf(mod(BigInt(a), BigInt(n < 0 ? -n : n)));
  const rest = a % n;
  return rest < 0 ? rest + Math.abs(n) : rest + 0;
}

export const divides = (n: Integer, a: Integer): boolean => (n === 0 ? a === 0 : residue(a, n) === 0);

export const floor = (a: Exact): Integer =>
  typeof a === 'object' ? integerOf((top(a) - mod(top(a), bottom(a))) / bottom(a)) : a;

/** The sign of a − b. Two doubles may be any reals. */
export function compare(a: Exact, b: Exact): number {
  if (typeof a !== 'object' && typeof b !== 'object') return a < b ? -1 : a > b ? 1 : 0;
  const [x, y] = [toDouble(a), toDouble(b)];
  if (Math.abs(x - y) > 1e-12 * Math.abs(x)) return x < y ? -1 : 1;
  return Math.sign(Number(top(a) * bottom(b) - top(b) * bottom(a)));
}
