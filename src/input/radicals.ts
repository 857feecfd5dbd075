// The polynomial of a number written with roots, such as √(3 + 2√7).
import { type AlgebraicNumber, rootsOf } from '../arithmetic/algebraic-number';
import { InputError, LimitError } from '../arithmetic/errors';
import { factor } from '../arithmetic/factor';
import { exactRoot, powerBy, ratio } from '../arithmetic/integers';
import { LIMITS } from '../arithmetic/limits';
import { addMultiple, divideExactly, isZero, scale, type Vector } from '../arithmetic/matrix';
import { once } from '../arithmetic/memo';
import { divideScaled, type Polynomial } from '../arithmetic/polynomial';
import { factorPolynomial } from '../arithmetic/polynomial-factor';
import type { RationalPolynomial } from '../arithmetic/rational-polynomial';
import { complexValue, indexOfValue, orderOfUnity, type Value } from './complex-value';
import { type Algebra, evaluate, reduced, sum } from './evaluate';
import type { Expression } from './expression';
import { quote } from './quote';

/** A root t, with t^degree = radicand, over the algebra of dimension `below` that the earlier roots span. */
interface Storey {
  below: number;
  degree: number;
  /** Integral, as t is scaled to make it so. For a root of unity it holds lower powers of t too. */
  radicand: Vector;
  /** Equal for the same root. */
  key: string;
}

const ONE = reduced([1n]);

const shifted = ({ coefficients, denominator }: RationalPolynomial, places: number): RationalPolynomial =>
  reduced([...new Array<bigint>(places).fill(0n), ...coefficients], denominator);

function integerProduct(tower: Storey[], a: Vector, b: Vector): Vector {
  const top = tower.at(-1);
  if (!top) return [a[0] * b[0]];
  const [lower, { below, degree }] = [tower.slice(0, -1), top];
  const parts = (v: Vector): { at: number; part: Vector }[] =>
    Array.from({ length: Math.ceil(v.length / below) }, (_, k) => k * below)
      .map((at) => ({ at, part: v.slice(at, at + below) }))
      .filter(({ part }) => !isZero(part));
  const result = Array<bigint>(2 * degree * below).fill(0n);
  const addProduct = (start: number, factor: Vector, others: ReturnType<typeof parts>): void => {
    for (const { at, part } of others)
      integerProduct(lower, factor, part).forEach((c, i) => (result[start + at + i] += c));
  };
  const [right, radicand] = [parts(b), parts(top.radicand)];
  for (const { at, part } of parts(a)) addProduct(at, part, right);
  while (result.length > degree * below) {
    const overflow = result.splice(-below);
    if (!isZero(overflow)) addProduct(result.length - degree * below, overflow, radicand);
  }
  return result;
}

const multiplyIn = (tower: Storey[], a: RationalPolynomial, b: RationalPolynomial): RationalPolynomial =>
  reduced(
    integerProduct(tower, [...a.coefficients, 0n], [...b.coefficients, 0n]),
    a.denominator * b.denominator,
  );

const dimensionOf = (tower: Storey[]): number => tower.reduce((product, { degree }) => product * degree, 1);

/** The first linear relation among the powers of `value`, by Bareiss's elimination. */
function firstRelation(tower: Storey[], value: RationalPolynomial): bigint[] {
  const size = dimensionOf(tower);
  const earlier: bigint[][] = [];
  for (let k = 0, power = ONE; ; k++, power = multiplyIn(tower, power, value)) {
    // A row holds an element, then the combination of powers that gives it.
    let row = Array.from({ length: 2 * size + 1 }, (_, i) => power.coefficients[i] ?? 0n);
    row[size + k] = power.denominator;
    let previous = 1n;
    for (const other of earlier) {
      const pivot = other.findIndex((entry) => entry !== 0n);
      row = divideExactly(addMultiple(scale(row, other[pivot]), other, -row[pivot]), previous);
      previous = other[pivot];
    }
    if (isZero(row.slice(0, size))) return reduced(row.slice(size), row[size + k]).coefficients;
    earlier.push(row);
  }
}

export function rationalRoot(
  { coefficients, denominator }: RationalPolynomial,
  k: number,
): RationalPolynomial | null {
  if (coefficients.length > 1) return null;
  const [top, bottom] = [coefficients[0] ?? 0n, denominator].map((n) => exactRoot(n, k));
  return top !== null && bottom !== null ? reduced([top], bottom) : null;
}

