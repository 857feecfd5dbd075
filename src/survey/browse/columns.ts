// The columns of the Browse table.
import { dedekindType } from '../../field/pure-cubic';
import { groupFormula, superscript, proofText } from '../../output/notation';
import type { Cell, Column } from '../../output/table';
import { type SurveyRow, valueCell } from '../row';
import {
  containsFilter,
  equalFilter,
  factorsFilter,
  type FilterParser,
  groupFilter,
  numberFilter,
} from './filters';

export interface BrowseColumn extends Column {
  /** As a program would have it. */
  cell(row: SurveyRow): Cell;
  /** As a reader would. */
  pretty?(cell: string): string;
  /** What it sorts by, if not the cell as a number. */
  rank?(row: SurveyRow): number;
  filter: FilterParser;
  /** An example of a filter, or all the values there are. */
  hint: string | string[];
}

const number = (
  key: string,
  label: string,
  hint: string,
  cell: BrowseColumn['cell'],
  real = false,
): BrowseColumn => ({
  key,
  label,
  type: real ? 'real' : 'integer',
  cell,
  filter: numberFilter(real),
  hint,
});

const choice = (key: string, label: string, values: string[], cell: BrowseColumn['cell']): BrowseColumn => ({
  key,
  label,
  type: 'text',
  cell,
  rank: (row) => values.indexOf(cell(row) as string),
  filter: equalFilter,
  hint: values,
});

const prettyPowers = (text: string): string =>
  text.replace(/\^(\d+)/g, (_, exponent) => superscript(exponent)).replaceAll('-', '−');

export const prettyField = (input: string): string =>
  prettyPowers(
    input
      .replace(/^(-?\d+)$/, '∛$1')
      .replace(/^sqrt\((.*)\)$/, '√$1')
      .replaceAll('*', ''),
  );

export const prettyGroup = (cell: string): string => groupFormula(cell.match(/\d+/g) ?? []).plain;

/** From the polynomial, whose constant term is the cube-free part of m. */
export function typeOf({ m, polynomial }: SurveyRow): 'I' | 'II' | null {
  const cubeFree = m === null ? null : /\d+$/.exec(polynomial ?? '');
  return cubeFree && dedekindType(BigInt(cubeFree[0]));
}

export const COLUMNS: BrowseColumn[] = [
  {
    key: 'field',
    label: 'Field',
    type: 'text',
    cell: ({ input }) => input,
    pretty: prettyField,
    rank: ({ parameter }) => Number(parameter),
    filter: containsFilter,
    hint: 'x^3',
  },
  number('parameter', 'No.', '1..50', ({ parameter }) => parameter),
  number('m', 'm', '1 mod 9', ({ m }) => m),
  number('d', 'd', '<0', ({ d }) => d),
  {
    key: 'factors',
    label: 'Factors',
    type: 'text',
    cell: ({ factors }) => factors,
    pretty: (cell) => prettyPowers(cell).replaceAll('*', ' · '),
    rank: ({ factors }) => factors!.split('*').length,
    filter: factorsFilter,
    hint: 'prime',
  },
  choice('dedekindType', 'Type', ['I', 'II'], typeOf),
  number('discriminant', 'Discriminant', '>-10^6', ({ discriminant }) => discriminant),
  number('classNumber', 'h', '3', ({ classNumber }) => classNumber),
  {
    key: 'classGroup',
    label: 'Class group',
    type: 'text',
    cell: ({ classGroup }) => valueCell(classGroup),
    pretty: prettyGroup,
    rank: ({ classNumber }) => Number(classNumber),
    filter: groupFilter,
    hint: '3, 3',
  },
  number(
    'threeRank',
    '3-rank',
    '>=2',
    ({ classGroup }) => classGroup?.filter((n) => BigInt(n) % 3n === 0n).length ?? null,
  ),
  number('regulator', 'Regulator', '<10', ({ regulator }) => regulator, true),
  number('period', 'Period', '1..3', ({ period }) => period),
  number('reducedIdeals', 'Reduced ideals', '>100', ({ reducedIdeals }) => reducedIdeals),
  number('coefficient', 'c₀', '>0.1', ({ coefficient }) => coefficient, true),
  {
    ...choice('proof', 'Proof', ['proved', 'grh', 'failed'], ({ proof }) => proof ?? 'failed'),
    pretty: proofText,
  },
  number('sameField', 'Same as', '<100', ({ sameField }) => sameField),
  {
    key: 'error',
    label: 'Cause',
    type: 'text',
    cell: ({ error }) => error,
    rank: () => 0,
    filter: containsFilter,
    hint: 'cube',
  },
];
