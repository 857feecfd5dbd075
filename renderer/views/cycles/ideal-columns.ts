// An ideal as a row of a table.
import type { IdealRow } from '../../../src/engine/reports';
import { basisFormula, type Formula, superscript } from '../../../src/formats/notation';
import type { Cell, Column } from '../../../src/formats/table';

export const idealColumns = (degree: number): Column[] => [
  { key: 'distance', label: 'Distance', type: 'real' },
  { key: 'length', label: 'L(I)', type: 'integer' },
  { key: 'norm', label: 'N(I)', type: 'integer' },
  { key: 'minimumNorm', label: `L${superscript(degree)}/N`, type: 'integer' },
  { key: 'basis', label: 'Ideal', type: 'text' },
];

export const idealCells = (row: IdealRow, symbol: Formula): Cell[] => [
  row.distance,
  row.length,
  row.norm,
  row.minimumNorm,
  basisFormula(row.basis, { symbol }).plain,
];
