// F(x, y) = n for an irreducible cubic form, after Tzanakis and de Weger. docs/equations.md proves that nothing is missed.
import { ensure, LimitError } from '../../arithmetic/errors';
import { abs, bitLength, logAbs, ratio } from '../../arithmetic/integers';
import { adjugate, determinant } from '../../arithmetic/matrix';
import type { Progress } from '../../arithmetic/progress';
import { type CompactElement, estimatedDigits, factorsOf } from '../../field/compact-element';
import { Embeddings } from '../../field/embeddings';
import { type Ideal, idealFromGenerators } from '../../field/ideal';
import { fromPowerBasis, type NumberField, toPowerBasis } from '../../field/number-field';
import { divide, type Element, fromInteger, multiply, power } from '../../field/order';
import { negated, type Pair, sortedPairs, valueAt } from '../binary-form';
import { type Exception, matveevBound, padded, reduceBound, type Reduction } from './bounds';
import { linearForms, logSeparation, logsOf } from './linear-forms';
import { PlaneSieve, type Range } from './sieve';

export interface BoundRound {
  /** Of the convergent that gave this bound; null for Matveev's. */
  denominator: bigint | null;
  /** No conjugate of ax − ξy is below e^−depth times their geometric mean, but for the exceptions. */
  depth: number;
  exponents: number;
}

export interface ThueSolutions {
  solutions: Pair[];
  /** The solutions that each generator gave. */
  byGenerator: Pair[][];
  rounds: BoundRound[];
  /** How many products of a generator and units were tested. */
  tested: number;
}

const MOST_DIGITS = 2e6;
const ROUGH_BITS = 96;

/** ξ = aθ, an algebraic integer. */
const scaledRoot = (field: NumberField): Element =>
  fromPowerBasis(field, [0n, field.polynomial[3], 0n]).numerator;

/** The ideal (a, ξ), of norm a². If F(x, y) = n, then ax − ξy generates its product with an ideal of norm |n|. */
export const leadingIdeal = (field: NumberField): Ideal =>
  idealFromGenerators(field, [fromInteger(field, field.polynomial[3]), scaledRoot(field)]);

/** The solution that this product of a generator and units stands for, if there is one. Everything here is exact. */
function solutionAt(
  field: NumberField,
  n: bigint,
  factors: CompactElement[],
  exponents: bigint[],
  progress: Progress,
): Pair[] {
  const digits = factors.reduce(
    (sum, factor, i) => sum + estimatedDigits(factor) * Number(abs(exponents[i])),
    0,
  );
  if (digits > MOST_DIGITS)
    throw new LimitError('A candidate for a solution has more than 2,000,000 digits.');
  let beta = fromInteger(field, 1n);
  exponents.forEach((b, i) => {
    if (b === 0n) return;
    const factor = power(field, factors[i].expand(progress), abs(b));
    beta = b > 0n ? multiply(field, beta, factor) : divide(field, beta, factor).numerator;
  });
  const { numerator, denominator } = toPowerBasis(field, beta, field.polynomial[3]);
  if (denominator !== 1n || numerator[2] !== 0n) return [];
  const pair: Pair = [numerator[0], -numerator[1]];
  const value = valueAt(field.polynomial.toReversed(), pair);
  ensure(abs(value) === abs(n), 'the solution satisfies the equation');
  return [value === n ? pair : negated(pair)];
}

/**
 * F(x, 1) is the field's polynomial, and the units are fundamental. There is a generator for each principal
 * product of the leading ideal and an ideal of norm |n|, and at least one.
 */
