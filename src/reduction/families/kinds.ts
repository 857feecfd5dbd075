// The two kinds of family with one fundamental unit: real quadratic and complex cubic.
import { gcd, isSquare } from '../../arithmetic/integers';
import { addMultiple } from '../../arithmetic/matrix';
import {
  degreeOf,
  plus,
  type RationalPolynomial,
  scaled,
  shifted,
} from '../../arithmetic/rational-polynomial';
import type { Element } from '../../field/order';
import { CubicGeometry } from '../complex-cubic/cubic-geometry';
import { CubicWalker } from '../complex-cubic/cubic-walker';
import { minimalSequence } from '../complex-cubic/minimal-sequence';
import { QuadraticGeometry } from '../quadratic/quadratic-geometry';
import { QuadraticWalker } from '../quadratic/quadratic-walker';
import { surdSteps } from '../quadratic/surd';
import { type CubicStep, proveCubicStep } from './cubic-step';
import {
  addElements,
  elementAt,
  type FamilyElement,
  FamilyOrder,
  minor,
  type ResidueClass,
  type Schinzel,
} from './family-order';
import { proveQuadraticStep, type QuadraticStep } from './quadratic-step';

export class QuadraticFamily extends FamilyOrder {
  readonly sign = 1n;
  readonly otherwise = 'imaginary, with no cycle';
  readonly Geometry = QuadraticGeometry;
  readonly Walker = QuadraticWalker;

  /** The conjugate. */
  shadow(a: FamilyElement): FamilyElement {
    return addElements(this.scalar(this.trace(a)), a, -1n);
  }

  proveStep(mu: FamilyElement, nu: FamilyElement): QuadraticStep {
    return proveQuadraticStep(this, mu, nu);
  }

  /** Of the greater root. They satisfy μᵢ₊₁ = aᵢμᵢ + μᵢ₋₁. */
  override partialQuotients(minima: FamilyElement[]): RationalPolynomial[] {
    const all = [...minima, this.multiply(minima.at(-1)!, minima[1])];
    const period = minima.slice(1).map((_, i) => scaled(minor(all[i], all[i + 2], 0, 1), i % 2 ? -1n : 1n));
    return [plus(minima[1][0], this.polynomial[1], -1n), ...period];
  }

  /** Schinzel: the period of √(a²t² + bt + c) is bounded just if b² − 4a²c divides 4·gcd(2a², b)². */
  override schinzelCriterion(
    whole: RationalPolynomial | null,
    { modulus, residue }: ResidueClass,
  ): Schinzel | null {
    if (!whole || degreeOf(whole) !== 2) return null;
    const radicand = shifted(whole, residue, modulus);
    const [c, b, square] = radicand.coefficients;
    if (radicand.denominator !== 1n || !isSquare(square)) return null;
    const [discriminant, multiple] = [b * b - 4n * square * c, 4n * gcd(2n * square, b) ** 2n];
    return { radicand, discriminant, multiple, bounded: multiple % discriminant === 0n };
  }

  /** They are 1 and the p − q·x̄ for the convergents p/q of the greater root x. */
  *minimaAt(k: bigint): Generator<Element, void> {
    const [c, b] = elementAt(this.polynomial, k);
    let before = [b, 1n];
    let minimum = [1n, 0n];
    for (const { term } of surdSteps({ p: -b, q: 2n, d: b * b - 4n * c })) {
      yield minimum;
      [before, minimum] = [minimum, addMultiple(before, minimum, term)];
    }
  }
}

export class CubicFamily extends FamilyOrder {
  readonly sign = -1n;
  readonly otherwise = 'totally real, with tori in place of cycles';
  readonly Geometry = CubicGeometry;
  readonly Walker = CubicWalker;

  /** |a′|² */
  shadow(a: FamilyElement): FamilyElement {
    const product = this.multiply(a, addElements(this.scalar(this.trace(a)), a, -1n));
    return addElements(this.scalar(scaled(this.trace(product), 1n, 2n)), product, -1n);
  }

  proveStep(mu: FamilyElement, nu: FamilyElement, members: ResidueClass): CubicStep {
    return proveCubicStep(this, mu, nu, members);
  }

  minimaAt(k: bigint): Iterable<Element> {
    return minimalSequence(this.at(k));
  }
}

/** For a monic quadratic or cubic, constant term first. */
export function familyOrder(polynomial: RationalPolynomial[]): FamilyOrder {
  const degree = polynomial.length - 1;
  return degree === 2 ? new QuadraticFamily(polynomial) : new CubicFamily(polynomial);
}
