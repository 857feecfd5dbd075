// The first stage of the linear algebra: primes are removed with pivots ±1, which keeps the group and the units.
import { scratchDoubles, scratchIntegers } from '../../arithmetic/scratch';
import type { Exponents } from './factor-base';

/** Entries stay below this, so that one more row operation is exact in doubles and fits an Int32Array. */
const LARGEST_ENTRY = 2 ** 30;

export class SparseElimination {
  readonly rows: Int32Array[] = [];
  /** In order. A pivot row is 0 in the columns of the pivots before it. */
  readonly pivots: { row: number; column: number }[] = [];
  /** Triples (i, j, q), each meaning rows[i] += q·rows[j]. */
  readonly operations: number[] = [];
  /** What is left: these rows are 0 outside these columns. The rows come smallest first. */
  readonly openRows: number[] = [];
  readonly openColumns: number[] = [];
  /** Σ|entry| of each row; and for each column, the open rows that are non-zero there, and those that are ±1. */
  private readonly sizes: Float64Array;
  private readonly weights: Int32Array;
  private readonly unitCounts: Int32Array;

  constructor(relations: { exponents: Exponents }[], width: number) {
    this.sizes = scratchDoubles(relations.length);
    this.weights = scratchIntegers(width);
    this.unitCounts = scratchIntegers(width);
    for (let j = 0; j < width; j++) this.openColumns.push(j);
    for (let i = 0; i < relations.length; i++) {
      this.openRows.push(i);
      this.rows.push(scratchIntegers(width));
      for (const power of relations[i].exponents) this.add(i, power[0], power[1]);
    }
    for (let column; (column = this.lightestColumn()) >= 0 && this.clear(column););
    this.openRows.sort((i, j) => this.sizes[i] - this.sizes[j]);
  }

  private add(i: number, column: number, change: number): void {
    const old = Math.abs(this.rows[i][column]);
    const size = Math.abs((this.rows[i][column] += change));
    this.sizes[i] += size - old;
    this.weights[column] += (size !== 0 ? 1 : 0) - (old !== 0 ? 1 : 0);
    this.unitCounts[column] += (size === 1 ? 1 : 0) - (old === 1 ? 1 : 0);
  }

  /** Markowitz's rule, roughly: the lightest column with an entry ±1, and in it the smallest row. */
  private lightestColumn(): number {
    const { openColumns, unitCounts, weights } = this;
    let column = -1;
    for (let k = 0; k < openColumns.length; k++) {
      const j = openColumns[k];
      if (unitCounts[j] > 0 && (column < 0 || weights[j] <= weights[column])) column = j;
    }
    return column;
  }

  /** False if the entries would grow too large. */
  private clear(column: number): boolean {
    const { rows, sizes, openRows, openColumns } = this;
    const touched = openRows.filter((i) => rows[i][column] !== 0);
    let row = -1;
    for (let k = 0; k < touched.length; k++)
      if (Math.abs(rows[touched[k]][column]) === 1 && (row < 0 || sizes[touched[k]] < sizes[row]))
        row = touched[k];
    const pivot = rows[row];
    if (touched.some((i) => sizes[i] + Math.abs(rows[i][column]) * sizes[row] > LARGEST_ENTRY)) return false;
    const support = openColumns.filter((j) => pivot[j] !== 0);
    for (let k = 0; k < touched.length; k++) {
      const i = touched[k];
      if (i === row) continue;
      const q = (-rows[i][column] * pivot[column]) | 0;
      for (let s = 0; s < support.length; s++) this.add(i, support[s], q * pivot[support[s]]);
      this.operations.push(i, row, q);
    }
    for (let s = 0; s < support.length; s++) {
      this.weights[support[s]]--;
      if (Math.abs(pivot[support[s]]) === 1) this.unitCounts[support[s]]--;
    }
    this.pivots.push({ row, column });
    openRows.splice(openRows.indexOf(row), 1);
    openColumns.splice(openColumns.indexOf(column), 1);
    return true;
  }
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
