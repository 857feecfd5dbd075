import { once } from 'node:events';
import {
  closeSync,
  existsSync,
  openSync,
  readFileSync,
  statSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { availableParallelism } from 'node:os';
import { extname } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { getSystemErrorMap } from 'node:util';
import type { Command } from 'commander';
import { surveyRequests } from '../../answers/survey/requests';
import { InputError } from '../../arithmetic/errors';
import type { Method } from '../../classgroup/methods';
import { EngineError } from '../../engine/client';
import { nodeEngine } from '../../engine/node';
import { quote } from '../../input/limits';
import { computeChunk } from '../../survey/compute';
import { runSurvey, type Survey } from '../../survey/run';
import { parseFamily, parseShard, positionCount, rangeSource, type SurveySource } from '../../survey/source';
import { checkFileSize } from '../../workspace/limits';
import { addCommand, clearProgress, type Format, methodOption, terminalProgress } from '../output';
import { type SurveyLayout, surveyLayout } from '../survey/layout';
import { FROM_THE_START, type ResumePoint, resumePoint } from '../survey/resume';

interface Options {
  format: Format;
  method: Method;
  from?: string;
  fromColumn?: string;
  family?: string;
  primes?: boolean;
  residue?: string;
  threads?: string;
  shard?: string;
  output?: string;
}

const MAX_THREADS = 256;
const EXTENSIONS: Record<string, Format | undefined> = {
  '.json': 'json',
  '.jsonl': 'jsonl',
  '.csv': 'csv',
  '.tex': 'latex',
  '.md': 'markdown',
};

/** A failure of the file system as one line that names the file. */
async function withFile<Value>(
  action: string,
  path: string,
  run: () => Value | Promise<Value>,
): Promise<Value> {
  try {
    return await run();
  } catch (error) {
    const cause = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0)?.[1];
    throw cause ? new InputError(`Could not ${action} ${path}: ${cause}.`) : error;
  }
}

async function sourceOf(range: string | undefined, options: Options): Promise<SurveySource> {
  const { from: name, fromColumn: column, family, primes, residue: congruence } = options;
  if (name === undefined) {
    if (column !== undefined) throw new InputError('--from-column needs a list: give one with --from FILE.');
    const [from, to, ...more] = range?.split(/\.{2,3}|…/) ?? [];
    if (to === undefined || more.length > 0)
      throw new InputError('Give a range such as 2..1000, or a list with --from FILE.');
    return rangeSource({ from, to, family, primes, congruence });
  }
  if (range || primes || congruence) {
    throw new InputError('--from cannot be combined with a range, --primes or --residue.');
  }
  const parameter = family === undefined ? undefined : parseFamily(family).parameter;
  const piped = name.trim() === '-';
  const bytes = await withFile('read', name, () => {
    if (piped) return buffer(process.stdin);
    checkFileSize(name, statSync(name).size);
    return readFileSync(name);
  });
  const file = { name: piped ? 'the list' : name, bytes };
  const list = surveyRequests.previewList({ file, column, parameter });
  if (list.problem) {
    const advice = list.column === null ? ' Choose a column with --from-column, by its name or number.' : '';
    throw new InputError(`Could not read ${file.name}. ${list.problem}${advice}`);
  }
  if (list.columns.length > 1) process.stderr.write(`${list.summary}\n`);
  return { kind: 'list', name, entries: list.entries, family: family?.trim() };
}

function threadCount(text: string | undefined): number {
  if (text === undefined) return availableParallelism();
  if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= MAX_THREADS) return Number(text);
  throw new InputError(`--threads takes a number from 1 to ${MAX_THREADS}, not ${quote(text)}.`);
}

async function printText(text: string): Promise<void> {
  if (process.stdout.isTTY) clearProgress();
  // Yielding lets a closed pipe be noticed, even when this thread does the computing.
  await (process.stdout.write(text) ? nextTurn() : once(process.stdout, 'drain'));
}

async function writeSurvey(
  survey: Survey,
  workers: number,
  layout: SurveyLayout,
  resume: ResumePoint,
  write: (text: string) => Promise<void>,
): Promise<void> {
  const engine = workers > 1 ? nodeEngine() : null;
  const batches = runSurvey(survey, {
    start: resume.position,
    workers,
    compute: (chunk, worker) =>
      engine?.request('surveyChunk', chunk, { lane: `survey:${worker}` }) ?? computeChunk(chunk),
    isCrash: (error) => error instanceof EngineError,
  });
  let [count, repeated] = [resume.rows, resume.written];
  try {
    if (resume.bytes === 0) await write(layout.head);
    for await (const { rows, position } of batches) {
      repeated -= rows.splice(0, repeated).length;
      await write(rows.map((row) => (count++ > 0 ? layout.between : '') + layout.row(row)).join(''));
      terminalProgress(`${count} rows,`, position / positionCount(survey.source));
    }
    await write(layout.foot);
  } finally {
    engine?.close();
    clearProgress();
  }
}

export function addSurveyCommand(program: Command): void {
  addCommand(program, 'survey [range]', 'a row for each cube-free m in A..B, or for each field of a list')
    .option('--from <file>', 'a list of fields, or with --family of parameters; - is standard input')
    .option('--from-column <name>', 'the column of the list to read, by name or by number from 1')
    .option('--family <fields>', 'fields in one parameter, such as k^3+1, sqrt(d) or x^3+k*x+1')
    .option('--primes', 'only prime parameters')
    .option('--residue <classes>', 'only parameters in these classes, such as "1,8 mod 9"')
    .option('--threads <count>', 'how many threads compute (default: all cores)')
    .option('--shard <i/n>', 'only part i of n, from 1')
    .option('--output <file>', 'write to this file, and resume it if it was interrupted')
    .addOption(methodOption())
    .action(async (range: string | undefined, options: Options, command: Command) => {
      const { method, output: path } = options;
      const workers = threadCount(options.threads);
      const shard = options.shard === undefined ? undefined : parseShard(options.shard);
      const survey = { source: await sourceOf(range, options), method, shard };
      const implied =
        path &&
        command.getOptionValueSource('format') === 'default' &&
        EXTENSIONS[extname(path).toLowerCase()];
      const format = implied || options.format;
      const layout = surveyLayout(survey.source, format, shard);
      if (path === undefined) return writeSurvey(survey, workers, layout, FROM_THE_START, printText);
      await withFile('write', path, async () => {
        const resumable = existsSync(path) && statSync(path).isFile();
        const resume = resumable ? await resumePoint(path, survey, format, layout) : FROM_THE_START;
        if (resumable) truncateSync(path, resume.bytes);
        const file = openSync(path, 'a');
        await writeSurvey(survey, workers, layout, resume, async (text) => writeFileSync(file, text));
        closeSync(file);
      });
    });
}
