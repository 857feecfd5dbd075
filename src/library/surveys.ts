import type { FigureFormat } from '../answers/figures/export';
import { exportFigure } from '../answers/figures/headless';
import { addRequested, surveyRows } from '../answers/survey/rows';
import { silent } from '../arithmetic/progress';
import type { Method } from '../classgroup/methods';
import type { FigureOptions } from '../output/figures/options';
import { Inquiry } from '../survey/ask/inquiry';
import { originOf, type Question } from '../survey/ask/question';
import { paperSubject } from '../survey/caption';
import { PlotPlan } from '../survey/plots/plan';
import type { PlotQuestion } from '../survey/plots/question';
import { rowOfJson } from '../survey/result-files';
import { requestedAmong, type SurveyRow } from '../survey/row';
import type { Survey } from '../survey/run';
import { type RangeSource, rangeSource } from '../survey/source';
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

function surveyOf(from: Input, to: Input, options: SurveyOptions): Survey & { source: RangeSource } {
  const { family, orders, primes, residue: congruence } = options;
  const [low, high] = options.second?.map(textOf) ?? [];
  const second = options.second && { from: low, to: high };
  const source = rangeSource({
    from: textOf(from),
    to: textOf(to),
    family,
    second,
    orders,
    primes,
    congruence,
  });
  return { source, method: fieldRef(from, options.method).method ?? 'auto' };
}

/** The rows of a range, one by one and on this thread, or the answer to a question about them. */
export function survey(
  from: Input,
  to: Input,
  options: SurveyOptions = {},
): Generator<Record<string, unknown>, void> {
  const given = surveyOf(from, to, options);
  const inquiry = new Inquiry(options, originOf(given.source));
  return inquiry.answer(surveyRows({ ...given, wanted: inquiry.wanted() }, options.onProgress ?? silent));
}

export interface SurveyPlotOptions extends SurveyOptions, PlotQuestion, FigureOptions {
  /** By default `svg`. `tex` is PGFPlots. */
  format?: FigureFormat;
}

/** The file of a plot of a range: text for SVG and PGFPlots, bytes for PDF and PNG. */
export async function surveyPlot(
  from: Input,
  to: Input,
  options: SurveyPlotOptions,
): Promise<string | Uint8Array> {
  const given = surveyOf(from, to, options);
  const plan = new PlotPlan(options, originOf(given.source));
  for (const rows of surveyRows({ ...given, wanted: plan.needs }, options.onProgress ?? silent))
    plan.take(rows);
  return exportFigure(plan.figure(paperSubject(given.source)), options.format ?? 'svg', options);
}

/** The answer to a question about rows that `survey` gave, here or as JSON. */
export function ask(rows: Iterable<object>, question: Question): Record<string, unknown>[] {
  const checked: SurveyRow[] = Array.from(rows, rowOfJson);
  const inquiry = new Inquiry(question);
  addRequested(checked, requestedAmong(inquiry.needs));
  return [...inquiry.answer([checked])];
}
