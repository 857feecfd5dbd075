// Walked cycles, kept as every k-th ideal. These checkpoints find any ideal, and any position, in k steps.
import { lastAtMost } from '../../arithmetic/indexing';
import { NOTHING } from '../../arithmetic/progress';
import type { CyclePlace } from '../class-set';
import { StateTable } from '../state-table';
import type { Walker } from './walker';

export interface Match extends CyclePlace {
  /** The walker's own distance at the checkpoint it met, less that checkpoint's distance in its cycle. */
  offset: number;
}

export class CycleStore {
  /** The number of ideals in each cycle; for a cycle left open, the number that were walked. */
  readonly sizes: number[] = [];
  idealCount = 0;
  private longest = 1;
  /** Called now and then during a long walk. */
  onProgress: () => void = NOTHING;
  /** The index of each cycle's first checkpoint. */
  private readonly firsts: number[] = [];
  /** A checkpoint is a walker's state followed by its distance. */
  private readonly table: StateTable;

  constructor(
    readonly walker: Walker,
    readonly spacing: number,
    expectedIdeals: number,
  ) {
    this.table = new StateTable(walker.state.length + 1, expectedIdeals / spacing);
  }

  private record(distance: number): void {
    const { records, end } = this.table;
    const { state } = this.walker;
    for (let i = 0; i < state.length; i++) records[end + i] = state[i];
    records[end + state.length] = distance;
    this.table.keep();
    if (this.table.count % 1024 === 0) this.onProgress();
  }

  /** Walks and stores the walker's cycle. Returns false if it is still open at `maxDistance`. */
  walk(maxDistance = Infinity): boolean {
    const { walker, spacing, table } = this;
    const { state } = walker;
    const [start, index] = [table.end, state[0]];
    this.firsts.push(table.count);
    walker.distance = 0;
    let size = 0;
    let closed = false;
    for (let distance = 0; !closed && distance <= maxDistance; distance = walker.distance) {
      this.record(distance);
      let steps = 0;
      while (steps < spacing && !closed) {
        walker.step();
        steps++;
        closed = state[0] === index && walker.isAt(table.records, start);
      }
      size += steps;
      this.idealCount += steps;
    }
    this.sizes.push(size);
    this.longest = Math.max(this.longest, size);
    return closed;
  }

  /** Where the walker stood, if that is on a stored stretch. The walker moves on by less than `spacing`. */
  find(): Match | null {
    const { walker, table } = this;
    const { records, width } = table;
    for (let steps = 0; ;) {
      for (let found = -1; (found = table.withIndex(walker.state[0], found)) >= 0;) {
        if (!walker.isAt(records, found * width)) continue;
        const cycle = lastAtMost(this.firsts.length, (i) => this.firsts[i], found);
        const position = (found - this.firsts[cycle]) * this.spacing - steps;
        const offset = walker.distance - records[(found + 1) * width - 1];
        return { cycle, position: position < 0 ? position + this.sizes[cycle] : position, offset };
      }
      if (++steps === this.spacing || steps === this.longest) return null;
      walker.step();
    }
  }

  /** Moves the walker to a position, with its distance from the start of the cycle. */
  seek(cycle: number, position: number): void {
    const { walker } = this;
    const { records, width } = this.table;
    const at = (this.firsts[cycle] + Math.floor(position / this.spacing)) * width;
    for (let i = 0; i < width - 1; i++) walker.state[i] = records[at + i];
    walker.distance = records[at + width - 1];
    for (let steps = position % this.spacing; steps > 0; steps--) walker.step();
  }

  /** The position of the last checkpoint of a cycle at or before a distance ≥ 0. */
  positionBefore(cycle: number, distance: number): number {
    const { records, width } = this.table;
    const distanceAt = (i: number): number => records[(this.firsts[cycle] + i + 1) * width - 1];
    return this.spacing * lastAtMost(Math.ceil(this.sizes[cycle] / this.spacing), distanceAt, distance);
  }
}
