// The first stage of the linear algebra: primes are removed with pivots ±1, which keeps the group and the units.
import type { Exponents } from './factor-base';

/** Entries stay below this, so that one more row operation is exact in doubles and fits an Int32Array. */
const LARGEST_ENTRY = 2 ** 30;

export interface SparseElimination {
  rows: Int32Array[];
  /** In order. A pivot row is 0 in the columns of the pivots before it. */
  pivots: { row: number; column: number }[];
  /** Triples (i, j, q), each meaning rows[i] += q·rows[j]. */
  operations: number[];
  /** What is left: these rows are 0 outside these columns. The rows come smallest first. */
  openRows: number[];
  openColumns: number[];
}

export function eliminateSparse(relations: Exponents[], width: number): SparseElimination {
  const storage = new Int32Array(relations.length * width);
  const rows = relations.map((_, i) => storage.subarray(i * width, (i + 1) * width));
  // Σ|entry| of each row; and for each column, the open rows that are non-zero there, and those that are ±1.
  const sizes = new Float64Array(rows.length);
  const [weights, unitCounts] = [new Int32Array(width), new Int32Array(width)];

  function change(i: number, column: number, old: number, value: number): void {
    sizes[i] += Math.abs(value) - Math.abs(old);
    weights[column] += (value !== 0 ? 1 : 0) - (old !== 0 ? 1 : 0);
    unitCounts[column] += (value === 1 || value === -1 ? 1 : 0) - (old === 1 || old === -1 ? 1 : 0);
  }

  relations.forEach((exponents, i) => {
    for (const [column, exponent] of exponents)
      change(i, column, rows[i][column], (rows[i][column] += exponent));
  });

  const [openRows, openColumns] = [[...rows.keys()], [...weights.keys()]];
  const result: SparseElimination = { rows, pivots: [], operations: [], openRows, openColumns };
  for (;;) {
    // Markowitz's rule, roughly: the lightest column, and in it the smallest row.
    let column = -1;
    for (const j of openColumns)
      if (unitCounts[j] > 0 && (column < 0 || weights[j] <= weights[column])) column = j;
    if (column < 0) break;
    const touched = openRows.filter((i) => storage[i * width + column] !== 0);
    let row = -1;
    for (const i of touched)
      if (Math.abs(rows[i][column]) === 1 && (row < 0 || sizes[i] < sizes[row])) row = i;
    const pivot = rows[row];
    if (touched.some((i) => sizes[i] + Math.abs(rows[i][column]) * sizes[row] > LARGEST_ENTRY)) break;
    const support = openColumns.filter((j) => pivot[j] !== 0);
    for (const i of touched) {
      if (i === row) continue;
      const target = rows[i];
      const q = -target[column] * pivot[column];
      for (const j of support) change(i, j, target[j], (target[j] += q * pivot[j]));
      result.operations.push(i, row, q);
    }
    for (const j of support) change(row, j, pivot[j], 0);
    result.pivots.push({ row, column });
    openRows.splice(openRows.indexOf(row), 1);
    openColumns.splice(openColumns.indexOf(column), 1);
  }
  openRows.sort((i, j) => sizes[i] - sizes[j]);
  return result;
}

/** Writes a product as `rest`, on the open columns, plus Σ multiples[k]·(row of pivot k). */
export function substitute(
  { rows, pivots, openColumns }: SparseElimination,
  exponents: Exponents,
): { rest: bigint[]; multiples: bigint[] } {
  const vector = Array<bigint>(pivots.length + openColumns.length).fill(0n);
  for (const [column, exponent] of exponents) vector[column] += BigInt(exponent);
  const multiples = pivots.map(({ row, column }) => {
    if (vector[column] === 0n) return 0n;
    const q = vector[column] * BigInt(rows[row][column]);
    rows[row].forEach((entry, j) => {
      if (entry !== 0) vector[j] -= q * BigInt(entry);
    });
    return q;
  });
  return { rest: openColumns.map((j) => vector[j]), multiples };
}
