// Voronoi's neighbours in a totally real cubic field, in doubles. It allocates nothing, and it either proves
// its result or declines. `neighbours` with `exactSearch` is the plain version.
//
// J = ⟨1, φ, ψ⟩. The neighbours of 1 that are below 1 at a place i form a staircase at the other two, w and g:
// each is the least at g among the elements below 1 at i and below the last one at w. Projecting along 1 gives
// a plane lattice u = σw − σi, v = σg − σi. Above each of its points lie two elements with |σi| < 1, and one
// of them has |σw| < wall as soon as |u| < wall.
import { DECLINED } from '../declined';
import { proposeBasis } from '../plane-euclid';
import { IMAGE_ERROR, type LatticeCursor } from './lattice-cursor';

const MOST_ROWS = 4096;
export const MOST_NEIGHBOURS = 256;

/**
 * Writes four coefficients for each neighbour of 1, in order round its tile, and returns their number. With
 * `directions`, only for that many of the three that are below 1 at two places, less the first `skipped`.
 * With `lower`, only for one staircase.
 */
export function cubicNeighbours(
  { images, sizes, work: plane }: Pick<LatticeCursor, 'images' | 'sizes' | 'work'>,
  found: Float64Array,
  directions = 0,
  lower = false,
  skipped = 0,
): number {
  let count = 0;
  for (let turn = skipped; turn < (directions || (lower ? 1 : 3)); turn++) {
    const i = (turn + 2) % 3;
    const w = turn;
    const g = (turn + 1) % 3;
    const u1 = images[4 + w] - images[4 + i];
    const u2 = images[8 + w] - images[8 + i];
    const v1 = images[4 + g] - images[4 + i];
    const v2 = images[8 + g] - images[8 + i];

    // The staircase starts at the least element at w among those below 1 at i and g, where the last one ended.
    // For the first turn that element is found with the roles of w and g exchanged.
    for (let opening = turn === 0 || directions > 0; opening || directions === 0; opening = false) {
      const wallPlace = opening ? g : w;
      const grown = opening ? w : g;
      const last = 4 * (count - 1);
      const wallY = opening ? 0 : found[last + 1];
      const wallZ = opening ? 0 : found[last + 2];
      const wallX = opening ? 1 : found[last];
      const wall = Math.abs(wallX + wallY * images[4 + wallPlace] + wallZ * images[8 + wallPlace]);
      const wallSize = Math.abs(wallX) + Math.abs(wallY) * sizes[1] + Math.abs(wallZ) * sizes[2];
      if (!opening) {
        if (Math.abs(wall - 1) < 2 * IMAGE_ERROR * wallSize) throw DECLINED;
        if (wall < 1) break;
      }

      plane[0] = opening ? u1 : v1;
      plane[1] = opening ? v1 : u1;
      plane[2] = opening ? u2 : v2;
      plane[3] = opening ? v2 : u2;
      plane[4] = wall;
      if (!proposeBasis(plane)) throw DECLINED;
      const p = plane[0];
      const q = plane[1];
      const r = plane[2];
      const s = plane[3];

      // From here on nothing is taken on trust: the images are found again from the integers.
      const spread = Math.abs(p) + Math.abs(q) + Math.abs(r) + Math.abs(s);
      if (!(spread < 2 ** 25 && Math.abs(p * s - q * r) === 1)) throw DECLINED;
      const iA = p * images[4 + i] + q * images[8 + i];
      const iB = r * images[4 + i] + s * images[8 + i];
      const uA = p * images[4 + wallPlace] + q * images[8 + wallPlace] - iA;
      const uB = r * images[4 + wallPlace] + s * images[8 + wallPlace] - iB;
      const vA = p * images[4 + grown] + q * images[8 + grown] - iA;
      const vB = r * images[4 + grown] + s * images[8 + grown] - iB;
      const errorA = 4 * IMAGE_ERROR * (Math.abs(p) * sizes[1] + Math.abs(q) * sizes[2]);
      const errorB = 4 * IMAGE_ERROR * (Math.abs(r) * sizes[1] + Math.abs(s) * sizes[2]);
      const area = Math.abs(uA * vB - uB * vA);
      const areaError = errorA * (Math.abs(uB) + Math.abs(vB)) + errorB * (Math.abs(uA) + Math.abs(vA));
      if (!(areaError < 1e-4 * area && Math.abs(uA) > 0.5)) throw DECLINED;

      // Every candidate has |u| < wall + 1 and |v| < best + 1, which bounds b in aA + bB by Cramer's rule.
      const wide = wall + 1.01;
      const ceiling = Math.abs(vB) + 1.01;
      let best = ceiling;
      let bestError = 0;
      const at = 4 * count;
      for (let b = 0; b * area <= 1.001 * (Math.abs(uA) * (best + 1.01) + Math.abs(vA) * wide); b++) {
        if (b > MOST_ROWS) throw DECLINED;
        const centre = (-b * uB) / uA;
        const reach = wide / Math.abs(uA);
        const rowError = (Math.abs(centre) + reach) * errorA + b * errorB + 2 * IMAGE_ERROR * wallSize;
        if (!(rowError < 1e-3)) throw DECLINED;
        for (let a = b === 0 ? 1 : Math.ceil(centre - reach); a <= centre + reach; a++) {
          const v = a * vA + b * vB;
          if (Math.abs(v) > best + 1.01) continue;
          const u = a * uA + b * uB;
          const y = a * p + b * r;
          const z = a * q + b * s;
          const height = a * iA + b * iB;
          const floor = Math.floor(height);
          if (height - floor < rowError || height - floor > 1 - rowError) throw DECLINED;
          for (let x = -floor; x >= -floor - 1; x--) {
            const value = Math.abs(v + height + x);
            const room = wall - Math.abs(u + height + x);
            const margin = 2 * rowError + bestError;
            if (room < -margin || value > best + margin) continue;
            if ((x === wallX && y === wallY && z === wallZ) || (x === -wallX && y === -wallY && z === -wallZ))
              continue;
            if (room < margin || value > best - margin) throw DECLINED;
            best = value;
            bestError = 2 * rowError;
            found[at] = x;
            found[at + 1] = y;
            found[at + 2] = z;
          }
        }
      }
      if (best === ceiling || ++count === MOST_NEIGHBOURS) throw DECLINED;
    }
  }
  // The last staircase ends where the first began.
  return directions || (lower ? count : count - 1);
}
