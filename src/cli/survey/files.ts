// What `survey` and `merge` share: files, threads and standard output.
import { once } from 'node:events';
import { closeSync, openSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { extname } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { getSystemErrorMap } from 'node:util';
import { countOption } from '../../answers/commands/parameters';
import type { Format } from '../../answers/commands/presentation';
import { surveyChunk } from '../../answers/survey/chunk';
import { InputError } from '../../arithmetic/errors';
import { LIMITS } from '../../arithmetic/limits';
import { EngineError } from '../../engine/client';
import { nodeEngine } from '../../engine/node';
import type { RunOptions } from '../../survey/run';
import { clearProgress, outputStream } from '../output';

const EXTENSIONS: Record<string, Format | undefined> = {
  '.json': 'json',
  '.jsonl': 'jsonl',
  '.csv': 'csv',
  '.tex': 'latex',
  '.md': 'markdown',
};

/** A failure of the file system as one line that names the file. */
export async function withFile<Value>(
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

export const THREADS = countOption(
  '<count>',
  'how many threads compute (default: all cores)',
  1,
  LIMITS.threads,
);

async function printText(text: string): Promise<void> {
  const stream = outputStream();
  if (stream.isTTY) clearProgress();
  // Yielding lets a closed pipe be noticed, even when this thread does the computing.
  await (stream.write(text) ? nextTurn() : once(stream, 'drain'));
}

/** To standard output, or to a file that does not exist yet, unless the `flag` is to append. */
export async function printPieces(pieces: AsyncIterable<string>, path?: string, flag = 'wx'): Promise<void> {
  if (path === undefined) for await (const piece of pieces) await printText(piece);
  else
    await withFile('write', path, async () => {
      const file = openSync(path, flag);
      for await (const piece of pieces) writeFileSync(file, piece);
      closeSync(file);
    });
  clearProgress();
}

/** That of --format, or else the one that the name of --output implies. */
export const outputFormat = ({ format, output = '' }: { format?: Format; output?: string }): Format =>
  format ?? EXTENSIONS[extname(output).toLowerCase()] ?? 'text';

/** One worker is this thread itself. */
export function surveyThreads(workers = availableParallelism()): RunOptions & { close(): void } {
  const engine = workers > 1 ? nodeEngine() : null;
  return {
    workers,
    compute: (chunk, worker) =>
      engine?.request('surveyChunk', chunk, { lane: `survey:${worker}` }) ?? surveyChunk(chunk),
    isCrash: (error) => error instanceof EngineError,
    close: () => engine?.close(),
  };
}
