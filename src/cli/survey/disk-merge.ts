// Result files on disk, merged in constant memory. What has to be kept meanwhile goes to a temporary folder.
import {
  appendFileSync,
  closeSync,
  createReadStream,
  createWriteStream,
  mkdtempSync,
  openSync,
  readSync,
  rmSync,
  statSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { decodePieces } from '../../input/lists/grid';
import { compareRows, type FiledRow, mergedRows, OutOfOrder, type ResultSource } from '../../survey/merge';
import type { SurveyRow } from '../../survey/row';
import { terminalProgress } from '../output';
import { withFile } from './files';

/** Shared among the files that are open at once. */
const BUFFERED_BYTES = 2 ** 22;
const ROWS_IN_A_RUN = 20_000;
const ROWS_IN_A_BATCH = 200;

/** The file is open only while a piece is read, so that there may be thousands. */
function* piecesOf(path: string, files: number, count: (bytes: number) => void): Generator<Uint8Array> {
  const size = Math.min(2 ** 14, Math.max(2 ** 12, Math.floor(BUFFERED_BYTES / files)));
  for (let position = 0; ;) {
    const [piece, file] = [new Uint8Array(size), openSync(path, 'r')];
    const length = readSync(file, piece, 0, size, position);
    closeSync(file);
    if (length === 0) return;
    position += length;
    count(length);
    yield piece.subarray(0, length);
  }
}

export class DiskMerge {
  /** What the files lack. It is known once their rows have been read to the end. */
  problems: string[] = [];
  private readonly files: { name: string; path: string; size: number }[] = [];
  private folder?: string;
  private temporaries = 0;
  private sorts = false;

  async add(name: string): Promise<void> {
    const piped = name.trim() === '-';
    await withFile('read', name, async () => {
      // A pipe can be read only once.
      const path = piped || !statSync(name).isFile() ? this.temporaryPath() : name;
      if (path !== name)
        await pipeline(piped ? process.stdin : createReadStream(name), createWriteStream(path));
      closeSync(openSync(path, 'r'));
      this.files.push({ name: piped ? 'standard input' : name, path, size: statSync(path).size });
    });
  }

  /** Runs `read`, which takes the batches. If a file turns out not to be in order, it is run again on sorted rows. */
  async settle<Result>(read: () => Promise<Result>): Promise<Result> {
    try {
      return await read();
    } catch (error) {
      if (!(error instanceof OutOfOrder)) throw error;
      this.sorts = true;
      return withFile('sort the rows in', tmpdir(), read);
    }
  }

  *batches(): Generator<SurveyRow[]> {
    const total = this.files.reduce((sum, { size }) => sum + size, 0);
    let done = 0;
    const count = (bytes: number): void => terminalProgress('Reading', (done += bytes) / total);
    const sources = this.files.map(({ name, path }): ResultSource => ({
      name,
      pieces: () => piecesOf(path, this.files.length, count),
    }));
    const rows = mergedRows(sources, this.sorts ? (all) => this.sortedRuns(all) : undefined);
    const batch: SurveyRow[] = [];
    let next = rows.next();
    for (; !next.done; next = rows.next())
      if (batch.push(next.value) === ROWS_IN_A_BATCH) yield batch.splice(0);
    this.problems = next.value;
    yield batch;
  }

  private temporaryPath(): string {
    if (!this.folder) {
      const folder = (this.folder = mkdtempSync(join(tmpdir(), 'minima-merge-')));
      process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
    }
    return join(this.folder, String(this.temporaries++));
  }

  /** The last run stays in memory, so small files need no folder. */
  private sortedRuns(rows: Iterable<FiledRow>): Iterable<FiledRow>[] {
    const [paths, held] = [[] as string[], [] as FiledRow[]];
    for (const row of rows) {
      if (held.push(row) < ROWS_IN_A_RUN) continue;
      paths.push(this.temporaryPath());
      held.sort(compareRows);
      while (held.length > 0) {
        const lines = held.splice(0, ROWS_IN_A_BATCH).map((one) => `${JSON.stringify(one)}\n`);
        appendFileSync(paths.at(-1)!, lines.join(''));
      }
    }
    function* runAt(path: string): Generator<FiledRow> {
      let rest = '';
      for (const piece of decodePieces(piecesOf(path, paths.length, () => {}))) {
        const lines = (rest + piece).split('\n');
        rest = lines.pop()!;
        for (const line of lines) yield JSON.parse(line);
      }
      rmSync(path);
    }
    return [...paths.map(runAt), held.sort(compareRows)];
  }
}
