// The neighbours of a minimum, from the empty boxes that touch it (Voronoi; Buchmann, J. Number Theory 20, 1985).
//
// A corner is an empty box with a lattice point on each face. Let one point go, and shrink its face to the
// next point of the corner; the face which that point leaves can then grow until it meets a new one. These
// pivots reach every corner at 1, and the points of those corners are the neighbours of 1.
import { ensure } from '../../arithmetic/errors';
import type { Ideal } from '../../field/ideal';
import type { Element } from '../../field/order';
import type { GeneralGeometry } from '../general/general-geometry';

/** A lattice of which `one` is a minimum. */
export interface BoxSearch<Point> {
  one: Point;
  places: number;
  /** Orders by size at a place. Where there is a real place, only x and ±x tie. */
  precedence(a: Point, b: Point, place: number): number;
  /** The least point at the place `face` among those that precede walls[i] at every other place i. Points that are `known` may narrow the search. */
  leastWithin(face: number, walls: Point[], known?: Point[]): Point;
  /** The points that are as large as `one` at every place. */
  ties(): Point[];
}

/** The points on the faces of each maximal empty box that touches `one`; with `lower`, at the first place. For three places or more. */
function corners<Point>(search: BoxSearch<Point>, lower: boolean): Point[][] {
  const points = [search.one];
  function least(face: number, corner: number[]): number {
    const found = search.leastWithin(
      face,
      corner.map((id) => points[id]),
      points,
    );
    ensure(points.length < 2 ** 10, 'a minimum has few neighbours');
    const known = points.findIndex((point) => search.precedence(point, found, 0) === 0);
    return known >= 0 ? known : points.push(found) - 1;
  }
  const found: number[][] = [];
  // A corner less one point is shared with exactly one other corner.
  const shared = new Map<number, number>();
  function edge(corner: number[], face: number): number {
    let [least, most, sum] = [Infinity, 0, 0];
    for (let k = 0; k < corner.length; k++) {
      if (k === face) continue;
      least = Math.min(least, corner[k]);
      most = Math.max(most, corner[k]);
      sum += corner[k];
    }
    // With at most four places, these tell the points.
    return least + 2 ** 10 * most + 2 ** 20 * sum;
  }
  function record(corner: number[]): void {
    found.push(corner);
    for (let face = 0; face < corner.length; face++) {
      const key = edge(corner, face);
      shared.set(key, (shared.get(key) ?? 0) + 1);
    }
  }

  const first = Array<number>(search.places).fill(0);
  for (let face = 1; face < search.places; face++) first[face] = least(face, first);
  record(first);
  for (const corner of found) {
    for (let face = 0; face < corner.length; face++) {
      if (corner[face] === 0 || shared.get(edge(corner, face)) === 2) continue;
      let freed = face === 0 ? 1 : 0;
      for (let other = freed + 1; other < corner.length; other++)
        if (other !== face && search.precedence(points[corner[other]], points[corner[freed]], face) > 0)
          freed = other;
      if (lower && freed === 0) continue;
      const next = corner.with(face, corner[freed]);
      record(next.with(freed, least(freed, next)));
    }
  }
  return found.map((corner) => corner.map((id) => points[id]));
}

/**
 * With two places these are the minima at the same position and then the next one, which is enough to go round. With
 * `lower`, those that are smaller at the first place: they too lead to every tile (docs/tori.md), for a quarter of the work.
 */
export function neighbours<Point>(search: BoxSearch<Point>, lower = false): Point[] {
  if (search.places === 2) return [...search.ties(), search.leastWithin(0, [search.one, search.one])];
  return [...new Set(corners(search, lower).flat())].slice(1);
}

/**
 * The first of Voronoi's directions: the least at one place among the points below 1 at the other two. Paths in two directions
 * make a grid on the torus: its loops give all the units, and the steps in one direction lead into it from any tile (docs/tori.md).
 */
export const directedNeighbours = <Point>(search: BoxSearch<Point>, directions: number): Point[] =>
  [0, 1, 2]
    .slice(0, directions)
    .map((face) => search.leastWithin(face, [search.one, search.one, search.one]));

/** In BigInt, for a reduced ideal of any size. */
export function exactSearch(geometry: GeneralGeometry, ideal: Ideal): BoxSearch<Element> {
  const [one] = ideal;
  return {
    one,
    places: geometry.places,
    precedence: (a, b, place) => geometry.precedence(a, b, place),
    leastWithin: (face, walls) => geometry.leastWithin(ideal, face, walls),
    ties: () =>
      geometry
        .pointsWithin(ideal, geometry.logs(one))
        .filter((point) => [0, 1].every((place) => geometry.compare(point, one, place) === 0)),
  };
}
