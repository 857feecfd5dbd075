// Non-zero integral ideals in canonical form.
import { InputError } from '../arithmetic/errors';
import { content, powerBy, product } from '../arithmetic/integers';
import {
  adjugate,
  divideExactly,
  equalVectors,
  hermiteForm,
  identity,
  type Matrix,
  scale,
  solveTriangular,
  transpose,
} from '../arithmetic/matrix';
import { type Element, multiplicationMatrix, multiply, norm, type Order } from './order';

/** A ℤ-basis in Hermite normal form. In degree 3 the rows are (a, 0, 0), (b, c, 0), (d, e, f). */
export type Ideal = Matrix;

export const unitIdeal = (order: Order): Ideal => identity(order.degree);

/** L(I), the least positive integer in the ideal. */
export const idealLength = (ideal: Ideal): bigint => ideal[0][0];
export const idealNorm = (ideal: Ideal): bigint => product(ideal.map((row, i) => row[i]));

/** The largest integer that divides the ideal; it is 1 for a primitive ideal. */
export const idealContent = (ideal: Ideal): bigint => content(ideal.flat());

export function primitivePart(ideal: Ideal): Ideal {
  const divisor = idealContent(ideal);
  return ideal.map((row) => divideExactly(row, divisor));
}

/** [a, b, c, d, e, f] in degree 3, and likewise in other degrees. */
export const canonicalCoefficients = (ideal: Ideal): bigint[] =>
  ideal.flatMap((row, i) => row.slice(0, i + 1));

export const equalIdeals = (a: Ideal, b: Ideal): boolean => a.every((row, i) => equalVectors(row, b[i]));
export const contains = (ideal: Ideal, element: Element): boolean => solveTriangular(ideal, element) !== null;

export function idealFromGenerators(order: Order, generators: Element[]): Ideal {
  const modulus = content(generators.map((generator) => norm(order, generator)));
  if (modulus === 0n) throw new InputError('The generators are all 0, and the zero ideal has no class.');
  return hermiteForm(
    generators.flatMap((generator) => multiplicationMatrix(order, generator)),
    modulus,
  );
}

export function multiplyIdeals(order: Order, a: Ideal, b: Ideal): Ideal {
  const products = a.flatMap((x) => b.map((y) => multiply(order, x, y)));
  return hermiteForm(products, idealLength(a) * idealLength(b));
}

export const idealPower = (order: Order, ideal: Ideal, exponent: bigint): Ideal =>
  powerBy(ideal, exponent, unitIdeal(order), (a, b) => multiplyIdeals(order, a, b));

/** The integral ideal L(I)·I⁻¹ = {β : βI ⊂ L(I)·O}, for an invertible ideal I. */
export function scaledInverse(order: Order, ideal: Ideal): Ideal {
  const length = idealLength(ideal);
  // β qualifies when its dot product with each of these columns is a multiple of the length.
  const columns = ideal.flatMap((element) => transpose(multiplicationMatrix(order, element)));
  const conditions = hermiteForm(columns, length);
  const dual = transpose(adjugate(conditions));
  const volume = idealNorm(conditions);
  return hermiteForm(
    dual.map((row) => divideExactly(scale(row, length), volume)),
    length,
  );
}
