// Surveys on the calling thread. Their options are those of the command line, less its files and threads.
import { libraryOptions, type Options } from '../answers/commands/command';
import {
  choiceOption,
  type GivenOptions,
  type Input,
  type OptionValues,
  textOf,
} from '../answers/commands/parameters';
import {
  howToSurvey,
  MERGE_OPTIONS,
  PLOT_OPTIONS,
  QUESTION_OPTIONS,
  SURVEY_OPTIONS,
} from '../answers/commands/survey-options';
import { exportFigure } from '../answers/figures/headless';
import { surveyChunk } from '../answers/survey/chunk';
import { mergeFiles } from '../answers/survey/merge';
import { InputError } from '../arithmetic/errors';
import { type Progress, silent } from '../arithmetic/progress';
import { FIGURE_FORMATS } from '../output/figures/options';
import { Inquiry } from '../survey/ask/inquiry';
import { originOf } from '../survey/ask/question';
import { paperSubject } from '../survey/caption';
import { fillings, type Requests, requestSurvey, takeRequested } from '../survey/fill';
import { PlotPlan } from '../survey/plots/plan';
import { rowOfJson } from '../survey/result-files';
import { requestedAmong, type SurveyRow } from '../survey/row';
import { chunkOf, type Survey } from '../survey/run';
import { type RangeSource, rangeSource } from '../survey/source';
import { stepsOf } from '../survey/steps';

const RANGE = {
  ...SURVEY_OPTIONS,
  /** The ends of the second parameter of a family that has two, in the order of the alphabet. By default, those of the first. */
  second: { read: ([from, to]: [from: Input, to: Input]) => ({ from: textOf(from), to: textOf(to) }) },
  ...QUESTION_OPTIONS,
};
const PLOT = {
  ...RANGE,
  ...PLOT_OPTIONS,
  /** By default `svg`. `tex` is PGFPlots. */
  format: choiceOption('<format>', 'of the file', FIGURE_FORMATS),
};
const MERGE = { ...MERGE_OPTIONS, ...QUESTION_OPTIONS };

export type SurveyOptions = GivenOptions<typeof RANGE> & Options;
export type SurveyPlotOptions = GivenOptions<typeof PLOT> & Options & { plot: string };

type Rows = Record<string, unknown>[];

const LARGEST_CHUNK = 4096;

/** The batches start small, so that the first rows come at once. */
function* surveyRows(survey: Survey, progress: Progress): Generator<SurveyRow[]> {
  const total = stepsOf(survey.source).count;
  for (let from = 0; from < total;) {
    const { rows, done } = surveyChunk(
      chunkOf(survey, from, Math.min(from + 1, LARGEST_CHUNK, total - from)),
    );
    from += done;
    progress('Surveying', from / total);
    yield rows;
  }
}

/** Adds the columns that rows of an earlier release lack, in place. */
function addColumns(rows: SurveyRow[], progress: Progress): void {
  for (const { survey, take } of fillings(rows))
    for (const batch of surveyRows(survey, progress)) batch.forEach(take);
}

/** Adds what is computed on request to rows, in place. */
function addRequested(rows: SurveyRow[], requests: Requests): void {
  const keys = requests.wanted;
  if (keys.length === 0) return;
  let done = 0;
  for (const batch of surveyRows(requestSurvey(rows, requests), silent))
    for (const fresh of batch) takeRequested(rows[done++], fresh, keys);
}

const surveyOf = (
  from: Input,
  to: Input,
  options: OptionValues<typeof RANGE>,
): Survey & { source: RangeSource } => ({
  source: rangeSource({ ...options, from: textOf(from), to: textOf(to), congruence: options.residue }),
  ...howToSurvey(options),
});

/** The rows of a range, one by one and on this thread, or the answer to a question about them. */
export function survey(from: Input, to: Input, options?: SurveyOptions): Generator<Rows[number], void> {
  const read = libraryOptions('survey', RANGE, options);
  const given = surveyOf(from, to, read);
  const inquiry = new Inquiry(read, originOf(given.source));
  return inquiry.answer(
    surveyRows({ ...given, wanted: inquiry.wanted(), condition: inquiry.condition }, read.onProgress),
  );
}

/** The file of a plot of a range: text for SVG and PGFPlots, bytes for PDF and PNG. */
export async function surveyPlot(
  from: Input,
  to: Input,
  options: SurveyPlotOptions,
): Promise<string | Uint8Array> {
  const read = { plot: '', ...libraryOptions('surveyPlot', PLOT, options) };
  const given = surveyOf(from, to, read);
  const plan = new PlotPlan(read, originOf(given.source));
  for (const rows of surveyRows(
    { ...given, wanted: plan.needs, condition: plan.inquiry.condition },
    read.onProgress,
  ))
    plan.take(rows);
  return exportFigure(plan.figure(paperSubject(given.source)), read.format ?? 'svg', read);
}

function answer(inquiry: Inquiry, rows: SurveyRow[]): Rows {
  addRequested(rows, { wanted: requestedAmong(inquiry.needs), condition: inquiry.condition });
  return [...inquiry.answer([rows])];
}

/** The answer to a question about rows that `survey` gave, here or as JSON. */
export function ask(rows: Iterable<object>, question: GivenOptions<typeof QUESTION_OPTIONS>): Rows {
  return answer(new Inquiry(libraryOptions('ask', QUESTION_OPTIONS, question)), Array.from(rows, rowOfJson));
}

/** The rows of result files, given by their contents, in order. A shard that is missing gets a warning. */
export function merge(
  contents: readonly (string | Uint8Array)[],
  options?: GivenOptions<typeof MERGE> & Options,
): Rows {
  const read = libraryOptions('merge', MERGE, options);
  const files = [contents].flat().map((content, i) => ({
    name: `file ${i + 1}`,
    bytes: typeof content === 'string' ? new TextEncoder().encode(content) : content,
  }));
  const { rows, problems } = mergeFiles(files, read.onProgress);
  if (read.strict && problems.length > 0) throw new InputError(problems.join(' '));
  for (const problem of problems) console.warn(`minima: ${problem}`);
  if (read.fill) addColumns(rows, read.onProgress);
  return answer(new Inquiry(read, { partial: problems.length > 0 }), rows);
}
