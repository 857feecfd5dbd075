import { type Cell, type Column, type Table, textColumn } from '../table';
import type { Axis, Figure } from './figure';

/** Every point of every series but the overlays, whatever the zoom. The figure's note goes on each row. */
export function figureTable({ title, about, x, y, series, note }: Figure): Table {
  const column = ({ label, categories }: Axis, name: string): Column => ({
    key: label || name,
    label: label || name,
    type: categories ? 'text' : 'real',
  });
  const cell = ({ categories }: Axis, value: number): Cell =>
    categories?.[value] ?? (Number.isFinite(value) ? value : null);
  const columns: Column[] = [textColumn('series', 'series'), column(x, 'x'), column(y, 'y')];
  if (note) columns.push(textColumn('note', 'note'));
  const rows = series.flatMap((one, position) =>
    Array.from(one.overlay ? [] : one.x, (value, i) => [
      one.name ?? String(position + 1),
      cell(x, value),
      cell(y, one.y[i]),
      ...(note ? [note] : []),
    ]),
  );
  return { title, about, columns, rows };
}
