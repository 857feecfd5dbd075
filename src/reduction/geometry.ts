// Minima of ideals, and what follows from them in any signature.
import { abs, bitLength, powerBy } from '../arithmetic/integers';
import { divideExactly, hermiteForm } from '../arithmetic/matrix';
import {
  type Ideal,
  idealLength,
  idealNorm,
  multiplyIdeals,
  primitivePart,
  scaledInverse,
  unitIdeal,
} from '../field/ideal';
import { type Element, multiply, norm, type Order, shadowAndNorm } from '../field/order';

/** Exact, for ideals of any size, and slow: the walkers use it only where doubles cannot decide. */
export interface Geometry {
  order: Order;
  /** A minimum of the ideal, of about the size of its shortest element. */
  minimumOf(ideal: Ideal): Element;
  /** In a reduced ideal, the least element at the first place among those below L(I) at every other. */
  nextMinimum(ideal: Ideal): Element;
  /** A non-zero element that is smaller than L(I) at every place, or null if there is none. */
  witness(ideal: Ideal): Element | null;
  /** mantissa/2^bits, to at least 100 bits, is |β| at the first place; squared, in a quartic field. */
  value(element: Element): { mantissa: bigint; bits: number };
}

/** ln(mantissa/2^bits). It is scaled into [½, 1) before the logarithm, so that no digits cancel afterwards. */
export function logOfFixed({ mantissa, bits }: ReturnType<Geometry['value']>): number {
  const length = bitLength(mantissa);
  return Math.log(Number(mantissa >> BigInt(length - 64)) * 2 ** -64) + (length - bits) * Math.LN2;
}

export const logValue = (geometry: Geometry, element: Element): number => logOfFixed(geometry.value(element));

/** (element/denominator)·ideal, which must be integral and hold `modulus`. */
function timesQuotient(
  order: Order,
  ideal: Ideal,
  element: Element,
  denominator: bigint,
  modulus: bigint,
): Ideal {
  return hermiteForm(
    ideal.map((row) => divideExactly(multiply(order, row, element), denominator)),
    abs(modulus),
  );
}

/** The primitive ideal that is a rational multiple of I/μ, for μ ∈ I. It is reduced if μ is a minimum. */
export function divideByMinimum(order: Order, ideal: Ideal, minimum: Element): Ideal {
  const [cofactor, elementNorm] = shadowAndNorm(order, minimum);
  const size = idealNorm(ideal);
  return primitivePart(timesQuotient(order, ideal, cofactor, size, elementNorm / size));
}

/** The index of the order in I/L(I). It is |N(μ)| when I = (L(I)/μ). */
export const latticeIndex = (ideal: Ideal): bigint =>
  idealLength(ideal) ** BigInt(ideal.length) / idealNorm(ideal);

export const reduceIdeal = (geometry: Geometry, ideal: Ideal): Ideal =>
  divideByMinimum(geometry.order, ideal, geometry.minimumOf(ideal));

/** ideal = (element/denominator)·(the ideal given) */
export interface Equivalent {
  ideal: Ideal;
  element: Element;
  denominator: bigint;
}

/** Reduces the inverse and inverts the result, which gives an equivalent ideal of norm at most Minkowski's bound. */
export function smallEquivalent(geometry: Pick<Geometry, 'order' | 'minimumOf'>, given: Ideal): Equivalent {
  const { order } = geometry;
  const [element, denominator] = [geometry.minimumOf(scaledInverse(order, given)), idealLength(given)];
  const size = (idealNorm(given) * norm(order, element)) / denominator ** BigInt(order.degree);
  return { ideal: timesQuotient(order, given, element, denominator, size), element, denominator };
}

/** A reduced ideal in the class of ∏ ideals[i]^exponents[i], for exponents ≥ 0. */
export function reducedProduct(geometry: Geometry, ideals: Ideal[], exponents: bigint[]): Ideal {
  const one = unitIdeal(geometry.order);
  const times = (a: Ideal, b: Ideal): Ideal => reduceIdeal(geometry, multiplyIdeals(geometry.order, a, b));
  return ideals.map((ideal, i) => powerBy(ideal, exponents[i], one, times)).reduce(times, one);
}
