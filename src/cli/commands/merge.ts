import { readFileSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import type { Command } from 'commander';
import { type Merged, mergeFiles } from '../../answers/survey/merge';
import { InputError } from '../../arithmetic/errors';
import { fillColumns } from '../../survey/fill';
import type { SurveyRow } from '../../survey/row';
import { addCommand, type Format, terminalProgress } from '../output';
import {
  addQuestionOptions,
  answerText,
  inquiryOf,
  printPieces,
  type QuestionOptions,
} from '../survey/asking';
import { outputFormat, surveyThreads, threadCount, withFile } from '../survey/files';
import { surveyLayout } from '../survey/layout';

interface Options extends QuestionOptions {
  format: Format;
  output?: string;
  strict?: boolean;
  fill?: boolean;
  threads?: string;
}

const ROWS_AT_ONCE = 2000;

async function readFiles(names: string[]): Promise<Merged> {
  const files = [];
  for (const name of names) {
    const piped = name.trim() === '-';
    const bytes = await withFile('read', name, () => (piped ? buffer(process.stdin) : readFileSync(name)));
    files.push({ name: piped ? 'standard input' : name, bytes });
  }
  return mergeFiles(files, terminalProgress);
}

async function fill(rows: SurveyRow[], workers: number): Promise<void> {
  const threads = surveyThreads(workers);
  try {
    for await (const fraction of fillColumns(rows, threads)) terminalProgress('Filling columns', fraction);
  } finally {
    threads.close();
  }
}

function* rowsText(rows: SurveyRow[], name: string, format: Format): Generator<string> {
  const layout = surveyLayout({ kind: 'list', name, entries: rows.map(({ input }) => input) }, format);
  yield layout.head;
  for (let from = 0; from < rows.length; from += ROWS_AT_ONCE) {
    const lines = rows.slice(from, from + ROWS_AT_ONCE).map((row) => layout.row(row));
    yield (from > 0 ? layout.between : '') + lines.join(layout.between);
  }
  yield layout.foot;
}

export function addMergeCommand(program: Command): void {
  const merge = addCommand(program, 'merge <files...>', 'the rows of the result files of surveys, in order')
    .option('--strict', 'fail if a shard is missing or unfinished')
    .option('--fill', 'compute the columns that rows from an earlier release lack')
    .option('--threads <count>', 'how many threads compute them (default: all cores)')
    .option('--output <file>', 'write to this new file');
  addQuestionOptions(merge).action(async (names: string[], options: Options, command: Command) => {
    const workers = threadCount(options.threads);
    const { rows, problems } = await readFiles(names);
    if (options.strict && problems.length > 0) throw new InputError(problems.join(' '));
    if (options.fill) await fill(rows, workers);
    const subject = names.length > 3 ? `${names[0]} and ${names.length - 1} more files` : names.join(', ');
    const format = outputFormat(options, command);
    const inquiry = inquiryOf(options, { partial: problems.length > 0 });
    const pieces = inquiry.isBlank
      ? rowsText(rows, subject, format)
      : answerText(inquiry, [rows], format, { subject, part: problems.join(' ').replace(/\.$/, '') });
    await printPieces(pieces, options.output);
    for (const problem of problems) console.error(`minima: ${problem}`);
  });
}
