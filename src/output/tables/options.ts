// What an author chooses of a table before it goes into a paper.
import { InputError } from '../../arithmetic/errors';
import type { Cell, Table } from '../table';

export interface TableOptions {
  /** Keys, in the order wanted. By default, all that are not optional. */
  columns?: string[];
  /** The places of every real column, or of some by key. CSV and JSON keep every digit. */
  decimals?: number | Record<string, number>;
  /** In place of the usual one. Empty for none. */
  caption?: string;
}

export const MOST_DECIMALS = 12;

type Heading = Omit<Table, 'rows'>;

/** The heading after the choices, and what they leave of a row. It serves rows that stream. */
export function tableChoice<Own extends Heading>(
  heading: Own,
  { columns: keys, decimals, caption }: TableOptions,
): { heading: Own; pick(cells: Cell[]): Cell[] } {
  const all = heading.columns.map(({ key }) => key);
  const unknown = [...(keys ?? []), ...(typeof decimals === 'object' ? Object.keys(decimals) : [])].find(
    (key) => !all.includes(key),
  );
  if (unknown !== undefined)
    throw new InputError(`The table has no column “${unknown}”. It has ${all.join(', ')}.`);
  if (keys?.length === 0) throw new InputError('Choose at least one column.');
  const places =
    keys?.map((key) => all.indexOf(key)) ??
    [...all.keys()].filter((place) => !heading.columns[place].optional);
  const columns = places.map((place) => {
    const column = heading.columns[place];
    const wanted = typeof decimals === 'object' ? decimals[column.key] : decimals;
    if (wanted === undefined) return column;
    if (!(Number.isInteger(wanted) && wanted >= 0 && wanted <= MOST_DECIMALS))
      throw new InputError(`The decimals must be a whole number from 0 to ${MOST_DECIMALS}.`);
    return { ...column, decimals: wanted };
  });
  return {
    heading: { ...heading, columns, about: { ...heading.about, ...(caption !== undefined && { caption }) } },
    pick: (cells) => places.map((place) => cells[place]),
  };
}

export function withTableOptions(table: Table, options: TableOptions): Table {
  const { heading, pick } = tableChoice(table, options);
  return { ...heading, rows: table.rows.map(pick) };
}
