// Lines with no known header. How they part is settled from all of them, so that two cells never become one formula.
import { parseField } from '../input/field';
import { MAX_CHARACTERS, quote } from '../input/limits';
import { atLine, cleanCell, type Delimiter, type GridRow, isComment } from './grid';
import { isDecoration, SAMPLE_LINES } from './headed';
import { type Sheet, splitAt, splitOutside } from './sheet';

interface Line {
  line: number;
  text: string;
}

const GROUPED = /^-?[1-9]\d{0,2}([,\p{Zs}])\d{3}(\1\d{3})*(\.0+)?$/u;
const NUMBERING = /^(?:\d+(?:\.(?=\s*\p{L}|\s+\S)|[):](?=\s*\S))|\(\d+\)(?=\s+\S)|[•*](?=\s))\s*/u;
const NUMBER = /^[-−]?[\d.]+$/;

const isOneNumber = (text: string): boolean => GROUPED.test(text) || /^-?\d+,00?$/.test(text);

function isField(text: string): boolean {
  try {
    return parseField(text) !== null;
  } catch {
    return false;
  }
}

const isTitle = (text: string): boolean =>
  !isField(text) &&
  (!/\d/.test(text) ||
    (!/^["\d[(−-]|\^/.test(text) &&
      /(?<!\p{L})(?!sqrt|cbrt|disc\b)\p{L}{3,}([\s:,;]|$)/iu.test(text.slice(0, 200))));

/** Whether blanks part two cells, as in `49 x^3-2` and `x^3-2 -108`, and not as in `x^3 - 2 x -1`. */
function isSeam(left: string, right: string): boolean {
  if (!/[\p{L}\p{N})\]}".]$/u.test(left) || /(sqrt|cbrt|disc|discriminant)$/i.test(left)) return false;
  if (/^[\d"[]/.test(right)) return true;
  if (/^[-−][\d.]+(\s|$)/.test(right)) return /(^|[-−+]\s*)[\d.]+$|[)\]"]$/.test(left);
  return NUMBER.test(left) && /^[-−]?[\p{L}(√∛∜\\]/u.test(right);
}

function splitAtBlanks(text: string): string[] {
  if (!/\s/.test(text) || isOneNumber(text)) return [text];
  const spaced = text.replace(/\s+/g, ' ');
  return splitOutside(spaced, (at, start) =>
    Number(
      spaced[at] === ' ' &&
        isSeam(spaced.slice(Math.max(start, at - MAX_CHARACTERS), at), spaced.slice(at + 1, at + 200)),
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

export function lineSheet(source: string): Sheet {
  const [all, comments] = [[] as Line[], [] as Line[]];
  source.split('\n').forEach((raw, i) => {
    // A tab at the start is an empty cell.
    const text = raw.trimEnd().replace(/^[^\S\t]+/, '');
    if (isComment([text.trim().replace(/^"/, '')], '\t')) comments.push({ line: i + 1, text });
    else if (/[^\s,;|"':=-]/.test(text)) all.push({ line: i + 1, text });
  });
  const start = all.findIndex(
    ({ text }, i) => i >= SAMPLE_LINES || !isTitle(text.trim().replace(NUMBERING, '')),
  );
  const lines = all.slice(start);
  if (lines.length === 0) return { header: null, rows: [], delimiter: '\t' };
  const split = (delimiter: Delimiter): GridRow[] =>
    lines.map(({ line, text }) => ({ line, cells: cellsOf(text.replace(NUMBERING, ''), delimiter) }));

  // An OEIS b-file, whose `1 101` is no number with grouped digits.
  const pairs = lines.every(({ text }) => /^\d+ +-?(0|[1-9]\d*)$/.test(text));
  const indexed = pairs ? lines.map(({ line, text }) => ({ line, cells: text.split(/ +/) })) : [];
  if (!isCounted(indexed)) refuseAmbiguous(lines);

  const delimiter = (['\t', ';', '|', ','] as const).find((sign) =>
    lines.some(
      ({ text }) =>
        text.includes(sign) &&
        !isOneNumber(text.replace(/[,;]+$/, '')) &&
        cellsOf(text, sign).filter(Boolean).length > 1,
    ),
  );
  if (!delimiter)
    for (const entry of lines) entry.text = entry.text.replace(/^[\s,;|]+|(?<![\s,;|])[\s,;|]+$/g, '');
  let rows = delimiter
    ? split(delimiter).filter(({ cells }) => !isDecoration(cells))
    : isCounted(indexed)
      ? indexed
      : split(' ');
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const headerFor = (count: number): GridRow | null =>
    headerOf(all.slice(0, Math.max(start, 0)), comments, delimiter ?? ' ', count);
  const sheet = { header: headerFor(width), rows, delimiter: delimiter ?? '\t' };
  if (width <= 1 || sheet.header) return sheet;

  // `2 x^3 + 1` is one polynomial or two cells.
  const isProduct = ({ cells }: GridRow): boolean =>
    cells.length === 2 && NUMBER.test(cells[0]) && /^[\p{L}(√∛∜\\]/u.test(cells[1]);
  if (!delimiter && rows.every((row) => row.cells.length === 1 || isProduct(row)) && !isCounted(rows)) {
    if (rows.every(isProduct)) {
      const [{ line, cells }] = rows;
      return {
        ...sheet,
        doubt: `Line ${line}: ${quote(cells.join(' '))} may be a product, which needs a *, or two columns.`,
      };
    }
    rows = rows.map(({ line, cells }) => ({ line, cells: [cells.join(' ')] }));
    return { ...sheet, header: headerFor(1), rows };
  }
  // A sequence that is wrapped, as the OEIS shows it, has a comma at the end of each line but the last.
  const isWrapped =
    delimiter === ',' &&
    lines.every(({ text }, i) => text.endsWith(',') === i < lines.length - 1) &&
    rows.some(({ cells }, i) => cells.length + Number(i < rows.length - 1) !== width);
  // One line is a list too, unless it sets an integer beside a polynomial, as a row does.
  const isSequence =
    rows.length === 1 &&
    (delimiter === ',' ||
      delimiter === ';' ||
      new Set(rows[0].cells.map((cell) => NUMBER.test(cell))).size === 1);
  return isWrapped || isSequence ? { ...sheet, rows: oneColumn(rows) } : sheet;
}
