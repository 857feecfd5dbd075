// A table whose header has a name that we know.
import { DELIMITERS, type GridRow, readGrid } from './grid';
import { columnName, NAMES, type Sheet } from './sheet';

/** A header, or the first field, must come this early. */
export const SAMPLE_LINES = 200;
const TOTAL = /^(grand |sub-?)?(totals?|sum|mean|average):?$/i;
const RULE = /^(:?-{2,}:?)?$/;

/** A row of totals, or the rule under a Markdown header. */
export const isDecoration = (cells: string[]): boolean =>
  cells.some((cell) => TOTAL.test(cell)) || cells.every((cell) => RULE.test(cell));

/** `asked` are further names that mark a header. */
export function headedSheet(text: string, asked: string[]): Sheet | null {
  const known = ['input', ...NAMES.integer, ...NAMES.polynomial, ...asked.map(columnName)];
  const isHeader = (row?: GridRow): boolean => !!row?.cells.some((cell) => known.includes(columnName(cell)));
  const layouts = DELIMITERS.flatMap((delimiter) => {
    const rows = readGrid(text.slice(0, 2 ** 18), delimiter, SAMPLE_LINES);
    // "Values of m" is a title unless the rows under it have three words too.
    const header = rows.find(
      (row, i) =>
        isHeader(row) &&
        (delimiter !== ' ' || row.cells.length === rows[i + 1]?.cells.length) &&
        !isHeader(rows[i + 1]),
    );
    const isFormula = delimiter === ' ' && header?.cells.some((cell) => /^[=+*−-]$/.test(cell));
    return header && !isFormula ? [{ delimiter, header }] : [];
  });
  const spaced = layouts.length > 1 ? layouts.filter(({ delimiter }) => delimiter !== ' ') : layouts;
  // Of equals the first wins, so under a header that stands alone a comma is part of a number.
  const layout = spaced.sort((a, b) => b.header.cells.length - a.header.cells.length)[0];
  if (!layout) return null;

  const { delimiter, header } = layout;
  const rows = readGrid(text, delimiter).filter(
    ({ line, cells }) =>
      line > header.line && !isDecoration(cells) && !header.cells.every((name, i) => cells[i] === name),
  );
  // An unquoted 1,000,003 would otherwise be read as 1.
  for (const row of delimiter === '\t' ? [] : rows) {
    if (row.cells.length > header.cells.length)
      row.fault = `there are ${row.cells.length} cells under a header of ${header.cells.length}.`;
  }
  return { header, rows, delimiter };
}