export function solveThue(
  field: NumberField,
  n: bigint,
  generators: CompactElement[],
  units: CompactElement[],
  progress: Progress,
): ThueSolutions {
  progress('Bounding the exponents');
  const [embeddings, root, rank] = [new Embeddings(field), scaledRoot(field), units.length];
  const [generatorProducts, unitProducts] = [generators, units].map((list) => list.map(factorsOf));
  const [generatorLogs, unitLogs] = [generatorProducts, unitProducts].map((list) =>
    list.map((product) => logsOf(embeddings, product, ROUGH_BITS)),
  );
  const real = (log: bigint): number => ratio(log, 1n << BigInt(ROUGH_BITS));
  const height = (logs: bigint[]): number => Math.max(0, ...logs.map(real));
  const mean = (logAbs(n) + 2 * logAbs(field.polynomial[3])) / 3;
  const offsets = generatorLogs.map((logs) => logs.slice(0, rank).map((log) => real(log) - mean));

  // Column k of the inverse gives the exponent of εₖ from the logarithms at the first places.
  const matrix = unitLogs.map((logs) => logs.slice(0, rank));
  const inverse = adjugate(matrix).map((row) =>
    row.map((x) => ratio(x << BigInt(ROUGH_BITS), determinant(matrix))),
  );
  const stretch = Math.max(...units.map((_, k) => inverse.reduce((sum, row) => sum + Math.abs(row[k]), 0)));
  const farthest = offsets.flat().reduce((most, x) => Math.max(most, Math.abs(x)), 0);
  const exponentBound = (depth: number): number => Math.ceil(padded(stretch * (2 * depth + farthest)));

  const [logLeastGap, logGreatestGap] = logSeparation(embeddings, root);
  const logRatio = logGreatestGap - logLeastGap;
  const tallest = generatorLogs.reduce((most, logs) => Math.max(most, height(logs)), 0);
  const heights = [2 * (logGreatestGap + tallest), ...unitLogs.map((logs) => 2 * height(logs))];
  let depth = matveevBound(heights, logRatio, exponentBound);
  const rounds: BoundRound[] = [{ denominator: null, depth, exponents: exponentBound(depth) }];

  let bits = 2 * bitLength(BigInt(exponentBound(depth))) + 48;
  let forms = linearForms(embeddings, root, generatorProducts, unitProducts, bits);
  const exceptions: Exception[] = [];
  for (;;) {
    progress('Reducing the bound');
    const reductions = forms.map((form) => reduceBound(form, BigInt(exponentBound(depth)), bits));
    if (!reductions.every((reduction): reduction is Reduction => reduction !== null)) {
      forms = linearForms(embeddings, root, generatorProducts, unitProducts, (bits *= 2));
      continue;
    }
    const [weakest] = reductions.toSorted((a, b) => a.logLeast - b.logLeast);
    const next = padded((2 / 3) * (Math.LN2 + logRatio + Math.max(0, -weakest.logLeast)));
    if (next > 0.9 * depth) break;
    depth = next;
    rounds.push({ denominator: weakest.denominator, depth, exponents: exponentBound(depth) });
    for (const reduction of reductions) exceptions.push(...reduction.exceptions);
  }

  const sieve = new PlaneSieve(field, generatorProducts, unitProducts);
  const survivors = generators.map((): bigint[][] => []);
  let tested = 0;
  function test(orbit: number, ranges: Range[]): void {
    tested += ranges.reduce((count, [low, high]) => count * Number(high - low + 1n), 1);
    survivors[orbit].push(...sieve.survivors(orbit, ranges));
  }
  for (const { orbit, exponents } of exceptions)
    test(
      orbit,
      exponents.slice(0, rank).map((b) => [b, b]),
    );
  offsets.forEach((offset, orbit) => {
    progress('Testing what is left', orbit / offsets.length);
    // The logarithms lie in the triangle whose corners are 2T at one place and −T at the others.
    const corners = [0, 1, 2].map((high) => offset.map((x, place) => (place === high ? 2 : -1) * depth - x));
    const ranges = units.map((_, k): Range => {
      const values = corners.map((corner) =>
        corner.reduce((sum, x, place) => sum + x * inverse[place][k], 0),
      );
      return [BigInt(Math.floor(Math.min(...values))), BigInt(Math.ceil(Math.max(...values)))];
    });
    test(orbit, ranges);
  });
  const byGenerator = survivors.map((list, orbit) =>
    sortedPairs(
      list.flatMap((exponents) =>
        solutionAt(field, n, [generators[orbit], ...units], [1n, ...exponents], progress),
      ),
    ),
  );
  return { solutions: sortedPairs(byGenerator.flat()), byGenerator, rounds, tested };
}
