// The rings as a figure, for export.
import type { RingData } from '../../../../src/answers/cycles/rings';
import { cellOf, type ClassLayout, extentOf } from '../../../../src/output/class-layout';
import {
  drawingOf,
  type Figure,
  type Label,
  type Series,
  through,
  throughEach,
} from '../../../../src/output/figures/figure';
import { classFormula, counted, decimal, integer } from '../../../wording';
import { drawRing, type Flag, LABEL_SIZE, type RingDrawing, type Words } from './drawing';
import { frameInGrid, type Point, rangesInView, type RingFrame, type Size } from './geometry';

/** Exports have one width and one size of type, so the rings are drawn afresh for that width. */
const SHEET_WIDTH = 600;
const LARGEST_CELL = 340;
const ALONE: ClassLayout = { invariants: [], columns: 1, rows: 1, blockSize: 1, blocks: 1, across: 1 };

/** A figure's y runs upwards. */
const upwards = (points: Point[]): number[][] => points.map(({ x, y }) => [x, -y]);

function ringSeries(ring: RingDrawing): Series[] {
  const { summary, frame, outline, marks, dotRadius, diamonds, ticks, move, arrow, flags } = ring;
  const { colour } = summary;
  const pen = Math.min(1, frame.radius / 40);
  const lines = (paths: Point[][]): Series => ({ kind: 'line', ...throughEach(paths.map(upwards)) });
  const dots = (points: Point[]): Series => ({ kind: 'points', ...through(upwards(points)) });
  const series: Series[] = [
    { colour, size: dotRadius ? 0.8 : 0.4, ...lines(marks.map((mark) => [mark, mark.foot])) },
    { colour, size: 1.5 * pen, kind: 'line', ...through(upwards(outline)) },
    { colour, size: dotRadius * pen, ...dots(dotRadius ? marks : []) },
    { colour: 2, size: 1.5, ...lines(diamonds) },
    { colour: 'muted', size: 0.8, ...lines(ticks.map(({ from, to }) => [from, to])) },
    { colour: move?.colour, size: 1.2 * pen, ...lines(arrow) },
    { colour: 'ink', size: Math.max(3, dotRadius), ...dots(flags.map(({ at }) => at)) },
  ];
  return series.filter(({ x }) => x.length > 0);
}

function ringLabels({ labels, ticks, flags, title }: RingDrawing): Label[] {
  return [...labels, ...ticks, ...flags, ...(title ?? [])].map(
    ({ x, y, text, size = LABEL_SIZE }: Words & { size?: number }) => ({
      x,
      y: -y,
      text,
      scale: size / LABEL_SIZE,
      colour: 'ink',
    }),
  );
}

const sheetFigure = (title: string, rings: RingDrawing[], height: number, margin = 0): Figure => ({
  title,
  ...drawingOf([-margin, SHEET_WIDTH + margin], [-height, 0]),
  series: rings.flatMap(ringSeries),
  labels: rings.flatMap(ringLabels),
});

/** Which part of the `count` rings a picture holds. `frame` is that of a magnified ring. */
export function ringsShown(rings: RingData[], count: number, frame: RingFrame | null): string {
  const [first, last] = [rings[0], rings.at(-1)].map((ring) => classFormula(ring?.summary.class ?? []).plain);
  const which = rings.length > 1 ? `classes ${first} to ${last}` : `class ${first}`;
  const arcs = frame && rangesInView(frame).map(({ from, to }) => `${decimal(from, 2)} to ${decimal(to, 2)}`);
  return [
    rings.length < count
      ? `${integer(rings.length)} of ${counted(count, 'ring')} (${which})`
      : counted(count, 'ring'),
    ...(arcs ? [`at distances ${arcs.join(' and ')}`] : []),
    ...(rings.some(({ parts }) => parts.some(({ sampled }) => sampled))
      ? ['with an even sample of the ideals']
      : []),
    ...(rings.some(({ summary }) => summary.principalFactors?.length)
      ? ['principal factors in diamonds']
      : []),
  ].join(', ');
}

/** The rings in the places that they have on the screen, or with no layout one ring alone. */
export function wholeRingsFigure(
  title: string,
  rings: RingData[],
  shared: ClassLayout | null,
  regulator: number,
  normBound: number,
  flags: Flag[],
): Figure {
  const layout = shared ?? ALONE;
  const indexOf = ({ summary }: RingData): number => (shared ? summary.index : 0);
  const { column } = extentOf(layout);
  const side = Math.min(rings.length > 3 ? LARGEST_CELL / 2 : LARGEST_CELL, SHEET_WIDTH / column);
  const rows = rings.length > 0 ? rings.map((ring) => cellOf(layout, indexOf(ring)).row) : [0];
  // Flags need room beyond the outermost rings, and between the rows.
  const margin = flags.length > 0 ? 14 : 0;
  const cell = { width: side, height: side + margin };
  const top = cell.height * Math.min(...rows) - margin;
  const height = cell.height * (Math.max(...rows) + 1) + margin - top;
  const grid = { layout, cell, left: (SHEET_WIDTH - column * side) / 2, height };
  const drawn = rings.map((ring) =>
    drawRing(frameInGrid(grid, indexOf(ring), regulator, top), ring, normBound, { flags }),
  );
  return sheetFigure(title, drawn, height, margin);
}

/** The arc that `frame` shows in a picture of this size. */
export function arcFigure(
  title: string,
  rings: RingData[],
  frame: RingFrame,
  size: Size,
  normBound: number,
  flags: Flag[],
): Figure {
  const scale = SHEET_WIDTH / size.width;
  const centre = { x: scale * frame.centre.x, y: scale * frame.centre.y };
  const scaled = {
    ...frame,
    centre,
    radius: scale * frame.radius,
    depth: scale * frame.depth,
    halfWidth: SHEET_WIDTH / 2,
  };
  return sheetFigure(
    title,
    rings.map((ring) => drawRing(scaled, ring, normBound, { flags })),
    scale * size.height,
  );
}
