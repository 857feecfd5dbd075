import type { Command } from 'commander';
import { type OptionValues, textOption } from '../../answers/commands/parameters';
import { MERGE_OPTIONS } from '../../answers/commands/survey-options';
import { InputError } from '../../arithmetic/errors';
import { Inquiry } from '../../survey/ask/inquiry';
import type { Origin } from '../../survey/ask/question';
import { fillColumns, fillRequested, type Requests } from '../../survey/fill';
import { type FamilyKey, familyKeysOf, requestedAmong, type SurveyRow } from '../../survey/row';
import type { SurveySource } from '../../survey/source';
import { addOptions, FORMAT } from '../options';
import { terminalProgress } from '../output';
import { answerText, ROW_OPTIONS } from '../survey/asking';
import { DiskMerge } from '../survey/disk-merge';
import { outputFormat, printPieces, surveyThreads, THREADS } from '../survey/files';
import { rowsText, surveyLayout } from '../survey/layout';
import { plotPlanOf, savePlot } from '../survey/plotting';

const OPTIONS = {
  format: FORMAT,
  ...MERGE_OPTIONS,
  threads: THREADS,
  output: textOption('<file>', 'write to this new file'),
  ...ROW_OPTIONS,
};
type Options = OptionValues<typeof OPTIONS>;

const SAMPLE_ROWS = 200;

type Batches = AsyncIterable<SurveyRow[]>;

/** `requests` are what the question needs and no file holds. */
async function* batchesOf(merge: DiskMerge, { fill, threads }: Options, requests: Requests): Batches {
  if (!fill && requests.wanted.length === 0) return yield* merge.batches();
  const workers = surveyThreads(threads);
  try {
    for (const rows of merge.batches()) {
      for (const filling of [fill ? fillColumns(rows, workers) : [], fillRequested(rows, requests, workers)])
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

async function printMerged(names: string[], options: Options): Promise<void> {
  const origin: Origin = {};
  let inquiry = new Inquiry(options, origin);
  const plan = plotPlanOf(options, origin);
  const files = new DiskMerge();
  for (const name of names) await files.add(name);
  // A summary is printed only at the end, so the files are read once for it.
  const batches = (): Batches =>
    batchesOf(files, options, {
      wanted: requestedAmong((plan ?? inquiry).needs),
      condition: inquiry.condition,
    });
  const { inputs, keys } = await files.settle(async () => {
    if (!inquiry.isSummary) return sampleOf(files);
    inquiry = new Inquiry(options, origin);
    for await (const rows of batches()) inquiry.take(rows);
    return { inputs: [], keys: [] };
  });
  const { problems } = files;
  if (options.strict && problems.length > 0) throw new InputError(problems.join(' '));
  origin.partial = problems.length > 0;
  const subject = names.length > 3 ? `${names[0]} and ${names.length - 1} more files` : names.join(', ');
  const about = { subject, part: problems.join(' ').replace(/\.$/, '') };
  const format = outputFormat(options);
  const style = { decimals: options.decimals, caption: options.caption };
  const source: SurveySource = { kind: 'list', name: subject, entries: inputs };
  const pieces = inquiry.isBlank
    ? rowsText(batches(), surveyLayout(source, format, undefined, { keys, ...style }))
    : answerText(inquiry, inquiry.isSummary ? [] : batches(), format, about, style);
  await (plan ? savePlot(plan, batches(), about, options) : printPieces(pieces, options.output));
  for (const problem of problems) console.error(`minima: ${problem}`);
}

export function addMergeCommand(program: Command): void {
  const command = program
    .command('merge <files...>')
    .description('the rows of the result files of surveys, in order')
    .helpGroup('Surveys:');
  const read = addOptions(command, OPTIONS);
  command.action((names: string[]) => printMerged(names, read()));
}
