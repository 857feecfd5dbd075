import { silent } from '../arithmetic/progress';
import type { Method } from '../classgroup/methods';
import { Inquiry, originOf, type Question } from '../survey/ask/inquiry';
import { rowOfJson } from '../survey/result-files';
import { requestedAmong, type SurveyRow } from '../survey/row';
import { addRequested, surveyRows } from '../survey/rows';
import { rangeSource } from '../survey/source';
import { fieldRef, type Input, type Options, textOf } from './arguments';

export type { Question };

export interface SurveyOptions extends Options, Question {
  family?: string;
  /** The ends of the second parameter of a family that has two, in the order of the alphabet. By default, those of the first. */
  second?: [from: Input, to: Input];
  /** The orders ℤ[α] in place of the fields. */
  orders?: boolean;
  primes?: boolean;
  residue?: string;
  method?: Method;
}

/** The rows of a range, one by one and on this thread, or the answer to a question about them. */
export function survey(
  from: Input,
  to: Input,
  options: SurveyOptions = {},
): Generator<Record<string, unknown>, void> {
  const [low, high] = options.second?.map(textOf) ?? [];
  const { family, orders, primes, residue: congruence, onProgress = silent } = options;
  const source = rangeSource({
    from: textOf(from),
    to: textOf(to),
    family,
    orders,
    primes,
    congruence,
    second: options.second && { from: low, to: high },
  });
  const { method = 'auto' } = fieldRef(from, options.method);
  const inquiry = new Inquiry(options, originOf(source));
  return inquiry.answer(surveyRows({ source, method, wanted: inquiry.wanted() }, onProgress));
}

/** The answer to a question about rows that `survey` gave, here or as JSON. */
export function ask(rows: Iterable<object>, question: Question): Record<string, unknown>[] {
  const checked: SurveyRow[] = Array.from(rows, rowOfJson);
  const inquiry = new Inquiry(question);
  addRequested(checked, requestedAmong(inquiry.needs));
  return [...inquiry.answer([checked])];
}
