import { silent } from '../arithmetic/progress';
import type { Method } from '../classgroup/methods';
import { Inquiry, originOf, type Question } from '../survey/ask/inquiry';
import { rowOfJson } from '../survey/result-files';
import type { SurveyRow } from '../survey/row';
import { surveyRows } from '../survey/rows';
import { rangeSource } from '../survey/source';
import { fieldRef, type Input, type Options, textOf } from './arguments';

export type { Question };

export interface SurveyOptions extends Options, Question {
  family?: string;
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
  const { family, primes, residue: congruence, onProgress = silent } = options;
  const source = rangeSource({ from: textOf(from), to: textOf(to), family, primes, congruence });
  const { method = 'auto' } = fieldRef(from, options.method);
  return new Inquiry(options, originOf(source)).answer(surveyRows({ source, method }, onProgress));
}

/** The answer to a question about rows that `survey` gave, here or as JSON. */
export function ask(rows: Iterable<object>, question: Question): Record<string, unknown>[] {
  const checked: SurveyRow[] = Array.from(rows, rowOfJson);
  return [...new Inquiry(question).answer([checked])];
}
