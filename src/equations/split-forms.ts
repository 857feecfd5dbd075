// F(x, y) = n where F has a linear factor over ℤ, or n = 0. Such an equation needs divisors, and no field.
import { LimitError } from '../arithmetic/errors';
import type { Factorisation } from '../arithmetic/factor';
import { abs, extendedGcd, integerRoot, roundDivide } from '../arithmetic/integers';
import { add, scale } from '../arithmetic/matrix';
import { integerRoots, monicTransform, type Polynomial, trimmed } from '../arithmetic/polynomial';
import { factorPolynomial } from '../arithmetic/polynomial-factor';
import type { Progress } from '../arithmetic/progress';
import { type BinaryForm, type Pair, positive, sortedPairs, squaredLength, valueAt } from './binary-form';

const MOST_DIVISORS = 100_000;

/** The distinct factors px + qy, with p and q coprime. */
export function linearFactors(form: BinaryForm): Pair[] {
  const polynomial = trimmed(form.toReversed());
  const factors = (polynomial.length > 1 ? factorPolynomial(polynomial) : [])
    .filter((factor) => factor.length === 2)
    .map(([q, p]): Pair => [p, q]);
  return sortedPairs(form[0] === 0n ? [...factors, [0n, 1n]] : factors);
}

/** The shortest step that leaves px + qy unchanged. */
export const stepAlong = ([p, q]: Pair): Pair => positive([q, -p]);

/** The point of px + qy = value that is nearest to the origin (Bézout). */
function pointOn(factor: Pair, value: bigint): Pair {
  const [, u, v] = extendedGcd(...factor);
  const step = stepAlong(factor);
  const shift = roundDivide(value * (u * step[0] + v * step[1]), squaredLength(step));
  return [value * u - shift * step[0], value * v - shift * step[1]];
}

/** F(point + k·step), as a polynomial in k. */
function along(form: BinaryForm, point: Pair, step: Pair): Polynomial {
  const times = (f: Polynomial, i: number): Polynomial =>
    add(scale([...f, 0n], point[i]), scale([0n, ...f], step[i]));
  let [sum, powerOfY] = [[form[0]], [1n]];
  for (const c of form.slice(1)) {
    powerOfY = times(powerOfY, 1);
    sum = add(times(sum, 0), scale(powerOfY, c));
  }
  return trimmed(sum);
}

/** Whether F is a constant times a power of this factor. */
export const isPowerOf = (form: BinaryForm, factor: Pair): boolean =>
  along(form, pointOn(factor, 1n), stepAlong(factor)).length === 1;

/** For F = c·(px + qy)ᵈ and n ≠ 0: a point on each line of solutions. */
export function solveOnLines(form: BinaryForm, factor: Pair, n: bigint): Pair[] {
  const root = integerRoot(abs(n / valueAt(form, pointOn(factor, 1n))), form.length - 1);
  return [root, -root].map((value) => pointOn(factor, value)).filter((point) => valueAt(form, point) === n);
}

export interface DivisorTrial {
  divisor: bigint;
  solutions: Pair[];
}

/** Otherwise px + qy is a divisor of n, and on each such line the equation has one unknown. */
export function solveByDivisors(
  form: BinaryForm,
  factor: Pair,
  n: bigint,
  factors: Factorisation,
  progress: Progress,
): DivisorTrial[] {
  if (factors.reduce((count, [, exponent]) => count * (exponent + 1), 1) > MOST_DIVISORS)
    throw new LimitError('The right side has more than 100,000 divisors to try.');
  const divisors = factors.reduce(
    (found, [p, exponent]) =>
      Array.from({ length: exponent + 1 }, (_, k) => scale(found, p ** BigInt(k))).flat(),
    [1n],
  );
  const step = stepAlong(factor);
  return divisors
    .sort((a, b) => (a < b ? -1 : 1))
    .flatMap((divisor) => [divisor, -divisor])
    .map((divisor, i, all) => {
      progress('Trying the divisors', i / all.length);
      const point = pointOn(factor, divisor);
      const f = along(form, point, step);
      f[0] -= n;
      const lead = f[f.length - 1];
      const solutions = (f.length === 2 ? [-f[0]] : integerRoots(monicTransform(f)))
        .filter((root) => root % lead === 0n)
        .map((root) => add(point, scale(step, root / lead)) as Pair);
      return { divisor, solutions };
    });
}
