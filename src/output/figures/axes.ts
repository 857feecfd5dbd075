// The range that each axis shows, and its ticks. The screen and every export share them.
import { superscript } from '../notation';
import { type Axis, type Figure, type FigureRange, seriesSize } from './figure';

type Interval = [number, number];

/** Maps the shown interval onto [0, 1]. */
export interface Scale {
  toUnit(value: number): number;
  fromUnit(unit: number): number;
}

export function scaleOf({ log }: Axis, [min, max]: Interval): Scale {
  const [low, span] = log ? [Math.log(min), Math.log(max / min)] : [min, max - min];
  return {
    toUnit: (value) => ((log ? Math.log(value) : value) - low) / span,
    fromUnit: (unit) => (log ? Math.exp(low + unit * span) : low + unit * span),
  };
}

/** The least and the greatest of those that are finite. */
export function extremes(values: Iterable<number>): Interval {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) {
    if (value < low && value > -Infinity) low = value;
    if (value > high && value < Infinity) high = value;
  }
  return [low, high];
}

/** The least of 1, 2 and 5 times a power of ten that is not below `rough`. */
export function roundStep(rough: number): number {
  const decade = 10 ** Math.floor(Math.log10(rough));
  return decade * [1, 2, 5, 10, 20].find((k) => k * decade >= rough)!;
}

/** Of the data along one axis; for y, of the points whose x is `within`. */
function extent(figure: Figure, name: 'x' | 'y', [from, to]: Interval): Interval {
  const floor = figure[name].log ? 0 : -Infinity;
  let [min, max] = [Infinity, -Infinity];
  for (const series of figure.series) {
    const { x, kind, [name]: values } = series;
    const reach = kind === 'bars' && name === 'x' ? seriesSize(series) / 2 : 0;
    const joined = kind === 'line' || kind === 'steps';
    for (let i = 0; i < values.length; i++) {
      const value = values[i];
      // A segment that crosses the window counts, though both of its ends may lie outside.
      const outside = joined
        ? (x[i] < from && !(x[i + 1] > from)) || (x[i] > to && !(x[i - 1] < to))
        : x[i] < from || x[i] > to;
      if (outside || !(value > floor && value < Infinity)) continue;
      if (value - reach < min) min = value - reach;
      if (value + reach > max) max = value + reach;
    }
  }
  return [min, max];
}

function fitted(figure: Figure, name: 'x' | 'y', within: Interval): Interval {
  const axis = figure[name];
  const grounded = name === 'y' && !axis.log && figure.series.some(({ kind }) => kind === 'bars');
  let [min, max] = extent(figure, name, within);
  if (min > max) [min, max] = [1, 1];
  if (grounded) [min, max] = [Math.min(min, 0), Math.max(max, 0)];
  [min, max] = [axis.min ?? Math.min(min, axis.max ?? min), axis.max ?? Math.max(max, axis.min ?? max)];
  if (min >= max) {
    const step = Math.max(1, Math.abs(min) * 1e-9);
    return axis.log ? [min / 2, min * 2] : [axis.min ?? min - step, min + step];
  }
  const { fromUnit } = scaleOf(axis, [min, max]);
  const margin = name === 'x' && !figure.equalAspect ? 0.015 : 0.05;
  return [axis.min ?? (grounded && min === 0 ? 0 : fromUnit(-margin)), axis.max ?? fromUnit(1 + margin)];
}

/** What to show: the zoom where there is one, else the axes' own limits, else the data. */
export function shownRange(figure: Figure, zoom?: Partial<FigureRange> | null): FigureRange {
  const everything: Interval = [-Infinity, Infinity];
  return {
    x: zoom?.x ?? fitted(figure, 'x', everything),
    y: zoom?.y ?? fitted(figure, 'y', zoom?.x ?? everything),
  };
}

/** An interval about the same centre, `factor` times as long, and moved by `shift` of its length. */
export function stretched(axis: Axis, interval: Interval, factor: number, shift = 0): Interval {
  const { fromUnit } = scaleOf(axis, interval);
  return [fromUnit(0.5 + shift - factor / 2), fromUnit(0.5 + shift + factor / 2)];
}

