// The start of the Lagrange spectrum, drawn across a plot of the Lagrange values of real quadratic numbers.
import { lagrangeSpectrum } from '../../approximation/quadratic';
import { extremes } from '../../output/figures/axes';
import type { Series } from '../../output/figures/figure';
import type { Plot, PlotInput } from './plot';

/** The later ones lie too near 1/3 to be told apart. */
const LINES = 4;

export function withSpectrum({ sheet, rows, ys: [y] }: PlotInput, plot: Plot): Plot {
  const isLagrange = ['lagrange', 'c0', 'coefficient'].includes(y.text);
  if (!isLagrange || rows.length === 0 || !rows.every((i) => String(sheet.table.rows[i].signature) === '2,0'))
    return plot;
  const ends = extremes(rows.map((i) => plot.place!(i)[0]));
  const spectrum = lagrangeSpectrum(LINES);
  const names = spectrum.map(({ least, discriminant }) => `${least}/√${discriminant}`);
  const lines: Series = {
    kind: 'line',
    name: `Lagrange spectrum: ${names.join(', ')}, … → 1/3`,
    // NaN lifts the pen.
    x: spectrum.flatMap(() => [...ends, NaN]),
    y: spectrum.flatMap(({ value }) => [value, value, NaN]),
    colour: 'muted',
    size: 1,
    dashed: true,
    overlay: true,
  };
  const { series } = plot.figure;
  return {
    ...plot,
    figure: { ...plot.figure, series: [...series, lines] },
    describe: (point) =>
      point.series < series.length ? plot.describe(point) : names[Math.floor(point.index / 3)],
    rowAt: (point) => (point.series < series.length ? plot.rowAt!(point) : undefined),
  };
}
