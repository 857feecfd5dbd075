// The orders ℤ[x]/(F), for a monic quadratic or cubic F over ℤ[k], as one ring with coefficients in ℚ[k].
import { ensure } from '../../arithmetic/errors';
import { abs } from '../../arithmetic/integers';
import { identity } from '../../arithmetic/matrix';
import { integerRoots, polynomialDiscriminant } from '../../arithmetic/polynomial';
import {
  constant,
  integerAt,
  plus,
  type RationalPolynomial,
  scaled,
  times,
} from '../../arithmetic/rational-polynomial';
import { orderOnBasis } from '../../field/number-field';
import type { Element, Order } from '../../field/order';
import { norm } from '../../field/order';
import type { Walker } from '../cycles/walker';
import type { Geometry } from '../geometry';
import type { CubicStep } from './cubic-step';
import type { QuadraticStep } from './quadratic-step';

/** The coefficients of 1, x, …, as polynomials in k. */
export type FamilyElement = RationalPolynomial[];

/** The integers k ≡ residue (mod modulus). */
export interface ResidueClass {
  modulus: bigint;
  residue: bigint;
}

export interface Schinzel {
  /** D on the class, in powers of t, where k = modulus·t + residue. */
  radicand: RationalPolynomial;
  /** b² − 4a²c and 4·gcd(2a², b)² */
  discriminant: bigint;
  multiple: bigint;
  bounded: boolean;
}

const ZERO = constant(0n);

/** a + multiple·b */
export const addElements = (a: FamilyElement, b: FamilyElement, multiple = 1n): FamilyElement =>
  a.map((p, i) => plus(p, b[i], multiple));
export const scaleElement = (a: FamilyElement, multiple: bigint): FamilyElement =>
  a.map((p) => scaled(p, multiple));
export const dotElements = (a: FamilyElement, b: FamilyElement): RationalPolynomial =>
  a.reduce((sum, p, i) => plus(sum, times(p, b[i])), ZERO);

/** The minor of two rows in the columns i and j. */
export const minor = (a: FamilyElement, b: FamilyElement, i: number, j: number): RationalPolynomial =>
  plus(times(a[i], b[j]), times(a[j], b[i]), -1n);
export const cross = (a: FamilyElement, b: FamilyElement): FamilyElement =>
  [0, 1, 2].map((i) => minor(a, b, (i + 1) % 3, (i + 2) % 3));

/** The coefficients at k, which must be integers. */
export const elementAt = (element: FamilyElement, k: bigint): bigint[] =>
  element.map((p) => {
    const value = integerAt(p, k);
    ensure(value !== null, 'the coefficient is an integer');
    return value;
  });

export abstract class FamilyOrder {
  /** The sign of the discriminant where the unit rank is 1, and what the fields of the other sign are. */
  abstract readonly sign: bigint;
  abstract readonly otherwise: string;
  /** For the order at one k. */
  abstract readonly Geometry: new (order: Order) => Geometry;
  abstract readonly Walker: new (order: Order) => Walker;
  readonly degree: number;
  readonly discriminant: RationalPolynomial;
  /** F′(x) */
  readonly different: FamilyElement;
  private readonly traces: FamilyElement;

  /** F, constant term first. */
  constructor(readonly polynomial: RationalPolynomial[]) {
    const degree = (this.degree = polynomial.length - 1);
    const [top, next] = [polynomial[degree - 1], polynomial[degree - 2]];
    this.traces = [constant(BigInt(degree)), scaled(top, -1n), plus(times(top, top), next, -2n)];
    this.different = polynomial.slice(1).map((p, i) => scaled(p, BigInt(i + 1)));
    this.discriminant = scaled(this.norm(this.different), -1n);
  }

  scalar(p: RationalPolynomial): FamilyElement {
    return this.different.map((_, i) => (i === 0 ? p : ZERO));
  }

  multiply(a: FamilyElement, b: FamilyElement): FamilyElement {
    const product = Array<RationalPolynomial>(2 * this.degree - 1).fill(ZERO);
    a.forEach((p, i) => b.forEach((q, j) => (product[i + j] = plus(product[i + j], times(p, q)))));
    while (product.length > this.degree) {
      const top = product.pop()!;
      for (let i = 0, at = product.length - this.degree; i < this.degree; i++, at++)
        product[at] = plus(product[at], times(top, this.polynomial[i]), -1n);
    }
    return product;
  }

  trace(a: FamilyElement): RationalPolynomial {
    return dotElements(a, this.traces);
  }

  /** N(a)/a */
  abstract shadow(a: FamilyElement): FamilyElement;

  /** Throws a Refusal unless ν is the minimum after μ for all large k of the class. */
  abstract proveStep(mu: FamilyElement, nu: FamilyElement, members: ResidueClass): QuadraticStep | CubicStep;

  /** Those of the root, where the cycle is a continued fraction: a₀, and then one period. */
  partialQuotients?(minima: FamilyElement[]): RationalPolynomial[];

  /** Whether the period of the root of this radicand is bounded on a class, where a theorem decides it. */
  schinzelCriterion?(radicand: RationalPolynomial | null, members: ResidueClass): Schinzel | null;

  /** The minima at k, from 1 on, in exact integers of any size. */
  protected abstract minimaAt(k: bigint): Iterable<Element>;

  norm(a: FamilyElement): RationalPolynomial {
    return this.multiply(a, this.shadow(a))[0];
  }

  /** The δ for which Tr(δξ/F′(x)) is the dot product of `form` with the coefficients of ξ (Euler). */
  dual(form: FamilyElement): FamilyElement {
    return form.map((_, j) => dotElements(form.slice(0, this.degree - j), this.polynomial.slice(j + 1)));
  }

  at(k: bigint): Order {
    return orderOnBasis(elementAt(this.polynomial, k), { rows: identity(this.degree), denominator: 1n });
  }

  /** Whether F gives a field with one fundamental unit at k. */
  hasCycleAt(k: bigint): boolean {
    const polynomial = elementAt(this.polynomial, k);
    return polynomialDiscriminant(polynomial) * this.sign > 0n && integerRoots(polynomial).length === 0;
  }

  /** The minima from 1 to the fundamental unit. Null if there is no cycle at k, or its period is above `longest`. */
  cycleAt(k: bigint, longest: number): Element[] | null {
    if (!this.hasCycleAt(k)) return null;
    const order = this.at(k);
    const minima: Element[] = [];
    for (const minimum of this.minimaAt(k)) {
      if (minima.push(minimum) > 1 && abs(norm(order, minimum)) === 1n) return minima;
      if (minima.length > longest) break;
    }
    return null;
  }
}
