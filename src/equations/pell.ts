// x² − dy² = n by the method of Lagrange, Matthews and Mollin, in the language of forms.
import { ensure, InputError, LimitError } from '../arithmetic/errors';
import { expandFactors, factor, type Factorisation } from '../arithmetic/factor';
import { abs, compareIntegers, isSquare } from '../arithmetic/integers';
import { type Progress, silent } from '../arithmetic/progress';
import { squareRoots } from '../arithmetic/square-roots';
import {
  type Form,
  formOf,
  nextStep,
  reduceForm,
  type ReductionStep,
  rootOf,
  type Substitution,
} from '../reduction/quadratic/forms';
import { LONGEST_PERIOD } from './continued-fraction';

export type Pair = [x: bigint, y: bigint];

/** A solution with gcd(x, y) = f makes (n/f², 2z, ·) equivalent to x² − dy², for just one z² ≡ d (mod n/f²). */
export interface PellCandidate {
  common: bigint;
  form: Form;
  reduced: Form;
  /** Null if the reduced form is not on the principal cycle. */
  solution: Pair | null;
}

export interface PellSolutions {
  /** The least solution of x² − dy² = 1 with x, y > 0. */
  unit: Pair;
  /** One for each orbit under ± the powers of the unit, with the least |y| in it. */
  solutions: Pair[];
  candidates: PellCandidate[];
}

const MOST_CANDIDATES = 50_000;
/** The period times the number of solutions: about twice their digits. */
const MOST_WORK = 2e7;

const IDENTITY: Substitution = [1n, 0n, 0n, 1n];

/** The substitution that the first `count` steps of a cycle make, by a product tree. */
function stepProduct(shifts: bigint[], from: number, count: number): Substitution {
  if (count < 2) return count === 0 ? IDENTITY : [0n, -1n, 1n, shifts[from]];
  const [a, b, c, d] = stepProduct(shifts, from, count >> 1);
  const [p, q, r, s] = stepProduct(shifts, from + (count >> 1), count - (count >> 1));
  return [a * p + b * r, a * q + b * s, c * p + d * r, c * q + d * s];
}

/** Each f with f² | n, and the factors of n/f². */
function squareDivisors(factors: Factorisation): [bigint, Factorisation][] {
  let found: [bigint, Factorisation][] = [[1n, []]];
  for (const [p, exponent] of factors) {
    const halves = Array.from({ length: (exponent >> 1) + 1 }, (_, half) => half);
    found = found.flatMap(([f, rest]) =>
      halves.map((half): [bigint, Factorisation] => [
        f * p ** BigInt(half),
        exponent > 2 * half ? [...rest, [p, exponent - 2 * half]] : rest,
      ]),
    );
    if (found.length > MOST_CANDIDATES) throw new LimitError('N has too many square divisors.');
  }
  return found;
}

function smallestInOrbit(d: bigint, [t, u]: Pair, start: Pair): Pair {
  const signed = ([x, y]: Pair): Pair => (x < 0n || (x === 0n && y < 0n) ? [-x, -y] : [x, y]);
  const isSmaller = ([, y]: Pair, [, other]: Pair): boolean =>
    abs(y) < abs(other) || (y > 0n && y === -other);
  for (let best = signed(start); ;) {
    const [x, y] = best;
    const smaller = [u, -u]
      .map((v) => signed([t * x + d * v * y, t * y + v * x]))
      .find((pair) => isSmaller(pair, best));
    if (!smaller) return best;
    best = smaller;
  }
}

export function solvePell(d: bigint, n: bigint, progress: Progress = silent): PellSolutions {
  if (d <= 0n) throw new InputError('In Pell’s equation d must be positive.');
  if (isSquare(d)) throw new InputError(`${d} is a square, so x² − dy² factors; d must not be one.`);
  if (n === 0n) throw new InputError('For N = 0 the only solution is (0, 0), since d is not a square.');
  const root = rootOf(4n * d);
  const reductions: { common: bigint; form: Form; step: ReductionStep }[] = [];
  for (const [common, rest] of squareDivisors(factor(n))) {
    for (const z of squareRoots(d, rest)) {
      const form = formOf(n < 0n ? -expandFactors(rest) : expandFactors(rest), 2n * z, 4n * d);
      reductions.push({ common, form, step: reduceForm(form, root) });
      if (reductions.length > MOST_CANDIDATES)
        throw new LimitError('There are more than 50,000 classes of solutions to try.');
    }
  }

  // One walk round the principal cycle: its length grows with the logarithm of the unit.
  const start = reduceForm([1n, 0n, -d], root);
  const wanted = new Set(reductions.map(({ step }) => step.form[0]));
  const positions = new Map<string, number>();
  const shifts: bigint[] = [];
  let { form } = start;
  do {
    if (wanted.has(form[0])) positions.set(form.join(), shifts.length);
    const step = nextStep({ ...start, form }, root);
    form = step.form;
    if (shifts.push(step.shift) % 65536 === 0) progress('Walking the principal cycle');
    if (shifts.length > LONGEST_PERIOD)
      throw new LimitError('The unit is too large: its period passes 3,000,000 terms.');
  } while (form[0] !== 1n);

  /** The vector that is (x, y) on the basis of the cycle's form at this position. */
  function vectorAt(position: number, x: bigint, y: bigint): Pair {
    const [p, q, r, s] = stepProduct(shifts, 0, position);
    const [a, b, c, e] = start.substitution;
    return [a * (p * x + q * y) + b * (r * x + s * y), c * (p * x + q * y) + e * (r * x + s * y)];
  }
  progress('Multiplying out the unit');
  const unit = vectorAt(shifts.length, 1n, 0n).map(abs) as Pair;
  ensure(unit[0] ** 2n - d * unit[1] ** 2n === 1n, 'the unit has norm 1');

  let work = 0;
  const candidates = reductions.map(({ common, form, step }, i): PellCandidate => {
    const position = positions.get(step.form.join());
    if (position === undefined) return { common, form, reduced: step.form, solution: null };
    if ((work += shifts.length) > MOST_WORK)
      throw new LimitError('The solutions have too many digits in all.');
    progress('Multiplying out the solutions', i / reductions.length);
    const [, , r, s] = step.substitution;
    const [x, y] = smallestInOrbit(d, unit, vectorAt(position, common * s, -common * r));
    ensure(x * x - d * y * y === n, 'the solution satisfies the equation');
    return { common, form, reduced: step.form, solution: [x, y] };
  });
  const solutions = candidates
    .flatMap(({ solution }) => (solution ? [solution] : []))
    .sort(([, y], [, other]) => compareIntegers(abs(y), abs(other)) || compareIntegers(other, y));
  return { unit, solutions, candidates };
}
