// The plots of a survey, drawn from the rows that pass its filters.
import type { Axis, Figure, Series } from '../../formats/figures/figure';
import { groupFormula } from '../../formats/notation';
import type { SurveyTable } from './survey-table';

export interface Plot {
  figure: Figure;
  /** The row of each point of each series. */
  rows: number[][];
  /** Where a row lies in the plot. */
  place(row: number): [number, number];
}

/** What the fields are set against: a column, and its name. */
export interface Abscissa {
  column: string;
  label: string;
  log: boolean;
}

const GROUPS = ['Type I', 'Type II', 'Real quadratic', 'Imaginary quadratic', 'Other fields'];
const MOST_BARS = 8;

export class SurveyPlots {
  private readonly rows: number[];
  /** Each group has two lists: proved, and resting on GRH. */
  private readonly groups: number[][] = [...GROUPS, ...GROUPS].map(() => []);
  private readonly note: string | undefined;

  constructor(
    private readonly table: SurveyTable,
    shown: number[],
    private readonly abscissa: Abscissa,
    private readonly log: boolean,
  ) {
    const [types, proofs] = [this.values('dedekindType'), this.values('proof')];
    this.rows = shown.filter((i) => table.rows[i].error === null);
    for (const i of this.rows) {
      const [real, complex] = types[i] >= 0 ? [1, 1] : table.rows[i].signature!;
      const group = types[i] >= 0 ? types[i] : real + 2 * complex === 2 ? 2 + complex : 4;
      this.groups[2 * group + proofs[i]].push(i);
    }
    const conditional = this.groups.reduce((count, { length }, k) => count + (k % 2) * length, 0);
    if (conditional > 0) {
      this.note =
        conditional === this.rows.length ? 'Assumes GRH' : `${conditional} of ${this.rows.length} assume GRH`;
    }
  }

  private values(column: string): number[] {
    return this.table.column(column).keys;
  }

  private get across(): Axis {
    return { label: this.abscissa.label, integer: true, log: this.abscissa.log };
  }

  private scatter(title: string, x: Axis, y: Axis, place: Plot['place']): Plot {
    const size = this.rows.length > 3000 ? 1.3 : this.rows.length > 300 ? 1.8 : 2.8;
    const groups = [...this.groups.entries()].filter(([, rows]) => rows.length > 0);
    const series = groups.map(([k, rows]): Series => {
      const [xs, ys] = [new Float64Array(rows.length), new Float64Array(rows.length)];
      rows.forEach((row, i) => ([xs[i], ys[i]] = place(row)));
      const name = GROUPS[k >> 1] + (k % 2 ? ', GRH' : '');
      return { kind: 'points', name, x: xs, y: ys, colour: k >> 1, hollow: k % 2 === 1, size };
    });
    return { figure: { title, x, y, series, note: this.note }, rows: groups.map(([, rows]) => rows), place };
  }

  against(column: string, label: string): Plot {
    const [xs, ys] = [this.values(this.abscissa.column), this.values(column)];
    const y = { label, log: this.log, integer: column !== 'regulator' };
    return this.scatter(`${label} against ${this.abscissa.label}`, this.across, y, (i) => [xs[i], ys[i]]);
  }

  /** By the class number formula, hR/√|Δ| is a constant times the residue of the zeta function at 1. */
  formula(): Plot {
    const [discriminants, hs, regulators] = ['discriminant', 'classNumber', 'regulator'].map((key) =>
      this.values(key),
    );
    const place = (i: number): [number, number] => [
      Math.sqrt(Math.abs(discriminants[i])),
      hs[i] * regulators[i],
    ];
    return this.scatter(
      'hR against √|Δ|',
      { label: '√|Δ|', log: this.log },
      { label: 'hR', log: this.log },
      place,
    );
  }

  /** Counted outwards from 0, so that negative d run in the order of their size too. */
  share(): Figure {
    const [xs, hs] = [this.values(this.abscissa.column), this.values('classNumber')];
    const quadratic = (i: number): boolean => this.table.column('d').cells[i] !== null;
    const mixed = this.rows.some(quadratic) && !this.rows.every(quadratic);
    const parts = mixed
      ? [false, true].map((kind) => this.rows.filter((i) => quadratic(i) === kind))
      : [this.rows];
    const series = parts.map((part, k): Series => {
      const [x, y] = [[] as number[], [] as number[]];
      for (const negative of [true, false]) {
        const side = part
          .filter((i) => xs[i] < 0 === negative)
          .sort((a, b) => Math.abs(xs[a]) - Math.abs(xs[b]));
        if (x.length > 0 && side.length > 0) [x[x.length], y[y.length]] = [0, NaN];
        let ones = 0;
        side.forEach((i, seen) => {
          x.push(xs[i]);
          y.push((ones += Number(hs[i] === 1)) / (seen + 1));
        });
      }
      return {
        kind: 'line',
        x,
        y,
        colour: 2 * k,
        name: mixed ? ['Other fields', 'Quadratic'][k] : undefined,
      };
    });
    const y = { label: 'Share with h = 1', min: 0, max: 1 };
    return { title: 'Running share of class number 1', x: this.across, y, series, note: this.note };
  }

  /** The commonest groups, then all the others in one bar. `groups` are their cells. */
  distribution(): { figure: Figure; groups: string[] } {
    const { cells } = this.table.column('classGroup');
    const counts = new Map<string, number>();
    for (const i of this.rows) counts.set(cells[i] as string, (counts.get(cells[i] as string) ?? 0) + 1);
    const common = [...counts].sort(([, a], [, b]) => b - a).slice(0, MOST_BARS);
    const categories = common.map(([cell]) =>
      groupFormula(cell.match(/\d+/g) ?? []).plain.replaceAll(' ', ''),
    );
    const y = common.map(([, count]) => count);
    const colours = y.map((): 0 | 'muted' => 0);
    if (counts.size > MOST_BARS) {
      categories.push('others');
      y.push(y.reduce((rest, count) => rest - count, this.rows.length));
      colours.push('muted');
    }
    const figure: Figure = {
      title: 'Distribution of class groups',
      x: { label: 'Class group', categories },
      y: { label: 'Fields', integer: true },
      series: [{ kind: 'bars', x: [...y.keys()], y, colours }],
      note: this.note,
    };
    return { figure, groups: common.map(([cell]) => cell) };
  }
}
