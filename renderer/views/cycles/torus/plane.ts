// The plane in which a torus is unrolled: what is in view, and what lies where. Units are those of the logarithms.
import type { TilingSummary } from '../../../../src/answers/tori/requests';
import { LIMITS } from '../../../../src/arithmetic/limits';
import { extremes } from '../../../../src/output/figures/axes';
import type { PlaneView, TilesInView } from '../../../../src/reduction/tori/tiles-in-view';
import { spaceCoordinates, unitCoefficients } from '../../../../src/reduction/tori/tiling';
import type { Size } from '../rings/geometry';

/** The middle of the picture, how much of the plane its height shows, and in rank 3 the level of the slice. */
export interface Camera {
  x: number;
  y: number;
  span: number;
  level: number;
}

export const SMALLEST_SPAN = 0.05;
/** How many tiles are looked at for one picture. A slice's tiles take far longer. */
export const tileLimit = (rank: number): number =>
  rank === 2 ? LIMITS.tilesInView : LIMITS.solidTilesInView;

export const viewOf = ({ x, y, span, level }: Camera, { width, height }: Size): PlaneView => ({
  left: x - (span * width) / height / 2,
  right: x + (span * width) / height / 2,
  bottom: y - span / 2,
  top: y + span / 2,
  level,
});

/** The corners of the cell of the units: corner i is the sum of the units at the bits of i. */
export const cellCorners = (units: number[][]): number[][] =>
  units
    .map(spaceCoordinates)
    .reduce(
      (corners, unit) => [...corners, ...corners.map((corner) => corner.map((x, k) => x + (unit[k] ?? 0)))],
      [[0, 0, 0]],
    );

export const cellRange = (units: number[][], axis: number): [number, number] =>
  extremes(cellCorners(units).map((corner) => corner[axis]));

/** One fundamental domain as a polygon; in rank 3 its section at the level, which may be empty. */
export function domainOutline(units: number[][], level: number): number[][] {
  const corners = cellCorners(units);
  if (units.length < 3) return units.length === 2 ? [0, 1, 3, 2].map((i) => corners[i]) : [];
  const cuts = corners.flatMap((from, i) =>
    [1, 2, 4].flatMap((bit) => {
      const to = corners[i | bit];
      const share = (level - from[2]) / (to[2] - from[2]);
      return share >= 0 && share <= 1 ? [from.map((x, k) => x + share * (to[k] - x))] : [];
    }),
  );
  const [x, y] = [0, 1].map((k) => cuts.reduce((sum, cut) => sum + cut[k], 0) / cuts.length);
  return cuts.sort((a, b) => Math.atan2(a[1] - y, a[0] - x) - Math.atan2(b[1] - y, b[0] - x));
}

/** The span at which the whole cell fits. */
function cellSpan(units: number[][], { width, height }: Size): number {
  const [across, up] = [0, 1].map((axis) => cellRange(units, axis)).map(([low, high]) => high - low);
  return Math.max(up, (across * height) / width);
}

/** Far enough out to see the torus repeat, and not so far that the copies of one tile are too many. */
export function largestSpan({ units, largestNorm }: TilingSummary, size: Size): number {
  if (units.length === 0) return 12 + 3 * Math.log(largestNorm);
  if (units.length === 3) return 14;
  const [, u, v] = cellCorners(units);
  const area = Math.abs(u[0] * v[1] - u[1] * v[0]);
  return Math.min(
    Math.max(24, 2.5 * cellSpan(units, size)),
    Math.sqrt((600 * area * size.height) / size.width),
  );
}

/** The whole cell with a border of its copies, or of a large torus the part around the first ideal. */
export function homeCamera(summary: TilingSummary, size: Size): Camera {
  const { units } = summary;
  if (units.length === 0) return { x: 0, y: 0, span: 6 + 1.3 * Math.log(summary.largestNorm), level: 0 };
  const span = Math.max(4, 1.25 * cellSpan(units, size));
  const most = Math.min(largestSpan(summary, size), units.length === 2 ? 42 : 9);
  if (span > most && units.length === 2) return { x: 0, y: 0, span: most, level: 0 };
  const [x, y, level] = (cellCorners(units).at(-1) as number[]).map((sum) => sum / 2);
  return { x, y, span: Math.min(span, most), level };
}

/** The translate of a point by units that is about the nearest to another. */
export function nearestCopy(units: number[][], point: number[], near: number[]): number[] {
  const turns = unitCoefficients(units)(point.map((x, k) => near[k] - x)).map(Math.round);
  return point.map((x, k) => units.reduce((sum, unit, i) => sum + turns[i] * spaceCoordinates(unit)[k], x));
}

/** The logarithms of the units in view, in rank 2. */
export function unitsInView(units: number[][], { left, right, bottom, top }: PlaneView): number[][] {
  if (units.length !== 2) return [];
  const [, u, v] = cellCorners(units);
  const corners = [left, right].flatMap((x) => [bottom, top].map((y) => unitCoefficients(units)([x, y])));
  const [first, second] = [0, 1].map((k) => {
    const [low, high] = extremes(corners.map((corner) => Math.round(corner[k])));
    return Array.from({ length: high - low + 1 }, (_, i) => low + i);
  });
  return first.flatMap((i) => second.map((j) => [i * u[0] + j * v[0], i * u[1] + j * v[1]]));
}

export const polygonOf = ({ corners, offsets }: TilesInView, index: number): Float64Array =>
  corners.subarray(offsets[index], offsets[index + 1]);

export function holds(polygon: Float64Array, x: number, y: number): boolean {
  let inside = false;
  for (let i = 0, j = polygon.length - 2; i < polygon.length; j = i, i += 2) {
    const crosses = polygon[i + 1] > y !== polygon[j + 1] > y;
    if (
      crosses &&
      x < polygon[i] + ((y - polygon[i + 1]) * (polygon[j] - polygon[i])) / (polygon[j + 1] - polygon[i + 1])
    )
      inside = !inside;
  }
  return inside;
}

/** The index of the polygon that holds a point, or −1. */
export const polygonAt = (found: TilesInView, x: number, y: number): number =>
  found.tiles.findIndex((_, index) => holds(polygonOf(found, index), x, y));

export function centroid(polygon: Float64Array): { x: number; y: number; area: number } {
  let [x, y, area] = [0, 0, 0];
  for (let i = 0, j = polygon.length - 2; i < polygon.length; j = i, i += 2) {
    const cross = polygon[j] * polygon[i + 1] - polygon[i] * polygon[j + 1];
    x += (polygon[i] + polygon[j]) * cross;
    y += (polygon[i + 1] + polygon[j + 1]) * cross;
    area += cross;
  }
  return { x: x / (3 * area), y: y / (3 * area), area: Math.abs(area) / 2 };
}
