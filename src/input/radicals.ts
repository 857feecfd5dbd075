// The polynomial of a number written with roots, such as √(3 + 2√7).
import { InputError, LimitError } from '../arithmetic/errors';
import { abs, integerRoot, powerBy } from '../arithmetic/integers';
import { addMultiple, equalVectors, isZero, scale } from '../arithmetic/matrix';
import { type Algebra, evaluate, type RationalPolynomial, reduced, sum } from './evaluate';
import type { Expression } from './expression';
import { MAX_FIELD_DEGREE, quote } from './limits';

/** A root t, with t^degree = radicand, over the algebra of dimension `below` that the earlier roots span. */
interface Storey {
  below: number;
  degree: number;
  radicand: RationalPolynomial;
}

const ONE = reduced([1n]);

const shifted = ({ coefficients, denominator }: RationalPolynomial, places: number): RationalPolynomial =>
  reduced([...new Array<bigint>(places).fill(0n), ...coefficients], denominator);

function multiplyIn(tower: Storey[], a: RationalPolynomial, b: RationalPolynomial): RationalPolynomial {
  const top = tower.at(-1);
  if (!top) {
    return reduced([(a.coefficients[0] ?? 0n) * (b.coefficients[0] ?? 0n)], a.denominator * b.denominator);
  }
  const lower = tower.slice(0, -1);
  const part = ({ coefficients, denominator }: RationalPolynomial, k: number): RationalPolynomial => ({
    coefficients: coefficients.slice(k * top.below, (k + 1) * top.below),
    denominator,
  });
  let result = reduced([]);
  for (let i = 0; i * top.below < a.coefficients.length; i++) {
    for (let j = 0; j * top.below < b.coefficients.length; j++) {
      let term = multiplyIn(lower, part(a, i), part(b, j));
      if (i + j >= top.degree) term = multiplyIn(lower, term, top.radicand);
      result = sum(result, shifted(term, ((i + j) % top.degree) * top.below));
    }
  }
  return result;
}

/** The first linear relation among the powers of `value`, by elimination without fractions. */
function firstRelation(tower: Storey[], value: RationalPolynomial): bigint[] {
  const size = MAX_FIELD_DEGREE;
  const earlier: bigint[][] = [];
  for (let k = 0, power = ONE; ; k++, power = multiplyIn(tower, power, value)) {
    // A row holds an element, then the combination of powers that gives it.
    let row = Array.from({ length: 2 * size + 1 }, (_, i) => power.coefficients[i] ?? 0n);
    row[size + k] = power.denominator;
    for (const other of earlier) {
      const pivot = other.findIndex((entry) => entry !== 0n);
      row = addMultiple(scale(row, other[pivot]), other, -row[pivot]);
    }
    if (isZero(row.slice(0, size))) return reduced(row.slice(size), row[size + k]).coefficients;
    earlier.push(row);
  }
}

export function rationalRoot(
  { coefficients, denominator }: RationalPolynomial,
  k: number,
): RationalPolynomial | null {
  const numerator = coefficients[0] ?? 0n;
  if (coefficients.length > 1) return null;
  const top = integerRoot(abs(numerator), k) * (numerator < 0n ? -1n : 1n);
  const bottom = integerRoot(denominator, k);
  return top ** BigInt(k) === numerator && bottom ** BigInt(k) === denominator
    ? reduced([top], bottom)
    : null;
}

/** The root as a rational multiple of a product of earlier roots of rationals, as ∛100 = ∛10² and √2 = √5·√10/5. */
function dependentRoot(
  tower: Storey[],
  radicand: RationalPolynomial,
  degree: number,
): RationalPolynomial | null {
  if (radicand.coefficients.length !== 1 || tower.some((storey) => storey.radicand.coefficients.length !== 1))
    return null;
  const negative = tower.filter((storey) => storey.degree % 2 === 0 && storey.radicand.coefficients[0] < 0n);
  // Which fourth root of a negative number is meant is not settled.
  if (negative.length > 0 && (degree !== 2 || negative[0].degree !== 2)) return null;
  const dimension = tower.reduce((product, storey) => product * storey.degree, 1);
  for (let place = 1; place < dimension; place++) {
    const monomial = shifted(ONE, place);
    const power = powerBy(monomial, BigInt(degree), ONE, (a, b) => multiplyIn(tower, a, b));
    if (power.coefficients.length !== 1) continue;
    const ratio = reduced(
      [radicand.coefficients[0] * power.denominator],
      radicand.denominator * power.coefficients[0],
    );
    const factor = rationalRoot(ratio, degree);
    // √−2·√−3 is −√6.
    const sign = negative.length === 2 && place === 3 ? -1n : 1n;
    if (factor) return shifted(reduced([sign * factor.coefficients[0]], factor.denominator), place);
  }
  return null;
}

function towerAlgebra(tower: Storey[]): Algebra {
  const multiply: Algebra['multiply'] = (a, b) => multiplyIn(tower, a, b);
  const root: Algebra['root'] = (radicand, degree) => {
    const rational = rationalRoot(radicand, degree) ?? dependentRoot(tower, radicand, degree);
    if (rational) return rational;
    const known = tower.find(
      (storey) =>
        storey.degree === degree &&
        storey.radicand.denominator === radicand.denominator &&
        storey.radicand.coefficients.length === radicand.coefficients.length &&
        equalVectors(storey.radicand.coefficients, radicand.coefficients),
    );
    if (known) return shifted(ONE, known.below);
    const below = tower.reduce((dimension, storey) => dimension * storey.degree, 1);
    if (below * degree > MAX_FIELD_DEGREE) {
      throw new LimitError(
        `These roots may give degree ${below * degree}, and Minima stops at degree ${MAX_FIELD_DEGREE}.`,
      );
    }
    tower.push({ below, degree, radicand });
    return shifted(ONE, below);
  };
  return {
    multiply,
    root,
    name(name) {
      if (name === 'i' || name === 'I') return root(reduced([-1n]), 2);
      throw new InputError(
        `${quote(name)} cannot stand beside a root: polynomials have rational coefficients.`,
      );
    },
    invert(a) {
      const [constant, ...rest] = firstRelation(tower, a);
      if (constant === 0n) throw new InputError('The expression divides by something that may be zero.');
      return rest.reduceRight((value, c) => sum(multiply(value, a), reduced([-c], constant)), reduced([]));
    },
  };
}

/** Primitive, with a positive leading coefficient. It is reducible only if some root was redundant. */
export function polynomialOfRadicals(node: Expression): bigint[] {
  const tower: Storey[] = [];
  return firstRelation(tower, evaluate(node, towerAlgebra(tower)));
}
