// Which columns say something about this survey, and which of them the user has chosen.
import { type BrowseColumn, COLUMNS } from '../../../src/survey/browse/columns';
import type { SurveyTable } from '../../../src/survey/browse/survey-table';

/** The column m or d, if every row has it. */
const radicandColumn = (table: SurveyTable): string | undefined =>
  ['m', 'd'].find((key) => table.column(key).filled === table.rows.length);

function parameterIs(table: SurveyTable, key: string): boolean {
  const { cells } = table.column(key);
  return table.rows.every(
    ({ parameter, error }, i) => parameter === cells[i] || (error && cells[i] === null),
  );
}

/** The first is the one that names the field. */
export function availableColumns(table: SurveyTable, parameter = 'No.'): BrowseColumn[] {
  const naming = radicandColumn(table) ?? 'field';
  const repeats = naming !== 'field' && parameterIs(table, naming);
  const others = COLUMNS.flatMap((column) => {
    if (column.key === 'parameter')
      return repeats ? [] : [{ ...column, label: parameter, optional: parameterIs(table, 'discriminant') }];
    return ['field', 'm', 'd'].includes(column.key) || table.column(column.key).filled === 0 ? [] : [column];
  });
  return [COLUMNS.find(({ key }) => key === naming)!, ...others];
}

export const isChosen = ({ key, optional }: BrowseColumn, choices: Record<string, boolean>): boolean =>
  Object.hasOwn(choices, key) ? choices[key] : !optional;

/** The expression that plots and records run along, unless the user says otherwise. */
export function abscissaOf(table: SurveyTable, parameter?: string): string {
  if (parameterIs(table, 'discriminant')) return 'D';
  const isColumn = COLUMNS.some(({ symbol }) => symbol === parameter);
  return radicandColumn(table) ?? (parameter && !isColumn ? parameter : 'parameter');
}
