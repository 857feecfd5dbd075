// An order given by its multiplication table, and exact arithmetic on its elements.
import { content, lcm, powerBy, sign } from '../arithmetic/integers';
import { add, combine, determinant, divideExactly, dot, type Matrix, scale } from '../arithmetic/matrix';

/** Coordinates on the order's basis ω₀ = 1, ω₁, … */
export type Element = bigint[];

/** A field element outside the order. The denominator is positive. */
export interface Quotient {
  numerator: Element;
  denominator: bigint;
}

export interface Order {
  degree: number;
  /** table[i][j] is ωᵢωⱼ. */
  table: Element[][];
  discriminant: bigint;
  /** Where ω is a short basis that was chosen for speed: the changes to and from the Hermite basis, which users see. */
  shown?: { to: Matrix; from(): Matrix };
}

/** What Round 2 and the radical need of an order, which need not have a table. */
export interface Ring {
  degree: number;
  times(a: Element, b: Element): Element;
  /** Row i is a·ωᵢ. */
  matrixOf(a: Element): Matrix;
  traceForm(): Matrix;
}

export const ringOf = (order: Order): Ring => ({
  degree: order.degree,
  times: (a, b) => multiply(order, a, b),
  matrixOf: (a) => multiplicationMatrix(order, a),
  traceForm: () => traceForm(order.table),
});

const basisTraces = (table: Element[][]): bigint[] =>
  table.map((rows) => rows.reduce((sum, row, j) => sum + row[j], 0n));

/** The matrix of Tr(ωᵢωⱼ). */
export function traceForm(table: Element[][]): Matrix {
  const traces = basisTraces(table);
  return table.map((rows) => rows.map((element) => dot(element, traces)));
}

export function orderFromTable(table: Element[][]): Order {
  return { degree: table.length, table, discriminant: determinant(traceForm(table)) };
}

export const fromInteger = (order: Order, n: bigint): Element =>
  order.table.map((_, i) => (i === 0 ? n : 0n));

export function multiply({ degree, table }: Order, a: Element, b: Element): Element {
  const result = a.map((x, k) => (k === 0 ? x * b[0] : x * b[0] + a[0] * b[k]));
  for (let i = 1; i < degree; i++) {
    for (let j = 1; j <= i; j++) {
      const coefficient = i === j ? a[i] * b[i] : a[i] * b[j] + a[j] * b[i];
      if (coefficient === 0n) continue;
      const entry = table[i][j];
      for (let k = 0; k < degree; k++) if (entry[k] !== 0n) result[k] += coefficient * entry[k];
    }
  }
  return result;
}

export const power = (order: Order, a: Element, exponent: bigint): Element =>
  powerBy(a, exponent, fromInteger(order, 1n), (x, y) => multiply(order, x, y));

/** Row i is a·ωᵢ. */
export const multiplicationMatrix = (order: Order, a: Element): Matrix =>
  order.table.map((rows, i) => (i === 0 ? [...a] : combine(a, rows)));

export const trace = (order: Order, a: Element): bigint => dot(a, basisTraces(order.table));

/** The shadow N(a)/a, the product of the other conjugates, and the norm: Faddeev and LeVerrier's recursion. */
export function shadowAndNorm(order: Order, a: Element): [shadow: Element, norm: bigint] {
  const traces = basisTraces(order.table);
  let [partial, image] = [fromInteger(order, 1n), a];
  for (let k = 1; k < order.degree; k++) {
    partial = add(scale(image, -1n), fromInteger(order, dot(image, traces) / BigInt(k)));
    image = multiply(order, partial, a);
  }
  return [partial, image[0]];
}

export const shadow = (order: Order, a: Element): Element => shadowAndNorm(order, a)[0];
export const norm = (order: Order, a: Element): bigint => shadowAndNorm(order, a)[1];

export function lowestTerms(numerator: Element, denominator: bigint): Quotient {
  const common = content([denominator, ...numerator]) * BigInt(sign(denominator));
  return { numerator: divideExactly(numerator, common), denominator: denominator / common };
}

/** The numerators over their least common denominator. */
export function commonDenominator(elements: Quotient[]): { rows: Matrix; denominator: bigint } {
  const denominator = elements.reduce((common, element) => lcm(common, element.denominator), 1n);
  return {
    rows: elements.map((element) => scale(element.numerator, denominator / element.denominator)),
    denominator,
  };
}

/** a/b, for b ≠ 0. */
export function divide(order: Order, a: Element, b: Element): Quotient {
  const [cofactor, denominator] = shadowAndNorm(order, b);
  return lowestTerms(multiply(order, a, cofactor), denominator);
}

export const multiplyQuotients = (order: Order, a: Quotient, b: Quotient): Quotient =>
  lowestTerms(multiply(order, a.numerator, b.numerator), a.denominator * b.denominator);
