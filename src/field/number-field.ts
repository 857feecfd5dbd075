// A number field ℚ(x) together with an order in it: the ring of integers, or a smaller one.
import { ensure } from '../arithmetic/errors';
import { product } from '../arithmetic/integers';
import {
  combine,
  divideExactly,
  identity,
  type Matrix,
  scale,
  solveTriangular,
  type Vector,
} from '../arithmetic/matrix';
import { multiplyPolynomials } from '../arithmetic/polynomial';
import type { Given } from './field-spec';
import { type Element, lowestTerms, type Order, orderFromTable, type Quotient } from './order';
import { Radical } from './radical';

/** A basis of an order on the powers 1, x, x², …, over one denominator. Row 0 is 1. */
export interface PowerBasisRows {
  rows: Matrix;
  denominator: bigint;
  /** The powers on the basis. Without it, the rows are lower triangular. */
  inverse?: PowerBasisRows;
}

/** A generator of the field, and the order's basis on its powers. */
export interface Root {
  /** Irreducible and primitive, constant term first, with a positive leading coefficient. */
  polynomial: bigint[];
  basis: PowerBasisRows;
}

export interface NumberField extends Order, Root {
  signature: [real: number, complex: number];
  /** A smaller generator than x, with its value at each place. */
  reduced?: Root & { values: [re: number, im: number][] };
  /** Set where the field was given by numbers and not by a polynomial. */
  given?: Given;
  /** Set where x is √d or ∛m, for a radicand that is free of powers. */
  radical?: Radical;
  /** Set for the ring of integers, when the polynomial is x³ − m for a cube-free m = ab² > 1. */
  pure?: { m: bigint; a: bigint; b: bigint };
  /** Set in degree 2: the field is ℚ(√d) for a square-free d, and the order has this conductor. */
  quadratic?: { d: bigint; conductor: bigint };
  /** Set for an order of degree above 2 that is not maximal. `multiple` is f, if the order is ℤ + f·O. */
  within?: { maximal: NumberField; index: bigint; multiple?: bigint };
}

/** lead^(n−1)·a·b modulo the polynomial, which is integral even when the polynomial is not monic. */
function scaledProduct(polynomial: bigint[], a: Vector, b: Vector): Vector {
  const degree = a.length;
  const lead = polynomial[degree];
  const product = multiplyPolynomials(a, b);
  while (product.length > degree) {
    const top = product.pop() as bigint;
    if (lead !== 1n) for (let k = 0; k < product.length; k++) product[k] *= lead;
    if (top !== 0n)
      for (let k = 0; k < degree; k++) product[product.length - degree + k] -= top * polynomial[k];
  }
  return product;
}

/** The product of two elements of an order on its basis, from their numerators on the powers of x. */
export function productOnBasis(
  polynomial: bigint[],
  { rows, denominator, inverse }: PowerBasisRows,
): (a: Vector, b: Vector) => Element {
  const excess = denominator * polynomial[rows.length] ** BigInt(rows.length - 1);
  const scaledRows = rows.map((row) => scale(row, excess));
  return (a, b) => {
    const scaled = scaledProduct(polynomial, a, b);
    if (inverse)
      return divideExactly(combine(scaled, inverse.rows), inverse.denominator * denominator * excess);
    const element = solveTriangular(scaledRows, scaled);
    ensure(element !== null, 'the basis spans a ring');
    return element;
  };
}

/** The order with the given basis, which must be closed under multiplication. */
export function orderOnBasis(polynomial: bigint[], basis: PowerBasisRows): Order {
  const [{ rows }, times] = [basis, productOnBasis(polynomial, basis)];
  const table: Element[][] = rows.map(() => []);
  identity(rows.length).forEach((unit, i) => (table[i][0] = table[0][i] = unit));
  for (let i = 1; i < rows.length; i++)
    for (let j = 1; j <= i; j++) table[i][j] = table[j][i] = times(rows[i], rows[j]);
  return orderFromTable(table);
}

export function fieldOnBasis(
  polynomial: bigint[],
  basis: PowerBasisRows,
  signature: NumberField['signature'],
): NumberField {
  const { degree, table, discriminant } = orderOnBasis(polynomial, basis);
  return { degree, table, discriminant, polynomial, signature, basis };
}

/** element/denominator on the powers of x. */
export function toPowerBasis({ basis }: Root, element: Element, denominator = 1n): Quotient {
  return lowestTerms(combine(element, basis.rows), basis.denominator * denominator);
}

/** Σ coefficients[i]·xⁱ/denominator on the order's basis; there are `degree` coefficients. */
export function fromPowerBasis({ basis }: Root, coefficients: Vector, denominator = 1n): Quotient {
  const { inverse } = basis;
  if (inverse) return lowestTerms(combine(coefficients, inverse.rows), inverse.denominator * denominator);
  const volume = product(basis.rows.map((row, i) => row[i]));
  const numerator = solveTriangular(basis.rows, scale(coefficients, volume * basis.denominator));
  ensure(numerator !== null, 'the determinant clears every denominator');
  return lowestTerms(numerator, volume * denominator);
}

/** The generator to compute with. */
export const workingRoot = (field: Root & Pick<NumberField, 'reduced'>): Root => field.reduced ?? field;

export const unitRank = ({ signature }: NumberField): number => signature[0] + signature[1] - 1;
/** 1 for each real place and 2 for each complex one. */
export const placeWeights = ({ signature }: Pick<NumberField, 'signature'>): number[] => [
  ...Array(signature[0]).fill(1),
  ...Array(signature[1]).fill(2),
];

/** The order's index in the ring of integers. Ideals of norm prime to it are invertible and factor into primes. */
export const conductorOf = (field: NumberField): bigint =>
  field.quadratic?.conductor ?? field.within?.index ?? 1n;
