// Quadratic fields and their orders. The basis is 1, ω with ω − ω′ = √D, for the discriminant D.
import { InputError } from '../arithmetic/errors';
import { expandFactors, factor } from '../arithmetic/factor';
import { content, integerSqrt, isSquare, mod, sign } from '../arithmetic/integers';
import { divideExactly } from '../arithmetic/matrix';
import { fieldOnBasis, type NumberField } from './number-field';

/** The square-free d with n = d·k², for n ≠ 0. */
const squareFreePart = (n: bigint): bigint =>
  BigInt(sign(n)) * expandFactors(factor(n).map(([p, exponent]) => [p, exponent % 2]));

const fundamentalDiscriminant = (d: bigint): bigint => (mod(d, 4n) === 1n ? d : 4n * d);

/** The order of the given conductor in the field of an irreducible ax² + bx + c with a > 0. */
export function quadraticOrder(polynomial: bigint[], conductor = 1n): NumberField {
  const [c, b, a] = polynomial;
  const d = squareFreePart(b * b - 4n * a * c);
  const fundamental = fundamentalDiscriminant(d);
  // √fundamental = (2ax + b)/excess, and ω = (D + √D)/2 up to an integer.
  const excess = integerSqrt((b * b - 4n * a * c) / fundamental);
  const parity = mod(conductor * fundamental, 2n);
  const omega = [mod(parity * excess + conductor * b, 2n * excess), 2n * a * conductor, 2n * excess];
  const [constant, linear, denominator] = divideExactly(omega, content(omega));
  const rows = [
    [denominator, 0n],
    [constant, linear],
  ];
  return {
    ...fieldOnBasis(polynomial, { rows, denominator }, d > 0n ? [2, 0] : [0, 1]),
    quadratic: { d, conductor },
  };
}

export function quadraticField(given: bigint): NumberField {
  if (isSquare(given)) {
    throw new InputError(
      `${given} is the square of ${integerSqrt(given)}, so its square root is rational and gives no quadratic field.`,
    );
  }
  return quadraticOrder([-squareFreePart(given), 0n, 1n]);
}

export function checkDiscriminant(discriminant: bigint): void {
  if (mod(discriminant, 4n) > 1n) {
    throw new InputError(`${discriminant} is no discriminant: a discriminant is 0 or 1 modulo 4.`);
  }
  if (isSquare(discriminant))
    throw new InputError(`${discriminant} is a square, and so the discriminant of no quadratic order.`);
}

export function orderOfDiscriminant(discriminant: bigint): NumberField {
  checkDiscriminant(discriminant);
  const d = squareFreePart(discriminant);
  return quadraticOrder([-d, 0n, 1n], integerSqrt(discriminant / fundamentalDiscriminant(d)));
}
