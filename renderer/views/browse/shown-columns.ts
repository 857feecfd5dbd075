// Which columns say something about this survey.
import { type BrowseColumn, COLUMNS } from '../../../src/survey/browse/columns';
import type { SurveyTable } from '../../../src/survey/browse/survey-table';
import type { SavedSurvey } from '../../../src/survey/saved';
import { parseFamily } from '../../../src/survey/source';

/** The column m or d, if every row has it. */
const radicandColumn = (table: SurveyTable): string | undefined =>
  ['m', 'd'].find((key) => table.column(key).filled === table.rows.length);

/** The first is the one that names the field. */
export function shownColumns(table: SurveyTable, source: SavedSurvey['source']): BrowseColumn[] {
  const naming = radicandColumn(table) ?? 'field';
  const label =
    source && source.kind !== 'files' && source.family ? parseFamily(source.family).parameter : 'No.';
  const { cells } = table.column(naming);
  const repeats = naming !== 'field' && table.rows.every(({ parameter }, i) => parameter === cells[i]);
  const others = COLUMNS.flatMap((column) => {
    if (column.key === 'parameter') return repeats ? [] : [{ ...column, label }];
    if (column.optional) return [];
    return ['field', 'm', 'd'].includes(column.key) || table.column(column.key).filled === 0 ? [] : [column];
  });
  return [COLUMNS.find(({ key }) => key === naming)!, ...others];
}

/** What the plots are drawn against. */
export function abscissaOf(table: SurveyTable, columns: BrowseColumn[]): BrowseColumn {
  return radicandColumn(table) ? columns[0] : columns.find(({ key }) => key === 'parameter')!;
}
