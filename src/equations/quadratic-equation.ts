// ax² + bxy + cy² = n for a discriminant that is no square, by the equivalence of forms (Gauss, Disquisitiones, 180 and 205).
import { longestPeriod } from '../approximation/continued-fraction';
import { ensure, InputError, LimitError } from '../arithmetic/errors';
import { expandFactors, factor, type Factorisation } from '../arithmetic/factor';
import { tuples } from '../arithmetic/indexing';
import { abs, compareIntegers, isSquare } from '../arithmetic/integers';
import { inFull, LIMITS } from '../arithmetic/limits';
import { once } from '../arithmetic/memo';
import { type Progress, silent } from '../arithmetic/progress';
import { squareRoots } from '../arithmetic/square-roots';
import {
  discriminantOf,
  type Form,
  formOf,
  nextStep,
  reduceForm,
  type ReductionStep,
  rootOf,
  type Substitution,
} from '../reduction/quadratic/forms';
import { negated, type Pair, positive, sortedPairs, valueAt } from './binary-form';
import { descended, type Orbit, substitution } from './orbits';
import { leftToSolve } from './refusal';

/** A solution with gcd(x, y) = f makes F equivalent to (n/f², B, ·), for just one B modulo 2n/f². */
export interface Candidate {
  common: bigint;
  form: Form;
  reduced: Form;
  /** Null if the form is not in the class of F. */
  solution: Pair | null;
}

export interface QuadraticSolutions {
  /** All of them if F is definite. Otherwise one for each orbit under ± the automorph, with the least |y| in it. */
  solutions: Pair[];
  candidates: Candidate[];
  /** The least t, u > 0 with t² − Du² = 4, for an indefinite form. It takes a walk round the cycle. */
  unit(): Pair;
}

export const composed = ([a, b, c, d]: Substitution, [p, q, r, s]: Substitution): Substitution => [
  a * p + b * r,
  a * q + b * s,
  c * p + d * r,
  c * q + d * s,
];

/** The substitution that `count` steps of a cycle make, by a product tree. */
function stepProduct(shifts: bigint[], from: number, count: number): Substitution {
  if (count < 2) return count === 0 ? [1n, 0n, 0n, 1n] : [0n, -1n, 1n, shifts[from]];
  const half = count >> 1;
  return composed(stepProduct(shifts, from, half), stepProduct(shifts, from + half, count - half));
}

/** The substitution that leaves the form as it is, for t² − Du² = 4. */
export const automorph = ([a, b, c]: Form, [t, u]: Pair): Substitution => [
  (t - b * u) / 2n,
  -c * u,
  a * u,
  (t + b * u) / 2n,
];

/** Each f with f² | n, and the factors of n/f². */
function squareDivisors(factors: Factorisation): [bigint, Factorisation][] {
  const halves = factors.map(([, exponent]) => [...Array((exponent >> 1) + 1).keys()]);
  if (halves.reduce((count, { length }) => count * length, 1) > LIMITS.formsToTry)
    throw new LimitError('The right side has too many square divisors.');
  return tuples(halves).map((taken) => [
    expandFactors(factors.map(([p], i) => [p, taken[i]])),
    factors.flatMap(([p, e], i): Factorisation => (e > 2 * taken[i] ? [[p, e - 2 * taken[i]]] : [])),
  ]);
}

/** Each B in [0, 2m) with B² ≡ D (mod 4m), from the factors of m. */
function middles(discriminant: bigint, factors: Factorisation): bigint[] {
  if (discriminant % 4n === 0n) return squareRoots(discriminant / 4n, factors).map((z) => 2n * z);
  const twos = factors.find(([p]) => p === 2n)?.[1] ?? 0;
  const limit = 2n * expandFactors(factors);
  return squareRoots(discriminant, [[2n, twos + 2], ...factors.filter(([p]) => p > 2n)]).filter(
    (b) => b < limit,
  );
}

function smallestInOrbit(map: Substitution, start: Pair): Pair {
  const isSmaller = ([, y]: Pair, [, other]: Pair): boolean =>
    abs(y) < abs(other) || (y > 0n && y === -other);
  const move: Orbit['move'] = (pair, direction) => positive(substitution(map)(pair, direction));
  return descended({ start: positive(start), move }, isSmaller);
}

