// A store that holds every cycle, seen as a CycleSet. Each answer is walked again from a checkpoint.
import { ensure } from '../../arithmetic/errors';
import { divideExactly, scale } from '../../arithmetic/matrix';
import type { Progress } from '../../arithmetic/progress';
import { type Ideal, idealLength, primitivePart } from '../../field/ideal';
import type { Element } from '../../field/order';
import type { CyclePlace } from '../class-set';
import { reduceIdeal } from '../geometry';
import type { CycleEntry, CycleMarks, CycleSet } from './cycle-set';
import type { CycleStore } from './cycle-store';
import { advanceMinimum, walkProduct } from './walk-product';

export class WalkedCycles implements CycleSet {
  readonly count: number;
  readonly idealCount: number;

  constructor(
    private readonly store: CycleStore,
    readonly classOfCycle: (cycle: number) => bigint[],
  ) {
    this.count = store.sizes.length;
    this.idealCount = store.idealCount;
  }

  size(cycle: number): number {
    return this.store.sizes[cycle];
  }

  ideal({ cycle, position }: CyclePlace): Ideal {
    this.store.seek(cycle, position);
    return this.store.walker.ideal();
  }

  entries(cycle: number, from: number, count: number): CycleEntry[] {
    const { walker } = this.store;
    const length = Math.min(count, this.size(cycle) - from);
    if (length <= 0) return [];
    this.store.seek(cycle, from);
    return Array.from({ length }, () => {
      const entry = { ideal: walker.ideal(), distance: walker.distance };
      walker.step();
      return entry;
    });
  }

  /** The first position at this distance or beyond it, or the size of the cycle. */
  private positionAt(cycle: number, distance: number): number {
    const { store } = this;
    let position = store.positionBefore(cycle, distance);
    store.seek(cycle, position);
    for (; position < this.size(cycle) && store.walker.distance < distance; position++) store.walker.step();
    return position;
  }

  marks(cycle: number, from: number, to: number, limit: number): CycleMarks {
    const { store } = this;
    const { walker, spacing } = store;
    const [start, end] = [this.positionAt(cycle, from), this.positionAt(cycle, to + 1e-9)];
    let stride = Math.max(1, Math.ceil((end - start) / limit));
    // A wide sample takes checkpoints alone, which need no walking.
    if (stride > spacing) stride = spacing * Math.ceil(stride / spacing);
    const first = stride > spacing ? spacing * Math.ceil(start / spacing) : start;
    const length = Math.max(0, Math.ceil((end - first) / stride));
    const [positions, distances, norms] = [0, 1, 2].map(() => new Float64Array(length));
    for (let i = 0; i < length; i++) {
      positions[i] = first + i * stride;
      if (i === 0 || stride > spacing) store.seek(cycle, positions[i]);
      else for (let steps = 0; steps < stride; steps++) walker.step();
      distances[i] = walker.distance;
      norms[i] = walker.state[0];
    }
    return { positions, distances, norms, sampled: stride > 1 };
  }

  minima(cycle: number, from: number, count: number, progress?: Progress): Element[] {
    const { walker } = this.store;
    this.store.seek(cycle, 0);
    const [length, index] = [idealLength(walker.ideal()), BigInt(walker.state[0])];
    const minima = [divideExactly(scale(walkProduct(walker, from, progress), length), index)];
    while (minima.length < count) {
      minima.push(advanceMinimum(walker, minima[minima.length - 1]));
      progress?.('Multiplying the minima', minima.length / count);
    }
    return minima.slice(0, count);
  }

  locate(ideal: Ideal): CyclePlace {
    const { walker } = this.store;
    const { geometry } = walker;
    // Where each class has one stored ideal, reduction picks it. An imaginary class may have a second reduced one.
    const keep = this.idealCount > this.count;
    walker.load(
      keep && geometry.witness(ideal) === null ? primitivePart(ideal) : reduceIdeal(geometry, ideal),
    );
    const match = this.store.find();
    ensure(match !== null, 'every reduced ideal lies on a cycle');
    return { cycle: match.cycle, position: match.position };
  }
}
