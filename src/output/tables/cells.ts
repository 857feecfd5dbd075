// One cell in each format. A cell is trusted as a number only if it looks like one, whatever its column says.
import type { Cell, Column } from '../table';
import { texText } from '../tex';

const NUMBER = /^-?\d+(\.\d+)?(e[+-]?\d+)?$/;

export const isNumeric = (cell: Cell, { type }: Column): boolean =>
  type !== 'text' && NUMBER.test(String(cell));

export const oneLine = (text: string): string => text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ');

/** For reading: reals to 12 significant digits at most and 6 decimals, integers whole, all on one line. */
export function cellText(cell: Cell, { type }: Column): string {
  if (cell === null) return '';
  if (typeof cell === 'string') return oneLine(cell);
  if (type !== 'real') return String(cell);
  const size = Math.abs(cell);
  if (size >= 1e15) return cell.toExponential(11);
  if (size < 1e-3 && size > 0) return cell.toExponential(5);
  return cell.toFixed(Math.max(0, Math.min(6, 11 - Math.floor(Math.log10(size)))));
}

/** Reals keep every digit. Text that a spreadsheet would run as a formula gets a leading apostrophe. */
export function csvCell(cell: Cell, column: Column): string {
  const text = String(cell ?? '');
  if (NUMBER.test(text) && (column.type !== 'text' || !text.includes('e'))) return text;
  const inert = /^\s*[=+\-@]|^[\t\r]/.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

export function latexCell(cell: Cell, column: Column): string {
  const text = cellText(cell, column);
  if (!isNumeric(cell, column)) return texText(text);
  return `$${text.replace(/e\+?(-?\d+)$/, ' \\cdot 10^{$1}')}$`;
}

export const markdownText = (text: string): string => text.replace(/[\\`*_[\]<>|&~$!#]/g, '\\$&');
