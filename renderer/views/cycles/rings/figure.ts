// The rings as a figure, for export.
import type { Figure, Label, Series } from '../../../../src/output/figures/figure';
import { counted, decimal, integer } from '../../../wording';
import { ringColour } from './colours';
import { drawRing, type RingData, type RingDrawing, type Words } from './drawing';
import { frameInGrid, type Point, rangesInView, type RingFrame, type Size } from './geometry';

/** Exports have one width and one size of type, so the rings are laid out afresh for that width. */
const SHEET_WIDTH = 600;
const LARGEST_CELL = 340;
const BREAK: Point = { x: NaN, y: NaN };

const coordinates = (points: Point[]): Pick<Series, 'x' | 'y'> => ({
  x: points.map(({ x }) => x),
  y: points.map(({ y }) => -y),
});

function ringSeries({ summary, outline, marks, dotRadius, diamonds, ticks }: RingDrawing): Series[] {
  const colour = ringColour(summary.cycle);
  const spokes = marks.flatMap((mark) => [mark, mark.foot, BREAK]);
  const series: Series[] = [
    { kind: 'line', colour, size: dotRadius ? 0.8 : 0.4, ...coordinates(spokes) },
    { kind: 'line', colour, size: 1.5, ...coordinates(outline) },
    { kind: 'points', colour, size: dotRadius, ...coordinates(dotRadius ? marks : []) },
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
  ];
  return series.filter(({ x }) => x.length > 0);
}

function ringLabels({ frame: { centre }, labels, ticks, title }: RingDrawing): Label[] {
  const middle = (title ?? []).map((text, line) => ({ x: centre.x, y: centre.y + 18 * line - 9, text }));
  return [...labels, ...ticks, ...middle].map(({ x, y, text }: Words) => ({ x, y: -y, text, colour: 'ink' }));
}

function sheetFigure(title: string, rings: RingDrawing[], height: number): Figure {
  return {
    title,
    x: { label: 'x', min: 0, max: SHEET_WIDTH },
    y: { label: 'y', min: -height, max: 0 },
    series: rings.flatMap(ringSeries),
    labels: rings.flatMap(ringLabels),
    equalAspect: true,
    hideAxes: true,
    shape: height / SHEET_WIDTH,
  };
}

/** Which part of the `count` rings a picture holds. `frame` is that of a magnified ring. */
export function ringsShown(rings: RingData[], count: number, frame: RingFrame | null): string {
  const numbers = rings.map(({ summary }) => summary.cycle);
  const which =
    numbers.length > 1 ? `cycles ${Math.min(...numbers)} to ${Math.max(...numbers)}` : `cycle ${numbers[0]}`;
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

export function wholeRingsFigure(
  title: string,
  rings: RingData[],
  regulator: number,
  normBound: number,
): Figure {
  const count = Math.max(1, rings.length);
  const columns = count <= 3 ? count : Math.min(4, Math.ceil(Math.sqrt(count)));
  const cell = { width: SHEET_WIDTH / columns, height: Math.min(LARGEST_CELL, SHEET_WIDTH / columns) };
  const grid = { count, columns, cell, height: cell.height * Math.ceil(count / columns) };
  const drawn = rings.map((ring, index) => drawRing(frameInGrid(grid, index, regulator), ring, normBound));
  return sheetFigure(title, drawn, grid.height);
}

/** The arc that `frame` shows in a picture of this size. */
export function arcFigure(
  title: string,
  rings: RingData[],
  frame: RingFrame,
  size: Size,
  normBound: number,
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
    rings.map((ring) => drawRing(scaled, ring, normBound)),
    scale * size.height,
  );
}
