// Minima of ideals, and what follows from them in any signature.
import { abs, bitLength, powerBy } from '../arithmetic/integers';
import { divideExactly, hermiteForm } from '../arithmetic/matrix';
import { type Ideal, idealLength, idealNorm, multiplyIdeals, primitivePart, unitIdeal } from '../field/ideal';
import { type Element, multiply, type Order, shadowAndNorm } from '../field/order';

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

export interface WalkGeometry extends Geometry {
  /** In a reduced ideal, the elements with 0 < β ≤ 1.6·(the next minimum) and |β′| ≤ 2·L(I). */
  pointsNear(ideal: Ideal): Element[];
}

export function logValue(geometry: Geometry, element: Element): number {
  const { mantissa, bits } = geometry.value(element);
  // Scaled into [½, 1) before the logarithm, so that no digits cancel afterwards.
  const length = bitLength(mantissa);
  return Math.log(Number(mantissa >> BigInt(length - 64)) * 2 ** -64) + (length - bits) * Math.LN2;
}

/** The primitive ideal that is a rational multiple of I/μ, for μ ∈ I. It is reduced if μ is a minimum. */
export function divideByMinimum(order: Order, ideal: Ideal, minimum: Element): Ideal {
  const [cofactor, elementNorm] = shadowAndNorm(order, minimum);
  const norm = idealNorm(ideal);
  const rows = ideal.map((row) => divideExactly(multiply(order, row, cofactor), norm));
  return primitivePart(hermiteForm(rows, abs(elementNorm) / norm));
}

/** The index of the order in I/L(I). It is |N(μ)| when I = (L(I)/μ). */
export const latticeIndex = (ideal: Ideal): bigint =>
  idealLength(ideal) ** BigInt(ideal.length) / idealNorm(ideal);

export const reduceIdeal = (geometry: Geometry, ideal: Ideal): Ideal =>
  divideByMinimum(geometry.order, ideal, geometry.minimumOf(ideal));

/** A reduced ideal in the class of ∏ ideals[i]^exponents[i], for exponents ≥ 0. */
export function reducedProduct(geometry: Geometry, ideals: Ideal[], exponents: bigint[]): Ideal {
  const one = unitIdeal(geometry.order);
  const times = (a: Ideal, b: Ideal): Ideal => reduceIdeal(geometry, multiplyIdeals(geometry.order, a, b));
  return ideals.map((ideal, i) => powerBy(ideal, exponents[i], one, times)).reduce(times, one);
}
