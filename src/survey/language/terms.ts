// Ways to build a term from others. A constant one is evaluated at once.
import { InputError } from '../../arithmetic/errors';
import type { SurveyRow } from '../row';
import { type Exact, Fraction, power, toDouble } from './exact';
import type { Builtin } from './functions';
import { constant } from './names';
import type { Term, Type, Value } from './values';

/** For a term that reads nothing. */
export const NO_ROW = {} as SurveyRow;

export const widest = (terms: Term[]): Type =>
  (['real', 'rational'] as const).find((type) => terms.some((term) => term.type === type)) ?? 'integer';

export function readsOf(terms: Term[]): Term['reads'] {
  const read = new Set(terms.map(({ reads }) => reads).filter((reads) => reads !== 'nothing'));
  return read.size > 1 ? 'row' : ([...read][0] ?? 'nothing');
}

/** Of one or two terms. It is empty where one of them is, and where a real result is not finite. */
export function apply(type: Type, terms: Term[], operation: (...values: never[]) => Value): Term {
  const [first, second] = terms.map(({ at }) => at);
  const at = (row: SurveyRow): Value => {
    const x = first(row);
    const y = x === null ? null : second ? second(row) : 0;
    if (y === null) return null;
    const value = operation(x as never, y as never);
    return type === 'real' && !Number.isFinite(value) ? null : value;
  };
  const reads = readsOf(terms);
  return reads === 'nothing' ? constant(type, at(NO_ROW)) : { type, at, reads };
}

export const asReal = (term: Term): Term => (term.type === 'real' ? term : apply('real', [term], toDouble));
export const denial = (term: Term): Term => apply('truth', [term], (holds: boolean) => !holds);

/** One true side makes `or` true though the other is empty, and one false side makes `and` false. */
export function connective(left: Term, right: Term, decisive: boolean): Term {
  const at = (row: SurveyRow): Value => {
    const x = left.at(row);
    const y = x === decisive ? x : right.at(row);
    return y === decisive || x !== null ? y : null;
  };
  return { type: 'truth', at, reads: readsOf([left, right]) };
}

export const anyOf = (terms: Term[]): Term =>
  terms.reduce((all, term) => connective(all, term, true), constant('truth', false));

/** The term that has its exact value, in the rows where it has one. */
export const exactPart = (term: Term): Term | undefined => (term.type === 'real' ? term.exactly : term);

/** The exact value where there is one, and elsewhere the one computed in doubles. */
export function preferExact(rounded: Term, exactly: Term): Term {
  const isReal = rounded.type === 'real';
  const first = isReal ? asReal(exactly) : exactly;
  return { ...rounded, at: (row) => first.at(row) ?? rounded.at(row), ...(isReal && { exactly }) };
}

export function numeric(
  type: Type | 'same',
  terms: Term[],
  { exact, real }: Pick<Builtin, 'exact' | 'real'>,
): Term {
  const given = type === 'same' ? widest(terms) : type;
  if (!real || (exact && widest(terms) !== 'real')) return apply(given, terms, exact!);
  const rounded = apply(given, terms.map(asReal), real);
  const parts = terms.flatMap((term) => exactPart(term) ?? []);
  if (!exact || parts.length < terms.length || type === 'real') return rounded;
  return preferExact(rounded, apply(given === 'real' ? 'rational' : given, parts, exact));
}

/** `isRoot` says that the exponent is written with a division, so that a fraction there is meant. */
export function raised(base: Term, exponent: Term, isRoot: boolean): Term {
  const fixed = exponent.reads === 'nothing' && exponent.type !== 'real' ? exponent.at(NO_ROW) : null;
  const isWhole = exponent.type === 'integer' || (fixed !== null && !(fixed instanceof Fraction));
  if (base.type !== 'real' && isWhole)
    return apply(
      base.type === 'integer' && fixed !== null && Number(fixed) >= 0 ? 'integer' : 'rational',
      [base, exponent],
      power,
    );
  if (base.type !== 'real' && exponent.type === 'rational' && fixed === null && !isRoot) {
    return apply('rational', [base, exponent], (x: Exact, y: Exact) => {
      if (y instanceof Fraction)
        throw new InputError('An exponent is a fraction. For a root, write it with /.');
      return power(x, y);
    });
  }
  const exact = (x: Exact, y: Exact): Value => (y instanceof Fraction ? null : power(x, y));
  const rounded = apply('real', [base, exponent].map(asReal), Math.pow);
  const parts = [base, exponent].flatMap((term) => exactPart(term) ?? []);
  return parts.length < 2 || fixed instanceof Fraction
    ? rounded
    : preferExact(rounded, apply('rational', parts, exact));
}
