// How far rings of the form ℤ[β] fall short of the whole order.
import { gcd, integerSqrt } from '../../arithmetic/integers';
import { determinant } from '../../arithmetic/matrix';
import { polynomialDiscriminant } from '../../arithmetic/polynomial';
import type { NumberField } from '../number-field';
import { fromInteger, multiply, type Order } from '../order';

/** √(disc f/disc K), which is [O : ℤ[x]] when f is monic. */
export const polynomialIndex = (field: NumberField): bigint =>
  integerSqrt(polynomialDiscriminant(field.polynomial) / field.discriminant);

/**
 * The gcd of [O : ℤ[β]] over all β. The index is a form of degree k = n(n − 1)/2 in the coordinates of β,
 * so its values on the grid 0, …, k have the same gcd as all its values.
 */
export function commonIndexDivisor(order: Order): bigint {
  const { degree } = order;
  const side = (degree * (degree - 1)) / 2 + 1;
  let divisor = 0n;
  for (let point = 1; point < side ** (degree - 1) && divisor !== 1n; point++) {
    const element = order.table.map((_, i) =>
      i === 0 ? 0n : BigInt(Math.floor(point / side ** (i - 1)) % side),
    );
    const powers = [fromInteger(order, 1n)];
    while (powers.length < degree) powers.push(multiply(order, powers[powers.length - 1], element));
    divisor = gcd(divisor, determinant(powers));
  }
  return divisor;
}
