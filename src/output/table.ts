// A table described once, as data. The window shows it and the writers export it.
import type { About } from './about';
import type { Formula } from './formula/tree';

/** Integers that may pass 2⁵³ are decimal strings. Null is an empty cell. */
export type PlainCell = string | number | null;
/** Where a formula was built, the cell carries it, and no writer has to read its text. */
export type Cell = PlainCell | Formula;

/** What programs get of a cell, and what it is sorted by. */
export const plainCell = (cell: Cell): PlainCell =>
  cell !== null && typeof cell === 'object' ? cell.plain : cell;

export interface Column {
  /** The key in JSON and the header in CSV. */
  key: string;
  /** The header for people, in plain Unicode. */
  label: string;
  /** Only `integer` and `real` cells are ever written unescaped. */
  type: 'integer' | 'real' | 'text';
  /** The header as TeX, where the label is words. A label such as k or |Δ| is set as mathematics anyway. */
  tex?: string;
  /** Text that LaTeX sets as mathematics: a `formula` as GP writes it or a user typed it, or a `group` as [3, 3]. */
  notation?: 'formula' | 'group' | 'class';
  /** The places of a real number, where it is read by people. */
  decimals?: number;
  /** An export leaves it out until it is chosen. */
  optional?: boolean;
  /** In CSV and JSON it follows `source`, since programs know the places of the columns up to there. */
  trailing?: boolean;
  /** What the header means, with TeX between dollar signs. */
  definition?: string;
}

export interface Table {
  title: string;
  about?: About;
  columns: Column[];
  rows: Cell[][];
}

export const integerColumn = (key: string, label = key): Column => ({ key, label, type: 'integer' });
export const integerColumns = (...keys: string[]): Column[] => keys.map((key) => integerColumn(key));
export const realColumn = (key: string, label: string): Column => ({ key, label, type: 'real' });
export const formulaColumn = (key: string, label: string): Column => ({
  key,
  label,
  type: 'text',
  notation: 'formula',
});
/** Exponents on the class group's generators: [2, 1] for programs, and g₁²g₂ for people. */
export const classColumn: Column = { key: 'class', label: 'Class', type: 'text', notation: 'class' };
export const textColumn = (key: string, label: string): Column => ({ key, label, type: 'text' });

/** A column, and how an item gives its cell. A column alone takes the item's value under its key. */
export type ColumnOf<Item> = Column | [Column, (item: Item, index: number) => Cell | bigint];

/** A row for each item. */
export function tableOf<Item>(title: string, items: readonly Item[], given: ColumnOf<Item>[]): Table {
  const cellOf = (column: ColumnOf<Item>, item: Item, index: number): Cell => {
    const cell = 'key' in column ? (item[column.key as keyof Item] as Cell | bigint) : column[1](item, index);
    return typeof cell === 'bigint' ? String(cell) : cell;
  };
  const columns = given.map((column) => ('key' in column ? column : column[0]));
  return { title, columns, rows: items.map((item, i) => given.map((column) => cellOf(column, item, i))) };
}
