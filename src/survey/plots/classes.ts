// Splits rows by the values of a formula into a few classes: the colours of a plot, or its bars.
import { extremes, roundStep } from '../../output/figures/axes';
import { identityOf } from '../ask/groups';
import type { Sheet } from '../browse/sheet';
import type { Formula } from '../language/formula';
import { compareValues, isNumber, prettyValue, type Value, valueText } from '../language/values';
import { gather, shortNumber } from './plot';

export interface RowClass {
  name: string;
  rows: number[];
  /** If the rows have one value. */
  value?: Value;
  /** If they lie in an interval, which is closed below. */
  interval?: [number, number];
}

/** Intervals of one round width. */
function intervals(rows: number[], doubles: number[], most: number, whole: boolean): RowClass[] {
  const [low, high] = extremes(gather(doubles, rows));
  const rough = Math.max((high - low) / (most - 1), whole ? 1 : 0, Math.abs(high) * 1e-12);
  if (!(rough > 0 && rough < Infinity)) return [{ name: 'all', rows }];
  const width = roundStep(rough);
  const first = Math.floor(low / width);
  const classes = Array.from({ length: Math.floor(high / width) - first + 1 }, (_, k): RowClass => {
    const interval: [number, number] = [(first + k) * width, (first + k + 1) * width];
    return { name: `[${interval.map(shortNumber).join(', ')})`, rows: [], interval };
  });
  for (const i of rows) classes[Math.floor(doubles[i] / width) - first]?.rows.push(i);
  return classes;
}

/** In the order of the values. Past `most` of them, numbers fall into up to `bins` intervals, and the rarest of the rest into one class. */
export function classesOf(
  sheet: Sheet,
  rows: number[],
  formula: Formula,
  most: number,
  bins = most,
): RowClass[] {
  const { values, doubles } = sheet.of(formula);
  const found = new Map<unknown, number[]>();
  for (const i of rows) {
    const identity = identityOf(values[i]);
    const list = found.get(identity);
    if (list) list.push(i);
    else if (found.set(identity, [i]).size > most && isNumber(formula.type))
      return intervals(rows, doubles, bins, formula.type === 'integer');
  }
  const lists = [...found.values()].sort((a, b) => b.length - a.length);
  const rare = lists.length > most ? lists.splice(most - 1).flat() : [];
  const classes = lists
    .map((own): RowClass => ({
      name: prettyValue(values[own[0]], formula),
      rows: own,
      value: values[own[0]],
    }))
    .sort((a, b) => compareValues(a.value!, b.value!));
  return rare.length > 0 ? [...classes, { name: 'others', rows: rare }] : classes;
}

const MOST_COLOURS = 8;

/** Named for a legend. A text of few values, or a condition, keeps its colours whatever the filter. */
export function coloursOf(
  sheet: Sheet,
  rows: number[],
  formula?: Formula,
): (RowClass & { colour: number })[] {
  if (!formula) return [{ name: '', rows, colour: 0 }];
  const { text, type, choices } = formula;
  const classes = classesOf(sheet, rows, formula, MOST_COLOURS).filter((one) => one.rows.length > 0);
  return classes.map((one, k) => {
    const { name, value, interval } = one;
    if (typeof value === 'boolean')
      return { ...one, name: value ? text : `not ${text}`, colour: Number(value) };
    const own = choices ? (value === null ? choices.length : choices.indexOf(value as string)) : k;
    if (value === null) return { ...one, name: `no ${text}`, colour: own };
    const legend =
      text === 'signature' ? name : `${text} ${interval ? 'in ' : type === 'text' ? '' : '= '}${name}`;
    return { ...one, name: legend, colour: own < 0 ? k : own };
  });
}

/** What the rows of a class meet, in the language. */
export function conditionOf({ text, type }: Formula, { value, interval }: RowClass): string | undefined {
  const operand = /^[\p{L}\d]+(\([^()]*\))?$/u.test(text) ? text : `(${text})`;
  if (interval) return interval.map((end) => Number(end.toPrecision(14))).join(` <= ${operand} < `);
  if (value === null) return `empty(${text})`;
  if (value === undefined || type === 'real') return undefined;
  if (type === 'truth') return value ? operand : `not ${operand}`;
  return `${operand} = ${type === 'text' ? `"${value as string}"` : valueText(value)}`;
}