/** Φₙ(x) = Φₘ(xᵖ)/Φₘ(x) for n = mp, with no division if p divides m. */
export function cyclotomicPolynomial(n: number): Polynomial {
  if (n === 1) return [-1n, 1n];
  const p = Number(factor(BigInt(n))[0][0]);
  const f = cyclotomicPolynomial(n / p);
  const spread = Array.from({ length: p * (f.length - 1) + 1 }, (_, i) => f[i / p] ?? 0n);
  return n % (p * p) === 0 ? spread : divideScaled(spread, f)[0];
}

/** The root as a rational multiple of a product of earlier real roots of rationals, as ∛100 = ∛10² and √2 = √5·√10/5. */
function dependentRoot(
  tower: Storey[],
  radicand: RationalPolynomial,
  degree: number,
): RationalPolynomial | null {
  const isPositive = (coefficients: Vector): boolean => coefficients.length === 1 && coefficients[0] > 0n;
  for (let place = 1; isPositive(radicand.coefficients) && place < dimensionOf(tower); place++) {
    if (
      tower.some(
        (storey) => Math.floor(place / storey.below) % storey.degree > 0 && !isPositive(storey.radicand),
      )
    )
      continue;
    const power = powerBy(shifted(ONE, place), BigInt(degree), ONE, (a, b) => multiplyIn(tower, a, b));
    if (!isPositive(power.coefficients)) continue;
    const quotient = reduced(
      [radicand.coefficients[0] * power.denominator],
      radicand.denominator * power.coefficients[0],
    );
    const multiple = rationalRoot(quotient, degree);
    if (multiple) return shifted(multiple, place);
  }
  return null;
}

function towerAlgebra(tower: Storey[]): Algebra {
  const multiply: Algebra['multiply'] = (a, b) => multiplyIn(tower, a, b);
  const tooLarge = (degree: string): LimitError =>
    new LimitError(`These roots may give degree ${degree}, and Minima stops at degree ${LIMITS.degree}.`);
  function adjoin(key: string, degree: number, radicand: (below: number) => Vector): RationalPolynomial {
    const below = tower.find((storey) => storey.key === key)?.below ?? dimensionOf(tower);
    if (below * degree > LIMITS.rootDegree) throw tooLarge(String(below * degree));
    if (below === dimensionOf(tower)) tower.push({ key, below, degree, radicand: radicand(below) });
    return shifted(ONE, below);
  }
  function newRoot({ coefficients, denominator }: RationalPolynomial, degree: number): RationalPolynomial {
    const scaled = scale(coefficients, denominator ** BigInt(degree - 1));
    return reduced(adjoin(`${degree} ${scaled}`, degree, () => scaled).coefficients, denominator);
  }
  const root: Algebra['root'] = (radicand, degree) =>
    rationalRoot(radicand, degree) ?? dependentRoot(tower, radicand, degree) ?? newRoot(radicand, degree);
  function rootOfUnity(n: number): RationalPolynomial {
    if (n === 0) throw new InputError('The order of a root of unity must be positive.');
    if (n <= 2) return reduced([n === 1 ? 1n : -1n]);
    if (n > 2 * LIMITS.rootDegree ** 2) throw tooLarge(`above ${LIMITS.rootDegree}`);
    const lower = cyclotomicPolynomial(n).slice(0, -1);
    return adjoin(String(n), lower.length, (below) =>
      lower.flatMap((c) => [-c, ...Array<bigint>(below - 1).fill(0n)]),
    );
  }
  return {
    multiply,
    root,
    name(name) {
      if (name === 'phi') return multiply(sum(ONE, root(reduced([5n]), 2)), reduced([1n], 2n));
      const order = /^[iI]$/.test(name) ? 4 : orderOfUnity(name);
      if (order !== null) return rootOfUnity(order);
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

const inDoubles = ({ value }: AlgebraicNumber): Value => value(96).map((x) => ratio(x, 1n << 96n)) as Value;

/**
 * If a root was redundant, as in √(3 + 2√2), the relation has other factors, and the number's value picks its own; they
 * stay only if doubles cannot tell. Then the value is refused.
 */
export function numberOfRadicals(node: Expression): AlgebraicNumber {
  const tower: Storey[] = [];
  const relation = firstRelation(tower, evaluate(node, towerAlgebra(tower)));
  const factors = factorPolynomial(relation);
  const meant = once(() => {
    const roots = factors.flatMap(rootsOf);
    return roots[roots.length > 1 ? indexOfValue(roots.map(inDoubles), complexValue(node)) : 0];
  });
  const refuse = (): never => {
    throw new InputError(
      'The conjugates of this number lie too close to tell which is meant: give its polynomial.',
    );
  };
  return {
    polynomial: (factors.length > 1 && meant()?.polynomial) || relation,
    value: (bits) => (meant() ?? refuse()).value(bits),
  };
}
