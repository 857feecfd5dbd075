import { InputError } from '../../arithmetic/errors';
import { LIMITS } from '../../arithmetic/limits';
import { once } from '../../arithmetic/memo';
import type { Proof } from '../../classgroup/class-group';
import { solveNormEquation } from '../../equations/norm-equation';
import { parseInteger } from '../../input/evaluate';
import { Element } from '../../objects/element';
import type { Ideal } from '../../objects/ideal';
import { integerColumns, type Table, textColumn } from '../../output/table';
import type { CyclePlace } from '../../reduction/class-set';
import { QUICK_DIGITS } from '../elements';
import { whyNone } from '../equations/norm';
import { type FieldRef, type FieldSession, inSession } from '../session';
import { type IdealReport, reportIdeal } from './description';
import { describeElement, type ElementReport } from './element';
import { listIdeals } from './lists';
import { readIdeal, readProperIdeal } from './typed-ideal';

/** `quotient` is I/J, which is principal exactly when the two are equivalent. */
export type IdealOperation = 'describe' | 'product' | 'inverse' | 'power' | 'quotient';

export interface IdealQuestion {
  field: FieldRef;
  text: string;
  operation?: IdealOperation;
  /** The second ideal, or the exponent. */
  operand?: string;
  /** Write out a generator even if it is long. */
  expand?: boolean;
  /** False leaves out the prime factors, which may take seconds to find. */
  factored?: boolean;
  /** The field as it was typed, for the letter of its root, if `field` spells it otherwise. */
  typedField?: string;
}

export interface IdealAnswer {
  /** The ideal test, if a ℤ-module was typed. */
  conditions: Table | null;
  /** Why the module is no ideal. Then there is no report. */
  failure: string | null;
  report: IdealReport | null;
  /** If one generator was typed, and is only described. */
  element: ElementReport | null;
  /** For a product of invertible ideals: the places of reduced ideals equivalent to the two. */
  operands: [CyclePlace, CyclePlace] | null;
}

/** I/J, where both lie in a class. */
function quotient(I: Ideal, J: Ideal): Ideal {
  const singular = Object.entries({ I, J }).flatMap(([name, ideal]) => (ideal.isInvertible() ? [] : name));
  if (singular.length > 1) throw new InputError('Neither I nor J is invertible, so they lie in no class.');
  if (singular.length > 0) {
    throw new InputError(
      `The ${singular[0] === 'I' ? 'first' : 'second'} ideal, ${singular[0]}, is not invertible: it is an ideal of a larger order too, and lies in no class.`,
    );
  }
  return I.div(J);
}

export function answerIdeal(session: FieldSession, question: IdealQuestion): IdealAnswer {
  const {
    field,
    text,
    operation = 'describe',
    operand = '',
    expand,
    factored = true,
    typedField = field.text,
  } = question;
  const { order } = session.K;
  const { ideal: typed, conditions, failure, element } = readIdeal(order, text, typedField);
  const second = once(() => readProperIdeal(order, operand, typedField, 'The second'));
  const operations: Record<IdealOperation, () => Ideal> = {
    describe: () => typed,
    inverse: () => typed.inverse(),
    power: () => typed.pow(parseInteger(operand)),
    product: () => typed.mul(second()),
    quotient: () => quotient(typed, second()),
  };
  const result = failure ? null : operations[operation]();
  const mostDigits = expand ? LIMITS.elementDigits : QUICK_DIGITS;
  const report = result && reportIdeal(session, result, mostDigits, factored);
  const { cycles } = session.group;
  return {
    conditions,
    failure,
    report,
    element:
      element && operation === 'describe'
        ? describeElement(new Element(order, element.numerator, element.denominator))
        : null,
    operands:
      cycles && operation === 'product' && report?.class
        ? [cycles.locate(typed.core.numerator), cycles.locate(second().core.numerator)]
        : null,
  };
}

export interface NormAnswer {
  m: string;
  n: string;
  /** Null if it is too long to write out. Then `solutions` holds those that are short. */
  unit: string[] | null;
  solutions: string[][];
  /** False if some solutions are too long to write out. */
  complete: boolean;
  proof: Proof;
  summary: string;
  table: Table;
}

export function normEquation({ field, group, progress }: FieldSession, params: { n: string }): NormAnswer {
  const n = parseInteger(params.n);
  const found = solveNormEquation(field, group, n, progress);
  const unit = found.unit?.map(String) ?? null;
  const solutions = found.solutions.map((triple) => triple.map(String));
  const { complete, unitDigits } = found;
  const long = `has about ${unitDigits.toLocaleString('en-US')} digits, too many to write out`;
  const finding = !complete
    ? `${solutions.length > 0 ? 'These solutions are short. Any other is one of them times a unit, or' : 'Any solution'} is not shown: the fundamental unit ${long}.`
    : solutions.length === 0
      ? `There is no solution in integers: ${whyNone(found.ideals, found.principalIdeals, true, 'ℤ[α]')[1]}.`
      : `Every solution is x + yα + zα² for ${solutions.length === 1 ? 'this one' : `exactly one of these ${solutions.length}`}, times a power of the unit${unit ? '' : `, which ${long}`}.`;
  const columns = [textColumn('role', 'Element'), ...integerColumns('x', 'y', 'z')];
  const rows = [
    ...(unit ? [[found.unitPower === 1 ? 'unit ε₀' : `unit ε₀^${found.unitPower}`, ...unit]] : []),
    ...solutions.map((solution, i) => [`solution ${i + 1}`, ...solution]),
  ];
  const m = String(found.m);
  const { proof } = group;
  const summary = finding + (proof === 'grh' ? ' This assumes GRH.' : '');
  const about = { subject: `N(x + yα + zα²) = ${n} with α = ∛${m}`, part: finding.slice(0, -1), proof };
  const table = { title: `Norm ${n} in ℤ[∛${m}]`, about, columns, rows };
  return { m, n: String(n), unit, solutions, complete, proof, summary, table };
}

export const idealRequests = {
  ideal: inSession(answerIdeal),
  idealList: inSession(listIdeals),
  normEquation: inSession(normEquation),
};
