// What a plot of a survey is, and what every kind of plot shares.
import type { Axis, Figure, FigurePoint } from '../../output/figures/figure';
import type { Sheet } from '../browse/sheet';
import { type Formula, formulasOf, type Wanted } from '../language/formula';
import type { Scope } from '../language/names';
import type { PlotSpec } from './spec';

export type { PlotSpec };
export type PlotPart = 'x' | 'y' | 'colour';

export interface Plot {
  figure: Figure;
  describe(point: FigurePoint): string;
  /** The row that a point stands for. */
  rowAt?(point: FigurePoint): number | undefined;
  /** Where a row lies in the plot. */
  place?(row: number): [number, number];
  /** The condition that the rows of a bar meet. */
  conditionAt?(point: FigurePoint): string | undefined;
}

export interface PlotInput {
  sheet: Sheet;
  /** None of them has failed. */
  rows: number[];
  spec: PlotSpec;
  x: Formula;
  ys: Formula[];
  colour?: Formula;
}

const MOST_LINES = 6;

export function readPlotPart(kind: PlotSpec['kind'], part: PlotPart, text: string, scope: Scope): Formula[] {
  const wanted: Wanted = part === 'colour' || (part === 'x' && kind === 'bars') ? 'anything' : 'quantity';
  return formulasOf(text, scope, wanted, part === 'y' && kind === 'running' ? MOST_LINES : 1);
}

const LABELS = new Map([
  ['h', 'Class number h'],
  ['R', 'Regulator R'],
  ['Cl', 'Class group'],
  ['D', 'Discriminant'],
  ['period', 'Period'],
  ['h*R', 'hR'],
  ['c0', 'c₀'],
  ['solutions', 'Solutions'],
  ['largestX', 'Largest x'],
  ['lagrange', 'Lagrange value'],
  ['jpPeriod', 'Jacobi–Perron period'],
]);

export const labelOf = ({ text }: Formula): string =>
  LABELS.get(text) ?? text.replace(/\bsqrt\(abs\(D\)\)/g, '√|Δ|').replace(/^(rank|part)\((\d+)\)$/, '$2-$1');

/** The label within a sentence. */
export const phraseOf = (formula: Formula): string =>
  LABELS.get(formula.text)?.replace(/^./, (letter) =>
    /^(lag|jp)/.test(formula.text) ? letter : letter.toLowerCase(),
  ) ?? labelOf(formula);

export const shortNumber = (value: number): string =>
  String(Number.isInteger(value) ? value : Number(value.toPrecision(6))).replace('-', '−');

/** A logarithmic axis shows sizes where values are negative. */
export function axisOf(
  { sheet, rows }: PlotInput,
  formula: Formula,
  log = false,
  sizes = log,
): [Axis, number[]] {
  const { doubles } = sheet.of(formula);
  const folded = sizes && rows.some((i) => doubles[i] < 0);
  const label = folded ? `|${formula.text}|` : labelOf(formula);
  const variable = !folded && /^\p{L}[\p{L}\d]*$/u.test(formula.text) ? formula.text : undefined;
  const rich = /^\p{Lu}.* [hR]$/u.test(label) ? label.replace(/.$/, '$$$&$$') : undefined;
  return [
    { label, rich, variable, log, integer: formula.type === 'integer' || formula.type === 'truth' },
    folded ? doubles.map(Math.abs) : doubles,
  ];
}

export function gather(values: number[], rows: number[]): Float64Array {
  const gathered = new Float64Array(rows.length);
  for (let i = 0; i < rows.length; i++) gathered[i] = values[rows[i]];
  return gathered;
}
