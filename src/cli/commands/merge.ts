import { readFileSync, writeFileSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import type { Command } from 'commander';
import { type Merged, mergeFiles } from '../../answers/survey/merge';
import { InputError } from '../../arithmetic/errors';
import { fillColumns } from '../../survey/fill';
import type { SurveyRow } from '../../survey/row';
import { addCommand, clearProgress, type Format, terminalProgress } from '../output';
import { outputFormat, printText, surveyThreads, threadCount, withFile } from '../survey/files';
import { surveyLayout } from '../survey/layout';

interface Options {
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

export function addMergeCommand(program: Command): void {
  addCommand(program, 'merge <files...>', 'the rows of the result files of surveys, in order')
    .option('--strict', 'fail if a shard is missing or unfinished')
    .option('--fill', 'compute the columns that rows from an earlier release lack')
    .option('--threads <count>', 'how many threads compute them (default: all cores)')
    .option('--output <file>', 'write to this new file')
    .action(async (names: string[], options: Options, command: Command) => {
      const workers = threadCount(options.threads);
      const { rows, problems } = await readFiles(names);
      if (options.strict && problems.length > 0) throw new InputError(problems.join(' '));
      if (options.fill) await fill(rows, workers);
      const subject = names.length > 3 ? `${names[0]} and ${names.length - 1} more files` : names.join(', ');
      const source = { kind: 'list' as const, name: subject, entries: rows.map(({ input }) => input) };
      const layout = surveyLayout(source, outputFormat(options, command));
      const pieces = [layout.head];
      for (let from = 0; from < rows.length; from += ROWS_AT_ONCE) {
        const lines = rows.slice(from, from + ROWS_AT_ONCE).map((row) => layout.row(row));
        pieces.push((from > 0 ? layout.between : '') + lines.join(layout.between));
      }
      pieces.push(layout.foot);
      const { output: path } = options;
      if (path === undefined) for (const piece of pieces) await printText(piece);
      else {
        await withFile('write', path, () =>
          pieces.forEach((piece, i) => writeFileSync(path, piece, { flag: i === 0 ? 'wx' : 'a' })),
        );
      }
      clearProgress();
      for (const problem of problems) console.error(`minima: ${problem}`);
    });
}
