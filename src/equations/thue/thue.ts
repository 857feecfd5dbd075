// F(x, y) = n for an irreducible form of any degree with a real root, after Tzanakis and de Weger.
// docs/equations.md proves that nothing is missed.
import { ensure, LimitError } from '../../arithmetic/errors';
import { abs, bitLength, logAbs, ratio } from '../../arithmetic/integers';
import { adjugate, determinant, isZero } from '../../arithmetic/matrix';
import type { Progress } from '../../arithmetic/progress';
import {
  type CompactElement,
  estimatedDigits,
  factorsOf,
  type PowerProduct,
} from '../../field/compact-element';
import { embeddingsOf } from '../../field/embeddings';
import { type Ideal, idealFromGenerators } from '../../field/ideal';
import { fromPowerBasis, type NumberField, toPowerBasis } from '../../field/number-field';
import { divide, type Element, fromInteger, multiply, power } from '../../field/order';
import { negated, type Pair, sortedPairs, valueAt } from '../binary-form';
import { type Exception, matveevBound, padded, reduceBound, type Reduction } from './bounds';
import { linearForms, logsOf, separatedRoots } from './linear-forms';
import { type Box, coverCurve, pointsOfBox } from './log-curve';
import { PlaneSieve } from './sieve';

/** The first is Matveev's, and each of the others comes from a lattice. */
export interface BoundRound {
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

const leadOf = ({ polynomial, degree }: NumberField): bigint => polynomial[degree];

/** ξ = aθ, an algebraic integer. */
const scaledRoot = (field: NumberField): Element =>
  fromPowerBasis(field, fromInteger(field, 0n).with(1, leadOf(field))).numerator;

/** The ideal (a, ξ), of norm a^(degree − 1). If F(x, y) = n, then ax − ξy generates its product with an ideal of norm |n|. */
export const leadingIdeal = (field: NumberField): Ideal =>
  idealFromGenerators(field, [fromInteger(field, leadOf(field)), scaledRoot(field)]);

/** The solutions that ± this product of a generator and units stands for. Everything here is exact. */
function solutionsAt(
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
  const { numerator, denominator } = toPowerBasis(field, beta, leadOf(field));
  if (denominator !== 1n || !isZero(numerator.slice(2))) return [];
  const pair: Pair = [numerator[0], -numerator[1]];
  const form = field.polynomial.toReversed();
  ensure(abs(valueAt(form, pair)) === abs(n), 'the solution satisfies the equation');
  return [pair, negated(pair)].filter((signed) => valueAt(form, signed) === n);
}

/** Matveev's bound, and then smaller ones for as long as they fall by a tenth. */
function boundDepth(
  field: NumberField,
  [generators, units]: PowerProduct[][],
  heights: number[],
  logFactor: number,
  exponentBound: (depth: number) => number,
): { rounds: BoundRound[]; exceptions: Exception[] } {
  const { degree } = field;
  let depth = matveevBound(degree, heights, logFactor, exponentBound);
  const rounds = [{ depth, exponents: exponentBound(depth) }];
  const exceptions: Exception[] = [];
  for (let bits = 2 * bitLength(BigInt(exponentBound(depth))) + 48; ; bits *= 2) {
    const forms = linearForms(embeddingsOf(field), scaledRoot(field), generators, units, bits);
    for (;;) {
      const reductions = forms.map((form) => reduceBound(form, BigInt(exponentBound(depth)), bits));
      if (!reductions.every((reduction): reduction is Reduction => reduction !== null)) break;
      const logLeast = Math.min(0, ...reductions.map((reduction) => reduction.logLeast));
      const next = padded(((degree - 1) / degree) * (Math.LN2 + logFactor - logLeast));
      if (next > 0.9 * depth) return { rounds, exceptions };
      depth = next;
      rounds.push({ depth, exponents: exponentBound(depth) });
      for (const reduction of reductions) exceptions.push(...reduction.exceptions);
    }
  }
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
  const [embeddings, { degree }, rank] = [embeddingsOf(field), field, units.length];
  const one = [{ base: fromInteger(field, 1n), exponent: 1n }];
  const products = [generators, units].map((list) =>
    list.map(factorsOf).map((product) => (product.length > 0 ? product : one)),
  );
  const [generatorLogs, unitLogs] = products.map((list) =>
    list.map((product) => logsOf(embeddings, product, ROUGH_BITS)),
  );
  const real = (log: bigint): number => ratio(log, 1n << BigInt(ROUGH_BITS));
  const height = (logs: bigint[]): number => Math.max(0, ...logs.map(real));

  // Column k of the inverse gives the exponent of εₖ from the logarithms at the first places, less their mean.
  const matrix = unitLogs.map((logs) => logs.slice(0, rank));
  const volume = determinant(matrix);
  const inverse = adjugate(matrix).map((row) => row.map((x) => ratio(x << BigInt(ROUGH_BITS), volume)));
  const columnSum = (k: number): number => inverse.reduce((sum, row) => sum + row[k], 0);
  const weights = embeddings.weights.map((weight, l) =>
    units.map((_, k) => (inverse[l]?.[k] ?? 0) - (weight * columnSum(k)) / degree),
  );
  const offsets = generatorLogs.map((logs): Box =>
    units.map((_, k) => {
      const terms = logs.map((log, l) => real(log) * weights[l][k]);
      const [sum, margin] = [
        terms.reduce((a, b) => a + b),
        terms.reduce((a, b) => a + 1e-9 * Math.abs(b), 1e-9),
      ];
      return [sum - margin, sum + margin];
    }),
  );

  const { roots, gaps, scale } = separatedRoots(embeddings, scaledRoot(field), 64);
  const logGaps = gaps.map(([re, im]) => logAbs(re * re + im * im) / 2 - scale * Math.LN2);
  const [logLeastGap, logGreatestGap] = [Math.min(...logGaps), Math.max(...logGaps)];
  const logRatio = logGreatestGap - logLeastGap;
  const logSpread = logRatio + Math.log(3);
  const stretch = Math.max(...units.map((_, k) => inverse.reduce((sum, row) => sum + Math.abs(row[k]), 0)));
  const farthest = offsets.flat(2).reduce((most, x) => Math.max(most, Math.abs(x)), 0);
  const exponentBound = (depth: number): number =>
    Math.ceil(padded(stretch * (depth + logSpread) + farthest));
  const tallest = generatorLogs.reduce((most, logs) => Math.max(most, height(logs)), 0);
  const heights = [2 * (logGreatestGap + tallest), ...unitLogs.map((logs) => 2 * height(logs))];
  const { rounds, exceptions } = boundDepth(field, products, heights, logRatio + logSpread, exponentBound);

  const logNear = logLeastGap - Math.LN2 - (rounds.at(-1)!.depth * degree) / (degree - 1);
  const boxes = coverCurve(roots, scale, weights, logNear);
  const sieve = new PlaneSieve(field, products[0], products[1]);
  let tested = 0;
  const byGenerator = generators.map((generator, orbit) => {
    progress('Testing what is left', orbit / generators.length);
    const candidates = [
      ...exceptions.flatMap((exception) => (exception.orbit === orbit ? [exception.exponents] : [])),
      ...boxes.flatMap((box) => pointsOfBox(box, offsets[orbit])),
    ];
    const distinct = [...new Map(candidates.map((exponents) => [exponents.join(), exponents])).values()];
    tested += distinct.length;
    return sortedPairs(
      distinct
        .map((exponents) => exponents.map(BigInt))
        .filter((exponents) => sieve.passes(orbit, exponents))
        .flatMap((exponents) => solutionsAt(field, n, [generator, ...units], [1n, ...exponents], progress)),
    );
  });
  return { solutions: sortedPairs(byGenerator.flat()), byGenerator, rounds, tested };
}
