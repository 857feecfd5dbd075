// Counts, shares, means and extremes of rows in groups. It keeps no rows, so a survey of any length streams through.
import type { Cell, Column, Table } from '../../output/table';
import type { Formula } from '../language/formula';
import { columnType, compareValues, prettyValue, type Value } from '../language/values';
import { valueAsCell, valueDouble, valueText } from '../language/values';
import { capitalised, type Noun } from '../row';

export interface Summary {
  /** Of the rows that have a value. */
  count: number;
  sum: number;
  min: Value;
  max: Value;
}

export interface RowGroup {
  values: Value[];
  count: number;
  /** How many of its rows assume GRH. */
  conditional: number;
  summaries: Summary[];
}

/** `within` is its share of the rows that have its first value. */
type SharedGroup = RowGroup & { within: number };

export const meanOf = ({ sum, count }: Summary): number | null => (count > 0 ? sum / count : null);

export const identityOf = (value: Value): unknown =>
  typeof value === 'object' && value !== null ? valueText(value) : value;

export class Grouping {
  total = 0;
  noun: Noun = 'field';
  private readonly found = new Map<unknown, Map<unknown, RowGroup>>();

  constructor(
    /** At most two. With none, all rows are one group. */
    readonly keys: Formula[],
    readonly summarised: Formula[],
  ) {}

  /** `valueOf` gives the row's value of each key, and then of each summarised formula, by their position. */
  add(valueOf: (position: number) => Value, conditional: boolean): void {
    const { length } = this.keys;
    const first = length > 1 ? valueOf(0) : null;
    const last = length > 0 ? valueOf(length - 1) : null;
    let inner = this.found.get(identityOf(first));
    if (!inner) this.found.set(identityOf(first), (inner = new Map()));
    const identity = identityOf(last);
    let group = inner.get(identity);
    if (!group) {
      const summaries = this.summarised.map(() => ({ count: 0, sum: 0, min: null, max: null }));
      group = { values: [first, last].slice(2 - length), count: 0, conditional: 0, summaries };
      inner.set(identity, group);
    }
    this.total++;
    group.count++;
    if (conditional) group.conditional++;
    for (let k = 0; k < group.summaries.length; k++) {
      const summary = group.summaries[k];
      const value = valueOf(length + k);
      if (value === null) continue;
      summary.sum += valueDouble(value);
      if (summary.count === 0 || compareValues(value, summary.min) < 0) summary.min = value;
      if (summary.count++ === 0 || compareValues(value, summary.max) > 0) summary.max = value;
    }
  }

  /** In the order of their values. */
  groups(): SharedGroup[] {
    const all: SharedGroup[] = [];
    for (const inner of this.found.values()) {
      let total = 0;
      for (const { count } of inner.values()) total += count;
      for (const group of inner.values()) all.push(Object.assign(group, { within: group.count / total }));
    }
    return all.sort(
      ({ values: a }, { values: b }) =>
        compareValues(a[0] ?? null, b[0] ?? null) || compareValues(a[1] ?? null, b[1] ?? null),
    );
  }
}

/** A table whose rows are made when they are asked for, since there may be as many groups as fields. */
export interface GroupTable extends Omit<Table, 'rows'> {
  count: number;
  rowAt(index: number, forReading: boolean): Cell[];
}

type Described = Column & { cell(group: SharedGroup, forReading: boolean): Cell };

/** `predicted` gives the share that a group is expected to have, and `status` says on what grounds. */
export function groupTable(
  grouping: Grouping,
  prediction?: { status: string; share(values: Value[]): number } | null,
): GroupTable {
  const { keys, summarised, total } = grouping;
  const groups = grouping.groups();
  const plural = `${capitalised(grouping.noun)}s`;
  const real = (key: string, label: string, cell: Described['cell']): Described => ({
    key,
    label,
    type: 'real',
    cell,
  });
  // Shares are compared down a column, where an exponent would get in the way.
  const share = (key: string, label: string, of: (group: SharedGroup) => number): Described =>
    real(key, label, (group, forReading) => (forReading ? of(group).toFixed(6) : of(group)));
  const columns: Described[] = [
    ...keys.map((key, k): Described => ({
      key: k > 0 && key.text === keys[0].text ? `${key.text} (2)` : key.text,
      label: key.text,
      type: columnType(key.type),
      ...(key.type === 'group' && { notation: 'group' }),
      cell: ({ values }, forReading) =>
        forReading && key.type !== 'integer' ? prettyValue(values[k], key) : valueAsCell(values[k], key.type),
    })),
    { key: 'count', label: plural, type: 'integer', cell: ({ count }) => count },
    share('share', 'Share', ({ count }) => count / total),
  ];
  if (prediction) columns.push(share('predicted', 'Conjectured', ({ values }) => prediction.share(values)));
  if (keys.length > 1)
    columns.push(share('shareWithin', `Share within ${keys[0].text}`, ({ within }) => within));
  for (const [k, { text, type }] of summarised.entries()) {
    if (summarised.findIndex((other) => other.text === text) < k) continue;
    const isShare = type === 'truth';
    columns.push(
      real(`mean(${text})`, `${isShare ? 'Share with' : 'Mean'} ${text}`, ({ summaries }) =>
        meanOf(summaries[k]),
      ),
    );
    for (const end of isShare ? [] : (['min', 'max'] as const)) {
      const label = `${end === 'min' ? 'Least' : 'Greatest'} ${text}`;
      columns.push({
        key: `${end}(${text})`,
        label,
        type: columnType(type),
        cell: ({ summaries }) => valueAsCell(summaries[k][end], type),
      });
    }
  }
  const conditional = groups.some((group) => group.conditional > 0);
  if (conditional)
    columns.push({
      key: 'assumingGrh',
      label: 'Assuming GRH',
      type: 'integer',
      cell: (group) => group.conditional,
    });
  const title = keys.length > 0 ? `${plural} by ${keys.map(({ text }) => text).join(' and ')}` : 'Summary';
  return {
    title: prediction ? `${title}, beside the ${prediction.status}` : title,
    about: { proof: conditional ? 'grh' : 'proved' },
    columns,
    count: groups.length,
    rowAt: (index, forReading) => columns.map(({ cell }) => cell(groups[index], forReading)),
  };
}
