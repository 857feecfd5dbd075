// A figure's series, cut to the plot and placed in the unit square. No writer then needs to clip.
import { type Figure, rectangle, type Series, seriesSize } from './figure';
import { type Pen, penOf } from './pens';
import type { Point } from './shapes';
import { layersOf, type Scales } from './thinning';

export interface Mark {
  series: Series;
  pen: Pen;
  /** For points, one list of centres. For lines, their unbroken runs. For bars and areas, the corners of each. */
  paths: Point[][];
}

const along = ([u, v]: Point, [u1, v1]: Point, t: number): Point => [u + t * (u1 - u), v + t * (v1 - v)];

/** The parameters between which a segment lies in the unit square (Liang and Barsky). */
function clipSegment(from: Point, to: Point): Point | null {
  let [enter, leave] = [0, 1];
  for (const k of [0, 1]) {
    const change = to[k] - from[k];
    if (!Number.isFinite(change) || (change === 0 && (from[k] < 0 || from[k] > 1))) return null;
    if (change === 0) continue;
    const [a, b] = [-from[k] / change, (1 - from[k]) / change];
    [enter, leave] = [Math.max(enter, Math.min(a, b)), Math.min(leave, Math.max(a, b))];
  }
  return enter <= leave ? [enter, leave] : null;
}

function clipLine(points: Point[]): Point[][] {
  const runs: Point[][] = [];
  let joined = false;
  for (let i = 1; i < points.length; i++) {
    const [from, to] = [points[i - 1], points[i]];
    const part = clipSegment(from, to);
    if (part && !joined) runs.push([along(from, to, part[0])]);
    if (part) runs.at(-1)!.push(along(from, to, part[1]));
    joined = part?.[1] === 1;
  }
  return runs;
}

/** The part of a polygon in the unit square (Sutherland and Hodgman). */
function clipPolygon(polygon: Point[]): Point[] {
  for (const k of [0, 1]) {
    for (const side of [0, 1]) {
      const isInside = (point: Point): boolean => (side === 0 ? point[k] >= 0 : point[k] <= 1);
      polygon = polygon.flatMap((to, i, all) => {
        const from = all.at(i - 1)!;
        const crossing =
          isInside(from) === isInside(to) ? [] : [along(from, to, (side - from[k]) / (to[k] - from[k]))];
        return isInside(to) ? [...crossing, to] : crossing;
      });
    }
  }
  return polygon;
}

function areaPaths(points: Point[], hollow = false): Point[][] {
  const polygons: Point[][] = [[]];
  for (const point of points) {
    if (Number.isNaN(point[0])) polygons.push([]);
    else polygons.at(-1)!.push(point);
  }
  return polygons
    .filter((polygon) => polygon.length > 0)
    .flatMap((polygon) => (hollow ? clipLine([...polygon, polygon[0]]) : [clipPolygon(polygon)]))
    .filter((path) => path.length > 0);
}

function pathsOf(series: Series, indices: number[], { x, y }: Scales): Point[][] {
  const points = indices.map((i): Point => [x.toUnit(series.x[i]), y.toUnit(series.y[i])]);
  if (series.kind === 'points') return [points];
  if (series.kind === 'areas') return areaPaths(points, series.hollow);
  if (series.kind === 'line') return clipLine(points);
  if (series.kind === 'steps') {
    return clipLine(
      points.flatMap((point, i): Point[] => (i ? [[point[0], points[i - 1][1]], point] : [point])),
    );
  }
  const clamp = (unit: number): number => Math.max(0, Math.min(1, unit));
  return indices.flatMap((i): Point[][] => {
    const [left, right] = [-0.5, 0.5].map((side) => clamp(x.toUnit(series.x[i] + side * seriesSize(series))));
    const [foot, top] = [clamp(y.toUnit(0)), clamp(y.toUnit(series.y[i]))];
    return left < right && !Number.isNaN(top) ? [rectangle([left, right], [foot, top])] : [];
  });
}

/** The series share `budget` points in proportion to their lengths. */
export function marksOf(figure: Figure, scales: Scales, budget: number): Mark[] {
  return layersOf(figure, scales, budget, true).map(({ series, colour, indices }) => ({
    series,
    pen: penOf(figure, series, colour),
    paths: pathsOf(series, indices, scales),
  }));
}
