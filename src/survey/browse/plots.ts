// The plots of a survey, drawn from the rows that pass its filters.
import type { Axis, Figure, Series } from '../../output/figures/figure';
import { prettyGroup } from './columns';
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

const GROUPS = ['Type I', 'Type II', 'Real quadratic', 'Imaginary quadratic', 'Cubic', 'Quartic'];
const MOST_BARS = 8;

const groupOfSignature = (signature: [number, number]): number => {
  const degree = signature[0] + 2 * signature[1];
  return degree === 2 ? 2 + signature[1] : degree + 1;
};

function gather(values: number[], rows: number[]): Float64Array {
  const gathered = new Float64Array(rows.length);
  for (let i = 0; i < rows.length; i++) gathered[i] = values[rows[i]];
  return gathered;
}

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
    // A proof's key is 0 for proved, 1 for GRH and 2 for a failure.
    const [types, proofs] = [this.values('dedekindType'), this.values('proof')];
    this.rows = shown.filter((i) => proofs[i] < 2);
    for (const i of this.rows) {
      const group = types[i] >= 0 ? types[i] : groupOfSignature(table.rows[i].signature!);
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

  private scatter(title: string, x: Axis, y: Axis, xs: number[], ys: number[]): Plot {
    const size = this.rows.length > 3000 ? 1.3 : this.rows.length > 300 ? 1.8 : 2.8;
    const groups = [...this.groups.entries()].filter(([, rows]) => rows.length > 0);
    const series = groups.map(([k, rows]): Series => {
      const name = GROUPS[k >> 1] + (k % 2 ? ', GRH' : '');
      return {
        kind: 'points',
        name,
        x: gather(xs, rows),
        y: gather(ys, rows),
        colour: k >> 1,
        hollow: k % 2 === 1,
        size,
      };
    });
    return {
      figure: { title, x, y, series, note: this.note },
      rows: groups.map(([, rows]) => rows),
      place: (row) => [xs[row], ys[row]],
    };
  }

  against(column: string, label: string): Plot {
    const [xs, ys] = [this.values(this.abscissa.column), this.values(column)];
    const y = { label, log: this.log, integer: column !== 'regulator' };
    return this.scatter(`${label} against ${this.abscissa.label}`, this.across, y, xs, ys);
  }

  /** By the class number formula, hR/√|Δ| is a constant times the residue of the zeta function at 1. */
  formula(): Plot {
    const [discriminants, hs, regulators] = ['discriminant', 'classNumber', 'regulator'].map((key) =>
      this.values(key),
    );
    const [xs, ys] = [
      discriminants.map((value) => Math.sqrt(Math.abs(value))),
      hs.map((h, i) => h * regulators[i]),
    ];
    return this.scatter(
      'hR against √|Δ|',
      { label: '√|Δ|', log: this.log },
      { label: 'hR', log: this.log },
      xs,
      ys,
    );
  }

  /** Counted outwards from 0, so that negative d run in the order of their size too. */
  share(): Figure {
    const [xs, hs] = [this.values(this.abscissa.column), this.values('classNumber')];
    const { cells: ds } = this.table.column('d');
    const quadratic = (i: number): boolean => ds[i] !== null;
    const mixed = this.rows.some(quadratic) && !this.rows.every(quadratic);
    const parts = mixed
      ? [false, true].map((kind) => this.rows.filter((i) => quadratic(i) === kind))
      : [this.rows];
    const series = parts.map((part, k): Series => {
      const sides = [part.filter((i) => xs[i] < 0).reverse(), part.filter((i) => xs[i] >= 0)].filter(
        ({ length }) => length > 0,
      );
      // The place that is left over between two sides breaks the line.
      const size = part.length + Math.max(0, sides.length - 1);
      const [x, y] = [new Float64Array(size), new Float64Array(size).fill(NaN)];
      for (const [n, side] of sides.entries()) {
        side.sort((a, b) => Math.abs(xs[a]) - Math.abs(xs[b]));
        const start = n * (sides[0].length + 1);
        for (let seen = 0, ones = 0; seen < side.length; seen++) {
          if (hs[side[seen]] === 1) ones++;
          x[start + seen] = xs[side[seen]];
          y[start + seen] = ones / (seen + 1);
        }
      }
      return {
        kind: 'line',
        x,
        y,
        colour: 2 * k,
        name: mixed ? ['Higher degree', 'Quadratic'][k] : undefined,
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
    const categories = common.map(([cell]) => prettyGroup(cell).replaceAll(' ', ''));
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
