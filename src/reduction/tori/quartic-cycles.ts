// The classes of a totally complex quartic field, seen as a CycleSet. Several ideals may lie at one distance.
import { lastAtMost } from '../../arithmetic/indexing';
import { divideExactly } from '../../arithmetic/matrix';
import { type Progress, silent } from '../../arithmetic/progress';
import { idealLength } from '../../field/ideal';
import { type Element, multiply } from '../../field/order';
import type { CycleEntry, CycleMarks, CycleSet } from '../cycles/cycle-set';
import { minimumBetween } from '../general/compact';
import { TileStore } from './tile-store';
import { StoredClasses } from './walked-tori';

export class QuarticCycles extends StoredClasses implements CycleSet {
  private readonly distances = new Float64Array(this.idealCount);

  constructor(store: TileStore, classOfCycle: (cycle: number) => bigint[]) {
    super(store, classOfCycle);
    const firsts = new Set(store.starts);
    // The tiles are in order; only rounding could make a tie go backwards.
    for (let tile = 1; tile < this.idealCount; tile++)
      if (!firsts.has(tile))
        this.distances[tile] = Math.max(this.distances[tile - 1], 2 * store.position(tile)[0]);
  }

  entries(cycle: number, from: number, count: number): CycleEntry[] {
    const first = this.store.starts[cycle] + from;
    return Array.from({ length: Math.max(0, Math.min(count, this.size(cycle) - from)) }, (_, i) => ({
      ideal: this.store.ideal(first + i),
      distance: this.distances[first + i],
    }));
  }

  marks(cycle: number, from: number, to: number, limit: number): CycleMarks {
    const first = this.store.starts[cycle];
    const before = (distance: number): number =>
      distance <= 0 ? 0 : 1 + lastAtMost(this.size(cycle), (i) => this.distances[first + i], distance);
    const [start, end] = [before(from - 1e-9), before(to + 1e-9)];
    const stride = Math.max(1, Math.ceil((end - start) / limit));
    const positions = Float64Array.from(
      { length: Math.ceil((end - start) / stride) },
      (_, i) => start + i * stride,
    );
    return {
      positions,
      distances: positions.map((position) => this.distances[first + position]),
      norms: positions.map((position) => this.store.index(first + position)),
      sampled: stride > 1,
    };
  }

  /** Each minimum is the last one times a small element, which is found from its logarithms. */
  minima(cycle: number, from: number, count: number, progress: Progress = silent): Element[] {
    const { store } = this;
    const { field } = store.frame;
    const [start, size, [unit]] = [store.starts[cycle], this.size(cycle), store.periods.basis];
    const tileAt = (position: number): number => start + (position % size);
    const between = (a: number, b: number): Element =>
      minimumBetween(
        store.frame.embeddings,
        store.ideal(tileAt(a)),
        store.ideal(tileAt(b)),
        unit.map(
          (log, k) =>
            store.position(tileAt(b))[k] -
            store.position(tileAt(a))[k] +
            log * (Math.floor(b / size) - Math.floor(a / size)),
        ),
      ).expand(progress);
    const minima = [from === 0 ? store.ideal(start)[0] : between(0, from)];
    for (let position = from; minima.length < count; position++) {
      const product = multiply(field, minima[minima.length - 1], between(position, position + 1));
      minima.push(divideExactly(product, idealLength(store.ideal(tileAt(position)))));
      progress('Multiplying the minima', minima.length / count);
    }
    return minima.slice(0, count);
  }
}
