// Reads what `survey` wrote, in JSON, JSON Lines or CSV, a piece at a time.
import { InputError } from '../arithmetic/errors';
import {
  atLine,
  decodePieces,
  type Delimiter,
  DELIMITERS,
  type GridRow,
  readGrid,
} from '../input/lists/grid';
import { JsonObjects } from '../input/lists/json-objects';
import { csvCell } from '../output/tables/cells';
import { cellsOfRow, FAMILY_KEYS, ROW_COLUMNS, ROW_KEYS, rowOfCells, type SurveyRow, valueCell } from './row';
import { SHARD_KEYS, type ShardMark } from './shards';

const NOT_RESULTS = 'This is not the output of “minima survey” in JSON, JSON Lines or CSV.';

function onLine<Value>(line: number, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? atLine(line, error.message) : error;
  }
}

export function rowOfJson(value: unknown): SurveyRow {
  if (typeof value !== 'object' || value === null) throw new InputError(NOT_RESULTS);
  return rowOfCells((key) => String(valueCell((value as SurveyRow)[key] ?? null) ?? '').trim());
}

const keyOf = (name: string): string => name.toLowerCase().replace(/[^a-z]/g, '');

/** Reads rows under a header of keys, in any order and case. */
export function gridReader(header: readonly string[]): (row: GridRow) => SurveyRow {
  const columns = new Map(
    [...ROW_KEYS, ...FAMILY_KEYS].map((key) => [key, [...header, key].map(keyOf).indexOf(keyOf(key))]),
  );
  return ({ line, cells }) => {
    if (cells.length > header.length)
      throw atLine(line, `there are ${cells.length} cells under a header of ${header.length}.`);
    return onLine(line, () => rowOfCells((key) => cells[columns.get(key)!]));
  };
}

export const csvCells = (row: SurveyRow): string[] =>
  cellsOfRow(row).map((cell, i) => csvCell(cell, ROW_COLUMNS[i]));

export const csvLine = (row: SurveyRow): string => `${csvCells(row).join(',')}\n`;

export interface MarkedRow extends ShardMark {
  row: SurveyRow;
}

const marked = (row: SurveyRow, shard: unknown, total: unknown): MarkedRow => ({
  row,
  shard: typeof shard === 'string' ? shard : '',
  shardRows: !total ? null : Number(String(total).replace(/[,.\s](?=\d{3})/g, '')) || null,
});

interface Reader {
  /** The rows that this piece completes. */
  read(piece: string): MarkedRow[];
  /** The last rows. A job that is killed may stop within one, which is then left out. */
  finish(): { rows: MarkedRow[]; cutShort: boolean };
}

/** The format shows this early. */
const HEAD_LENGTH = 2 ** 16;
const LONGEST_ROW = 2 ** 22;

const withoutComments = (text: string): string => text.replace(/^(#|\/\/|```).*/gm, '');

function quoteCount(text: string): number {
  let count = 0;
  for (let at = text.indexOf('"'); at >= 0; at = text.indexOf('"', at + 1)) count++;
  return count;
}

function csvReader(head: string): Reader {
  const isHeader = ({ cells }: GridRow): boolean =>
    ['classnumber', 'input'].every((key) => cells.map(keyOf).includes(key));
  const headerOf = (delimiter: Delimiter): GridRow | undefined =>
    readGrid(head, delimiter, 50).find(isHeader);
  const delimiter = DELIMITERS.find(headerOf);
  if (!delimiter) throw new InputError(NOT_RESULTS);
  const first = headerOf(delimiter)!;
  let [read, at, width] = [gridReader(first.cells), [-1, -1], first.cells.length];
  let [rest, line] = ['', 1];

  function rowsOf(text: string): MarkedRow[] {
    const rows: MarkedRow[] = [];
    for (const row of readGrid(text, delimiter!, 0, line)) {
      if (row.line < first.line) continue;
      // Files joined with `cat` have a header each.
      if (row.cells[0] === first.cells[0] && isHeader(row)) {
        [read, width] = [gridReader(row.cells), row.cells.length];
        at = SHARD_KEYS.map((key) => row.cells.map(keyOf).indexOf(keyOf(key)));
      } else rows.push(marked(read(row), row.cells[at[0]], row.cells[at[1]]));
    }
    line += text.split('\n').length - 1;
    return rows;
  }

  return {
    read(piece) {
      const text = rest + piece;
      let end = text.lastIndexOf('\n') + 1;
      const lines = withoutComments(text.slice(0, end));
      // A line end within quotation marks ends no row.
      if (quoteCount(lines) % 2 === 1 && text.length < LONGEST_ROW) end = 0;
      rest = text.slice(end);
      if (rest.length > LONGEST_ROW) throw atLine(line, 'the row does not end.');
      return end > 0 ? rowsOf(lines) : [];
    },
    finish() {
      const end = rest.lastIndexOf('\n') + 1;
      const last = withoutComments(rest.slice(end));
      const cutShort = last.trim() !== '' && last.replace(/"[^"]*("|$)/g, '').split(delimiter).length < width;
      return { rows: rowsOf(withoutComments(cutShort ? rest.slice(0, end) : rest)), cutShort };
    },
  };
}

function jsonReader(): Reader {
  const objects = new JsonObjects();
  return {
    read: (piece) =>
      objects.read(piece).map(({ line, value }) =>
        marked(
          onLine(line, () => rowOfJson(value)),
          value.shard,
          value.shardRows,
        ),
      ),
    finish: () => ({ rows: [], cutShort: objects.isOpen }),
  };
}

function readerOf(head: string): Reader {
  const text = withoutComments(head.slice(0, HEAD_LENGTH));
  return /^\s*([[{]|$)/.test(text) ? jsonReader() : csvReader(text);
}

/** Returns whether the file stops within a row, or before the bracket that closes its JSON. */
export function* resultRows(pieces: Iterable<Uint8Array>): Generator<MarkedRow, boolean> {
  let [head, reader]: [string, Reader?] = [''];
  for (const piece of decodePieces(pieces)) {
    if (reader) yield* reader.read(piece);
    else if ((head += piece).length >= HEAD_LENGTH / 8) yield* (reader = readerOf(head)).read(head);
  }
  if (!reader) yield* (reader = readerOf(head)).read(head);
  const { rows, cutShort } = reader.finish();
  yield* rows;
  return cutShort;
}

/** For two rows with results. */
export const rowsAgree = (a: SurveyRow, b: SurveyRow): boolean =>
  a.solutions === undefined
    ? Math.abs(a.regulator! / b.regulator! - 1) < 1e-5 && a.classGroup!.join() === b.classGroup!.join()
    : a.solutions === b.solutions && a.largestX === b.largestX;
