// What is approximated: a quadratic irrational, or a pair in a cubic field. Each keeps what was found about it.
import {
  type LimitingForm,
  limitingForm,
  type PairCoefficient,
  pairCoefficient,
} from '../../approximation/coefficient';
import { type CubicTerm, cubicTerms } from '../../approximation/cubic';
import { type CubicPair, scaledDiscriminant } from '../../approximation/cubic-pair';
import { ceilingOf } from '../../approximation/least-norms';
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
import type { NumberField } from '../../field/number-field';
import type { Quotient } from '../../field/order';
import { type Formula, fraction, math } from '../../output/formula/formula';
import { elementFormula, elementGp, type ElementText, polynomialGp } from '../../output/notation';
import { type Column, integerColumn, realColumn } from '../../output/table';
import type { Surd } from '../../reduction/quadratic/surd';
import { writeElement } from '../elements';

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
type Found = [Omit<CoefficientRecord, 'polynomial' | 'root' | 'subject'>, exact: Formula];

export abstract class Subject {
  abstract readonly realRoots: number;
  /** Of the terms. */
  abstract readonly columns: Column[];
  private readonly known: Term[] = [];

  /** x is the real root number `root` of the polynomial. `name` stands in a title: ∛7, or (α, α + α²) for α = ∛7. */
  constructor(
    readonly polynomial: Polynomial,
    readonly root: number,
    readonly heading: Formula,
    readonly name: string,
    private readonly rest: Iterator<Term, never>,
  ) {}

  protected abstract find(progress: Progress): Found;

  abstract form(): LimitingForm | null;

  /** Refuses a number that is approximated alone. `use` names what needs a pair. */
  asPair(use: string): CubicSubject {
    throw new InputError(
      `${use} is for a pair in a cubic field. A quadratic irrational has its continued fraction.`,
    );
  }

  coefficient(progress: Progress): [CoefficientRecord, exact: Formula] {
    const [found, exact] = this.find(progress);
    return [
      { polynomial: polynomialGp(this.polynomial), ...found, root: this.root, subject: this.name },
      exact,
    ];
  }

  terms(count: number, progress: Progress): Term[] {
    if (!(Number.isInteger(count) && count >= 0 && count <= LIMITS.approximations))
      throw new LimitError(`The number of terms must lie between 0 and ${LIMITS.approximations}.`);
    while (this.known.length < count) {
      progress('Approximating', (this.known.length / count) ** 2);
      this.known.push(this.rest.next().value);
    }
    return this.known.slice(0, count);
  }
}

const integerColumns = (...keys: string[]): Column[] => keys.map((key) => integerColumn(key));

export class QuadraticSubject extends Subject {
  readonly realRoots = 2;

  constructor(
    polynomial: Polynomial,
    root: number,
    heading: Formula,
    private readonly surd: Surd,
  ) {
    super(polynomial, root, heading, heading.plain, quadraticTerms(surd));
  }

  get columns(): Column[] {
    const [norm, quality] =
      this.polynomial.slice(1).join() === '0,1' ? ['x² − my²', 'y‖y√m‖'] : ['Form', 'y‖yξ‖'];
    return [...integerColumns('k', 'x', 'y'), integerColumn('norm', norm), realColumn('quality', quality)];
  }

  form(): null {
    return null;
  }

  protected find(progress: Progress): Found {
    const found = lagrangeOfSurd(this.surd, progress);
    const { least, discriminant, value } = found;
    const exactSquare = `${least * least}/${discriminant}`;
    return [
      { coefficient: value, coefficientSquared: value * value, exactSquare, norm: String(least) },
      lagrangeFormula(found),
    ];
  }
}

export class CubicSubject extends Subject {
  readonly realRoots: number;
  private found?: PairCoefficient;

  constructor(
    polynomial: Polynomial,
    heading: Formula,
    name: string,
    readonly pair: CubicPair,
    readonly numbers: ElementText[],
  ) {
    super(polynomial, pair.field.signature[0] - pair.place, heading, name, cubicTerms(pair));
    this.realRoots = pair.field.signature[0];
  }

  get columns(): Column[] {
    const isUsual = this.name !== this.heading.plain;
    return [
      ...integerColumns('k', 'x', 'y', 'z'),
      integerColumn('norm', 'Norm'),
      realColumn('xError', 'x̂'),
      realColumn('yError', 'ŷ'),
      realColumn('quality', isUsual ? '√z·max(‖αz‖, ‖α²z‖)' : '√z·max(‖Az‖, ‖Bz‖)'),
    ];
  }

  override asPair(): this {
    return this;
  }

  form(): LimitingForm {
    return limitingForm(this.pair);
  }

  protected find(progress: Progress): Found {
    const { field, dual } = this.pair;
    const { square, coefficient, leastNorms, norm } = (this.found ??= pairCoefficient(
      this.pair,
      progress,
      PATIENCE,
    ));
    const [positive, negative] = leastNorms.map((n, i) => (n === null ? null : String(i ? -n : n)));
    const exact = writeQuotient(field, square);
    const record = {
      coefficient,
      coefficientSquared: coefficient * coefficient,
      exactSquare: elementGp(exact),
      norm: String(norm),
      pair: this.numbers.map((number) => elementGp(number)),
      minimalPolynomial: polynomialGp(minimalPolynomial(field, square)),
      leastNorms: { positive, negative },
      ceiling: ceilingOf(leastNorms, scaledDiscriminant(field, dual)),
    };
    return [record, elementFormula(exact, ALPHA)];
  }
}
