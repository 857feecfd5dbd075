// Lines with no known header. How they part is settled from all of them, so that two cells never become one formula.
import { unlessRefused } from '../../arithmetic/errors';
import { LIMITS } from '../../arithmetic/limits';
import { parseField } from '../field';
import { quote } from '../quote';
import { atLine, cleanCell, type Delimiter, type GridRow, isComment, isSpreadsheetError } from './grid';
import { isDecoration, SAMPLE_LINES } from './headed';
import { isKnownName, type Sheet, splitAt, splitOutside } from './sheet';

interface Line {
  line: number;
  text: string;
}

const GROUPED = /^-?[1-9]\d{0,2}([,\p{Zs}])\d{3}(\1\d{3})*(\.0+)?$/u;
const NUMBERING = /^(?:\d+(?:\.(?=\s*\p{L}|\s+\S)|[):](?=\s*\S))|\(\d+\)(?=\s+\S)|[•*](?=\s))\s*/u;
const NUMBER = /^[-−]?[\d.]+$/;

const isOneNumber = (text: string): boolean => GROUPED.test(text) || /^-?\d+,00?$/.test(text);

const isField = (text: string): boolean => unlessRefused(() => parseField(text)) !== null;

function isTitle(text: string): boolean {
  if (isSpreadsheetError(text)) return false;
  if (!/\d/.test(text)) return !isField(text);
  const hasWord = /(?<!\p{L})(?!sqrt|cbrt|disc\b)\p{L}{3,}([\s:,;]|$)/iu.test(text.slice(0, 200));
  if (!hasWord || isField(text)) return false;
  // A row may have words too, in a cell of its own or after a number.
  const isRow = /^["\d[(−-]/.test(text)
    ? !/^\d+ \p{L}{3,} /u.test(text)
    : text.split(/[\t,;|]/, 50).some((cell) => cell.includes('^') && isField(cell));
  return !isRow;
}

/** Whether blanks part two cells, as in `49 x^3-2` and `x^3-2 -108`, and not as in `x^3 - 2 x -1`. */
function isSeam(left: string, right: string): boolean {
  if (!/[\p{L}\p{N})\]}".]$/u.test(left) || /(sqrt(\[\d\])?|cbrt|disc|discriminant)$/i.test(left))
    return false;
  if (/^[\d"[]/.test(right)) return true;
  if (/^\([-−]?\d+\)(\s|$)/.test(right)) return /\d$/.test(left);
  if (/^[-−][\d.]+(\s|$)/.test(right)) return /(^|[-−+]\s*)[\d.]+$|[)\]"]$/.test(left);
  return NUMBER.test(left) && /^[-−]?[\p{L}(√∛∜\\]/u.test(right);
}

function splitAtBlanks(text: string): string[] {
  if (!/\s/.test(text) || isOneNumber(text)) return [text];
  const spaced = text.replace(/\s+/g, ' ');
  return splitOutside(spaced, (at, start) =>
    Number(
      spaced[at] === ' ' &&
        isSeam(spaced.slice(Math.max(start, at - LIMITS.characters), at), spaced.slice(at + 1, at + 200)),
    ),
  );
}

function cellsOf(text: string, delimiter: Delimiter): string[] {
  const cells = (delimiter === ' ' ? splitAtBlanks(text) : splitAt(text, delimiter)).map(cleanCell);
  return cells.slice(0, cells.findLastIndex(Boolean) + 1);
}

/** Whether the first column counts the rows. */
export const isCounted = (rows: GridRow[]): boolean =>
  rows.length > 1 &&
  rows.every(({ cells }, i) => /^\d+$/.test(cells[0]) && +cells[0] === +rows[0].cells[0] + i);

const oneColumn = (rows: GridRow[]): GridRow[] =>
  rows.flatMap(({ line, cells }) => cells.filter(Boolean).map((cell) => ({ line, cells: [cell] })));

/** A title with as many parts as the rows have is their header. The LMFDB's text files keep theirs in a comment. */
function headerOf(above: Line[], comments: Line[], delimiter: Delimiter, width: number): GridRow | null {
  const candidates = [
    ...above.slice(-1).map(({ line, text }) => ({
      line,
      cells:
        delimiter === ' ' ? (width === 1 ? [cleanCell(text)] : text.split(/\s+/)) : cellsOf(text, delimiter),
    })),
    ...comments.flatMap(({ line, text }) => {
      const names = /^#\s*\[(.*)\]$/.exec(text)?.[1];
      return names ? [{ line, cells: cellsOf(names, ',') }] : [];
    }),
  ];
  return candidates.find(({ cells }) => cells.length === width) ?? null;
}

function refuseAmbiguous(lines: Line[]): void {
  const [{ line, text }] = lines;
  if (lines.every((l) => GROUPED.test(l.text)) && !lines.some((l) => /[,\s]0/.test(l.text))) {
    throw atLine(
      line,
      `${quote(text)} may be one number or several: add a header m, or drop the separators.`,
    );
  }
  if (lines.length > 1 && lines.every((l) => /^-\s/.test(l.text))) {
    throw atLine(
      line,
      `the dash of ${quote(text)} may be a bullet or a minus sign: drop it, or the space after it.`,
    );
  }
}

/** Without their `1.`, `2)` or bullets, if all have them. Before an integer, only a count from 0 or 1 is no value itself. */
function unnumbered(lines: Line[]): Line[] {
  const marks = lines.map(({ text }) => NUMBERING.exec(text)?.[0] ?? '');
  if (!marks.every(Boolean)) return lines;
  const rest = lines.map(({ line, text }, i) => ({ line, text: text.slice(marks[i].length) }));
  const numbers = marks.map((mark) => Number(mark.replace(/\D/g, '')));
  const isCount = numbers.every((n, i) => n === 0 || n === numbers[0] + i) && numbers[0] <= 1;
  return isCount || rest.every(({ text }, i) => /\s$/.test(marks[i]) && /\p{L}/u.test(text)) ? rest : lines;
}

/** The lines from the first that is no title, the titles above it, and the comments. */
function sortLines(source: string): Record<'lines' | 'titles' | 'comments', Line[]> {
  const [all, comments] = [[] as Line[], [] as Line[]];
  source.split('\n').forEach((raw, i) => {
    // A tab at the start is an empty cell.
    const text = raw.trimEnd().replace(/^[^\S\t]+/, '');
    if (
      isComment(
        text
          .trim()
          .replace(/^"/, '')
          .split(/[\t,;"]/, 1),
        '\t',
      )
    )
      comments.push({ line: i + 1, text });
    else if (/[^\s,;|"':=.…-]/.test(text)) all.push({ line: i + 1, text });
  });
  const found = all.findIndex(
    ({ text }, i) => i >= SAMPLE_LINES || !isTitle(text.trim().replace(NUMBERING, '')),
  );
  const start = found < 0 ? Math.max(0, all.length - 1) : found;
  const last = all.at(-1);
  if (last) last.text = last.text.replace(/, ?(\.{3}|…)$/, '');
  return { lines: unnumbered(all.slice(start)), titles: all.slice(0, start), comments };
}

/** Whether the cells are all entries of one list: on one line, or wrapped after commas as the OEIS shows them. */
function isSequence(lines: Line[], rows: GridRow[], delimiter: Delimiter): boolean {
  if (rows.length === 1) {
    // One polynomial among integers is a row.
    return ',;'.includes(delimiter) || rows[0].cells.filter((cell) => !NUMBER.test(cell)).length !== 1;
  }
  // In a table whose last column is often empty, every line has as many commas.
  const commas = new Set(lines.map(({ text }) => splitAt(text, ',').length));
  return (
    delimiter === ',' &&
    commas.size > 1 &&
    lines.every(({ text }, i) => text.endsWith(',') === i < lines.length - 1)
  );
}

/** `2 x^3 + 1` is one polynomial or two cells. */
const isProduct = ({ cells }: GridRow): boolean =>
  cells.length === 2 && /^[-−]?\d+(\.\d+)?$/.test(cells[0]) && /^[\p{L}(√∛∜\\]/u.test(cells[1]);

/** A few lines such as `11, 13` among single values make no table, whose first column would drop the 13. They fail. */
function asOneColumn(lines: Line[], rows: GridRow[], delimiter: Delimiter): GridRow[] | null {
  const texts = new Map(lines.map(({ line, text }) => [line, text]));
  const several = rows.filter(
    ({ line, cells }) => cells.length > 1 || (delimiter !== ' ' && texts.get(line)!.endsWith(delimiter)),
  );
  const isAlike = ({ cells }: GridRow): boolean =>
    cells.every((cell) => NUMBER.test(cell)) || cells.every((cell) => !NUMBER.test(cell) && isField(cell));
  if (2 * several.length > rows.length || !several.every(isAlike)) return null;
  return rows.map((row) => {
    if (row.cells.length === 1) return row;
    const text = texts.get(row.line)!;
    return {
      line: row.line,
      cells: [text],
      fault: `${quote(text)} holds ${row.cells.length} values, where the other lines hold one.`,
    };
  });
}

export function lineSheet(source: string): Sheet {
  const { lines, titles, comments } = sortLines(source);
  if (lines.length === 0) return { header: null, rows: [], delimiter: '\t' };
  // An OEIS b-file, whose `1 101` is no number with grouped digits.
  const isPairs = lines.every(({ text }) => /^\d+ +-?(0|[1-9]\d*)$/.test(text));
  const pairs = isPairs ? lines.map(({ line, text }) => ({ line, cells: text.split(/ +/) })) : [];
  if (isCounted(pairs)) return { header: headerOf(titles, comments, ' ', 2), rows: pairs, delimiter: '\t' };
  refuseAmbiguous(lines);

  const isParted = (text: string, sign: Delimiter): boolean =>
    text.includes(sign) &&
    !isOneNumber(text.replace(/(?<![,;])[,;]+$/, '')) &&
    cellsOf(text, sign).filter(Boolean).length > 1;
  const delimiter =
    (['\t', ';', '|', ','] as const).find((sign) => lines.some(({ text }) => isParted(text, sign))) ?? ' ';
  const trimmed = (text: string): string =>
    delimiter === ' ' ? text.replace(/^[\s,;|]+|(?<![\s,;|])[\s,;|]+$/g, '') : text;
  const rows = lines
    .map(({ line, text }) => ({ line, cells: cellsOf(trimmed(text), delimiter) }))
    .filter(({ cells }) => cells.length === 1 || !isDecoration(cells));
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const header = headerOf(titles, comments, delimiter, width);
  const sheet: Sheet = { header, rows, delimiter: delimiter === ' ' ? '\t' : delimiter };
  if (width <= 1 || header?.cells.some(isKnownName)) return sheet;

  if (
    delimiter === ' ' &&
    rows.every((row) => row.cells.length === 1 || isProduct(row)) &&
    !isCounted(rows)
  ) {
    const products = rows.filter(isProduct);
    if (2 * products.length <= rows.length) {
      return {
        ...sheet,
        header: null,
        rows: rows.map(({ line, cells }) => ({ line, cells: [cells.join(' ')] })),
      };
    }
    const [{ line, cells }] = products;
    return {
      ...sheet,
      doubt: `Line ${line}: ${quote(cells.join(' '))} may be a product, which needs a *, or two columns.`,
    };
  }
  if (!header && isSequence(lines, rows, delimiter)) return { ...sheet, rows: oneColumn(rows) };
  const single = delimiter !== '\t' && asOneColumn(lines, rows, delimiter);
  if (single) return { ...sheet, header: null, rows: single };
  // Blanks are sure to part cells only if they part every line alike.
  if (delimiter !== ' ' || rows.every(({ cells }) => cells.length === width)) return sheet;
  const { line } = rows.find(({ cells }) => cells.length === width)!;
  return {
    ...sheet,
    doubt: `Line ${line}: its spaces seem to part several columns, but other lines have fewer.`,
  };
}
