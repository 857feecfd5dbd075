// Reads what `survey` wrote, in JSON, JSON Lines or CSV, and merges the files of several shards.
import { InputError } from '../arithmetic/errors';
import { compareIntegers } from '../arithmetic/integers';
import { atLine, decodeText, type Delimiter, DELIMITERS, type GridRow, readGrid } from '../input/lists/grid';
import { csvCell } from '../output/tables/cells';
import { cellsOfRow, ROW_COLUMNS, rowOfCells, type SurveyRow, valueCell } from './row';
import { type ResultFile, SHARD_KEYS, type ShardMark } from './shards';

const NOT_RESULTS = 'This is not the output of “minima survey” in JSON, JSON Lines or CSV.';

function located<Value>(place: string, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    if (error instanceof SyntaxError) throw new InputError(`${place}: the JSON is damaged or cut short.`);
    throw error instanceof InputError ? new InputError(`${place}: ${error.message}`) : error;
  }
}

export function rowOfJson(value: unknown): SurveyRow {
  if (typeof value !== 'object' || value === null) throw new InputError(NOT_RESULTS);
  return rowOfCells((key) => String(valueCell((value as SurveyRow)[key]) ?? ''));
}

const keyOf = (name: string): string => name.toLowerCase().replace(/[^a-z]/g, '');

/** Reads rows under a header of keys, in any order and case. */
export function gridReader(header: readonly string[]): (row: GridRow) => SurveyRow {
  const columns = Object.fromEntries(
    ROW_COLUMNS.map(({ key }) => [key, header.map(keyOf).indexOf(keyOf(key))]),
  );
  return ({ line, cells }) => {
    if (cells.length > header.length)
      throw atLine(line, `there are ${cells.length} cells under a header of ${header.length}.`);
    return located(`Line ${line}`, () => rowOfCells((key) => cells[columns[key]]));
  };
}

export const csvCells = (row: SurveyRow): string[] =>
  cellsOfRow(row).map((cell, i) => csvCell(cell, ROW_COLUMNS[i]));

export const csvLine = (row: SurveyRow): string => `${csvCells(row).join(',')}\n`;

type Contents = Omit<ResultFile, 'name'>;

const marksOf = (shard: unknown, total: unknown): ShardMark[] =>
  typeof shard === 'string' && shard ? [{ shard, shardRows: Number(total) || null }] : [];

/** A job that is killed may stop within a row, which is then left out. */
const withoutLastLine = (text: string): string => text.slice(0, text.lastIndexOf('\n') + 1);

function readCsv(whole: string): Contents {
  const isHeader = ({ cells }: GridRow): boolean =>
    ['classnumber', 'input'].every((key) => cells.map(keyOf).includes(key));
  const headerOf = (delimiter: Delimiter): GridRow | undefined =>
    readGrid(whole.slice(0, 2 ** 16), delimiter, 50).find(isHeader);
  const delimiter = DELIMITERS.find(headerOf);
  if (!delimiter) throw new InputError(NOT_RESULTS);
  const first = headerOf(delimiter)!;
  const last = /[^\r\n]*$/.exec(whole.slice(-(2 ** 12)))![0];
  const lastCells = last.replace(/"[^"]*("|$)/g, '').split(delimiter).length;
  const cutShort = last.trim() !== '' && lastCells < first.cells.length;
  const contents: Contents = { rows: [], marks: [], cutShort };
  let [read, at] = [gridReader(first.cells), [-1, -1]];
  for (const row of readGrid(cutShort ? withoutLastLine(whole) : whole, delimiter)) {
    if (row.line < first.line) continue;
    // Files joined with `cat` have a header each.
    if (row.cells[0] === first.cells[0] && isHeader(row)) {
      read = gridReader(row.cells);
      at = SHARD_KEYS.map((key) => row.cells.map(keyOf).indexOf(keyOf(key)));
    } else {
      contents.rows.push(read(row));
      contents.marks.push(...marksOf(row.cells[at[0]], row.cells[at[1]]));
    }
  }
  return contents;
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** `survey` writes a row to a line, so a list that was never closed is read by its lines. */
function readJson(text: string, opening: string): Contents {
  const closed = opening === '[' && /(^|[[}])\s*\]\s*$/.test(text.slice(-(2 ** 12))) && !/:\[\]$/.test(text);
  let values: [place: string, value: unknown][];
  let cutShort = opening === '[' && !closed;
  if (closed) {
    const list: unknown[] = located('The list of rows', () => JSON.parse(text));
    values = list.map((value, i) => [`Row ${i + 1}`, value]);
  } else {
    const lines = (cutShort ? text.replace('[', '').replace(/,\s*?$/gm, '') : text).split('\n');
    if (lines.at(-1)!.trim() && !isJson(lines.at(-1)!)) [cutShort, lines.length] = [true, lines.length - 1];
    values = lines.flatMap((line, i): typeof values =>
      line.trim() ? [[`Line ${i + 1}`, located(`Line ${i + 1}`, () => JSON.parse(line))]] : [],
    );
  }
  const rows = values.map(([place, value]) => located(place, () => rowOfJson(value)));
  const marks = values.flatMap(([, value]) =>
    marksOf((value as ShardMark).shard, (value as ShardMark).shardRows),
  );
  return { rows, marks, cutShort };
}

export function readResultFile(bytes: Uint8Array): Contents {
  const text = decodeText(bytes).replace(/^(#|\/\/|```).*/gm, '');
  const opening = /\S/.exec(text)?.[0];
  if (opening === undefined) return { rows: [], marks: [], cutShort: false };
  return opening === '[' || opening === '{' ? readJson(text, opening) : readCsv(text);
}

/** For two rows with results. */
export const rowsAgree = (a: SurveyRow, b: SurveyRow): boolean =>
  Math.abs(a.regulator! / b.regulator! - 1) < 1e-5 && a.classGroup!.join() === b.classGroup!.join();

/** A proof counts most, and then having every column. */
const merit = ({ proof, galoisGroup }: SurveyRow): number =>
  2 * [null, 'grh', 'proved'].indexOf(proof) + (galoisGroup === null ? 0 : 1);

/** In the order of their parameter. Of two rows for one field the better founded stays; they must agree. */
export function mergeResults(rows: SurveyRow[]): SurveyRow[] {
  const merged = new Map<string, SurveyRow>();
  for (const row of rows) {
    const key = `${row.parameter} ${row.input}`;
    const other = merged.get(key);
    if (other?.classGroup && row.classGroup && !rowsAgree(row, other))
      throw new InputError(`The files disagree about the field ${row.input.slice(0, 60)}.`);
    if (!other || merit(row) > merit(other)) merged.set(key, row);
  }
  return [...merged.values()].sort(
    (a, b) =>
      Number(a.parameter) - Number(b.parameter) || compareIntegers(BigInt(a.parameter), BigInt(b.parameter)),
  );
}
