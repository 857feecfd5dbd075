// The coefficient of a number or a pair, and its approximations.
import type { LimitingForm } from '../../approximation/coefficient';
import type { Progress } from '../../arithmetic/progress';
import type { Formula } from '../../output/formula/formula';
import { polynomialGp } from '../../output/notation';
import type { Cell, Column } from '../../output/table';
import type { Page } from '../session';
import { type NumberQuestion, subjectOf } from './subject';
import type { CoefficientRecord, Subject } from './subjects';

export interface ApproximationReport extends CoefficientRecord {
  /** c₀² of a pair, or the Lagrange value itself. */
  exact: Formula;
  realRoots: number;
  /** Null for a quadratic irrational, which has no errors to scale either. */
  form: LimitingForm | null;
  columns: Column[];
  indices: Float64Array;
  qualities: Float64Array;
  norms: Float64Array;
  errors: [x: Float64Array, y: Float64Array];
}

export function coefficientRecord(subject: Subject, progress: Progress): [CoefficientRecord, exact: Formula] {
  const [[found, exact], { polynomial, root, name }] = [subject.coefficient(progress), subject];
  return [{ polynomial: polynomialGp(polynomial), ...found, root, subject: name }, exact];
}

export function reportApproximation(
  question: NumberQuestion & { terms: number },
  progress: Progress,
): ApproximationReport {
  const subject = subjectOf(question);
  const [record, exact] = coefficientRecord(subject, progress);
  const terms = subject.terms(question.terms, progress);
  const errors = terms.flatMap((term) => ('errors' in term ? [term.errors] : []));
  return {
    ...record,
    exact,
    realRoots: subject.realRoots,
    form: subject.form(),
    columns: subject.columns,
    indices: Float64Array.from(terms, ({ index }) => index),
    qualities: Float64Array.from(terms, ({ quality }) => quality),
    norms: Float64Array.from(terms, ({ norm }) => Number(norm)),
    errors: [Float64Array.from(errors, ([x]) => x), Float64Array.from(errors, ([, y]) => y)],
  };
}

/** Rows under the report's columns. */
export function approximationRows(
  { from, count, ...question }: NumberQuestion & Page,
  progress: Progress,
): Cell[][] {
  return subjectOf(question)
    .terms(from + count, progress)
    .slice(from)
    .map((term) => {
      const integers = [term.x, term.y, ...('z' in term ? [term.z] : []), term.norm].map(String);
      return [term.index, ...integers, ...('errors' in term ? term.errors : []), term.quality];
    });
}

export interface ApproxRecord extends CoefficientRecord {
  approximations: Record<string, Cell>[];
}

export const approximationRequests = {
  approximationSubject: (question: NumberQuestion) => ({ heading: subjectOf(question).heading }),
  approximation: reportApproximation,
  approximationRows,
};
