// A survey's rows in each format of the command line.
import type { Format } from '../../answers/commands/presentation';
import type { About } from '../../output/about';
import { textColumn } from '../../output/table';
import { csvCell } from '../../output/tables/cells';
import { objectsLayout, type TableLayout, tableLayout } from '../../output/tables/write-table';
import { originOf } from '../../survey/ask/question';
import { paperSubject } from '../../survey/caption';
import { csvCells } from '../../survey/result-files';
import { type FamilyKey, nounWith, RELEASED_KEYS, ROW_KEYS, type SurveyRow } from '../../survey/row';
import { SHARD_KEYS, shardName } from '../../survey/shards';
import { familyKeysFor, type Shard, type SurveySource } from '../../survey/source';
import { stepsOf } from '../../survey/steps';
import { readableColumns, type Reading } from './readable';

/** `total` comes with the last row of a shard. */
export type SurveyLayout = TableLayout<[row: SurveyRow, total?: number]>;

export function surveyAbout(source: SurveySource, shard?: Shard, format?: Format): About {
  const part = shard && `Shard ${shard.index} of ${shard.count}`;
  if (source.kind === 'list') return { subject: source.name, part };
  const { family, from, to, second, primes, congruence } = source;
  const residues = congruence ? `, ${congruence.residues.join(', ')} mod ${congruence.modulus}` : '';
  const range = `${primes ? 'primes ' : ''}${from} to ${to}${residues}${second ? ` by ${second.from} to ${second.to}` : ''}`;
  return format === 'latex'
    ? { ...paperSubject(source), part }
    : { subject: `${family === 'm' ? '∛m' : family}, ${range}`, part };
}

/** For people: fewer columns than a program gets. Text streams, so its widths are estimates. */
function readableLayout(source: SurveySource, reading: Reading, shard?: Shard): SurveyLayout {
  const inputs = source.kind === 'list' ? source.entries : [source.from, source.to];
  const family = source.family === 'm' ? undefined : source.family;
  const pure = !family && inputs.every((input) => /^-?\d+$/.test(input));
  const longest = inputs.reduce((width, { length }) => Math.max(width, length), 0);
  const width = family ? family.length + 3 * longest + 4 : longest;
  const widths: Record<string, number | undefined> = {
    parameter: longest,
    secondParameter: 3,
    field: width,
    discriminant: pure ? 2 * width + 3 : 16,
    classNumber: pure ? width + 1 : 6,
    classGroup: 18,
    regulator: 13,
    period: 7,
    largestX: 10,
  };
  const noun = (family ? [family] : inputs).reduce(nounWith, 'field');
  const columns = readableColumns(reading, originOf(source), noun, pure);
  // Text is aligned by these widths, and is given room to spare. LaTeX aligns for itself.
  if (reading.format === 'latex') Object.assign(widths, { classGroup: 11, regulator: 11, period: 5 });
  const rows = [columns.map(({ key }) => '0'.repeat(Math.min(widths[key] ?? 0, 60)))];
  const about = { ...surveyAbout(source, shard, reading.format), caption: reading.caption };
  const layout = tableLayout(
    { title: 'Survey', about, columns, rows },
    reading.format,
    2 * stepsOf(source).count,
  );
  if (layout.warning) console.error(layout.warning);
  return { ...layout, row: (row) => layout.row(columns.map(({ cell }) => cell(row))) };
}

const csvLayout = (keys: readonly string[], row: SurveyLayout['row']): SurveyLayout => ({
  head: `${keys.join(',')}\n`,
  row,
  between: '',
  foot: '',
});

/** A CSV file of the first release is resumed with the columns that it has. */
export const RELEASED_CSV = csvLayout(
  RELEASED_KEYS,
  (row) => `${csvCells(row).slice(0, RELEASED_KEYS.length).join(',')}\n`,
);

/** `keys` are those that the rows have beyond the usual ones. */
export function surveyLayout(
  source: SurveySource,
  format: Format,
  shard?: Shard,
  { keys = familyKeysFor(source), ...style }: Omit<Reading, 'format'> & { keys?: FamilyKey[] } = {},
): SurveyLayout {
  const name = shard && shardName(source, shard);
  // Only a row that failed has the key `error`.
  const json = (row: SurveyRow, total?: number): string =>
    JSON.stringify(name ? { ...row, shard: name, shardRows: total } : row).replace(',"error":null', '');
  if (format === 'json' || format === 'jsonl') return objectsLayout(format, json);
  if (format !== 'csv') return readableLayout(source, { format, ...style }, shard);
  const cell = name && csvCell(name, textColumn('shard', 'shard'));
  return csvLayout(
    [...ROW_KEYS, ...keys, ...(name ? SHARD_KEYS : [])],
    (row, total) =>
      `${[...csvCells(row), ...keys.map((key) => row[key]), ...(name ? [cell, total] : [])].join(',')}\n`,
  );
}

/** A file's text in pieces, after any rows that it has already. In a shard the last row says that it is the last, so each waits for the next. */
export async function* rowsText(
  batches: AsyncIterable<SurveyRow[]>,
  { head, row, between, foot }: SurveyLayout,
  { count = 0, isShard = false } = {},
): AsyncGenerator<string> {
  const text = (one: SurveyRow, total?: number): string => (count++ > 0 ? between : '') + row(one, total);
  let held: SurveyRow[] = [];
  yield head;
  for await (const rows of batches) {
    const ready = held.concat(rows);
    held = isShard ? ready.splice(-1) : [];
    yield ready.map((one) => text(one)).join('');
  }
  yield held.map((one) => text(one, count + 1)).join('') + foot;
}
