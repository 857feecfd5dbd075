// The rows of a survey that pass a question, and the words that say which they are.
import { counted } from '../../output/notation';
import { outwards, recordsAmong } from '../ask/sequences';
import { type Formula, formulasOf } from '../language/formula';
import type { Sheet } from './sheet';

export interface Selection {
  /** Those that pass and did not fail. */
  fields: number[];
  /** What the table lists: all that pass, or the records among them. */
  listed: number[];
  /** Of `fields`: "12 of 1,664 fields". */
  among: string;
  /** Of `listed`. */
  tally: string;
}

export function selectRows(
  sheet: Sheet,
  conditions: Formula[],
  {
    distinct = false,
    record,
    along = 'parameter',
  }: { distinct?: boolean; record?: Formula; along?: string } = {},
): Selection {
  const { table } = sheet;
  const passing = table.filter(
    conditions.map((formula) => sheet.of(formula).values),
    distinct,
  );
  const failed = table.filled('error');
  const fields = failed > 0 ? passing.filter((row) => !table.rows[row].error) : passing;
  const all = counted(table.rows.length - failed, table.noun);
  const some =
    fields.length < table.rows.length - failed ? `${fields.length.toLocaleString('en-US')} of ${all}` : all;
  if (record) {
    const { doubles } = sheet.of(formulasOf(along, sheet.scope)[0]);
    const listed = recordsAmong(outwards(fields, doubles), sheet.of(record).values);
    return { fields, listed, among: some, tally: `${counted(listed.length, 'record')} among ${some}` };
  }
  const failures = counted(passing.length - fields.length, 'failed row');
  const tally =
    passing.length === fields.length ? some : fields.length > 0 ? `${some} and ${failures}` : failures;
  return { fields, listed: passing, among: some, tally };
}
