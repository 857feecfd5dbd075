// A figure laid out on a page as a few kinds of shape, for the SVG, PDF and PNG writers.
import type { Piece } from '../pieces';
import { scaleOf } from './axes';
import { type Colour, type Figure, PAPER, type Series, seriesSize } from './figure';
import { textWidth } from './fonts';
import { type Frame, frameOf, HEADING_SIZE, LINE, NOMINAL, SAMPLE } from './frame';
import { lineShapes, printable, wrapped } from './lines';
import { marksOf } from './marks';
import { inkOf, type Pen, penOf } from './pens';
import { axisPieces, captionPieces, namePieces } from './rich-text';
import {
  type PathShape,
  type Point,
  polyline,
  rounded,
  type Scene,
  type Shape,
  type TextShape,
} from './shapes';
import { inside } from './thinning';

/** More points than this overlap on a page, and only slow a viewer down. */
const POINT_BUDGET = 30_000;
export const CAPTION_SIZE = 0.9;

function markPath([x, y]: Point, radius: number, corners: number): string {
  if (corners === 0) {
    const arcs = [1, -1].map((side) => `a${radius} ${radius} 0 0 0 ${2 * side * radius} 0`);
    return `${polyline([[x - radius, y]])}${arcs.join('')}Z`;
  }
  // Of the same area as the circle.
  const reach = radius * Math.sqrt((2 * Math.PI) / (corners * Math.sin((2 * Math.PI) / corners)));
  const turns = Array.from({ length: corners }, (_, i) => (2 * Math.PI * i) / corners);
  return `${polyline(turns.map((turn) => [x + reach * Math.sin(turn), y - reach * Math.cos(turn)]))}Z`;
}

function seriesShape(
  series: Series,
  { colour, corners, dash, hollow }: Pen,
  zoom: number,
  paths: Point[][],
): PathShape {
  const size = rounded(zoom * seriesSize(series));
  if (series.kind === 'points') {
    const path = paths[0].map((point) => markPath(point, size, corners)).join('');
    return {
      kind: 'path',
      path,
      colour,
      width: hollow ? rounded((series.hollow ? 1.5 : 0.7) * zoom) : undefined,
    };
  }
  if (series.kind === 'bars' || (series.kind === 'areas' && !series.hollow))
    return { kind: 'path', path: paths.map((bar) => `${polyline(bar)}Z`).join(''), colour };
  return { kind: 'path', path: paths.map(polyline).join(''), colour, width: size, dash };
}

/** In pixels: a drawing's labels shrink with it, and a plot's have the size of its other type. */
export const labelSize = ({ hideAxes }: Figure, { font, zoom }: Frame, scale = 1): number =>
  scale * (hideAxes ? Math.min(font, NOMINAL.font * zoom) : font);

export function sceneOf(figure: Figure): Scene {
  const frame = frameOf(figure);
  const { width, font, zoom, range, ticks } = frame;
  const { left, right, top, bottom } = frame.plot;
  const scales = { x: scaleOf(figure.x, range.x), y: scaleOf(figure.y, range.y) };
  const place = ([u, v]: Point): Point => [left + u * (right - left), bottom - v * (bottom - top)];
  const shapes: Shape[] = [];
  const type = { size: font, colour: inkOf(figure, 'ink') };
  const write = (
    words: Piece | Piece[],
    at: Point,
    anchor: TextShape['anchor'],
    style?: Partial<TextShape>,
  ): unknown => shapes.push(...lineShapes([words].flat(), { at, anchor, ...type, ...style }));
  const rule = (colour: Colour, ...points: Point[]): unknown =>
    shapes.push({
      kind: 'path',
      path: polyline(points.map(place)),
      colour: inkOf(figure, colour),
      width: 0.7,
    });

  const headingLine = LINE * HEADING_SIZE * font;
  frame.heading.forEach((line, i) =>
    write(line, [width / 2, (i + 0.75) * headingLine], 'middle', { size: HEADING_SIZE * font }),
  );
  for (const { series, position, x, row } of frame.legend) {
    const y = frame.heading.length * headingLine + (row + 0.55) * LINE * font;
    const joined = series.kind === 'line' || series.kind === 'steps';
    const sample: Series = joined ? series : { ...series, kind: 'points', size: (0.27 * font) / zoom };
    const points = (joined ? [0, SAMPLE - 0.4] : [SAMPLE - 0.9]).map((along): Point => [x + along * font, y]);
    const pen = penOf(figure, series, series.colour ?? position);
    shapes.push(seriesShape(sample, series.kind === 'bars' ? { ...pen, corners: 0 } : pen, zoom, [points]));
    write(namePieces(series), [x + SAMPLE * font, y + 0.28 * font], 'start');
  }

  if (!figure.hideAxes) {
    const stagger = frame.crowded ? LINE * font : 0;
    for (const [i, { value, text }] of ticks.x.entries()) {
      const u = scales.x.toUnit(value);
      const x = Math.min(place([u, 0])[0], width - (font * textWidth(text)) / 2);
      rule(PAPER.grid as Colour, [u, 0], [u, 1]);
      write(text, [x, bottom + 1.25 * font + (i % 2) * stagger], 'middle');
    }
    for (const { value, text } of ticks.y) {
      const v = scales.y.toUnit(value);
      rule(PAPER.grid as Colour, [0, v], [1, v]);
      write(text, [left - 0.45 * font, place([0, v])[1] + 0.33 * font], 'end');
    }
    rule('muted', [0, 1], [0, 0], [1, 0]);
    write(axisPieces(figure.x), [(left + right) / 2, bottom + 2.7 * font + stagger], 'middle');
    write(axisPieces(figure.y), [1.3 * font, (top + bottom) / 2], 'middle', { upright: true });
  }
  for (const { series, pen, paths } of marksOf(figure, scales, POINT_BUDGET)) {
    const shape = seriesShape(
      series,
      pen,
      zoom,
      paths.map((path) => path.map(place)),
    );
    if (shape.path !== '') shapes.push(shape);
  }
  for (const { x, y, text, tex, anchor = 'middle', colour = 'ink', scale } of figure.labels ?? []) {
    const unit: Point = [scales.x.toUnit(x), scales.y.toUnit(y)];
    const [[across, down], size] = [place(unit), labelSize(figure, frame, scale)];
    if (unit.every(inside))
      write(tex ? { plain: text, tex } : text, [across, down + size / 3], anchor, {
        size,
        colour: inkOf(figure, colour),
      });
  }

  const size = CAPTION_SIZE * font;
  const caption = wrapped(captionPieces(figure), (width - 4) / size);
  caption.forEach((line, i) => write(line, [2, frame.height + (i + 1) * LINE * size], 'start', { size }));
  const height = frame.height + (caption.length && (caption.length + 0.35) * LINE * size);
  return { title: printable(figure.title), width, height, shapes };
}
