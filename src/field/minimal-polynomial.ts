import { type Polynomial, primitivePolynomial, withoutRepeats } from '../arithmetic/polynomial';
import type { Order, Quotient } from './order';
import { characteristicPolynomial } from './prime-ideals';

/** With coprime integer coefficients, so it is monic exactly for an algebraic integer. */
export function minimalPolynomial(order: Order, { numerator, denominator }: Quotient): Polynomial {
  const simple = withoutRepeats(characteristicPolynomial(order, numerator));
  return primitivePolynomial(simple.map((c, k) => c * denominator ** BigInt(k)));
}
