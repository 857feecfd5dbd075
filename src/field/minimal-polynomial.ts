import { content } from '../arithmetic/integers';
import { divideExactly, isZero, scale, subtract } from '../arithmetic/matrix';
import type { Polynomial } from '../arithmetic/polynomial';
import { type Element, multiply, type Order, type Quotient, trace } from './order';
import { characteristicPolynomial } from './prime-ideals';

const isRational = (element: Element): boolean => isZero(element.slice(1));

/** Some multiple of it. Up to degree 4, an element that generates a smaller field is rational or quadratic. */
function polynomialOfInteger(order: Order, a: Element): Polynomial {
  if (isRational(a)) return [-a[0], 1n];
  if (order.degree === 4) {
    // A quadratic element of a quartic field has twice its own trace.
    const sum = trace(order, a);
    const rest = subtract(scale(multiply(order, a, a), 2n), scale(a, sum));
    if (isRational(rest)) return [-rest[0], -sum, 2n];
  }
  return characteristicPolynomial(order, a);
}

/** With coprime integer coefficients, so it is monic exactly for an algebraic integer. */
export function minimalPolynomial(order: Order, { numerator, denominator }: Quotient): Polynomial {
  const scaled = polynomialOfInteger(order, numerator).map((c, k) => c * denominator ** BigInt(k));
  return divideExactly(scaled, content(scaled));
}
