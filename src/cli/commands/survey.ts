import { readFileSync, statSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import type { Command } from 'commander';
import { type OptionValues, textOption } from '../../answers/commands/parameters';
import { howToSurvey, SURVEY_OPTIONS } from '../../answers/commands/survey-options';
import { previewList } from '../../answers/survey/list';
import { InputError } from '../../arithmetic/errors';
import { Inquiry } from '../../survey/ask/inquiry';
import { originOf } from '../../survey/ask/question';
import type { SurveyRow } from '../../survey/row';
import { runSurvey, type Survey } from '../../survey/run';
import {
  familyNote,
  listSource,
  ordersOf,
  parseRanges,
  parseShard,
  parseTypedFamily,
  positionCount,
  rangeSource,
  type SurveySource,
} from '../../survey/source';
import { checkFileSize } from '../../workspace/limits';
import { addOptions, FORMAT } from '../options';
import { terminalProgress } from '../output';
import { answerText, ROW_OPTIONS } from '../survey/asking';
import { outputFormat, printPieces, surveyThreads, THREADS, withFile } from '../survey/files';
import { RELEASED_CSV, rowsText, surveyAbout, surveyLayout } from '../survey/layout';
import { plotPlanOf, savePlot } from '../survey/plotting';
import { isForReading, READABLE_NEEDS } from '../survey/readable';
import { FROM_THE_START, resumePoint } from '../survey/resume';

const OPTIONS = {
  format: FORMAT,
  from: textOption('<file>', 'a list of fields, or with --family of parameters; - is standard input'),
  fromColumn: textOption('<name>', 'the column of the list to read, by name or by number from 1'),
  ...SURVEY_OPTIONS,
  threads: THREADS,
  shard: textOption('<i/n>', 'only part i of n, from 1'),
  output: textOption('<file>', 'write to this file, and resume it if it was interrupted'),
  ...ROW_OPTIONS,
};
type Options = OptionValues<typeof OPTIONS>;

async function sourceOf(range: string | undefined, options: Options): Promise<SurveySource> {
  const { from: name, fromColumn: column, primes, residue: congruence } = options;
  if (options.orders && name !== undefined && options.family === undefined)
    throw new InputError('With a list, --orders needs a family, such as --family m.');
  const family = options.orders ? ordersOf(options.family ?? 'm') : options.family;
  if (name === undefined) {
    if (column !== undefined) throw new InputError('--from-column needs a list: give one with --from FILE.');
    const ranges = parseRanges(range ?? '', family);
    const note = family !== undefined && !ranges.second && familyNote(family);
    if (note) process.stderr.write(`${note}\n`);
    return rangeSource({ ...ranges, family, primes, congruence });
  }
  if (range || primes || congruence) {
    throw new InputError('--from cannot be combined with a range, --primes or --residue.');
  }
  const parameter = family === undefined ? undefined : parseTypedFamily(family).parameter;
  const piped = name.trim() === '-';
  const bytes = await withFile('read', name, () => {
    if (piped) return buffer(process.stdin);
    checkFileSize(name, statSync(name).size);
    return readFileSync(name);
  });
  const file = { name: piped ? 'the list' : name, bytes };
  const list = previewList({ file, column, parameter });
  if (list.problem) {
    const advice = list.column === null ? ' Choose a column with --from-column, by its name or number.' : '';
    throw new InputError(`Could not read ${file.name}. ${list.problem}${advice}`);
  }
  if (list.columns.length > 1) process.stderr.write(`${list.summary}\n`);
  const unread = Object.values(list.faults);
  if (unread.length > 0) {
    const which =
      unread.length > 1
        ? `${unread.length} lines of ${file.name} give failed rows. The first:`
        : `One line of ${file.name} gives a failed row.`;
    process.stderr.write(`${which} ${unread[0]}\n`);
  }
  return listSource(name, list, family);
}

/** Those that come after the `resume` point. */
async function* rowsOf(
  survey: Survey,
  workers?: number,
  resume = FROM_THE_START,
): AsyncGenerator<SurveyRow[]> {
  const threads = surveyThreads(workers);
  let [count, repeated] = [resume.rows, resume.written];
  try {
    for await (const { rows, position } of runSurvey(survey, { ...threads, start: resume.position })) {
      repeated -= rows.splice(0, repeated).length;
      count += rows.length;
      yield rows;
      terminalProgress(`${count} rows,`, position / positionCount(survey.source));
    }
  } finally {
    threads.close();
  }
}

async function printSurvey(range: string | undefined, options: Options): Promise<void> {
  const { threads: workers, output: path } = options;
  const how = howToSurvey(options);
  const shard = options.shard === undefined ? undefined : parseShard(options.shard);
  const source = await sourceOf(range, options);
  const format = outputFormat(options);
  const origin = { ...originOf(source), ...(shard && { partial: true }) };
  const given = { source, shard, ...how };
  const plan = plotPlanOf(options, origin);
  if (plan) {
    const rows = rowsOf({ ...given, wanted: plan.needs, condition: plan.inquiry.condition }, workers);
    return savePlot(plan, rows, surveyAbout(source, shard, 'latex'), options);
  }
  const inquiry = new Inquiry(options, origin);
  const wanted = inquiry.wanted(isForReading(format) ? READABLE_NEEDS : undefined);
  const survey = { ...given, wanted, condition: inquiry.condition };
  const style = { decimals: options.decimals, caption: options.caption };
  if (!inquiry.isBlank) {
    const about = surveyAbout(source, shard, format);
    return printPieces(answerText(inquiry, rowsOf(survey, workers), format, about, style), path);
  }
  const layout = surveyLayout(source, format, shard, style);
  const resume =
    path === undefined
      ? FROM_THE_START
      : await withFile('write', path, () => resumePoint(path, survey, format, layout));
  const rest = { ...(resume.released ? RELEASED_CSV : layout), ...(resume.bytes > 0 && { head: '' }) };
  const text = rowsText(rowsOf(survey, workers, resume), rest, { count: resume.rows, isShard: !!shard });
  await printPieces(text, path, 'a');
}

export function addSurveyCommand(program: Command): void {
  const command = program
    .command('survey [range]')
    .description('a row for each cube-free m in A..B, or for each field of a list')
    .helpGroup('Surveys:');
  const read = addOptions(command, OPTIONS);
  command.action((range?: string) => printSurvey(range, read()));
}
