// Draws each kind of plot from the rows that pass a survey's filters, with the predictions that are about them.
import type { Axis, Series } from '../../output/figures/figure';
import { groupFormula } from '../../output/notation';
import { type Prediction, predictedMean, predictedShares } from '../ask/predictions';
import { outwards, recordsAmong, runningMeans } from '../ask/sequences';
import { prettyField } from '../browse/field-text';
import type { Formula } from '../language/formula';
import { withSpectrum } from './spectrum';
import { classesOf, coloursOf, conditionOf } from './classes';
import { axisOf, gather, labelOf, phraseOf, type Plot, type PlotInput, shortNumber } from './plot';

const MOST_BARS = 12;
const MOST_BINS = 40;

const count = (n: number): string => n.toLocaleString('en-US');

function describeRow({ sheet, x, ys: [y] }: PlotInput, row: number): string {
  const { input, classGroup, proof } = sheet.table.rows[row];
  const values = [x, y].map((formula) => `${formula.text} = ${shortNumber(sheet.of(formula).doubles[row])}`);
  return `${prettyField(input)}:  ${[...(classGroup ? [groupFormula(classGroup).plain] : []), ...values].join(',  ')}${proof === 'grh' ? ' (GRH)' : ''}`;
}

/** A plot whose points are rows: `lists` has those of each series. */
function plotOfRows(
  input: PlotInput,
  title: string,
  [x, xs]: [Axis, number[]],
  lists: [number[], Omit<Series, 'x' | 'y'>][],
): Plot {
  const [y, ys] = axisOf(input, input.ys[0], input.spec.logY);
  const series = lists.map(([rows, style]) => ({ ...style, x: gather(xs, rows), y: gather(ys, rows) }));
  return {
    figure: { title, x, y, series },
    describe: (point) => describeRow(input, lists[point.series][0][point.index]),
    rowAt: (point) => lists[point.series][0][point.index],
    place: (row) => [xs[row], ys[row]],
  };
}

function points(input: PlotInput): Plot {
  const { sheet, rows, spec, x, ys, colour } = input;
  const size = rows.length > 3000 ? 1.3 : rows.length > 300 ? 1.8 : 2.8;
  const proofs = sheet.table.column('proof').cells;
  const lists = coloursOf(sheet, rows, colour).flatMap(({ name, rows: own, colour: shade }) =>
    [false, true].flatMap((hollow): Parameters<typeof plotOfRows>[3] => {
      const part = own.filter((i) => (proofs[i] === 'grh') === hollow);
      const legend = [name, hollow && 'GRH'].filter(Boolean).join(', ') || undefined;
      return part.length > 0 ? [[part, { kind: 'points', name: legend, colour: shade, hollow, size }]] : [];
    }),
  );
  const plot = plotOfRows(
    input,
    `${labelOf(ys[0])} against ${phraseOf(x)}`,
    axisOf(input, x, spec.logX),
    lists,
  );
  return withSpectrum(input, { ...plot, figure: { ...plot.figure, mixed: true } });
}

function records(input: PlotInput): Plot {
  const { sheet, rows, spec, x, ys, colour } = input;
  const across = axisOf(input, x, spec.logX, true);
  const lists = coloursOf(sheet, rows, colour).flatMap(
    ({ name, rows: own, colour: shade }): Parameters<typeof plotOfRows>[3] => {
      const best = recordsAmong(
        outwards(own, across[1]),
        sheet.of(ys[0]).values,
        spec.kind === 'lows' ? -1 : 1,
      );
      return [
        [best, { kind: 'steps', colour: shade, size: 1, overlay: true }],
        [best, { kind: 'points', colour: shade, size: 3, name: name || undefined }],
      ];
    },
  );
  return plotOfRows(
    input,
    `${spec.kind === 'lows' ? 'Record lows' : 'Records'} of ${phraseOf(ys[0])}`,
    across,
    lists,
  );
}

