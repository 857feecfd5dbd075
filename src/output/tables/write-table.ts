// Tables as text. A layout writes one row at a time, so that a survey can stream through it.
import { asciiText, captionOf } from '../about';
import { type Cell, plainCell, type Table, textColumn } from '../table';
import { cellText, csvCell, markdownText, oneLine } from './cells';
import { latexLayout } from './latex-layout';
import { LONG_CELL } from './page-fit';

export type TableFormat = 'csv' | 'json' | 'latex' | 'markdown' | 'text';

/** The file is `head`, then the rows with `between` between them, then `foot`. */
export interface TableLayout<Row extends unknown[] = [cells: Cell[]]> {
  head: string;
  row(...row: Row): string;
  between: string;
  foot: string;
  /** For the author, who may not read the file. */
  warning?: string;
}

/** More rows than this may break across pages. */
const LONG_TABLE = 20;

type Heading = Omit<Table, 'rows'>;

function csvLayout({ columns }: Heading): TableLayout {
  const row = (cells: Cell[]): string => `${cells.map((cell, i) => csvCell(cell, columns[i])).join(',')}\n`;
  return { head: row(columns.map(({ key }) => key)), row, between: '', foot: '' };
}

/** Each row is an object: in one list, or in JSON Lines on a line of its own. */
export const objectsLayout = <Row extends unknown[]>(
  format: 'json' | 'jsonl',
  json: (...row: Row) => string,
): TableLayout<Row> =>
  format === 'json'
    ? { head: '[', row: (...row) => `\n${json(...row)}`, between: ',', foot: '\n]\n' }
    : { head: '', row: (...row) => `${json(...row)}\n`, between: '', foot: '' };

const jsonLayout = ({ columns }: Heading): TableLayout =>
  objectsLayout(
    'json',
    (cells) =>
      `  ${JSON.stringify(Object.fromEntries(columns.map(({ key }, i) => [key, plainCell(cells[i])])))}`,
  );

/** CSV and JSON have no place for a caption, so it ends each row. */
function captionedRows(
  heading: Heading,
  source: string,
  layoutOf: (heading: Heading) => TableLayout,
): TableLayout {
  const added = Object.entries({ proof: heading.about?.proof, source }).filter(
    ([key, value]) => value && !heading.columns.some((column) => column.key === key),
  );
  const columns = [...heading.columns, ...added.map(([key]) => textColumn(key, key))];
  const values = added.map(([, value]) => value!);
  const trails = (i: number): number => (columns[i].trailing ? 1 : 0);
  const order = [...columns.keys()].sort((i, j) => trails(i) - trails(j));
  const ordered = <Value>(all: Value[]): Value[] => order.map((i) => all[i]);
  const layout = layoutOf({ ...heading, columns: ordered(columns) });
  return { ...layout, row: (cells) => layout.row(ordered([...cells, ...values])) };
}

function markdownLayout(heading: Heading): TableLayout {
  const { columns } = heading;
  const line = (cells: string[]): string => `| ${cells.join(' | ')} |\n`;
  const row = (cells: Cell[]): string =>
    line(cells.map((cell, i) => markdownText(cellText(cell, columns[i]))));
  const rule = line(columns.map(({ type }) => (type === 'text' ? ':--' : '--:')));
  const foot = `\n${markdownText(oneLine(captionOf(heading)))}\n`;
  return { head: row(columns.map(({ label }) => label)) + rule, row, between: '', foot };
}

function textLayout({ columns }: Heading, sample: Cell[][]): TableLayout {
  const widths = columns.map((column, i) =>
    sample.reduce((width, cells) => {
      const { length } = cellText(cells[i], column);
      return length > LONG_CELL ? width : Math.max(width, length);
    }, column.label.length),
  );
  const pad = (cell: Cell, i: number): string =>
    cellText(cell, columns[i])[columns[i].type === 'text' ? 'padEnd' : 'padStart'](widths[i]);
  const row = (cells: Cell[]): string => `${cells.map(pad).join('  ').trimEnd()}\n`;
  return { head: row(columns.map(({ label }) => label)), row, between: '', foot: '' };
}

/** The rows of `table` only set the widths of text and LaTeX; `rowCount` says how many will be written. */
export function tableLayout(table: Table, format: TableFormat, rowCount = table.rows.length): TableLayout {
  if (format === 'latex') return latexLayout(table, rowCount > LONG_TABLE);
  if (format === 'text') return textLayout(table, table.rows);
  if (format === 'markdown') return markdownLayout(table);
  const caption = captionOf(table);
  return format === 'csv'
    ? captionedRows(table, asciiText(caption), csvLayout)
    : captionedRows(table, caption, jsonLayout);
}

/** As `tableLayout`, but plain text ends with its caption too. */
export function captionedLayout(table: Table, format: TableFormat, rowCount?: number): TableLayout {
  const layout = tableLayout(table, format, rowCount);
  return format === 'text' ? { ...layout, foot: `${captionOf(table)}\n` } : layout;
}

export function writeTable(table: Table, format: TableFormat, layoutOf = tableLayout): string {
  const { head, row, between, foot } = layoutOf(table, format);
  return head + table.rows.map(row).join(between) + foot;
}