/** Widens one axis so that a unit is as long on both, in a plot of this size. */
export function withAspect(figure: Figure, range: FigureRange, width: number, height: number): FigureRange {
  if (!figure.equalAspect || !(width > 0 && height > 0)) return range;
  const excess = ((range.x[1] - range.x[0]) * height) / ((range.y[1] - range.y[0]) * width);
  return excess > 1
    ? { x: range.x, y: stretched(figure.y, range.y, excess) }
    : { x: stretched(figure.x, range.x, 1 / excess), y: range.y };
}

const MOST_NAMES = 16;

export interface Tick {
  value: number;
  text: string;
}

const multiples = (step: number, min: number, max: number): number[] =>
  Array.from(
    { length: Math.floor(max / step) - Math.ceil(min / step) + 1 },
    (_, i) => Math.ceil(min / step) + i,
  );

function scientific(value: number): string {
  const [mantissa, exponent] = Number(value.toPrecision(15)).toExponential().split('e');
  return `${mantissa === '1' ? '' : `${mantissa}×`}10${superscript(Number(exponent))}`.replace('-', '−');
}

function evenTicks(min: number, max: number, count: number, integer: boolean): Tick[] {
  const rough = Math.max((max - min) / count, integer ? 1 : 0, Math.abs(max) * 1e-15);
  if (!(rough > 0 && rough < Infinity)) return [];
  const step = roundStep(rough);
  const maximumFractionDigits = Math.min(20, Math.max(0, -Math.floor(Math.log10(step) + 1e-9)));
  return multiples(step, min, max).map((k) => {
    const value = k * step + 0;
    const plain = k === 0 || (step >= 1e-5 && step < 1e6) || Math.abs(k) > 1000;
    const text = plain ? value.toLocaleString('en-US', { maximumFractionDigits }) : scientific(value);
    return { value, text: text.replace('-', '−') };
  });
}

function logTicks(min: number, max: number, count: number): Tick[] {
  const [low, high] = [Math.log10(min), Math.log10(max)];
  const step = Math.ceil((high - low) / count);
  const leads = 3 * (high - low) <= count ? [1, 2, 5] : [1];
  const values = multiples(step, low - step, high)
    .flatMap((k) => leads.map((lead) => Number(`${lead}e${k * step}`)))
    .filter((value) => value >= min && value <= max);
  const plain = low > -4 && high < 5;
  return values.map((value) => ({ value, text: plain ? value.toLocaleString('en-US') : scientific(value) }));
}

export const fitAcross = (ticks: Tick[], pixels: number): boolean =>
  ticks.every(({ text }) => (6.5 * text.length + 10) * ticks.length <= pixels);

/** Round values, as many as have room in `pixels`. Labels along a horizontal axis need their own width. */
export function ticksOf(axis: Axis, [min, max]: Interval, pixels: number, horizontal: boolean): Tick[] {
  const { categories } = axis;
  // A bar is no use without its name, so the writers tilt or stagger names that have no room side by side.
  if (categories && max - min <= MOST_NAMES) {
    return categories
      .map((text, value) => ({ value, text }))
      .filter(({ value }) => value >= min && value <= max);
  }
  const build = (count: number): Tick[] => {
    const decades = axis.log && min > 0 && max < Infinity ? logTicks(min, max, count) : [];
    if (decades.length >= 2) return decades;
    if (!categories) return evenTicks(min, max, count, axis.integer ?? false);
    const named = evenTicks(min, max, 4 * count, true).filter(({ value }) => value in categories);
    return named.map(({ value }) => ({ value, text: categories[value] }));
  };
  for (let count = Math.max(2, pixels / (horizontal ? 55 : 36)); ; count *= 0.7) {
    const ticks = build(count);
    if ((horizontal ? fitAcross(ticks, pixels) : 16 * ticks.length <= pixels) || count < 1) return ticks;
  }
}
