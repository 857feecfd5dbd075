// The options that put a question to rows, and the printing of its answer. `survey` and `merge` share them.
import { closeSync, openSync, writeFileSync } from 'node:fs';
import { type Command, Option } from 'commander';
import { type About, captionOf } from '../../output/about';
import type { Cell } from '../../output/table';
import { captionedLayout, type TableLayout, writeTable } from '../../output/tables/write-table';
import { type AnswerRow, Inquiry, type Origin, type Question } from '../../survey/ask/inquiry';
import { COLUMNS } from '../../survey/browse/columns';
import { columnType, valueAsCell } from '../../survey/language/values';
import { cellsOfRow, ROW_COLUMNS, type SurveyRow } from '../../survey/row';
import { clearProgress, type Format } from '../output';
import { printText, withFile } from './files';

export interface QuestionOptions extends Omit<Question, 'where' | 'columns'> {
  where?: string[];
  column?: string[];
}

const repeatable = (flags: string, description: string): Option =>
  new Option(flags, description).argParser((text, before: string[] = []) => [...before, text]);

export const addQuestionOptions = (command: Command): Command =>
  command
    .addOption(repeatable('--where <condition>', 'only the rows that pass, such as "isprime(m) and 3 | h"'))
    .option('--each-field-once', 'of those, only the first row of each field')
    .option('--show <expressions>', 'these columns in place of the usual ones, such as "m, h, rank(3)"')
    .addOption(repeatable('--column <name=expression>', 'one more column, such as "w=omega(m)"'))
    .option('--group-by <expressions>', 'a row for each value of one expression or two')
    .option('--summarise <expressions>', 'their means and extremes, in each group or in all')
    .option('--records <expression>', 'only the rows where it is greater than in all before')
    .addOption(repeatable('--running <name=expression>', 'one more column: its mean or share so far'))
    .option('--order-by <expression>', 'take the rows by its size (for records: of the parameter)')
    .option('--predictions', 'the predicted shares and proved means, beside the data');

/** Refuses a faulty expression before anything is computed. */
export function inquiryOf({ where, column, ...rest }: QuestionOptions, origin?: Origin): Inquiry {
  const conditions = where && where.length > 1 ? where.map((text) => `(${text})`) : where;
  return new Inquiry({ ...rest, where: conditions?.join(' and '), columns: column }, origin);
}

function summaryText(inquiry: Inquiry, format: Format, about: About): string {
  const { table: own, records } = inquiry.summary(format !== 'csv' && !format.startsWith('json'));
  const table = { ...own, about: { ...about, ...own.about } };
  const source = captionOf(table);
  const lines = records.map((record) => JSON.stringify({ ...record, source }));
  if (format === 'jsonl') return lines.map((line) => `${line}\n`).join('');
  if (format === 'json') return `[${lines.map((line) => `\n${line}`).join(',')}\n]\n`;
  return writeTable(table, format, captionedLayout);
}

const READABLE = 'field discriminant classNumber classGroup regulator period reducedIdeals proof'
  .split(' ')
  .map((wanted) => COLUMNS.find(({ key }) => key === wanted)!);

const readableCells = (row: SurveyRow): Cell[] =>
  READABLE.map(({ key, cell, pretty }) => {
    const value = cell(row);
    if (key === 'proof' && row.error) return `failed: ${row.error}`;
    return pretty && value !== null && key !== 'field' ? pretty(String(value)) : value;
  });

type AnswerLayout = Omit<TableLayout, 'row'> & { row(answer: AnswerRow): string };

/** The rows of a survey with the added columns last. Text streams, so its widths are those of the first rows. */
function answerLayout(
  inquiry: Inquiry,
  format: Format,
  about: About,
  sample: AnswerRow[],
  count: number,
): AnswerLayout {
  const heading = { title: 'Survey', about };
  const source = captionOf(heading);
  const json = (answer: AnswerRow): string => JSON.stringify({ ...inquiry.record(answer), source });
  if (format === 'jsonl') return { head: '', row: (answer) => `${json(answer)}\n`, between: '', foot: '' };
  if (format === 'json')
    return { head: '[', row: (answer) => `\n${json(answer)}`, between: ',', foot: '\n]\n' };
  const added = inquiry.added.map(({ name, type }) => ({ key: name, label: name, type: columnType(type) }));
  const [ownColumns, ownCells] = format === 'csv' ? [ROW_COLUMNS, cellsOfRow] : [READABLE, readableCells];
  const { keepsOwnColumns } = inquiry;
  const cells = ({ row, values }: AnswerRow): Cell[] => [
    ...(keepsOwnColumns ? ownCells(row) : []),
    ...values.map((value, k) => valueAsCell(value, inquiry.added[k].type)),
  ];
  const columns = [...(keepsOwnColumns ? ownColumns : []), ...added];
  const layout = captionedLayout({ ...heading, columns, rows: sample.map(cells) }, format, count);
  return { ...layout, row: (answer) => layout.row(cells(answer)) };
}

/** Rows that wait before the first is printed, to set the widths of text. */
const SAMPLE = 200;

/** The text of the answer, piece by piece. `about` names the rows. */
export async function* answerText(
  inquiry: Inquiry,
  batches: AsyncIterable<SurveyRow[]> | Iterable<SurveyRow[]>,
  format: Format,
  { subject, part }: About,
): AsyncGenerator<string> {
  const about = { subject, part: [part, ...inquiry.description].filter(Boolean).join('. ') };
  let [waiting, written] = [[] as AnswerRow[], 0];
  let layout: AnswerLayout | undefined;
  const flush = (count: number): string => {
    const head = layout ? '' : (layout = answerLayout(inquiry, format, about, waiting, count)).head;
    const { row, between } = layout;
    return (
      head +
      waiting
        .splice(0)
        .map((answer) => (written++ > 0 ? between : '') + row(answer))
        .join('')
    );
  };
  const patience = ['json', 'jsonl', 'csv'].includes(format) ? 1 : SAMPLE;
  for await (const rows of batches) {
    waiting = waiting.concat(inquiry.take(rows));
    yield layout || waiting.length >= patience ? flush(Infinity) : '';
  }
  waiting = waiting.concat(inquiry.rest());
  yield inquiry.isSummary ? summaryText(inquiry, format, about) : flush(waiting.length) + layout!.foot;
  const { failed, remarks } = inquiry;
  for (const remark of remarks) process.stderr.write(`${remark}\n`);
  if (failed > 0)
    process.stderr.write(`Left out: ${failed} ${failed === 1 ? 'field' : 'fields'} that failed.\n`);
}

/** To standard output, or to a file that does not exist yet. */
export async function printPieces(
  pieces: AsyncIterable<string> | Iterable<string>,
  path?: string,
): Promise<void> {
  if (path === undefined) for await (const piece of pieces) await printText(piece);
  else {
    await withFile('write', path, async () => {
      const file = openSync(path, 'wx');
      for await (const piece of pieces) writeFileSync(file, piece);
      closeSync(file);
    });
  }
  clearProgress();
}
