// F(x, y) = n where F is reducible, or n = 0. Such an equation needs divisors, and no field.
import { LimitError } from '../arithmetic/errors';
import type { Factorisation } from '../arithmetic/factor';
import { abs, extendedGcd, gcd, integerRoot, powerBy, roundDivide } from '../arithmetic/integers';
import { inFull, LIMITS } from '../arithmetic/limits';
import { add, divideExactly, scale } from '../arithmetic/matrix';
import { integerRoots, monicTransform, type Polynomial, trimmed } from '../arithmetic/polynomial';
import { factorPolynomial } from '../arithmetic/polynomial-factor';
import type { Progress } from '../arithmetic/progress';
import {
  constant,
  overDenominator,
  plus,
  type RationalPolynomial,
  scaled,
  times,
} from '../arithmetic/rational-polynomial';
import { type BinaryForm, type Pair, positive, sortedPairs, squaredLength, valueAt } from './binary-form';

/** The distinct irreducible factors, by increasing degree: primitive, and with their first coefficient that is not 0 positive. */
export function formFactors(form: BinaryForm): BinaryForm[] {
  const polynomial = trimmed(form.toReversed());
  const factors = (polynomial.length > 1 ? factorPolynomial(polynomial) : []).map((factor) =>
    factor.toReversed(),
  );
  const linear = factors.filter((factor): factor is Pair => factor.length === 2);
  const others = factors.filter(
    (factor, i) => factor.length > 2 && factors.findIndex((other) => other.join() === factor.join()) === i,
  );
  return [
    ...sortedPairs(form[0] === 0n ? [...linear, [0n, 1n]] : linear),
    ...others.sort((a, b) => a.length - b.length),
  ];
}

/** The distinct factors px + qy. */
export const linearFactors = (form: BinaryForm): Pair[] =>
  formFactors(form).filter((factor): factor is Pair => factor.length === 2);

/** The shortest step that leaves px + qy unchanged. */
export const stepAlong = ([p, q]: Pair): Pair => positive([q, -p]);

/** The point of px + qy = value that is nearest to the origin (Bézout). */
export function pointOn(factor: Pair, value: bigint): Pair {
  const [, u, v] = extendedGcd(...factor);
  const step = stepAlong(factor);
  const shift = roundDivide(value * (u * step[0] + v * step[1]), squaredLength(step));
  return [value * u - shift * step[0], value * v - shift * step[1]];
}

/** F(point + k·step), as a polynomial in k. */
function along(form: BinaryForm, point: Pair, step: Pair): Polynomial {
  const timesUnknown = (f: Polynomial, i: number): Polynomial =>
    add(scale([...f, 0n], point[i]), scale([0n, ...f], step[i]));
  let [sum, powerOfY] = [[form[0]], [1n]];
  for (const c of form.slice(1)) {
    powerOfY = timesUnknown(powerOfY, 1);
    sum = add(timesUnknown(sum, 0), scale(powerOfY, c));
  }
  return trimmed(sum);
}

/** The integers whose k-th power is n ≠ 0. */
export function signedRoots(n: bigint, k: number): bigint[] {
  const root = integerRoot(abs(n), k);
  return [root, -root].filter((value) => value ** BigInt(k) === n);
}

/** On the line px + qy = value, the equation has one unknown. */
function solveOnLine(form: BinaryForm, factor: Pair, n: bigint, value: bigint): Pair[] {
  const [point, step] = [pointOn(factor, value), stepAlong(factor)];
  const f = along(form, point, step);
  f[0] -= n;
  const lead = f[f.length - 1];
  return (f.length === 2 ? [-f[0]] : integerRoots(monicTransform(f)))
    .filter((root) => root % lead === 0n)
    .map((root) => add(point, scale(step, root / lead)) as Pair);
}

/** Where G = value and F = n, the form valueᶠ·Fᵍ − nᵍ·Gᶠ vanishes, for their degrees f and g. That fixes x/y. */
function solveOnCurve(form: BinaryForm, factor: BinaryForm, n: bigint, value: bigint): Pair[] {
  const common = gcd(BigInt(form.length - 1), BigInt(factor.length - 1));
  const [f, g] = [form, factor].map(({ length }) => BigInt(length - 1) / common);
  const raised = (base: BinaryForm, k: bigint, multiple: bigint): RationalPolynomial =>
    scaled(powerBy(overDenominator(base.toReversed()), k, constant(1n), times), multiple);
  const { coefficients } = plus(raised(form, g, value ** f), raised(factor, f, -(n ** g)));
  const lead = coefficients[coefficients.length - 1];
  const ratios = integerRoots(monicTransform(coefficients)).map(
    (root) => divideExactly([root, lead], gcd(root, lead)) as Pair,
  );
  return [...ratios, [1n, 0n] as Pair].flatMap((pair) =>
    signedRoots(value / valueAt(factor, pair), factor.length - 1)
      .map((multiple) => scale(pair, multiple) as Pair)
      .filter((point) => valueAt(factor, point) === value && valueAt(form, point) === n),
  );
}

/** The value of an irreducible factor divides n. The form is no multiple of a power of that factor. */
export function solveByDivisors(
  form: BinaryForm,
  factor: BinaryForm,
  n: bigint,
  factors: Factorisation,
  progress: Progress,
): { divisor: bigint; solutions: Pair[] }[] {
  if (factors.reduce((count, [, exponent]) => count * (exponent + 1), 1) > LIMITS.divisors)
    throw new LimitError(`The right side has more than ${inFull(LIMITS.divisors)} divisors to try.`);
  const divisors = factors.reduce(
    (found, [p, exponent]) =>
      Array.from({ length: exponent + 1 }, (_, k) => scale(found, p ** BigInt(k))).flat(),
    [1n],
  );
  return divisors
    .sort((a, b) => (a < b ? -1 : 1))
    .flatMap((divisor) => [divisor, -divisor])
    .map((divisor, i, all) => {
      progress('Trying the divisors', i / all.length);
      const solutions =
        factor.length === 2
          ? solveOnLine(form, factor as Pair, n, divisor)
          : solveOnCurve(form, factor, n, divisor);
      return { divisor, solutions: sortedPairs(solutions) };
    });
}
