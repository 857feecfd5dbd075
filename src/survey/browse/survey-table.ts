// A survey's rows held by column, so that 100,000 of them sort and filter between two frames or so.
import type { Cell } from '../../output/table';
import { fieldKeys } from '../field-keys';
import type { SurveyRow } from '../row';
import { type BrowseColumn, COLUMNS } from './columns';
import type { Test } from './filters';
import { orderOf } from './order';

export interface StoredColumn {
  cells: Cell[];
  /** NaN for an empty cell. */
  keys: number[];
  filled: number;
}

export class SurveyTable {
  readonly rows: SurveyRow[] = [];
  private readonly stored = new Map<string, StoredColumn>(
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
    Array.from(this.appending(rows));
  }

  /** Pauses after each column, since all outgrow their memory at the same row. The table must not be read meanwhile. */
  *appending(rows: SurveyRow[]): Generator<void> {
    for (const column of COLUMNS) {
      const stored = this.column(column.key);
      for (const row of rows) {
        const cell = column.cell(row);
        stored.cells.push(cell);
        stored.keys.push(cell === null ? NaN : (column.rank?.(row) ?? Number(cell)));
        if (cell !== null) stored.filled++;
      }
      yield;
    }
    for (const row of rows) {
      const [keys, index] = [fieldKeys(row), this.rows.push(row) - 1];
      const first = Math.min(...keys.map((key) => this.firstOfField.get(key) ?? index));
      for (const key of keys) this.firstOfField.set(key, first);
      if (first < index) this.repeated.add(first);
      this.firsts.push(first);
      if (row.proof === 'grh') this.conditional++;
    }
  }

  column(key: string): StoredColumn {
    return this.stored.get(key)!;
  }

  /** A column that its owner computes, and keeps as long as the table. */
  setColumn(key: string, column: StoredColumn): void {
    if (this.stored.get(key) !== column) this.sorted.name = '';
    this.stored.set(key, column);
  }

  get hasTwins(): boolean {
    return this.repeated.size > 0;
  }

  /** Whether another row of this survey has the same field. */
  hasTwin(index: number): boolean {
    return this.repeated.has(this.firsts[index]);
  }

  /** The rows that pass every test and where `condition` is true, in order. With `distinct`, only the first of them for each field. */
  filter(tests: [key: string, test: Test][], distinct: boolean, condition?: unknown[]): number[] {
    let kept = this.firsts.map((_, i) => i);
    if (condition) kept = kept.filter((i) => condition[i] === true);
    for (const [key, test] of tests) {
      const { cells, keys } = this.column(key);
      kept = kept.filter((i) => cells[i] !== null && test(cells[i], keys[i]));
    }
    const seen = new Uint8Array(this.rows.length);
    return distinct ? kept.filter((i) => !seen[this.firsts[i]] && (seen[this.firsts[i]] = 1)) : kept;
  }

  /** The last order is kept, so that changing a filter does not sort again. */
  sort(indices: number[], column: BrowseColumn, descending: boolean): number[] {
    const { cells, keys } = this.column(column.key);
    const name = `${column.key} ${descending} ${this.rows.length}`;
    if (this.sorted.name !== name) this.sorted = { name, order: orderOf(cells, keys, column, descending) };
    const { order } = this.sorted;
    if (indices.length === order.length) return order;
    const wanted = new Uint8Array(this.rows.length);
    for (let k = 0; k < indices.length; k++) wanted[indices[k]] = 1;
    return order.filter((i) => wanted[i] === 1);
  }
}
