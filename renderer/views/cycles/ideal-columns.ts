// An ideal as a row of a table.
import type { IdealRow } from '../../../src/answers/cycles/requests';
import type { FieldReport } from '../../../src/answers/field/overview';
import type { Answer } from '../../../src/answers/requests';
import { basisFormula, type Formula, subscript, superscript } from '../../../src/output/notation';
import { type Cell, type Column, formulaColumn, integerColumn, realColumn } from '../../../src/output/table';

/** On a ring its place is a distance, which comes first. On a torus it is the logarithms, which come last. */
export function idealColumns({ degree, can, units }: FieldReport): Column[] {
  const own = [
    integerColumn('length', 'L(I)'),
    integerColumn('norm', 'N(I)'),
    integerColumn('minimumNorm', `L${superscript(degree)}/N`),
    formulaColumn('basis', 'Ideal'),
  ];
  if (!can.tori) return [realColumn('distance', 'Distance'), ...own];
  const places = Array.from({ length: units.length + 1 }, (_, i) => i + 1);
  return [...own, ...places.map((i) => realColumn(`log${i}`, `ln |σ${subscript(i)}|`))];
}

export function idealCells(row: IdealRow | Answer<'tileRows'>[number], symbol: Formula): Cell[] {
  const own = [row.length, row.norm, row.minimumNorm, basisFormula(row.basis, { symbol })];
  return 'logs' in row ? [...own, ...row.logs] : [row.distance, ...own];
}
