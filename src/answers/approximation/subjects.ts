// What is approximated: a quadratic irrational, or a pair in a cubic field. Each keeps what was found about it.
import {
  type LimitingForm,
  limitingForm,
  type PairCoefficient,
  pairCoefficient,
} from '../../approximation/coefficient';
import { rootOfQuadratic } from '../../approximation/continued-fraction';
import { type CubicTerm, cubicTerms } from '../../approximation/cubic';
import { type CubicPair, noSuchRoot, realValue, scaledDiscriminant } from '../../approximation/cubic-pair';
import { ceilingOf, type LeastNorms } from '../../approximation/least-norms';
import {
  lagrangeOfSurd,
  type LagrangeValue,
  type QuadraticTerm,
  quadraticTerms,
} from '../../approximation/quadratic';
import { InputError, LimitError } from '../../arithmetic/errors';
import { LIMITS } from '../../arithmetic/limits';
import type { Polynomial } from '../../arithmetic/polynomial';
import type { Progress } from '../../arithmetic/progress';
import { minimalPolynomial } from '../../field/minimal-polynomial';
import { fromPowerBasis, type NumberField } from '../../field/number-field';
import type { Quotient } from '../../field/order';
import { writeElement } from '../../objects/naming';
import { type Formula, fraction, math, shorten, words } from '../../output/formula/formula';
import {
  elementFormula,
  elementGp,
  type ElementText,
  polynomialFormula,
  polynomialGp,
} from '../../output/notation';
import { type Column, integerColumn, integerColumns, realColumn } from '../../output/table';
import { closedForm } from '../tools/fraction-tool';

/** Cells that are spent on a least norm which c₀ does not need: about a second. */
const PATIENCE = 8000;

export const ALPHA = { symbol: math`α`, maxDigits: 30 };
export const writeQuotient = (field: NumberField, { numerator, denominator }: Quotient): ElementText =>
  writeElement(field, numerator, denominator);

/** Elements and polynomials are as GP reads them. */
export interface CoefficientRecord {
  /** x is its real root number `root`, counted upwards. */
  polynomial: string;
  root: number;
  subject: string;
  /** c₀ of a pair, or the Lagrange value of a quadratic irrational. */
  coefficient: number;
  coefficientSquared: number;
  exactSquare: string;
  /** The least norm, with its sign, or the least |value| of the form, that gives the coefficient. */
  norm: string;
  /** The rest is for a pair alone. */
  pair?: string[];
  /** Of the exact square. */
  minimalPolynomial?: string;
  /** Null where there is no such norm, or it was out of reach and is not needed. */
  leastNorms?: { positive: string | null; negative: string | null };
  /** No pair of this lattice has a greater c₀². */
  ceiling?: number | null;
}

/** n/√D, and for an even D as n/(2√m). */
export function lagrangeFormula({ least, discriminant }: Omit<LagrangeValue, 'value'>): Formula {
  return fraction(least, discriminant % 4n === 0n ? math`2√${discriminant / 4n}` : math`√${discriminant}`);
}

type Term = CubicTerm | QuadraticTerm;

export interface Subject {
  /** x is number `root` of the polynomial's `realRoots`. */
  polynomial: Polynomial;
  root: number;
  realRoots: number;
  heading: Formula;
  /** It stands in a title: ∛7, or (α, α + α²) for α = ∛7. */
  name: string;
  /** Of the terms. */
  columns: Column[];
  terms(count: number, progress: Progress): Term[];
  coefficient(
    progress: Progress,
  ): [Omit<CoefficientRecord, 'polynomial' | 'root' | 'subject'>, exact: Formula];
  form(): LimitingForm | null;
  /** Refuses a number that is approximated alone. `use` names what needs a pair. */
  asPair(use: string): { pair: CubicPair; numbers: ElementText[] };
}

