// A survey's rows in each format of the command line.
import type { About } from '../../output/about';
import { groupFormula, proofText } from '../../output/notation';
import { type Cell, type Column, textColumn } from '../../output/table';
import { csvCell } from '../../output/tables/cells';
import { tableLayout } from '../../output/tables/write-table';
import { csvCells, csvLine } from '../../survey/result-files';
import { RELEASED_KEYS, ROW_KEYS, type SurveyRow } from '../../survey/row';
import { SHARD_KEYS, shardName } from '../../survey/shards';
import { positionCount, type Shard, type SurveySource } from '../../survey/source';
import type { Format } from '../output';

/** The file is `head`, the rows with `between` between them, and `foot`. */
export interface SurveyLayout {
  head: string;
  /** `total` comes with the last row of a shard. */
  row(row: SurveyRow, total?: number): string;
  between: string;
  foot: string;
}

export function surveyAbout(source: SurveySource, shard?: Shard): About {
  const part = shard && `Shard ${shard.index} of ${shard.count}`;
  if (source.kind === 'list') return { subject: source.name, part };
  const { family, from, to, primes, congruence } = source;
  const residues = congruence ? `, ${congruence.residues.join(', ')} mod ${congruence.modulus}` : '';
  return {
    subject: `${family === 'm' ? '∛m' : family}, ${primes ? 'primes ' : ''}${from} to ${to}${residues}`,
    part,
  };
}

/** For people: fewer columns than a program gets. Text streams, so its widths are estimates. */
function readableLayout(
  source: SurveySource,
  format: 'text' | 'latex' | 'markdown',
  shard?: Shard,
): SurveyLayout {
  const inputs = source.kind === 'list' ? source.entries : [source.from, source.to];
  const family = source.family === 'm' ? undefined : source.family;
  const pure = !family && inputs.every((input) => /^-?\d+$/.test(input));
  const longest = inputs.reduce((width, { length }) => Math.max(width, length), 0);
  const width = family ? family.length + 3 * longest + 4 : longest;
  const described: [string, Column['type'], number][] = [
    [pure ? 'm' : 'Field', pure ? 'integer' : 'text', width],
    ['Discriminant', 'integer', pure ? 2 * width + 3 : 16],
    ['h', 'integer', pure ? width + 1 : 6],
    ['Class group', 'text', 18],
    ['Regulator', 'real', 13],
    ['Period', 'integer', 7],
    ['Reduced ideals', 'integer', 0],
    ['Proof', 'text', 0],
  ];
  const columns = described.map(([label, type]) => ({ key: label, label, type }));
  const rows = [described.map(([, , size]) => '0'.repeat(Math.min(size, 60)))];
  const layout = tableLayout(
    { title: 'Survey', about: surveyAbout(source, shard), columns, rows },
    format,
    2 * positionCount(source),
  );
  const cells = (row: SurveyRow): Cell[] => [
    row.input,
    row.discriminant,
    row.classNumber,
    row.classGroup && groupFormula(row.classGroup).plain,
    row.regulator,
    row.period,
    row.reducedIdeals,
    row.error ? `failed: ${row.error}` : row.proof && proofText(row.proof),
  ];
  return { ...layout, row: (row) => layout.row(cells(row)) };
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

export function surveyLayout(source: SurveySource, format: Format, shard?: Shard): SurveyLayout {
  const name = shard && shardName(source, shard);
  // Only a row that failed has the key `error`.
  const json = (row: SurveyRow, total?: number): string =>
    JSON.stringify(name ? { ...row, shard: name, shardRows: total } : row).replace(',"error":null', '');
  if (format === 'jsonl') return { head: '', row: (row, n) => `${json(row, n)}\n`, between: '', foot: '' };
  if (format === 'json')
    return { head: '[', row: (row, n) => `\n${json(row, n)}`, between: ',', foot: '\n]\n' };
  if (format !== 'csv') return readableLayout(source, format, shard);
  if (!name) return csvLayout(ROW_KEYS, csvLine);
  const cell = csvCell(name, textColumn('shard', 'shard'));
  return csvLayout(
    [...ROW_KEYS, ...SHARD_KEYS],
    (row, total) => `${[...csvCells(row), cell, total].join(',')}\n`,
  );
}
