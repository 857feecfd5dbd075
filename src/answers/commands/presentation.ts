// How an answer is set out, and its text in each format.
import { type About, GRH_LABEL } from '../../output/about';
import type { Argument } from '../../output/argument/argument';
import { writeArgument } from '../../output/argument/write-argument';
import { plainProse } from '../../output/formula/prose';
import { asTyped } from '../../output/formula/read';
import type { Cell, Table } from '../../output/table';
import { type Fact, latexFacts } from '../../output/tables/latex-layout';
import { captionedLayout } from '../../output/tables/write-table';

export const FORMATS = ['text', 'json', 'jsonl', 'csv', 'latex', 'markdown'] as const;
export type Format = (typeof FORMATS)[number];

/** A table too long to hold. Its `rows` are a sample, which sets the widths of text. */
export type StreamedTable = Table & { count: number; pages: Iterable<Cell[][]> };

/** Only the shape that is printed is computed. */
export interface Presentation {
  /** With `proof` if the result comes from a class group: then every format is labelled. */
  about?: About;
  /** By default the answer's `record`. A long one comes as the pieces of its text. */
  json?(): object | Iterable<string>;
  /** By default the table. */
  text?(): string;
  /** Names and values, which take the place of the table in text and LaTeX. */
  facts?(): Fact[];
  /** It takes the place of the table in text, Markdown and LaTeX. */
  argument?(): Argument;
  /** By default the record, in one row. */
  table?(): Table | StreamedTable;
}

/** A JSON record as a table of one row. */
export function recordTable(title: string, record: object): Table & { isRecord: true } {
  const cells = Object.values(record).map((value) =>
    Array.isArray(value) ? `[${value.join(', ')}]` : typeof value === 'boolean' ? String(value) : value,
  );
  const typeOf = (cell: unknown): 'integer' | 'real' | 'text' =>
    /^-?\d+$/.test(String(cell)) ? 'integer' : typeof cell === 'number' ? 'real' : 'text';
  const columns = Object.keys(record).map((key, i) => ({ key, label: key, type: typeOf(cells[i]) }));
  return { title, columns, rows: [cells], isRecord: true };
}

/** One row is too wide for a page, so its columns become rows. */
const recordFacts = ({ columns, rows: [cells] }: Table): Fact[] =>
  columns.map(({ label }, i) => [label, cells[i] === null ? null : asTyped(String(cells[i]))]);

/** Labelled lines, aligned. Lines whose value is null are left out. */
export function factLines(facts: Fact[]): string {
  const shown = facts.filter(([, value]) => value !== null);
  const width = Math.max(...shown.map(([label]) => label.length));
  return shown
    .map(
      ([label, value]) => `${label.padEnd(width)}  ${typeof value === 'number' ? value : plainProse(value!)}`,
    )
    .join('\n');
}

export const asLines = (text: string): string => (text.endsWith('\n') ? text : `${text}\n`);

/** The text, piece by piece. `remark` takes what has no place in it. */
export function* written(
  presentation: Presentation & Required<Pick<Presentation, 'json' | 'table'>>,
  format: Format,
  remark: (line: string) => void,
): Generator<string> {
  const {
    about = {},
    json,
    facts,
    text = facts && (() => factLines(facts())),
    argument,
    table,
  } = presentation;
  const { proof } = about;
  if (format === 'json' || format === 'jsonl') {
    const record = json();
    if (Symbol.iterator in record) yield* record as Iterable<string>;
    else yield `${JSON.stringify({ ...record, ...(proof && { proof }) })}\n`;
  } else if (format !== 'csv' && argument) yield asLines(writeArgument(argument(), format));
  else if (format === 'text' && text) {
    const lines = asLines(text());
    yield proof === 'grh' && !/assumes GRH/i.test(lines) ? `${lines.trimEnd()}\n${GRH_LABEL}.\n` : lines;
  } else {
    const own = table();
    const heading = { ...own, about: { ...about, ...own.about } };
    if (format === 'latex' && (facts || 'isRecord' in own))
      return yield latexFacts(heading, facts?.() ?? recordFacts(own));
    const { count, pages } = 'pages' in own ? own : { count: own.rows.length, pages: [own.rows] };
    // The label is a column, which needs a row.
    if (format === 'csv' && proof === 'grh' && count === 0) remark(`${GRH_LABEL}.`);
    const layout = captionedLayout(heading, format, count);
    if (layout.warning) remark(layout.warning);
    yield layout.head;
    for (const rows of pages) yield rows.map(layout.row).join('');
    yield layout.foot;
  }
}