function keptTerms(rest: Iterator<Term, never>): Subject['terms'] {
  const known: Term[] = [];
  return (count, progress) => {
    if (!(Number.isInteger(count) && count >= 0 && count <= LIMITS.approximations))
      throw new LimitError(`The number of terms must lie between 0 and ${LIMITS.approximations}.`);
    while (known.length < count) {
      progress('Approximating', (known.length / count) ** 2);
      known.push(rest.next().value);
    }
    return known.slice(0, count);
  };
}

export function quadraticSubject(polynomial: Polynomial, root: number): Subject {
  if (root > 2) throw noSuchRoot(2, root);
  const surd = rootOfQuadratic(polynomial, root === 2);
  const heading = closedForm({ kind: 'quadratic', surd }).formula;
  const [norm, quality] = polynomial.slice(1).join() === '0,1' ? ['x² − my²', 'y‖y√m‖'] : ['Form', 'y‖yξ‖'];
  return {
    polynomial,
    root,
    realRoots: 2,
    heading,
    name: heading.plain,
    columns: [...integerColumns('k', 'x', 'y'), integerColumn('norm', norm), realColumn('quality', quality)],
    terms: keptTerms(quadraticTerms(surd)),
    coefficient(progress) {
      const found = lagrangeOfSurd(surd, progress);
      const { least, discriminant, value } = found;
      const exactSquare = `${least * least}/${discriminant}`;
      return [
        { coefficient: value, coefficientSquared: value * value, exactSquare, norm: String(least) },
        lagrangeFormula(found),
      ];
    },
    form: () => null,
    asPair(use) {
      throw new InputError(
        `${use} is for a pair in a cubic field. A quadratic irrational has its continued fraction.`,
      );
    },
  };
}

export const signedNorms = (norms: LeastNorms): (string | null)[] =>
  norms.map((n, i) => (n === null ? null : String(i ? -n : n)));

export function cubicSubject(pair: CubicPair): Subject {
  const { field, dual, basis } = pair;
  const [{ polynomial }, [realRoots]] = [field, field.signature];
  const numbers = basis.slice(1).map((row) => writeElement(field, row, basis[0][0]));
  const [a, b] = numbers.map((number) => elementFormula(number, ALPHA));
  const x = fromPowerBasis(field, [0n, 1n, 0n]);
  const value = realValue(pair, x.numerator, x.denominator).toPrecision(6);
  const alpha =
    polynomial[0] < 0n && polynomial.slice(1).join() === '0,0,1'
      ? math`∛${-polynomial[0]}`
      : math`${words('the root ')}${shorten(value)}${words(' of ')}${polynomialFormula(polynomial)}`;
  const heading = math`(${a}, ${b})${words(' for ')}α = ${alpha}`;
  const isUsual = `${a.plain} ${b.plain}` === 'α α²';
  let found: PairCoefficient | undefined;
  return {
    polynomial,
    root: realRoots - pair.place,
    realRoots,
    heading,
    name: (isUsual ? alpha : heading).plain,
    columns: [
      ...integerColumns('k', 'x', 'y', 'z'),
      integerColumn('norm', 'Norm'),
      realColumn('xError', 'x̂'),
      realColumn('yError', 'ŷ'),
      realColumn('quality', isUsual ? '√z·max(‖αz‖, ‖α²z‖)' : '√z·max(‖Az‖, ‖Bz‖)'),
    ],
    terms: keptTerms(cubicTerms(pair)),
    coefficient(progress) {
      const { square, coefficient, leastNorms, norm } = (found ??= pairCoefficient(pair, progress, PATIENCE));
      const [[positive, negative], exact] = [signedNorms(leastNorms), writeQuotient(field, square)];
      const record = {
        coefficient,
        coefficientSquared: coefficient * coefficient,
        exactSquare: elementGp(exact),
        norm: String(norm),
        pair: numbers.map((number) => elementGp(number)),
        minimalPolynomial: polynomialGp(minimalPolynomial(field, square)),
        leastNorms: { positive, negative },
        ceiling: ceilingOf(leastNorms, scaledDiscriminant(field, dual)),
      };
      return [record, elementFormula(exact, ALPHA)];
    },
    form: () => limitingForm(pair),
    asPair: () => ({ pair, numbers }),
  };
}
