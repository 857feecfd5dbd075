// A figure laid out on a page as a few kinds of shape, for the SVG, PDF and PNG writers.
import { captionOf } from '../about';
import { fitAcross, scaleOf, shownRange, ticksOf, withAspect } from './axes';
import { type Figure, PAPER, resolveColour, type Series, seriesSize } from './figure';
import { marksOf, type Point } from './marks';
import { inside } from './thinning';

export interface TextShape {
  kind: 'text';
  text: string;
  /** On the baseline. */
  at: Point;
  anchor: 'start' | 'middle' | 'end';
  size: number;
  colour: string;
  /** Read from below to above. */
  upright?: boolean;
}

/** `path` is SVG path data. It is filled, unless it has a `width` to be stroked with. */
export interface PathShape {
  kind: 'path';
  path: string;
  colour: string;
  width?: number;
  dash?: number[];
}

/** In pixels, with y downwards, on white. */
export interface Scene {
  title: string;
  width: number;
  height: number;
  shapes: (TextShape | PathShape)[];
}

export const DASH = [6, 4];
export const DEFAULT_SHAPE = 0.62;
const WIDTH = 640;
const FONT = 12;
const LINE = 18;
/** More points than this overlap on a page, and only slow a viewer down. */
const POINT_BUDGET = 30_000;

const textWidth = (text: string): number => 0.62 * FONT * text.length;
export const rounded = (value: number): number => Math.round(value * 100) / 100;
const polyline = (points: Point[]): string =>
  `M${points.map((point) => point.map(rounded).join(' ')).join('L')}`;

const text = (content: string, at: Point, anchor: TextShape['anchor'], colour = PAPER.ink): TextShape => ({
  kind: 'text',
  text: content.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' '),
  at,
  anchor,
  size: FONT,
  colour,
});

/** Lines that fit the width, broken at spaces where there are any. */
function wrapped(content: string, width: number): string[] {
  const most = Math.floor(width / textWidth(' '));
  // The label of a conditional result stays on one line.
  const line = new RegExp(
    `\\S.{0,${most - 1}}(?= (?!(?:(?:(?:of )?\\d+ )?assume )?GRH)|$)|\\S.{0,${most - 1}}`,
    'gsu',
  );
  return content.match(line) ?? [];
}

function seriesShape(series: Series, colour: string, paths: Point[][]): PathShape {
  const size = seriesSize(series);
  if (series.kind === 'points') {
    const arcs = [1, -1].map(
      (side) => `a${rounded(size)} ${rounded(size)} 0 0 0 ${2 * side * rounded(size)} 0`,
    );
    const path = paths[0].map(([x, y]) => `${polyline([[x - size, y]])}${arcs.join('')}Z`).join('');
    return { kind: 'path', path, colour, width: series.hollow ? 1.5 : undefined };
  }
  if (series.kind === 'bars' || (series.kind === 'areas' && !series.hollow))
    return { kind: 'path', path: paths.map((bar) => `${polyline(bar)}Z`).join(''), colour };
  const dash = series.dashed ? DASH : undefined;
  return { kind: 'path', path: paths.map(polyline).join(''), colour, width: size, dash };
}

/** Named series in rows across the top. */
function legend(figure: Figure, left: number): { shapes: Scene['shapes']; height: number } {
  const shapes: Scene['shapes'] = [];
  let [x, y] = [left, 14];
  for (const [position, series] of figure.series.entries()) {
    if (!series.name) continue;
    const width = 36 + textWidth(series.name);
    if (x > left && x + width > WIDTH) [x, y] = [left, y + LINE];
    const joined = series.kind === 'line' || series.kind === 'steps';
    const sample: Series = joined ? series : { ...series, kind: 'points', size: 3.5 };
    const points: Point[] = joined
      ? [
          [x, y],
          [x + 16, y],
        ]
      : [[x + 10, y]];
    shapes.push(seriesShape(sample, resolveColour(series.colour ?? position, PAPER), [points]));
    shapes.push(text(series.name, [x + 21, y + 4], 'start'));
    x += width;
  }
  return { shapes, height: shapes.length > 0 ? y + 2 : 0 };
}

export function sceneOf(figure: Figure): Scene {
  const axes = !figure.hideAxes;
  const wanted = shownRange(figure);
  const plotHeight = Math.round((WIDTH - (axes ? 80 : 24)) * (figure.shape ?? DEFAULT_SHAPE));
  const widest = Math.max(
    20,
    ...ticksOf(figure.y, wanted.y, plotHeight, false).map((tick) => textWidth(tick.text)),
  );
  const [left, right] = axes ? [38 + widest, WIDTH - 24] : [12, WIDTH - 12];
  const key = legend(figure, left);
  const top = key.height + 12;
  const bottom = top + plotHeight;
  const range = withAspect(figure, wanted, right - left, plotHeight);
  const across = ticksOf(figure.x, range.x, right - left, true);
  const stagger = fitAcross(across, right - left) ? 0 : LINE;
  const captionTop = bottom + (axes ? 46 + stagger : 12);
  const caption = wrapped(captionOf(figure), WIDTH - 24);
  const height = captionTop + LINE * caption.length + 6;
  const scales = { x: scaleOf(figure.x, range.x), y: scaleOf(figure.y, range.y) };
  const place = ([u, v]: Point): Point => [left + u * (right - left), bottom - v * plotHeight];
  const rule = (colour: string, ...points: Point[]): PathShape => ({
    kind: 'path',
    path: polyline(points.map(place)),
    colour,
    width: 0.8,
  });

  const shapes = key.shapes;
  if (axes) {
    for (const [i, tick] of across.entries()) {
      const u = scales.x.toUnit(tick.value);
      const x = Math.min(place([u, 0])[0], WIDTH - textWidth(tick.text) / 2);
      shapes.push(
        rule(PAPER.grid, [u, 0], [u, 1]),
        text(tick.text, [x, bottom + 17 + (i % 2) * stagger], 'middle'),
      );
    }
    for (const tick of ticksOf(figure.y, range.y, plotHeight, false)) {
      const v = scales.y.toUnit(tick.value);
      shapes.push(rule(PAPER.grid, [0, v], [1, v]), text(tick.text, [left - 7, place([0, v])[1] + 4], 'end'));
    }
    shapes.push(rule(PAPER.muted, [0, 1], [0, 0], [1, 0]));
    shapes.push(text(figure.x.label, [(left + right) / 2, bottom + 37 + stagger], 'middle'));
    shapes.push({ ...text(figure.y.label, [18, (top + bottom) / 2], 'middle'), upright: true });
  }
  for (const { series, colour, paths } of marksOf(figure, scales, POINT_BUDGET)) {
    const shape = seriesShape(
      series,
      colour,
      paths.map((path) => path.map(place)),
    );
    if (shape.path !== '') shapes.push(shape);
  }
  for (const { x, y, text: content, anchor = 'middle', colour = 'ink', scale = 1 } of figure.labels ?? []) {
    const unit: Point = [scales.x.toUnit(x), scales.y.toUnit(y)];
    const [across, down] = place(unit);
    if (unit.every(inside))
      shapes.push({
        ...text(content, [across, down + 4 * scale], anchor, resolveColour(colour, PAPER)),
        size: rounded(FONT * scale),
      });
  }
  shapes.push(...caption.map((line, i) => text(line, [12, captionTop + LINE * i + 13], 'start')));
  return { title: text(figure.title, [0, 0], 'start').text, width: WIDTH, height, shapes };
}
