// A store that holds every class, seen as a TorusSet.
import { ensure } from '../../arithmetic/errors';
import { type Ideal, primitivePart } from '../../field/ideal';
import type { ClassSet, CyclePlace } from '../class-set';
import { logMinkowskiVolume } from '../general/general-geometry';
import { TileStore } from './tile-store';
import { spaceCoordinates, type Tiling, type TorusSet, unitCoefficients } from './tiling';

/** A tile on the edge of the fundamental domain, to within this, is taken on the near side. */
const EDGE = 1e-9;

export abstract class StoredClasses implements ClassSet {
  readonly count: number;
  readonly idealCount: number;

  constructor(
    protected readonly store: TileStore,
    readonly classOfCycle: (cycle: number) => bigint[],
  ) {
    this.count = store.starts.length;
    this.idealCount = store.count;
  }

  size(cycle: number): number {
    return (this.store.starts[cycle + 1] ?? this.idealCount) - this.store.starts[cycle];
  }

  ideal({ cycle, position }: CyclePlace): Ideal {
    return this.store.ideal(this.store.starts[cycle] + position);
  }

  locate(ideal: Ideal): CyclePlace {
    const own = this.store.findReduced(primitivePart(ideal));
    const tile = own >= 0 ? own : this.store.find(ideal);
    ensure(tile >= 0, 'every ideal lies in a class that was found');
    const cycle = this.store.classOfTile(tile);
    return { cycle, position: tile - this.store.starts[cycle] };
  }
}

export class WalkedTori extends StoredClasses implements TorusSet {
  private last: { cycle: number; tiling: Tiling } | null = null;

  tiling(cycle: number): Tiling {
    if (this.last?.cycle === cycle) return this.last.tiling;
    const { store } = this;
    const [start, units] = [store.starts[cycle], store.periods.basis];
    const coefficientsOf = unitCoefficients(units);
    const tiling: Tiling = {
      size: this.size(cycle),
      units,
      logBound: logMinkowskiVolume(store.frame.field),
      ideal: (tile) => store.ideal(start + tile),
      index: (tile) => store.index(start + tile),
      steps: (tile) => store.steps(start + tile),
      position(tile) {
        const logs = store.position(start + tile);
        const turns = coefficientsOf(spaceCoordinates(logs)).map((x) => Math.floor(x + EDGE));
        return Array.from(logs, (log, k) => units.reduce((rest, unit, i) => rest - turns[i] * unit[k], log));
      },
    };
    this.last = { cycle, tiling };
    return tiling;
  }
}
