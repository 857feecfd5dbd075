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

/** Few rows fill it, or every field is imaginary quadratic, where it is 1 or h. */
function saysLittle(table: SurveyTable, key: string): boolean {
  if (['regulator', 'period', 'reducedIdeals'].includes(key))
    return !table.column('unitRank').cells.some(Boolean);
  const ofRadicands = [
    'factors',
    'dedekindType',
    'coefficient',
    'sameField',
    'factorisationType',
    'cosetsWithMinima',
  ];
  return ofRadicands.includes(key) && 4 * table.column('factors').filled < table.rows.length;
}

export interface AvailableColumn extends BrowseColumn {
  /** Until the user chooses, only the exports for programs have it. */
  quiet?: boolean;
}

/** The first is the one that names the field. */
export function availableColumns(table: SurveyTable, parameter = 'No.'): AvailableColumn[] {
  const naming = radicandColumn(table) ?? 'field';
  const repeats = naming !== 'field' && parameterIs(table, naming);
  const others = COLUMNS.flatMap((column): AvailableColumn[] => {
    const { key } = column;
    if (key === 'parameter')
      return repeats ? [] : [{ ...column, label: parameter, optional: parameterIs(table, 'discriminant') }];
    if (['field', 'm', 'd'].includes(key) || table.column(key).filled === 0) return [];
    return [{ ...column, quiet: saysLittle(table, key) }];
  });
  return [COLUMNS.find(({ key }) => key === naming)!, ...others];
}

export const isChosen = (
  { key, optional, quiet }: AvailableColumn,
  choices: Record<string, boolean>,
  forReading = true,
): boolean => (Object.hasOwn(choices, key) ? choices[key] : !optional && !(quiet && forReading));

/** The expression that plots and records run along, unless the user says otherwise. */
export function abscissaOf(table: SurveyTable, parameter?: string): string {
  if (parameterIs(table, 'discriminant')) return 'D';
  const isColumn = COLUMNS.some(({ symbol }) => symbol === parameter);
  return radicandColumn(table) ?? (parameter && !isColumn ? parameter : 'parameter');
}