/** One walk round the cycle of a reduced form, which notes where the forms with a wanted first coefficient lie. */
function walkCycle(
  start: ReductionStep,
  wanted: Set<bigint>,
  progress: Progress,
): { shifts: bigint[]; positions: Map<string, number> } {
  const root = rootOf(discriminantOf(start.form));
  const [shifts, positions] = [[] as bigint[], new Map<string, number>()];
  const longest = longestPeriod(root * root);
  let { form } = start;
  do {
    if (wanted.has(form[0])) positions.set(form.join(), shifts.length);
    if (root === 0n) break;
    const step = nextStep({ ...start, form }, root);
    form = step.form;
    if (shifts.push(step.shift) % 65536 === 0) progress('Walking the cycle');
    if (shifts.length > longest)
      throw new LimitError(
        `The unit is too large: its period passes ${longest.toLocaleString('en-US')} terms.`,
      );
  } while (form[0] !== start.form[0] || form[1] !== start.form[1]);
  return { shifts, positions };
}

/** The form is primitive, and n ≠ 0 has these factors. If the form is definite, both are positive. */
export function solveQuadratic(
  given: Form,
  n: bigint,
  factors: Factorisation,
  progress: Progress,
): QuadraticSolutions {
  const discriminant = discriminantOf(given);
  const root = rootOf(discriminant);
  const reductions: { common: bigint; form: Form; step: ReductionStep }[] = [];
  for (const [common, rest] of squareDivisors(factors)) {
    for (const b of middles(discriminant, rest)) {
      const form = formOf(n / (common * common), b, discriminant);
      if (reductions.push({ common, form, step: reduceForm(form, root) }) > LIMITS.formsToTry)
        throw new LimitError(`There are more than ${inFull(LIMITS.formsToTry)} classes of solutions to try.`);
    }
  }

  const start = reduceForm(given, root);
  const cycle = once(() => walkCycle(start, new Set(reductions.map(({ step }) => step.form[0])), progress));
  const unit = once((): Pair => {
    const { shifts } = cycle();
    progress('Multiplying out the unit');
    const [p, , r, s] = stepProduct(shifts, 0, shifts.length);
    const [t, u] = [abs(p + s), abs(r / start.form[0])];
    ensure(t * t - discriminant * u * u === 4n, 'the unit has norm 1');
    return [t, u];
  });

  let work = 0;
  const candidates = reductions.map(({ common, form, step }, i): Candidate => {
    const { shifts, positions } = cycle();
    const position = positions.get(step.form.join());
    if (position === undefined) return { common, form, reduced: step.form, solution: null };
    if ((work += shifts.length) > LIMITS.periodTimesSolutions)
      throw new LimitError('The solutions have too many digits in all.');
    progress('Multiplying out the solutions', i / reductions.length);
    const [, , r, s] = step.substitution;
    const toCycle = composed(start.substitution, stepProduct(shifts, 0, position));
    const found = substitution(toCycle)([common * s, -common * r], 1n);
    const solution = root > 0n ? smallestInOrbit(automorph(given, unit()), found) : positive(found);
    ensure(valueAt(given, solution) === n, 'the solution satisfies the equation');
    return { common, form, reduced: step.form, solution };
  });
  const found = candidates.flatMap(({ solution }) => (solution ? [solution] : []));
  if (root > 0n) {
    found.sort(([, y], [, other]) => compareIntegers(abs(y), abs(other)) || compareIntegers(other, y));
    return { solutions: found, candidates, unit };
  }
  // Besides ±1, the units of discriminant −4 and −3.
  const turns = discriminant === -4n ? [0n] : discriminant === -3n ? [1n, -1n] : [];
  const turned = found.flatMap((pair) => turns.map((t) => substitution(automorph(given, [t, 1n]))(pair, 1n)));
  return {
    solutions: sortedPairs([...found, ...turned].flatMap((pair) => [pair, negated(pair)])),
    candidates,
    unit,
  };
}

/** x² − dy² = n. Its unit is the least solution of x² − dy² = 1 with x, y > 0. */
export function solvePell(
  d: bigint,
  n: bigint,
  progress: Progress = silent,
): Omit<QuadraticSolutions, 'unit'> & { unit: Pair } {
  const refusal = (why: string): InputError =>
    leftToSolve(why, `x^2 ${d < 0n ? '+' : '-'} ${abs(d)}*y^2 = ${n}`);
  if (d <= 0n) throw refusal('In Pell’s equation d must be positive.');
  if (isSquare(d)) throw refusal(`${d} is a square, so x² − dy² factors; d must not be one.`);
  if (n === 0n) throw refusal('For N = 0 the only solution is (0, 0), since d is not a square.');
  const found = solveQuadratic([1n, 0n, -d], n, factor(n), progress);
  const [t, u] = found.unit();
  return { ...found, unit: [t / 2n, u] };
}
