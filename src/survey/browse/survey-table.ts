// A survey's rows held by column, so that 100,000 of them sort and filter between two frames or so.
import type { Cell } from '../../formats/table';
import { compareCells } from '../../formats/tables/compare';
import type { SurveyRow } from '../row';
import { type BrowseColumn, COLUMNS } from './columns';
import type { Test } from './filters';

interface Stored {
  cells: Cell[];
  /** NaN for an empty cell. */
  keys: number[];
  filled: number;
}

/** Equal for two radicands exactly when they give one field: their exponents agree up to a common multiple. */
function fieldKey({ m, factors, polynomial, discriminant, input }: SurveyRow): string {
  if (m === null || factors === null) {
    const quadratic = /^(\d+\*)?x\^2/.test(polynomial ?? '');
    return quadratic ? `D ${discriminant}` : input;
  }
  const powers = factors
    .replace('-', '')
    .split('*')
    .map((power) => power.split('^'))
    .map(([p, exponent = '1']) => [p, Number(exponent) % 3] as const)
    .filter(([, exponent]) => exponent > 0);
  return powers.map(([p, exponent]) => (exponent === powers[0][1] ? p : `${p}²`)).join();
}

/** A native sort of the keys, and a search for each row's place, is several times as fast as a sort with a comparator. */
function orderOf({ cells, keys, filled }: Stored, column: BrowseColumn, descending: boolean): number[] {
  const direction = descending ? -1 : 1;
  const own = new Float64Array(keys.length);
  for (let row = 0; row < keys.length; row++) own[row] = direction * keys[row] + 0;
  const sorted = own.toSorted();
  // How many rows have gone to the run of equal keys that starts here. The empty cells are the last run.
  const taken = new Uint32Array(own.length + 1);
  const order = new Array<number>(own.length).fill(0);
  const uneven = new Set<number>();
  for (let row = 0; row < own.length; row++) {
    let [low, high] = [cells[row] === null ? filled : 0, filled];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (sorted[middle] < own[row]) low = middle + 1;
      else high = middle;
    }
    order[low + taken[low]++] = row;
    if (cells[order[low]] !== cells[row]) uneven.add(low);
  }
  // One key may stand for several long integers, or several groups of one order.
  for (const start of column.type === 'integer' || column.key === 'classGroup' ? uneven : []) {
    const run = order.slice(start, start + taken[start]);
    const distinct = [...new Set(run.map((row) => cells[row]))].sort(
      (a, b) => direction * compareCells(a, b, column),
    );
    const lists = new Map<Cell, number[]>(distinct.map((cell) => [cell, []]));
    for (const row of run) lists.get(cells[row])!.push(row);
    let place = start;
    for (const list of lists.values()) for (const row of list) order[place++] = row;
  }
  return order;
}

export class SurveyTable {
  readonly rows: SurveyRow[] = [];
  private readonly stored = new Map<string, Stored>(
    COLUMNS.map(({ key }) => [key, { cells: [], keys: [], filled: 0 }]),
  );
  private readonly firstOfField = new Map<string, number>();
  /** For each row, the first row with the same field. */
  private readonly firsts: number[] = [];
  private readonly repeated = new Set<number>();
  private sorted = { name: '', order: [] as number[] };
  /** How many rows rest on GRH. */
  conditional = 0;

  append(rows: SurveyRow[]): void {
    for (const column of COLUMNS) {
      const stored = this.column(column.key);
      for (const row of rows) {
        const cell = column.cell(row);
        stored.cells.push(cell);
        stored.keys.push(cell === null ? NaN : (column.rank?.(row) ?? Number(cell)));
        if (cell !== null) stored.filled++;
      }
    }
    for (const row of rows) {
      const [key, index] = [fieldKey(row), this.rows.push(row) - 1];
      const first = this.firstOfField.get(key) ?? index;
      if (first === index) this.firstOfField.set(key, index);
      else this.repeated.add(first);
      this.firsts.push(first);
      if (row.proof === 'grh') this.conditional++;
    }
  }

  column(key: string): Stored {
    return this.stored.get(key)!;
  }

  get hasTwins(): boolean {
    return this.repeated.size > 0;
  }

  /** Whether another row of this survey has the same field. */
  hasTwin(index: number): boolean {
    return this.repeated.has(this.firsts[index]);
  }

  /** The rows that pass every test, in order. With `distinct`, only the first of them for each field. */
  filter(tests: [key: string, test: Test][], distinct: boolean): number[] {
    let kept = this.firsts.map((_, i) => i);
    for (const [key, test] of tests) {
      const { cells, keys } = this.column(key);
      kept = kept.filter((i) => cells[i] !== null && test(cells[i], keys[i]));
    }
    const seen = new Uint8Array(this.rows.length);
    return distinct ? kept.filter((i) => !seen[this.firsts[i]] && (seen[this.firsts[i]] = 1)) : kept;
  }

  /** Empty cells come last either way, and equal ones keep their order. */
  sort(indices: number[], column: BrowseColumn, descending: boolean): number[] {
    const name = `${column.key} ${descending} ${this.rows.length}`;
    if (this.sorted.name !== name)
      this.sorted = { name, order: orderOf(this.column(column.key), column, descending) };
    const { order } = this.sorted;
    const wanted = new Uint8Array(this.rows.length);
    for (const i of indices) wanted[i] = 1;
    return order.filter((i) => wanted[i] === 1);
  }
}
