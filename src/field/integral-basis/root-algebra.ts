// Arithmetic in ℚ(x) before the ring of integers is known.
import { content, mod, modInverse } from '../../arithmetic/integers';
import { divideExactly, hermiteForm, identity, scale, combine } from '../../arithmetic/matrix';
import { monicTransform, type Polynomial } from '../../arithmetic/polynomial';
import { orderOnBasis, type PowerBasisRows } from '../number-field';
import {
  commonDenominator,
  divide,
  fromInteger,
  lowestTerms,
  multiplyQuotients,
  type Order,
  type Quotient,
} from '../order';
import { characteristicPolynomial } from '../prime-ideals';

/** Elements are written on the powers of the algebraic integer lead·x. */
export class RootAlgebra {
  readonly monic: Polynomial;
  readonly root: Quotient;
  private readonly order: Order;
  private readonly lead: bigint;

  constructor(polynomial: Polynomial) {
    const rows = identity(polynomial.length - 1);
    this.monic = monicTransform(polynomial);
    this.lead = polynomial[rows.length];
    this.order = orderOnBasis(this.monic, { rows, denominator: 1n });
    this.root = { numerator: rows[1], denominator: 1n };
  }

  /** (c₀ + c₁·e₁ + c₂·e₂ + …)/denominator */
  sum(coefficients: bigint[], elements: Quotient[], denominator = 1n): Quotient {
    const common = commonDenominator([
      { numerator: fromInteger(this.order, 1n), denominator: 1n },
      ...elements,
    ]);
    return lowestTerms(combine(coefficients, common.rows), common.denominator * denominator);
  }

  /** (c₀ + c₁·e + c₂·e² + …)/denominator */
  polynomialAt(coefficients: bigint[], element: Quotient, denominator = 1n): Quotient {
    const powers = [element];
    while (powers.length < coefficients.length - 1) powers.push(this.times(powers.at(-1)!, element));
    return this.sum(coefficients, powers, denominator);
  }

  times(a: Quotient, b: Quotient): Quotient {
    return multiplyQuotients(this.order, a, b);
  }

  over(a: Quotient, b: Quotient): Quotient {
    return divide(this.order, scale(a.numerator, b.denominator), scale(b.numerator, a.denominator));
  }

  /** The characteristic polynomial of an algebraic integer. */
  polynomialOf({ numerator, denominator }: Quotient): Polynomial {
    const scaled = characteristicPolynomial(this.order, numerator);
    return scaled.map((c, i) => divideExactly([c], denominator ** BigInt(this.order.degree - i))[0]);
  }

  /** On the powers of x itself. */
  inRoot({ numerator, denominator }: Quotient): Quotient {
    return lowestTerms(
      numerator.map((c, i) => c * this.lead ** BigInt(i)),
      denominator,
    );
  }

  /** The Hermite basis, on the powers of x, of the lattice spanned by ℤ[lead·x] and these elements. */
  span(elements: Quotient[]): PowerBasisRows {
    const powers = identity(this.order.degree).map((numerator) => ({ numerator, denominator: 1n }));
    const all = [...powers, ...elements].map((element) => this.inRoot(element));
    return hermiteBasis(commonDenominator(all), this.lead);
  }
}

/** The canonical basis of a lattice that contains ℤ[lead·x]. */
export function hermiteBasis({ rows, denominator }: PowerBasisRows, lead: bigint): PowerBasisRows {
  const form = hermiteForm(rows, denominator * lead ** BigInt(rows[0].length - 1));
  const common = content(form.flat());
  return { rows: form.map((row) => divideExactly(row, common)), denominator: denominator / common };
}

/** The least x ≥ 0 with these residues modulo powers of distinct primes, and the product of those powers. */
export function chineseRemainder(congruences: { p: bigint; e: number; residue: bigint }[]): [bigint, bigint] {
  let [solution, covered] = [0n, 1n];
  for (const { p, e, residue } of congruences) {
    const modulus = p ** BigInt(e);
    solution += covered * mod((residue - solution) * modInverse(covered, modulus), modulus);
    covered *= modulus;
  }
  return [solution, covered];
}
