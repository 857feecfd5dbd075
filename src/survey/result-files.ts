// Reads what `survey` wrote, in JSON, JSON Lines or CSV, and merges the files of several shards.
import { InputError } from '../arithmetic/errors';
import { compareIntegers } from '../arithmetic/integers';
import {
  atLine,
  decodeText,
  type Delimiter,
  DELIMITERS,
  type GridRow,
  readGrid,
} from '../input/lists/grid';
import { csvCell } from '../output/tables/cells';
import { cellsOfRow, ROW_COLUMNS, rowOfCells, type SurveyRow, valueCell } from './row';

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

export const csvLine = (row: SurveyRow): string =>
  `${cellsOfRow(row)
    .map((cell, i) => csvCell(cell, ROW_COLUMNS[i]))
    .join(',')}\n`;

function readCsv(text: string): SurveyRow[] {
  const isHeader = ({ cells }: GridRow): boolean =>
    ['classnumber', 'input'].every((key) => cells.map(keyOf).includes(key));
  const headerOf = (delimiter: Delimiter): GridRow | undefined =>
    readGrid(text.slice(0, 2 ** 16), delimiter, 50).find(isHeader);
  const delimiter = DELIMITERS.find(headerOf);
  if (!delimiter) throw new InputError(NOT_RESULTS);
  const header = headerOf(delimiter)!;
  // Files joined with `cat` repeat the header.
  const isData = ({ line, cells }: GridRow): boolean => line > header.line && cells[0] !== header.cells[0];
  return readGrid(text, delimiter).filter(isData).map(gridReader(header.cells));
}

export function readResults(bytes: Uint8Array): SurveyRow[] {
  const text = decodeText(bytes).replace(/^(#|\/\/|```).*/gm, '');
  const opening = /\S/.exec(text)?.[0];
  if (opening === undefined) return [];
  if (opening === '[') {
    const values: unknown[] = located('The list of rows', () => JSON.parse(text));
    return values.map((value, i) => located(`Row ${i + 1}`, () => rowOfJson(value)));
  }
  if (opening !== '{') return readCsv(text);
  return text
    .split('\n')
    .flatMap((line, i) => (line.trim() ? [located(`Line ${i + 1}`, () => rowOfJson(JSON.parse(line)))] : []));
}

const merit = ({ proof }: SurveyRow): number => [null, 'grh', 'proved'].indexOf(proof);

/** In the order of their parameter. Of two rows for one field the better founded stays; they must agree. */
export function mergeResults(rows: SurveyRow[]): SurveyRow[] {
  const merged = new Map<string, SurveyRow>();
  for (const row of rows) {
    const key = `${row.parameter} ${row.input}`;
    const other = merged.get(key);
    if (other?.classGroup && row.classGroup) {
      const sameRegulator = Math.abs(row.regulator! / other.regulator! - 1) < 1e-5;
      if (!sameRegulator || other.classGroup.join() !== row.classGroup.join()) {
        throw new InputError(`The files disagree about the field ${row.input.slice(0, 60)}.`);
      }
    }
    if (!other || merit(row) > merit(other)) merged.set(key, row);
  }
  return [...merged.values()].sort(
    (a, b) =>
      Number(a.parameter) - Number(b.parameter) || compareIntegers(BigInt(a.parameter), BigInt(b.parameter)),
  );
}
