// Tables as text. A layout writes one row at a time, so that a survey can stream through it.
import type { Cell, Column, Table } from '../table';
import { texText } from '../tex';
import { cellText, csvCell, latexCell, markdownText } from './cells';

export type TableFormat = 'csv' | 'json' | 'latex' | 'markdown' | 'text';

/** The file is `head`, then the rows with `between` between them, then `foot`. */
export interface TableLayout {
  head: string;
  row(cells: Cell[]): string;
  between: string;
  foot: string;
}

/** More rows than this do not fit a page. */
const LONG_TABLE = 40;
/** TeX reads a line at a time and measures a cell in a register that ends at 16,383 pt. */
const LONG_CELL = 60;

type Heading = Omit<Table, 'rows'>;

function csvLayout({ columns }: Heading): TableLayout {
  const row = (cells: Cell[]): string => `${cells.map((cell, i) => csvCell(cell, columns[i])).join(',')}\n`;
  return { head: row(columns.map(({ key }) => key)), row, between: '', foot: '' };
}

function jsonLayout({ columns }: Heading): TableLayout {
  const row = (cells: Cell[]): string =>
    `\n  ${JSON.stringify(Object.fromEntries(columns.map(({ key }, i) => [key, cells[i]])))}`;
  return { head: '[', row, between: ',', foot: '\n]\n' };
}

function markdownLayout({ columns }: Heading): TableLayout {
  const line = (cells: string[]): string => `| ${cells.join(' | ')} |\n`;
  const row = (cells: Cell[]): string =>
    line(cells.map((cell, i) => markdownText(cellText(cell, columns[i]))));
  const rule = line(columns.map(({ type }) => (type === 'text' ? ':--' : '--:')));
  return { head: row(columns.map(({ label }) => label)) + rule, row, between: '', foot: '' };
}

/** A long cell as a paragraph whose long words may break, so that an integer is whole and on the page. */
function wrappedCell(text: string, width: string): string {
  const breakable = (word: string): string =>
    word.length <= 15
      ? texText(word)
      : word
          .match(/.{1,10}\p{M}*/gsu)!
          .map(texText)
          .join('\\allowbreak\n');
  const words = text.split(/\s+/).filter(Boolean).map(breakable);
  const lines = words.map((word, i) => (i === 0 ? '' : i % 12 === 0 ? '\n' : ' ') + word);
  return `\\parbox[t]{${width}}{\\raggedright ${lines.join('')}\\strut}`;
}

function latexLayout({ title, columns }: Heading, long: boolean): TableLayout {
  const environment = long ? 'longtable' : 'tabular';
  const write = (cell: Cell, column: Column): string =>
    String(cell).length > LONG_CELL
      ? wrappedCell(cellText(cell, column), `${Math.max(0.2, 1 / columns.length).toFixed(2)}\\linewidth`)
      : latexCell(cell, column);
  const row = (cells: Cell[]): string =>
    `${cells.map((cell, i) => write(cell, columns[i])).join(' & ')} \\\\\n`;
  const head = [
    `% ${texText(title)}\n% Needs \\usepackage{booktabs${long ? ',longtable' : ''}}\n`,
    `\\begin{${environment}}{${columns.map(({ type }) => (type === 'text' ? 'l' : 'r')).join('')}}\n`,
    `\\toprule\n${row(columns.map(({ label }) => label))}\\midrule\n`,
    long ? '\\endhead\n\\bottomrule\n\\endfoot\n' : '',
  ].join('');
  return { head, row, between: '', foot: `${long ? '' : '\\bottomrule\n'}\\end{${environment}}\n` };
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

/** The rows of `table` only set the widths of text; `rowCount` says how many will be written. */
export function tableLayout(table: Table, format: TableFormat, rowCount = table.rows.length): TableLayout {
  if (format === 'latex') return latexLayout(table, rowCount > LONG_TABLE);
  if (format === 'text') return textLayout(table, table.rows);
  return { csv: csvLayout, json: jsonLayout, markdown: markdownLayout }[format](table);
}

export function writeTable(table: Table, format: TableFormat): string {
  const { head, row, between, foot } = tableLayout(table, format);
  return head + table.rows.map(row).join(between) + foot;
}
