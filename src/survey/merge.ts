// Merges the result files of surveys as they are read, so that memory does not grow with their length.
import { InputError } from '../arithmetic/errors';
import { compareIntegers } from '../arithmetic/integers';
import { type MarkedRow, resultRows, rowsAgree } from './result-files';
import type { SurveyRow } from './row';
import { ShardTally } from './shards';

export interface ResultSource {
  name: string;
  pieces(): Iterable<Uint8Array>;
}

export interface FiledRow extends MarkedRow {
  /** The number of its source. */
  file: number;
}

/** A file's rows are not in the order of their parameter. They then have to be merged with a `Sorter`. */
export class OutOfOrder extends Error {}

/** Shares rows out among runs, each of which is in the order of `compareRows`. */
export type Sorter = (rows: Iterable<FiledRow>) => Iterable<FiledRow>[];

const compareDigits = (a = '', b = ''): number =>
  a === b ? 0 : Number(a) - Number(b) || compareIntegers(BigInt(a), BigInt(b));

export const compareRows = ({ row: a }: MarkedRow, { row: b }: MarkedRow): number =>
  compareDigits(a.parameter, b.parameter) || compareDigits(a.secondParameter, b.secondParameter);

export const sortInMemory: Sorter = (rows) => [[...rows].sort(compareRows)];

export const namingFile = (name: string, error: unknown): unknown =>
  error instanceof InputError ? new InputError(`Could not read ${name}. ${error.message}`) : error;

/** The rows of each parameter together. Rows that compare equal keep the order of their runs. */
function* interleaved(runs: Iterable<FiledRow>[]): Generator<FiledRow[]> {
  type Head = { row: FiledRow; run: number };
  const iterators = runs.map((run) => run[Symbol.iterator]());
  /** The next row of each run, with the least last. */
  const heads: Head[] = [];
  function advance(run: number, previous?: FiledRow): void {
    const { done, value: row } = iterators[run].next();
    if (done) return;
    if (previous && compareRows(previous, row) > 0) throw new OutOfOrder();
    let [low, high] = [0, heads.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((compareRows(heads[middle].row, row) || heads[middle].run - run) > 0) low = middle + 1;
      else high = middle;
    }
    heads.splice(low, 0, { row, run });
  }
  iterators.forEach((_, run) => advance(run));
  while (heads.length > 0) {
    const group: FiledRow[] = [];
    do {
      const { row, run } = heads.pop()!;
      group.push(row);
      advance(run, row);
    } while (heads.length > 0 && compareRows(heads.at(-1)!.row, group[0]) === 0);
    yield group;
  }
}

/** A proof counts most, and then having every column. */
const merit = ({ proof, rootsOfUnity }: SurveyRow): number =>
  2 * [null, 'grh', 'proved'].indexOf(proof) + (rootsOfUnity === null ? 0 : 1);

/** Of two rows for one field the better founded stays; they must agree. */
function distinctRows(group: FiledRow[]): Iterable<SurveyRow> {
  if (group.length === 1) return [group[0].row];
  const kept = new Map<string, SurveyRow>();
  for (const { row } of group) {
    const other = kept.get(row.input);
    if (other && !other.error && !row.error && !rowsAgree(row, other))
      throw new InputError(`The files disagree about the field ${row.input.slice(0, 60)}.`);
    if (!other || merit(row) > merit(other)) kept.set(row.input, row);
  }
  return kept.values();
}

/** The rows in the order of their parameter. Returns a sentence for each thing that the files lack. */
export function* mergedRows(sources: ResultSource[], sort?: Sorter): Generator<SurveyRow, string[]> {
  const tally = new ShardTally(sources.map(({ name }) => name));
  function* rowsOf(file: number): Generator<FiledRow> {
    try {
      const rows = resultRows(sources[file].pieces());
      let next = rows.next();
      for (; !next.done; next = rows.next()) yield Object.assign(next.value, { file });
      tally.files[file].cutShort = next.value;
    } catch (error) {
      throw namingFile(sources[file].name, error);
    }
  }
  function* allRows(): Generator<FiledRow> {
    for (const file of sources.keys()) yield* rowsOf(file);
  }
  for (const group of interleaved(sort ? sort(allRows()) : sources.map((_, file) => rowsOf(file)))) {
    tally.add(group);
    yield* distinctRows(group);
  }
  if (tally.files.every(({ rows }) => rows === 0)) throw new InputError(tally.problems().join(' '));
  return tally.problems();
}
