import type { Command } from 'commander';
import { InputError } from '../../arithmetic/errors';
import type { Origin } from '../../survey/ask/question';
import { fillColumns, fillRequested } from '../../survey/fill';
import { type FamilyKey, familyKeysOf, requestedAmong, type SurveyRow } from '../../survey/row';
import { addCommand, type Format, terminalProgress } from '../output';
import { addQuestionOptions, answerText, inquiryOf, printPieces } from '../survey/asking';
import { DiskMerge } from '../survey/disk-merge';
import { outputFormat, surveyThreads, threadCount } from '../survey/files';
import { type SurveyLayout, surveyLayout } from '../survey/layout';
import { addPlotOptions, type PlotOptions, plotPlanOf, savePlot } from '../survey/plotting';

interface Options extends PlotOptions {
  format: Format;
  strict?: boolean;
  fill?: boolean;
  threads?: string;
}

const SAMPLE_ROWS = 200;

type Batches = AsyncIterable<SurveyRow[]>;

/** `requested` are the keys that the question needs and no file holds. */
async function* batchesOf(merge: DiskMerge, { fill, threads }: Options, requested: string[]): Batches {
  if (!fill && requested.length === 0) return yield* merge.batches();
  const workers = surveyThreads(threadCount(threads));
  try {
    for (const rows of merge.batches()) {
      for (const filling of [fill ? fillColumns(rows, workers) : [], fillRequested(rows, requested, workers)])
        for await (const fraction of filling) terminalProgress('Filling columns', fraction);
      yield rows;
    }
  } finally {
    workers.close();
  }
}

/** What settles a layout: some inputs, with the longest, and the keys that only some families have. */
interface Sample {
  inputs: string[];
  keys: FamilyKey[];
}

/** Reads the files through, so that a fault shows before any row is printed. */
async function sampleOf(merge: DiskMerge): Promise<Sample> {
  const [inputs, keys] = [[] as string[], new Set<FamilyKey>()];
  let [longest, other] = ['', ''];
  for (const rows of merge.batches()) {
    for (const row of rows) {
      if (inputs.length < SAMPLE_ROWS) inputs.push(row.input);
      else if (row.input.length > longest.length) longest = row.input;
      else if (!other && !/^-?\d+$/.test(row.input)) other = row.input;
      for (const key of familyKeysOf(row)) keys.add(key);
    }
  }
  return { inputs: [...inputs, longest, other].filter(Boolean), keys: [...keys] };
}

async function* rowsText(batches: Batches, layout: SurveyLayout): AsyncGenerator<string> {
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
  addPlotOptions(addQuestionOptions(merge)).action(
    async (names: string[], options: Options, command: Command) => {
      threadCount(options.threads);
      const origin: Origin = {};
      let inquiry = inquiryOf(options, origin);
      const plan = plotPlanOf(options, origin);
      const files = new DiskMerge();
      for (const name of names) await files.add(name);
      // A summary is printed only at the end, so the files are read once for it.
      const batches = (): Batches => batchesOf(files, options, requestedAmong((plan ?? inquiry).needs));
      const { inputs, keys } = await files.settle(async () => {
        if (!inquiry.isSummary) return sampleOf(files);
        inquiry = inquiryOf(options, origin);
        for await (const rows of batches()) inquiry.take(rows);
        return { inputs: [], keys: [] };
      });
      const { problems } = files;
      if (options.strict && problems.length > 0) throw new InputError(problems.join(' '));
      origin.partial = problems.length > 0;
      const subject = names.length > 3 ? `${names[0]} and ${names.length - 1} more files` : names.join(', ');
      const about = { subject, part: problems.join(' ').replace(/\.$/, '') };
      const format = outputFormat(options, command);
      const style = { decimals: options.decimals, caption: options.caption };
      const pieces = inquiry.isBlank
        ? rowsText(
            batches(),
            surveyLayout({ kind: 'list', name: subject, entries: inputs }, format, undefined, {
              keys,
              ...style,
            }),
          )
        : answerText(inquiry, inquiry.isSummary ? [] : batches(), format, about, style);
      await (plan ? savePlot(plan, batches(), about, options) : printPieces(pieces, options.output));
      for (const problem of problems) console.error(`minima: ${problem}`);
    },
  );
}
