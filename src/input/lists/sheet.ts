// A file's rows and columns, before any cell is read as mathematics.
import type { Delimiter, GridRow } from './grid';

export interface Sheet {
  header: GridRow | null;
  rows: GridRow[];
  /** What parts the cells. It tells a decimal comma from one that groups digits. */
  delimiter: Delimiter;
  /** Why the rows may not be parted as meant. The user then has to name a column. */
  doubt?: string;
}

/** `$m$`, `M:` and `m (radicand)` all name the column m, and `f(x)` names f. The case is kept. */
export const columnLabel = (cell: string): string =>
  cell
    .replace(/^=HYPERLINK\(".*"[,;] ?"(.*)"\)$/is, '$1')
    .slice(0, 80)
    .normalize('NFKC')
    .replace(/\s+\(.*\)$|\(x\)|[$*:#\p{Cf}]/gu, '')
    .trim();

export const columnName = (cell: string): string => columnLabel(cell).toLowerCase();

/** Header names in lower case, by what they say of their column. Of two in one list, the earlier is preferred. */
export const NAMES = {
  polynomial: [
    'polynomial',
    'defining polynomial',
    'minimal polynomial',
    'minpoly',
    'poly',
    'pol',
    'coeffs',
    'coefficients',
  ],
  /** These name the field only if they hold polynomials or roots: f is a conductor as often. */
  formula: ['field', 'f'],
  integer: ['m', 'radicand', 'field', 'd'],
  discriminant: ['disc', 'discriminant'],
  /** Results, which nobody means as the fields. */
  result: ['h', 'r', 'regulator', 'class number', 'classnumber', 'period'],
  /** Elements, remarks and the caption of an export, which may look like polynomials. */
  aside: [
    'note',
    'notes',
    'comment',
    'remark',
    'source',
    'eps',
    'unit',
    'units',
    'fundamental unit',
    'ε',
    'epsilon',
    'generator',
    'ideal',
    'basis',
  ],
};

export const isKnownName = (cell: string): boolean => Object.values(NAMES).flat().includes(columnName(cell));

/** Splits where `isBreak` says so, outside brackets and quotation marks. It returns the length of the break. */
export function splitOutside(text: string, isBreak: (at: number, start: number) => number): string[] {
  const parts: string[] = [];
  let [start, depth, quoted] = [0, 0, false];
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') quoted = !quoted;
    else if (quoted) continue;
    else if ('([{'.includes(character)) depth++;
    else if (')]}'.includes(character)) depth = Math.max(0, depth - 1);
    else if (depth === 0) {
      const length = isBreak(at, start);
      if (length === 0) continue;
      parts.push(text.slice(start, at));
      start = at + length;
      at = start - 1;
    }
  }
  return [...parts, text.slice(start)];
}

export const splitAt = (text: string, sign: string): string[] =>
  text.includes(sign) ? splitOutside(text, (at) => Number(text[at] === sign)) : [text];
