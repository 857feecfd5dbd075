// The columns of a survey. Each is declared here once, for the table, the filter boxes and expressions.
import {
  FACTORISATION_TYPES,
  type FactorisationType,
} from '../../classgroup/principal-factors/factorisation-type';
import { dedekindType } from '../../field/pure-cubic';
import { TYPE_LETTERS } from '../../output/factorisation-text';
import { groupFormula, subscript, superscript, proofText } from '../../output/notation';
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

/** In expressions it is named by its key, and its value is its cell: a group, if it has the filter of groups. */
export interface BrowseColumn extends Column {
  /** A short name for expressions, beside the key. */
  symbol?: string;
  /** The table shows it only once the user has chosen it. */
  optional?: boolean;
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

const optionalText = (
  key: string,
  label: string,
  hint: string,
  cell: BrowseColumn['cell'],
): BrowseColumn => ({
  key,
  label,
  type: 'text',
  optional: true,
  cell,
  pretty: prettyField,
  rank: () => 0,
  filter: containsFilter,
  hint,
});

const ofSignature = (
  key: string,
  label: string,
  value: (r1: number, r2: number) => number,
): BrowseColumn => ({
  ...number(key, label, '1', ({ signature }) => signature && value(signature[0], signature[1])),
  optional: true,
});

const SIGNATURES: Record<string, string | undefined> = {
  '[2, 0]': 'Real quadratic',
  '[0, 1]': 'Imaginary quadratic',
  '[1, 1]': 'Complex cubic',
  '[3, 0]': 'Totally real cubic',
};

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
  number('parameter', 'No.', '1..50', ({ parameter }) => parameter || null),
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
  { ...choice('dedekindType', 'Type', ['I', 'II'], typeOf), symbol: 'type' },
  { ...number('discriminant', 'Discriminant', '>-10^6', ({ discriminant }) => discriminant), symbol: 'D' },
  { ...number('classNumber', 'h', '3', ({ classNumber }) => classNumber), symbol: 'h' },
  {
    key: 'classGroup',
    label: 'Class group',
    symbol: 'Cl',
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
  { ...number('regulator', 'Regulator', '<10', ({ regulator }) => regulator, true), symbol: 'R' },
  number('period', 'Period', '1..3', ({ period }) => period),
  number('reducedIdeals', 'Reduced ideals', '>100', ({ reducedIdeals }) => reducedIdeals),
  { ...number('coefficient', 'c₀', '>0.1', ({ coefficient }) => coefficient, true), symbol: 'c0' },
  {
    ...choice('proof', 'Proof', ['proved', 'grh', 'failed'], ({ proof }) => proof ?? 'failed'),
    pretty: proofText,
  },
  number('sameField', 'Same as', '<100', ({ sameField }) => sameField),
  {
    ...choice('factorisationType', 'PF type', [...FACTORISATION_TYPES], (row) => row.factorisationType),
    pretty: (cell) => TYPE_LETTERS[cell as FactorisationType],
  },
  { ...number('cosetsWithMinima', 'M', '0', (row) => row.cosetsWithMinima), symbol: 'M' },
  {
    key: 'narrowClassGroup',
    label: 'Narrow group',
    type: 'text',
    optional: true,
    cell: ({ narrowClassGroup }) => valueCell(narrowClassGroup),
    pretty: prettyGroup,
    rank: ({ narrowClassGroup }) => narrowClassGroup!.reduce((order, n) => order * Number(n), 1),
    filter: groupFilter,
    hint: '2, 2',
  },
  {
    ...choice('galoisGroup', 'Galois group', 'C2 C3 S3 C4 V4 D4 A4 S4'.split(' '), (row) => row.galoisGroup),
    pretty: (cell) => cell[0] + subscript(Number(cell[1])),
    optional: true,
  },
  { ...number('rootsOfUnity', 'Roots of unity', '>2', (row) => row.rootsOfUnity), optional: true },
  { ...number('commonIndexDivisor', 'Index divisor', '>1', (row) => row.commonIndexDivisor), optional: true },
  optionalText('polynomial', 'Polynomial', 'x^3', ({ polynomial }) => polynomial),
  optionalText('canonicalPolynomial', 'Canonical', 'x^3', (row) => row.canonicalPolynomial),
  {
    ...optionalText('signature', 'Signature', '1, 1', ({ signature }) => valueCell(signature)),
    pretty: (cell) => SIGNATURES[cell] ?? cell,
  },
  ofSignature('degree', 'Degree', (r1, r2) => r1 + 2 * r2),
  ofSignature('r1', 'r₁', (r1) => r1),
  ofSignature('r2', 'r₂', (_, r2) => r2),
  ofSignature('unitRank', 'Unit rank', (r1, r2) => r1 + r2 - 1),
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