/** Each side of 0 runs outwards on its own, since its fields are a family of their own. */
function running(input: PlotInput): Plot {
  const { sheet, rows, spec, x, ys, colour } = input;
  const [across, xs] = axisOf(input, x, spec.logX);
  const signed = sheet.of(x).doubles;
  const colours = coloursOf(sheet, rows, colour);
  const series: Series[] = [];
  const describers: ((index: number) => string)[] = [];
  const limits = new Map<string, { x: number[]; y: number[]; texts: string[] }>();
  function addLimit({ value, status }: Prediction, formula: Formula, side: number[]): void {
    const line = limits.get(status) ?? { x: [], y: [], texts: [] };
    // Many points, so that the line answers a hover anywhere. NaN lifts the pen.
    for (let k = 0; k <= 41; k++) {
      line.x.push(xs[side[Math.round((Math.min(k, 40) / 40) * (side.length - 1))]]);
      line.y.push(k > 40 ? NaN : value);
      line.texts.push(`${formula.text}: ${value.toFixed(6)} in the limit (${status})`);
    }
    limits.set(status, line);
  }
  for (const part of colours) {
    const ordered = outwards(part.rows, signed);
    const sides = [ordered.filter((i) => signed[i] < 0), ordered.filter((i) => signed[i] >= 0)];
    for (const [s, side] of sides.filter(({ length }) => length > 0).entries()) {
      // A limit is claimed only of fields that are taken by discriminant.
      const byDiscriminant = /^(D|d|discriminant|parameter|abs\([dD]\)|\|[dDΔ]\||Δ)$/.test(x.text);
      const population = byDiscriminant ? sheet.population(side) : null;
      for (const [k, formula] of ys.entries()) {
        const { means, counts } = runningMeans(side, sheet.of(formula).values);
        const name = [ys.length > 1 && formula.text, part.name].filter(Boolean).join(', ');
        const shade = part.colour * ys.length + k;
        series.push({
          kind: 'line',
          x: gather(xs, side),
          y: means,
          colour: shade,
          name: (s === 0 && name) || undefined,
        });
        describers.push((i) => {
          const of =
            formula.type === 'truth' ? `${count(Math.round(means[i] * counts[i]))} of` : 'the mean of';
          return `${name || formula.text}: ${shortNumber(means[i])}, ${of} ${count(counts[i])} up to ${x.text} = ${shortNumber(signed[side[i]])}`;
        });
        const prediction = population && predictedMean(formula, population);
        if (prediction) addLimit(prediction, formula, side);
      }
    }
  }
  for (const [name, { texts, ...line }] of limits) {
    series.push({ kind: 'line', ...line, name, colour: 'ink', size: 1, dashed: true, overlay: true });
    describers.push((i) => texts[i]);
  }
  const shares = ys.every(({ type }) => type === 'truth');
  const names = ys.map(phraseOf).join(', ');
  const label = ys.length > 1 ? (shares ? 'Share' : 'Mean') : `${shares ? 'Share with' : 'Mean of'} ${names}`;
  const y = { label, log: spec.logY, min: shares && !spec.logY ? 0 : undefined };
  return {
    figure: { title: `Running ${shares ? 'share with' : 'mean of'} ${names}`, x: across, y, series },
    describe: (point) => describers[point.series](point.index),
  };
}

function meanAmong(rows: number[], doubles: number[]): number {
  const known = rows.filter((i) => !Number.isNaN(doubles[i]));
  return known.reduce((sum, i) => sum + doubles[i], 0) / known.length;
}

/** A bar is a share of all rows; with colours, of the rows with its x; and with a y, the mean of that. */
function bars({ sheet, rows, spec, x, ys, colour }: PlotInput): Plot {
  const y = ys.at(0);
  const classes = classesOf(sheet, rows, x, MOST_BARS, MOST_BINS);
  const colours = coloursOf(sheet, rows, colour);
  const binned = classes[0]?.interval;
  const width = binned ? binned[1] - binned[0] : 1;
  const centres = classes.map(({ interval }, k) => (interval ? interval[0] + width / 2 : k));
  const colourOfRow = new Int8Array(sheet.table.rows.length).fill(-1);
  colours.forEach((one, c) => one.rows.forEach((i) => (colourOfRow[i] = c)));
  const cells = colours.map((_, c) => classes.map((one) => one.rows.filter((i) => colourOfRow[i] === c)));
  const size = (0.84 * width) / colours.length;
  const series = colours.map(({ name, colour: shade }, c): Series => ({
    kind: 'bars',
    name: name || undefined,
    x: centres.map((centre) => centre + size * (c - (colours.length - 1) / 2)),
    y: cells[c].map((own, k) =>
      y ? meanAmong(own, sheet.of(y).doubles) : own.length / (colour ? classes[k].rows : rows).length,
    ),
    colour: shade,
    colours: colour
      ? undefined
      : classes.map(({ value, interval }) => (value === undefined && !interval ? 'muted' : 0)),
    size,
  }));
  const prediction = !y && !colour && !binned && predictedShares([x], () => sheet.population(rows));
  if (prediction) {
    const shares = classes.map(({ value }) => (value === undefined ? NaN : prediction.share([value])));
    series.push({
      kind: 'points',
      name: prediction.status,
      x: centres,
      y: shares,
      colour: 'ink',
      hollow: true,
      overlay: true,
      size: 4,
    });
  }
  const categories = binned ? undefined : classes.map(({ name }) => name.replaceAll(' × ', '×'));
  const measure = y ? `${y.type === 'truth' ? 'Share with' : 'Mean of'} ${phraseOf(y)}` : 'Share';
  const subject = y ? `${measure} by` : colour ? `Distribution of ${phraseOf(colour)} by` : 'Distribution of';
  return {
    figure: {
      title: `${subject} ${phraseOf(x)}`,
      x: { label: labelOf(x), categories },
      y: { label: measure, log: spec.logY },
      series,
    },
    describe({ series: c, index }) {
      const name = [classes[index].name, series[c].name].filter(Boolean).join(', ');
      return `${name}: ${shortNumber(series[c].y[index])}${cells[c] ? ` (${count(cells[c][index].length)} ${sheet.table.noun}s)` : ''}`;
    },
    conditionAt: ({ index }) => conditionOf(x, classes[index]),
  };
}

export function drawPlot(input: PlotInput): Plot {
  const plot = { points, bars, running, records, lows: records }[input.spec.kind](input);
  // The letters in a title, such as the R of “Regulator R”.
  plot.figure.about = {
    formulas: [input.x, ...input.ys].map(({ text }) => text).filter((text) => text.length === 1),
  };
  const proofs = input.sheet.table.column('proof').cells;
  const [conditional, all] = [input.rows.filter((i) => proofs[i] === 'grh').length, input.rows.length];
  if (conditional > 0)
    plot.figure.note = conditional === all ? 'Assumes GRH' : `${conditional} of ${all} assume GRH`;
  return plot;
}
