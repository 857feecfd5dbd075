// Which columns say something about a survey, and which of them the user has chosen.
import type { Origin } from '../ask/question';
import { capitalised } from '../row';
import { columnOf, COLUMNS } from './columns';
import type { SurveyTable, TableColumn } from './survey-table';

/** The column m or d, if every field has it. */
const radicandColumn = (table: SurveyTable): string | undefined =>
  ['m', 'd'].find((key) => table.filled(key) === table.rows.length);

function parameterIs(table: SurveyTable, key: string): boolean {
  const { cell } = columnOf(key);
  return table.rows.every((row) => row.parameter === cell(row) || (row.error && cell(row) === null));
}

const OF_RADICANDS = [
  'factors',
  'dedekindType',
  'coefficient',
  'sameField',
  'factorisationType',
  'cosetsWithMinima',
];

/** Few rows fill it, or every field is imaginary quadratic, where it is 1 or h. */
function saysLittle(table: SurveyTable, key: string): boolean {
  if (['regulator', 'period', 'reducedIdeals'].includes(key))
    return !table.rows.some(({ signature }) => signature && signature[0] + signature[1] > 1);
  return OF_RADICANDS.includes(key) && 4 * table.filled('factors') < table.rows.length;
}

export interface AvailableColumn extends TableColumn {
  /** Until the user chooses, only the exports for programs have it. */
  quiet?: boolean;
}

/** The first is the one that names the field. A column that applies to no row is left out. */
export function availableColumns(
  table: SurveyTable,
  { parameter, secondParameter }: Origin,
): AvailableColumn[] {
  const naming = radicandColumn(table) ?? 'field';
  const repeats = naming !== 'field' && parameterIs(table, naming);
  const others = COLUMNS.flatMap((column): AvailableColumn[] => {
    const { key, label, cell, applies } = column;
    if (key === 'parameter')
      return repeats
        ? []
        : [{ ...column, label: parameter ?? label, optional: parameterIs(table, 'discriminant') }];
    if (['field', 'm', 'd'].includes(key) || !table.rows.some((row) => cell(row) !== null || applies?.(row)))
      return [];
    if (key === 'secondParameter') return [{ ...column, label: secondParameter ?? label }];
    if (key === 'coefficient' && table.filled('factors') === 0) return [{ ...column, optional: true }];
    return [{ ...column, quiet: saysLittle(table, key) }];
  });
  return [{ ...columnOf(naming), ...(naming === 'field' && { label: capitalised(table.noun) }) }, ...others];
}

export const isChosen = (
  { key, optional, quiet }: AvailableColumn,
  choices: Record<string, boolean>,
  forReading = true,
): boolean => (Object.hasOwn(choices, key) ? choices[key] : !optional && !(quiet && forReading));

/** The expression that plots and records run along, unless the user says otherwise: a family's parameter, if there is one. */
export function abscissaOf(table: SurveyTable, parameter?: string): string {
  if (parameterIs(table, 'discriminant')) return 'D';
  if (parameter === undefined) return radicandColumn(table) ?? 'parameter';
  const column = COLUMNS.find(({ key, symbol = key }) => symbol === parameter);
  const isOwn =
    !column || (!column.symbol && (table.filled(column.key) === 0 || parameterIs(table, column.key)));
  return isOwn ? parameter : 'parameter';
}
