// What the Approximation view and the `approx` command show. The terms last asked for are kept and extended.
import { lagrangeValue, leastOnEllipse, type LimitingForm } from '../../approximation/coefficient';
import { type CubicTerm, cubicTerms, equationOrder, limitingForm } from '../../approximation/cubic';
import { type QuadraticTerm, quadraticTerms } from '../../approximation/quadratic';
import { InputError, LimitError } from '../../arithmetic/errors';
import { abs, integerRoot, isSquare } from '../../arithmetic/integers';
import type { Progress } from '../../arithmetic/progress';
import { irreduciblePolynomial } from '../../field/integral-basis/ring-of-integers';
import { fieldSpecText, parseField } from '../../input/field';
import { type Cell, type Column, integerColumn, realColumn } from '../../output/table';

const MAX_TERMS = 10_000;
/** Of a coefficient, so that every constant of the picture fits a double. */
const MAX_COEFFICIENT = 10n ** 60n;

/** The number as it was typed: ∛16 and ∛2 give one field, but are approximated differently well. */
function polynomialOf(text: string): bigint[] {
  const spec = parseField(text);
  if (spec.kind === 'order') throw new InputError('An order is no number to approximate: type sqrt(d).');
  const polynomial =
    spec.kind === 'pure'
      ? [-abs(spec.m), 0n, 0n, 1n]
      : spec.kind === 'quadratic'
        ? [-spec.d, 0n, 1n]
        : spec.coefficients;
  if (polynomial.some((c) => abs(c) >= MAX_COEFFICIENT))
    throw new LimitError('Approximation stops at 60 digits.');
  if (spec.kind === 'pure' && integerRoot(abs(spec.m), 3) ** 3n === abs(spec.m)) {
    throw new InputError(`${spec.m} is a cube, so its cube root is rational and needs no approximation.`);
  }
  if (polynomial.slice(1).join() === '0,1') {
    if (polynomial[0] > 0n)
      throw new InputError(`The square root of ${-polynomial[0]} is not real, so no fractions approach it.`);
    if (isSquare(-polynomial[0]))
      throw new InputError(`${-polynomial[0]} is a square, so its square root is rational.`);
    return polynomial;
  }
  irreduciblePolynomial(polynomial);
  if (polynomial.length === 4 && polynomial[3] === 1n && equationOrder(polynomial).discriminant < 0n)
    return polynomial;
  throw new InputError('Approximation needs cbrt(m), sqrt(d), or a monic cubic with one real root.');
}

type Term = CubicTerm | QuadraticTerm;
const kept = new Map<number, { key: string; terms: Term[]; rest: Iterator<Term, never> }>();

function termsOf(polynomial: bigint[], count: number, progress: Progress): Term[] {
  if (!(Number.isInteger(count) && count >= 0 && count <= MAX_TERMS)) {
    throw new LimitError(`The number of terms must lie between 0 and ${MAX_TERMS}.`);
  }
  const [key, { length }] = [polynomial.join(), polynomial];
  if (kept.get(length)?.key !== key) {
    kept.set(length, {
      key,
      terms: [],
      rest: length === 3 ? quadraticTerms(-polynomial[0]) : cubicTerms(polynomial),
    });
  }
  const { terms, rest } = kept.get(length)!;
  while (terms.length < count) {
    progress('Approximating', (terms.length / count) ** 2.5);
    terms.push(rest.next().value);
  }
  return terms.slice(0, count);
}
const QUADRATIC_COLUMNS = [
  integerColumn('k'),
  integerColumn('x'),
  integerColumn('y'),
  integerColumn('norm', 'x² − my²'),
  realColumn('quality', 'y‖y√m‖'),
];
const CUBIC_COLUMNS = [
  ...QUADRATIC_COLUMNS.slice(0, 3),
  integerColumn('z'),
  integerColumn('norm', 'Norm'),
  realColumn('xError', 'x̂'),
  realColumn('yError', 'ŷ'),
  realColumn('quality', '√z·max(‖αz‖, ‖α²z‖)'),
];

export interface ApproximationReport {
  /** Of the number that is approximated, as GP reads it. */
  polynomial: string;
  coefficient: number;
  /** Null for a square root, which has no errors to scale either. */
  form: LimitingForm | null;
  columns: Column[];
  indices: Float64Array;
  qualities: Float64Array;
  norms: Float64Array;
  errors: [x: Float64Array, y: Float64Array];
}

export function reportApproximation(text: string, count: number, progress: Progress): ApproximationReport {
  const polynomial = polynomialOf(text);
  const terms = termsOf(polynomial, count, progress);
  const form = polynomial.length === 4 ? limitingForm(polynomial) : null;
  const errors = terms.flatMap((term) => ('errors' in term ? [term.errors] : []));
  return {
    polynomial: fieldSpecText({ kind: 'polynomial', coefficients: polynomial }),
    coefficient: form ? leastOnEllipse(form) : lagrangeValue(Number(-polynomial[0])),
    form,
    columns: form ? CUBIC_COLUMNS : QUADRATIC_COLUMNS,
    indices: Float64Array.from(terms, ({ index }) => index),
    qualities: Float64Array.from(terms, ({ quality }) => quality),
    norms: Float64Array.from(terms, ({ norm }) => Number(norm)),
    errors: [Float64Array.from(errors, ([x]) => x), Float64Array.from(errors, ([, y]) => y)],
  };
}

/** Rows under the report's columns. */
export function approximationRows(text: string, from: number, count: number, progress: Progress): Cell[][] {
  return termsOf(polynomialOf(text), from + count, progress)
    .slice(from)
    .map((term) => {
      const integers = [term.x, term.y, ...('z' in term ? [term.z] : []), term.norm].map(String);
      return [term.index, ...integers, ...('errors' in term ? term.errors : []), term.quality];
    });
}
