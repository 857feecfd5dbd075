// The rings as a figure, for export.
import type { Figure, Label, Series } from '../../../../src/formats/figures/figure';
import { ringColour } from './colours';
import type { RingDrawing, Words } from './drawing';
import type { Point, Size } from './geometry';

const BREAK: Point = { x: NaN, y: NaN };

const coordinates = (points: Point[]): Pick<Series, 'x' | 'y'> => ({
  x: points.map(({ x }) => x),
  y: points.map(({ y }) => -y),
});

function ringSeries({ summary, outline, marks, dotRadius, ticks }: RingDrawing): Series[] {
  const colour = ringColour(summary.cycle);
  const spokes = marks.flatMap((mark) => [mark, mark.foot, BREAK]);
  const series: Series[] = [
    { kind: 'line', colour, size: dotRadius ? 0.8 : 0.4, ...coordinates(spokes) },
    { kind: 'line', colour, size: 1.5, ...coordinates(outline) },
    { kind: 'points', colour, size: dotRadius, ...coordinates(dotRadius ? marks : []) },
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

export function ringsFigure(title: string, rings: RingDrawing[], { width, height }: Size): Figure {
  return {
    title,
    x: { label: 'x', min: 0, max: width },
    y: { label: 'y', min: -height, max: 0 },
    series: rings.flatMap(ringSeries),
    labels: rings.flatMap(ringLabels),
    equalAspect: true,
    hideAxes: true,
    shape: height / width,
  };
}
