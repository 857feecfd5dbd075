import type { Command } from 'commander';
import { InputError } from '../../arithmetic/errors';
import type { Origin } from '../../survey/ask/inquiry';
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
import { DiskMerge } from '../survey/disk-merge';
import { outputFormat, surveyThreads, threadCount } from '../survey/files';
import { surveyLayout } from '../survey/layout';

interface Options extends QuestionOptions {
  format: Format;
  output?: string;
  strict?: boolean;
  fill?: boolean;
  threads?: string;
}

const SAMPLE_ROWS = 200;

type Batches = AsyncIterable<SurveyRow[]>;

async function* batchesOf(merge: DiskMerge, { fill, threads }: Options): Batches {
  if (!fill) return yield* merge.batches();
  const workers = surveyThreads(threadCount(threads));
  try {
    for (const rows of merge.batches()) {
      for await (const fraction of fillColumns(rows, workers)) terminalProgress('Filling columns', fraction);
      yield rows;
    }
  } finally {
    workers.close();
  }
}

/** Reads the files through, so that a fault shows before any row is printed. It gives inputs that settle a layout. */
async function sampleInputs(merge: DiskMerge): Promise<string[]> {
  const sample: string[] = [];
  let [longest, other] = ['', ''];
  for (const rows of merge.batches()) {
    for (const { input } of rows) {
      if (sample.length < SAMPLE_ROWS) sample.push(input);
      else if (input.length > longest.length) longest = input;
      else if (!other && !/^-?\d+$/.test(input)) other = input;
    }
  }
  return [...sample, longest, other].filter(Boolean);
}

async function* rowsText(
  batches: Batches,
  name: string,
  entries: string[],
  format: Format,
): AsyncGenerator<string> {
  const layout = surveyLayout({ kind: 'list', name, entries }, format);
  yield layout.head;
  let count = 0;
  for await (const rows of batches)
    yield rows.map((row) => (count++ > 0 ? layout.between : '') + layout.row(row)).join('');
  yield layout.foot;
}

export function addMergeCommand(program: Command): void {
  const merge = addCommand(program, 'merge <files...>', 'the rows of the result files of surveys, in order')
    .option('--strict', 'fail if a shard is missing or unfinished')
    .option('--fill', 'compute the columns that rows from an earlier release lack')
    .option('--threads <count>', 'how many threads compute them (default: all cores)')
    .option('--output <file>', 'write to this new file');
  addQuestionOptions(merge).action(async (names: string[], options: Options, command: Command) => {
    threadCount(options.threads);
    const origin: Origin = {};
    let inquiry = inquiryOf(options, origin);
    const files = new DiskMerge();
    for (const name of names) await files.add(name);
    // A summary is printed only at the end, so the files are read once for it.
    const inputs = await files.settle(async () => {
      if (!inquiry.isSummary) return sampleInputs(files);
      inquiry = inquiryOf(options, origin);
      for await (const rows of batchesOf(files, options)) inquiry.take(rows);
      return [];
    });
    const { problems } = files;
    if (options.strict && problems.length > 0) throw new InputError(problems.join(' '));
    origin.partial = problems.length > 0;
    const subject = names.length > 3 ? `${names[0]} and ${names.length - 1} more files` : names.join(', ');
    const about = { subject, part: problems.join(' ').replace(/\.$/, '') };
    const format = outputFormat(options, command);
    const pieces = inquiry.isBlank
      ? rowsText(batchesOf(files, options), subject, inputs, format)
      : answerText(inquiry, inquiry.isSummary ? [] : batchesOf(files, options), format, about);
    await printPieces(pieces, options.output);
    for (const problem of problems) console.error(`minima: ${problem}`);
  });
}
