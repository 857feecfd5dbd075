// The options that put a question to rows, and the printing of its answer. `survey` and `merge` share them.
import { countOption, type OptionValues } from '../../answers/commands/parameters';
import type { Format } from '../../answers/commands/presentation';
import { PLOT_OPTIONS, QUESTION_OPTIONS } from '../../answers/commands/survey-options';
import { type About, captionOf } from '../../output/about';
import { type Cell, type Column, integerColumn, textColumn } from '../../output/table';
import { MOST_DECIMALS, withTableOptions } from '../../output/tables/options';
import {
  captionedLayout,
  objectsLayout,
  type TableLayout,
  writeTable,
} from '../../output/tables/write-table';
import type { AnswerRow, Inquiry } from '../../survey/ask/inquiry';
import { columnType, valueAsCell } from '../../survey/language/values';
import { familyKeysOf, ROW_COLUMNS, type RowKey, type SurveyRow, valueCell } from '../../survey/row';
import { isForReading, paperColumn, readableColumns, type ReadColumn, type Reading } from './readable';

export const ROW_OPTIONS = {
  ...QUESTION_OPTIONS,
  decimals: countOption('<places>', 'of real numbers, in text, Markdown and LaTeX', 0, MOST_DECIMALS),
  ...PLOT_OPTIONS,
};
export type RowOptions = OptionValues<typeof ROW_OPTIONS> & { output?: string };

export type Style = Omit<Reading, 'format'>;

function summaryText(inquiry: Inquiry, format: Format, about: About, { decimals }: Style): string {
  const { table: own, records } = inquiry.summary(isForReading(format));
  const table = withTableOptions({ ...own, about: { ...about, ...own.about } }, { decimals });
  if (format !== 'json' && format !== 'jsonl') return writeTable(table, format, captionedLayout);
  const source = captionOf(table);
  const { head, row, between, foot } = objectsLayout(format, (one: object) =>
    JSON.stringify({ ...one, source }),
  );
  return head + records.map((one) => row(one)).join(between) + foot;
}

type AnswerLayout = TableLayout<[answer: AnswerRow]>;
type AnswerColumn = Column & { of(answer: AnswerRow): Cell };

/** A row's own columns, and then the added ones. */
function answerColumns(inquiry: Inquiry, format: Format, style: Style, sample: AnswerRow[]): AnswerColumn[] {
  const reading = isForReading(format) ? { format, ...style } : null;
  const ofRow = (column: ReadColumn): AnswerColumn => ({ ...column, of: ({ row }) => column.cell(row) });
  const added = inquiry.added.map(({ name, text, type, spelled }, k): AnswerColumn => {
    const own = reading && spelled === text && paperColumn(name, text, reading, inquiry.noun);
    if (own) return ofRow(own);
    if (reading && text === 'proof')
      return { ...textColumn(name, name), of: ({ row }) => row.proof ?? `failed: ${row.error}` };
    const column = { key: name, label: name, type: columnType(type), decimals: style.decimals };
    return {
      ...column,
      ...(type === 'group' && { notation: 'group' }),
      of: ({ values }) => valueAsCell(values[k], type),
    };
  });
  if (!inquiry.keepsOwnColumns) {
    // A paper needs the label only where some row is not proved.
    const isProved =
      format === 'latex' && !inquiry.showsProof && sample.every(({ row }) => row.proof === 'proved');
    return added.filter(({ key }) => !(isProved && key === 'proof'));
  }
  const stored = [...ROW_COLUMNS, ...familyKeysOf(sample[0]?.row).map((key) => integerColumn(key))];
  const own = reading
    ? readableColumns(reading, inquiry.origin, inquiry.noun)
    : stored.map((column): ReadColumn => ({
        ...column,
        cell: (row) => valueCell(row[column.key as RowKey] ?? null),
      }));
  return [...own.map(ofRow), ...added];
}

/** Text streams, so its widths are those of the first rows. */
function answerLayout(
  inquiry: Inquiry,
  format: Format,
  about: About,
  style: Style,
  sample: AnswerRow[],
  count: number,
): AnswerLayout {
  const heading = { title: 'Survey', about };
  const source = captionOf(heading);
  const json = (answer: AnswerRow): string => JSON.stringify({ ...inquiry.record(answer), source });
  if (format === 'json' || format === 'jsonl') return objectsLayout(format, json);

  const columns = answerColumns(inquiry, format, style, sample);
  const cells = (answer: AnswerRow): Cell[] => columns.map(({ of }) => of(answer));
  const layout = captionedLayout({ ...heading, columns, rows: sample.map(cells) }, format, count);
  return { ...layout, row: (answer) => layout.row(cells(answer)) };
}

/** Rows that wait before the first is printed: to set the widths of text, and to choose the columns of a paper. */
const PATIENCE: Partial<Record<Format, number>> = { text: 200, markdown: 200, latex: Infinity };

export function reportOmissions({ failed, remarks, noun }: Inquiry): void {
  for (const remark of remarks) process.stderr.write(`${remark}\n`);
  if (failed > 0)
    process.stderr.write(`Left out: ${failed} ${noun}${failed === 1 ? '' : 's'} that failed.\n`);
}

/** The text of the answer, piece by piece. `about` names the rows. */
export async function* answerText(
  inquiry: Inquiry,
  batches: AsyncIterable<SurveyRow[]> | Iterable<SurveyRow[]>,
  format: Format,
  named: About,
  style: Style,
): AsyncGenerator<string> {
  const about = { ...inquiry.about(named), caption: style.caption };
  let [waiting, written] = [[] as AnswerRow[], 0];
  let layout: AnswerLayout | undefined;
  const flush = (count: number): string => {
    const head = layout ? '' : (layout = answerLayout(inquiry, format, about, style, waiting, count)).head;
    const { row, between } = layout;
    return waiting
      .splice(0)
      .reduce((text, answer) => text + (written++ > 0 ? between : '') + row(answer), head);
  };
  for await (const rows of batches) {
    for (const answer of inquiry.take(rows)) waiting.push(answer);
    yield layout || waiting.length >= (PATIENCE[format] ?? 1) ? flush(Infinity) : '';
  }
  waiting = waiting.concat(inquiry.rest());
  yield inquiry.isSummary ? summaryText(inquiry, format, about, style) : flush(waiting.length) + layout!.foot;
  reportOmissions(inquiry);
}
