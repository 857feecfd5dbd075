// A figure in Chart.js's terms.
import {
  BarController,
  BarElement,
  Chart,
  type ChartDataset,
  LinearScale,
  LineElement,
  LogarithmicScale,
  type Plugin,
  PointElement,
  type ScaleOptions,
  ScatterController,
  Tooltip,
} from 'chart.js';
import zoomPlugin from 'chartjs-plugin-zoom';
import { scaleOf, type Tick, ticksOf } from '../../src/output/figures/axes';
import {
  type Figure,
  type FigurePoint,
  type FigureRange,
  resolveColour,
  seriesSize,
  type Theme,
} from '../../src/output/figures/figure';
import { DASH } from '../../src/output/figures/pens';
import { layersOf } from '../../src/output/figures/thinning';
import { token } from '../state';

Chart.register(BarController, BarElement, LinearScale, LineElement, LogarithmicScale, PointElement);
Chart.register(ScatterController, Tooltip, zoomPlugin);

export type PlottedPoint = FigurePoint & { x: number; y: number };
export type FigureChart = Chart<'scatter' | 'bar', PlottedPoint[]>;

/** Of one series. Chart.js updates and draws this many points in about 30 ms. */
export const POINT_BUDGET = 5000;
const FONT_SIZE = 13;

export const screenTheme = (): Theme => ({
  paper: token('--paper'),
  ink: token('--ink'),
  muted: token('--muted'),
  grid: token('--rule'),
  palette: Array.from({ length: 8 }, (_, i) => token(`--class-${i}`)),
});

export function datasetsOf(
  figure: Figure,
  range: FigureRange,
  theme: Theme,
): FigureChart['data']['datasets'] {
  const scales = { x: scaleOf(figure.x, range.x), y: scaleOf(figure.y, range.y) };
  // Chart.js measures a bar by the least gap between any two.
  const bars = figure.series
    .flatMap(({ kind, x }) => (kind === 'bars' ? Array.from(x) : []))
    .sort((a, b) => a - b);
  const gap = bars.reduce(
    (least, x, i) => Math.min(least, x - bars[i - 1] || Infinity),
    figure.x.categories ? 1 : Infinity,
  );
  return layersOf(figure, scales, POINT_BUDGET, false).map(
    ({ series, position, colour: name, indices }, layer): ChartDataset<'scatter' | 'bar', PlottedPoint[]> => {
      const size = seriesSize(series);
      const colour = resolveColour(name, theme);
      const common = {
        label: `${layer} ${name}`,
        data: indices.map((index) => ({ x: series.x[index], y: series.y[index], series: position, index })),
        // Later series lie on top, as in the exports.
        order: -layer,
        borderColor: colour,
        backgroundColor: series.hollow ? 'transparent' : colour,
      };
      if (series.kind === 'bars') {
        return {
          ...common,
          type: 'bar',
          grouped: false,
          categoryPercentage: 1,
          barPercentage: Math.min(1, gap < Infinity ? size / gap : size),
        };
      }
      if (series.kind === 'points') {
        const radii = { pointRadius: size, pointHoverRadius: size + 2, pointHitRadius: 4 };
        return { ...common, ...radii, type: 'scatter', clip: false, borderWidth: series.hollow ? 1.5 : 0 };
      }
      return {
        ...common,
        type: 'scatter',
        showLine: true,
        stepped: series.kind === 'steps' && 'before',
        borderWidth: size,
        borderJoinStyle: 'round',
        borderDash: series.dashed ? DASH : [],
        pointRadius: 0,
        pointHitRadius: 4,
      };
    },
  );
}

export function scaleOptions(
  figure: Figure,
  name: 'x' | 'y',
  range: FigureRange,
  theme: Theme,
): ScaleOptions<'linear'> {
  const axis = figure[name];
  const font = { family: token('--font-text'), size: FONT_SIZE };
  let ticks: Tick[] = [];
  return {
    type: (axis.log ? 'logarithmic' : 'linear') as 'linear',
    display: !figure.hideAxes,
    min: range[name][0],
    max: range[name][1],
    offset: false,
    title: { display: axis.label !== '', text: axis.label, color: theme.ink, font: { ...font, size: 14 } },
    grid: { color: `${theme.grid}90`, offset: false, tickLength: 5 },
    border: { color: theme.muted },
    afterBuildTicks(scale) {
      const pixels = name === 'x' ? scale.chart.width - 70 : scale.chart.height - 50;
      ticks = ticksOf(axis, [scale.min, scale.max], pixels, name === 'x');
      scale.ticks = ticks.map(({ value }) => ({ value }));
    },
    ticks: {
      color: theme.muted,
      font,
      autoSkip: false,
      maxRotation: axis.categories ? 60 : 0,
      callback: (_, i) => ticks[i]?.text,
    },
  };
}

/** Draws the labels of whatever figure is current, and a ring round its marked point. */
export const labelPlugin = (
  current: () => { figure: Figure; theme: Theme; marker: [number, number] | null },
): Plugin => ({
  id: 'labels',
  afterDatasetsDraw(chart) {
    const { figure, theme, marker } = current();
    const { ctx: context, scales } = chart;
    context.save();
    context.font = `${FONT_SIZE}px ${token('--font-text')}`;
    context.textBaseline = 'middle';
    for (const { x, y, text, anchor = 'middle', colour = 'ink' } of figure.labels ?? []) {
      const at = { x: scales.x.getPixelForValue(x), y: scales.y.getPixelForValue(y) };
      context.textAlign = anchor === 'middle' ? 'center' : anchor;
      context.fillStyle = resolveColour(colour, theme);
      if (chart.isPointInArea(at)) context.fillText(text, at.x, at.y);
    }
    const at = marker && { x: scales.x.getPixelForValue(marker[0]), y: scales.y.getPixelForValue(marker[1]) };
    if (at && chart.isPointInArea(at)) {
      context.beginPath();
      context.arc(at.x, at.y, 6, 0, 2 * Math.PI);
      context.lineWidth = 2;
      context.strokeStyle = theme.ink;
      context.stroke();
    }
    context.restore();
  },
});
