// The rings as a figure, for export.
import type { RingData } from '../../../../src/answers/cycles/rings';
import { cellOf, type ClassLayout, extentOf } from '../../../../src/output/class-layout';
import type { Figure, Label, Series } from '../../../../src/output/figures/figure';
import { classFormula, counted, decimal, integer } from '../../../wording';
import { drawRing, type Flag, LABEL_SIZE, type RingDrawing, type Words } from './drawing';
import { frameInGrid, type Point, rangesInView, type RingFrame, type Size } from './geometry';

/** Exports have one width and one size of type, so the rings are drawn afresh for that width. */
const SHEET_WIDTH = 600;
const LARGEST_CELL = 340;
const ALONE: ClassLayout = { invariants: [], columns: 1, rows: 1, blockSize: 1, blocks: 1, across: 1 };
const BREAK: Point = { x: NaN, y: NaN };

const coordinates = (points: Point[]): Pick<Series, 'x' | 'y'> => ({
  x: points.map(({ x }) => x),
  y: points.map(({ y }) => -y),
});

function ringSeries({
  summary,
  frame,
  outline,
  marks,
  dotRadius,
  diamonds,
  ticks,
  move,
  arrow,
  flags,
}: RingDrawing): Series[] {
  const { colour } = summary;
  const pen = Math.min(1, frame.radius / 40);
  const spokes = marks.flatMap((mark) => [mark, mark.foot, BREAK]);
  const series: Series[] = [
    { kind: 'line', colour, size: dotRadius ? 0.8 : 0.4, ...coordinates(spokes) },
    { kind: 'line', colour, size: 1.5 * pen, ...coordinates(outline) },
    { kind: 'points', colour, size: dotRadius * pen, ...coordinates(dotRadius ? marks : []) },
    {
      kind: 'line',
      colour: 2,
      size: 1.5,
      ...coordinates(diamonds.flatMap((corners) => [...corners, BREAK])),
    },
    {
      kind: 'line',
      colour: 'muted',
      size: 0.8,
      ...coordinates(ticks.flatMap(({ from, to }) => [from, to, BREAK])),
    },
    {
      kind: 'line',
      colour: move?.colour,
      size: 1.2 * pen,
      ...coordinates(arrow.flatMap((line) => [...line, BREAK])),
    },
    {
      kind: 'points',
      colour: 'ink',
      size: Math.max(3, dotRadius),
      ...coordinates(flags.map(({ at }) => at)),
    },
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

function sheetFigure(title: string, rings: RingDrawing[], height: number, margin = 0): Figure {
  return {
    title,
    x: { label: 'x', min: -margin, max: SHEET_WIDTH + margin },
    y: { label: 'y', min: -height, max: 0 },
    series: rings.flatMap(ringSeries),
    labels: rings.flatMap(ringLabels),
    equalAspect: true,
    hideAxes: true,
    shape: height / (SHEET_WIDTH + 2 * margin),
  };
}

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
