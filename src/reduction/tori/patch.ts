// The tiles around the ring of integers, in BigInt, for a field with too many to list.
import { logAbs } from '../../arithmetic/integers';
import type { Progress } from '../../arithmetic/progress';
import { equalIdeals, type Ideal, idealLength, unitIdeal } from '../../field/ideal';
import { GeneralGeometry, logMinkowskiVolume } from '../general/general-geometry';
import { divideByMinimum, latticeIndex } from '../geometry';
import { exactSearch, neighbours } from './neighbours';
import { spaceCoordinates, type Tiling } from './tiling';

/** The work is about one lattice reduction for each neighbour in rank 2, and two in rank 3. */
const MOST_NEIGHBOURS_MET = 900;

export function patchAroundOne(geometry: GeneralGeometry, progress: Progress): Tiling {
  const { order } = geometry;
  interface Tile {
    ideal: Ideal;
    position: number[];
    steps: number[][];
  }
  const away = ({ position }: Tile): number => Math.hypot(...spaceCoordinates(position));
  const done: Tile[] = [];
  const open: Tile[] = [{ ideal: unitIdeal(order), position: Array(geometry.places).fill(0), steps: [] }];
  for (let met = 0; met < MOST_NEIGHBOURS_MET;) {
    progress('Stepping to neighbours', met / MOST_NEIGHBOURS_MET);
    const tile = open.sort((a, b) => away(b) - away(a)).pop() as Tile;
    done.push(tile);
    for (const element of neighbours(exactSearch(geometry, tile.ideal))) {
      const step = geometry.logs(element).map((log) => log - logAbs(idealLength(tile.ideal)));
      const [ideal, position] = [
        divideByMinimum(order, tile.ideal, element),
        step.map((x, k) => x + tile.position[k]),
      ];
      // One ideal comes again only a unit away.
      const isSame = (other: Tile): boolean =>
        other.position.every((x, k) => Math.abs(x - position[k]) < 0.01) && equalIdeals(other.ideal, ideal);
      if (!done.some(isSame) && !open.some(isSame)) open.push({ ideal, position, steps: [] });
      tile.steps.push(step);
      met++;
    }
  }
  return {
    size: done.length,
    units: [],
    logBound: logMinkowskiVolume(order),
    ideal: (tile) => done[tile].ideal,
    index: (tile) => Number(latticeIndex(done[tile].ideal)),
    position: (tile) => done[tile].position,
    steps: (tile) => done[tile].steps,
  };
}
