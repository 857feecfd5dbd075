// The coefficient c₀ of a pair: the least square about the origin that meets a curve of its scaled errors.
import { logAbs } from '../arithmetic/integers';
import { add, addMultiple, determinant, isZero, scale, subtract } from '../arithmetic/matrix';
import type { Progress } from '../arithmetic/progress';
import { divide, type Element, fromInteger, multiply, type Quotient, shadow } from '../field/order';
import { type CubicPair, realValue } from './cubic-pair';
import { type LeastNorms, leastNorms } from './least-norms';

/**
 * The errors (x̂, ŷ) of norm n tend to the curve (x̂ − shear·ŷ)² ± (height·ŷ)² = n/slope: an ellipse in a complex field, and
 * with the minus a hyperbola. For α = ∛m this is Jacobs's x̂² − αx̂ŷ + α²ŷ² = n/3α² (Proposition 5.2).
 */
export interface LimitingForm {
  shear: number;
  height: number;
  slope: number;
  hyperbolic: boolean;
}

export interface PairCoefficient {
  /** c₀², an element of the field. */
  square: Quotient;
  coefficient: number;
  leastNorms: LeastNorms;
  /** The least norm, with its sign, whose curve touches the square. */
  norm: bigint;
}

/** a, b, c of the form ax̂² + bx̂ŷ + cŷ², which is the product of the other two conjugates of x̂ξ₂ + ŷξ₁. */
function errorForm({ field, dual: { rows } }: CubicPair): Element[] {
  const [a, both, c] = [rows[2], add(rows[1], rows[2]), rows[1]].map((row) => shadow(field, row));
  return [a, subtract(both, add(a, c)), c];
}

export function limitingForm(pair: CubicPair): LimitingForm {
  const { field, dual, dualScale } = pair;
  const [a, b] = errorForm(pair);
  const slope = realValue(pair, scale(a, dualScale[1]), dualScale[0] * dual.normUnit);
  const shear = divide(field, b, scale(a, -2n));
  // The form's discriminant is the square of the dual lattice's volume.
  const logVolume = logAbs(field.discriminant) / 2 + logAbs(determinant(dual.rows)) - logAbs(dual.normUnit);
  return {
    shear: realValue(pair, shear.numerator, shear.denominator),
    height: Math.exp(logVolume) / (2 * Math.abs(slope)),
    slope,
    hyperbolic: field.discriminant > 0n,
  };
}

/** The greatest values of the form and of its negative on the square |x̂|, |ŷ| ≤ 1: at a corner, or where an edge touches. */
function extremes(pair: CubicPair): Quotient[] {
  const { field, embeddings, place } = pair;
  const sign = (element: Element): number => (isZero(element) ? 0 : embeddings.signAt(element, place));
  const [a, b, c] = errorForm(pair);
  const values = [1n, -1n].map((k) => ({ numerator: addMultiple(add(a, c), b, k), denominator: 1n }));
  const discriminant = addMultiple(multiply(field, b, b), multiply(field, a, c), -4n);
  for (const side of [a, c]) {
    if (sign(addMultiple(b, side, 2n)) !== sign(addMultiple(b, side, -2n)))
      values.push(divide(field, discriminant, scale(side, -4n)));
  }
  return [1n, -1n].map((s) =>
    values
      .map(({ numerator, denominator }) => ({ numerator: scale(numerator, s), denominator }))
      .reduce((best, value) => (compare(pair, value, best) > 0 ? value : best)),
  );
}

function compare({ embeddings, place }: CubicPair, a: Quotient, b: Quotient): number {
  const difference = subtract(scale(a.numerator, b.denominator), scale(b.numerator, a.denominator));
  return isZero(difference) ? 0 : embeddings.signAt(difference, place);
}

/** Where one least norm decides c₀, the search for the other is given up after `patience` cells. */
export function pairCoefficient(pair: CubicPair, progress: Progress, patience: number): PairCoefficient {
  const { field, dual, dualScale } = pair;
  const greatest = extremes(pair);
  const side = Number(compare(pair, greatest[1], greatest[0]) > 0);
  const norms = leastNorms(pair, dual, progress, { side, cells: patience });
  const [{ square, norm }] = norms
    .flatMap((n, i) => {
      if (n === null) return [];
      const top = fromInteger(field, n * dual.normUnit * dualScale[0] * greatest[i].denominator);
      return { square: divide(field, top, scale(greatest[i].numerator, dualScale[1])), norm: i ? -n : n };
    })
    .sort((a, b) => compare(pair, a.square, b.square));
  const coefficient = Math.sqrt(realValue(pair, square.numerator, square.denominator));
  return { square, coefficient, leastNorms: norms, norm };
}

/** c₀(∛m, ∛m²) = 1/(α√(3(1 + α + α²))) (Jacobs, Theorem 5.3) */
export function pureCoefficient(m: number): number {
  const alpha = Math.cbrt(Math.abs(m));
  return 1 / (alpha * Math.sqrt(3 * (1 + alpha + alpha * alpha)));
}

/** c₀(√m) = 1/(2√m), for m that is not a square. */
export const lagrangeValue = (m: number): number => 1 / (2 * Math.sqrt(m));

/** A point of the curve of norm n: at this angle on an ellipse, or at this hyperbolic angle on one branch. */
export function curvePoint(
  { shear, height, slope, hyperbolic }: LimitingForm,
  norm: number,
  angle: number,
): [number, number] {
  const [along, across] = !hyperbolic
    ? [Math.cos(angle), Math.sin(angle)]
    : norm * slope > 0
      ? [Math.cosh(angle), Math.sinh(angle)]
      : [Math.sinh(angle), Math.cosh(angle)];
  const radius = Math.sqrt(Math.abs(norm / slope));
  const y = (radius * across) / height;
  return [radius * along + shear * y, y];
}
