// A list of fields: one on each line, all on one line, or a column of a table.
import { InputError, LimitError } from '../../arithmetic/errors';
import { fieldSpecText, parseField } from '../input/field';
import { quote } from '../input/limits';
import {
  atLine,
  decodeText,
  type Delimiter,
  DELIMITERS,
  type GridRow,
  readGrid,
  spreadsheetNumber,
} from './grid';

export const MAX_LIST_BYTES = 32 * 2 ** 20;
const MAX_LIST_ENTRIES = 1_000_000;

/** A header, or the first field, must come this early. */
const SAMPLE_LINES = 200;
/** The first of these that a header has is the column to read. */
const COLUMN_NAMES = ['input', 'm', 'radicand', 'field', 'polynomial', 'd'];
/** Results, which nobody means as a list of m. */
const OTHER_COLUMNS = /^(h|r|regulator|class ?number|period|discriminant)$/;
const TOTAL = /^(grand |sub-?)?(totals?|sum|mean|average):?$/i;
const GROUPED = /^-?[1-9]\d{0,2}([, ])\d{3}(\1\d{3})*(\.0+)?$/;

interface Entry {
  line: number;
  cell: string;
}

interface Layout {
  delimiter: Delimiter;
  header: GridRow;
  column: number;
}

/** `$m$`, `M:` and `m (radicand)` all name the column m. */
const columnName = (cell: string): string =>
  cell
    .slice(0, 80)
    .normalize('NFKC')
    .replace(/\s+\(.*\)$|[$*:#\p{Cf}]/gu, '')
    .trim()
    .toLowerCase();

function columnOf({ cells }: GridRow): number {
  const names = cells.map(columnName);
  return names.indexOf(COLUMN_NAMES.find((name) => names.includes(name)) ?? '\n');
}

function isField(cell: string): boolean {
  try {
    return parseField(cell) !== null;
  } catch {
    return false;
  }
}

/** The delimiter that splits a header into the most cells, and that header. */
function findLayout(text: string): Layout | null {
  const layouts = DELIMITERS.flatMap((delimiter): Layout[] => {
    const rows = readGrid(text, delimiter, SAMPLE_LINES);
    // "Values of m" is a title unless the rows under it have three words too.
    const at = rows.findIndex(
      (row, i) =>
        columnOf(row) >= 0 &&
        (delimiter !== ' ' || row.cells.length === rows[i + 1]?.cells.length) &&
        !(rows[i + 1] && columnOf(rows[i + 1]) >= 0),
    );
    const usable = at >= 0 && !(delimiter === ' ' && rows[at].cells.includes('='));
    return usable ? [{ delimiter, header: rows[at], column: columnOf(rows[at]) }] : [];
  });
  const spaced = layouts.length > 1 ? layouts.filter(({ delimiter }) => delimiter !== ' ') : layouts;
  // Of equals the first wins, so under a header that stands alone a comma is part of a number.
  return spaced.sort((a, b) => b.header.cells.length - a.header.cells.length)[0] ?? null;
}

function columnEntries(text: string, { delimiter, header, column }: Layout): Entry[] {
  const name = header.cells[column];
  if (header.cells.filter((cell) => columnName(cell) === columnName(name)).length > 1) {
    throw atLine(header.line, `two columns are called ${quote(name)}.`);
  }
  const isData = ({ line, cells }: GridRow): boolean =>
    line > header.line &&
    !cells.some((cell) => TOTAL.test(cell)) &&
    cells[column] !== name &&
    !/^:?-{2,}:?$/.test(cells[column]);
  return readGrid(text, delimiter)
    .filter(isData)
    .map(({ line, cells }) => {
      // An unquoted 1,000,003 would otherwise be read as 1.
      if (cells.length > header.cells.length && delimiter !== '\t') {
        throw atLine(line, `there are ${cells.length} cells under a header of ${header.cells.length}.`);
      }
      if (!cells[column]) throw atLine(line, `the column ${quote(name)} is empty.`);
      return { line, cell: cells[column] };
    });
}

const isTitle = (text: string): boolean =>
  !isField(text) &&
  (!/\d/.test(text) || /(?<!\p{L})(?!sqrt|cbrt|disc\b)\p{L}{3,}([\s:,;]|$)/iu.test(text.slice(0, 200)));

/** With no header: a field on each line, or one line of fields. */
function bareEntries(text: string): Entry[] {
  const rows = readGrid(text, '\t').map(({ line, cells }) => ({
    line,
    cell: cells.filter(Boolean).join('\t'),
  }));
  const start = rows.findIndex(({ cell }, i) => i >= SAMPLE_LINES || !isTitle(cell));
  if (start < 0 && rows.length > 0) return rows.slice(-1);
  const heading = rows[start - 1];
  if (heading && OTHER_COLUMNS.test(columnName(heading.cell))) {
    throw atLine(heading.line, `the column is ${quote(heading.cell)}, and there is no column m.`);
  }
  const entries = rows.slice(start).flatMap(({ line, cell }) => {
    const trimmed = cell.replace(/^[,;]+|(?<![,;])[,;]+$/g, '').replace(/^"([^"]*)"$/, '$1');
    return trimmed ? [{ line, cell: trimmed }] : [];
  });
  const grouped = entries.filter(({ cell }) => GROUPED.test(cell));
  const quoted = text.includes('"');
  if (
    grouped.length === entries.length &&
    !quoted &&
    grouped.length > 0 &&
    !grouped.some(({ cell }) => /[, ]0/.test(cell))
  ) {
    throw atLine(
      entries[0].line,
      `${quote(entries[0].cell)} may be one number or several: add a header m, or drop the separators.`,
    );
  }
  const parts = ({ cell }: Entry): string[] => {
    if (!/[\t;, ]/.test(cell) || GROUPED.test(cell) || /^-?\d+,00?$/.test(cell) || isField(cell))
      return [cell];
    const inner = cell.replace(/^\[(.*)\]$|^\{(.*)\}$/, '$1$2');
    const separator =
      [/\t/, /;/, /,\s/, /,/].find((sign) => sign.test(inner)) ?? (/^[-\d ]+$/.test(inner) ? / +/ : /\n/);
    return inner
      .split(separator)
      .map((part) => part.trim())
      .filter(Boolean);
  };
  if (entries.length === 1) return parts(entries[0]).map((cell) => ({ line: entries[0].line, cell }));
  const table = entries.find((entry) => parts(entry).length > 1);
  if (table) throw atLine(table.line, 'there are several columns, and no header says which of them is m.');
  return entries;
}

function fieldOfCell(cell: string, prefix: string, delimiter: Delimiter): string {
  const number = spreadsheetNumber(cell, delimiter);
  const text = fieldSpecText(parseField(prefix + number));
  // A spreadsheet keeps 15 digits and writes zeros for the rest.
  if (/^-?\d{15}0+$/.test(text) && /^[-\d.,\s]+$/.test(number)) {
    throw new InputError(
      `${quote(cell)} looks rounded to 15 digits by a spreadsheet. If it is exact, write it with “+0”.`,
    );
  }
  return text;
}

/** Each field as text for `parseField`. A line that cannot be read refuses the list, and is named. */
export function readList(bytes: Uint8Array): string[] {
  if (bytes.length > MAX_LIST_BYTES)
    throw new LimitError(`A list may have ${MAX_LIST_BYTES / 2 ** 20} MB at most.`);
  const text = decodeText(bytes);
  for (let [at, lines] = [0, 0]; (at = text.indexOf('\n', at) + 1) > 0;) {
    if (++lines > MAX_LIST_ENTRIES + SAMPLE_LINES)
      throw new LimitError('A list may have a million lines at most.');
  }
  const layout = findLayout(text.slice(0, 2 ** 18));
  const delimiter = layout?.delimiter ?? '\t';
  const entries = layout ? columnEntries(text, layout) : bareEntries(text);
  if (entries.length === 0) throw new InputError('The list has no fields.');
  if (entries.length > MAX_LIST_ENTRIES) throw new LimitError('A list may have a million fields at most.');
  // As in the Field box, d is a radicand and D a discriminant.
  const name = layout?.header.cells[layout.column] ?? '';
  const prefix = columnName(name) === 'd' ? (name.includes('D') ? 'D=' : 'd=') : '';
  return entries.map(({ line, cell }) => {
    try {
      return fieldOfCell(cell, prefix, delimiter);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw atLine(
        line,
        error.message.includes(quote(cell)) ? error.message : `${quote(cell)}: ${error.message}`,
      );
    }
  });
}
