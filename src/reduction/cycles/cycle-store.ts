// Walked cycles, kept as every k-th ideal. These checkpoints find any ideal, and any position, in k steps.
import { lastAtMost } from '../../arithmetic/indexing';
import { NOTHING } from '../../arithmetic/progress';
import { scratchDoubles, scratchIntegers } from '../../arithmetic/scratch';
import type { CyclePlace } from '../class-set';
import type { Walker } from './walker';

export interface Match extends CyclePlace {
  /** The walker's own distance at the checkpoint it met, less that checkpoint's distance in its cycle. */
  offset: number;
}

export class CycleStore {
  /** The number of ideals in each cycle; for a cycle left open, the number that were walked. */
  readonly sizes: number[] = [];
  idealCount = 0;
  /** Called now and then during a long walk. */
  onProgress: () => void = NOTHING;
  /** The index of each cycle's first checkpoint. */
  private readonly firsts: number[] = [];
  /** A checkpoint is a walker's state followed by its distance. */
  private checkpoints: Float64Array;
  private readonly width: number;
  private count = 0;
  // A hash table on the index n, by chaining. Entries are checkpoint numbers plus 1.
  private heads: Int32Array;
  private chain: Int32Array;

  constructor(
    readonly walker: Walker,
    readonly spacing: number,
    expectedIdeals: number,
  ) {
    const capacity = 2 ** Math.ceil(Math.log2(expectedIdeals / spacing + 16));
    this.width = walker.state.length + 1;
    this.checkpoints = scratchDoubles(capacity * this.width);
    this.heads = scratchIntegers(capacity);
    this.chain = scratchIntegers(capacity);
  }

  private link(checkpoint: number): void {
    const slot = this.checkpoints[checkpoint * this.width] & (this.heads.length - 1);
    this.chain[checkpoint] = this.heads[slot];
    this.heads[slot] = checkpoint + 1;
  }

  private record(distance: number): void {
    if (this.count === this.chain.length) {
      const larger = scratchDoubles(2 * this.checkpoints.length);
      larger.set(this.checkpoints);
      this.checkpoints = larger;
      this.heads = scratchIntegers(2 * this.count);
      this.chain = scratchIntegers(2 * this.count);
      for (let checkpoint = 0; checkpoint < this.count; checkpoint++) this.link(checkpoint);
    }
    const { state } = this.walker;
    const at = this.count * this.width;
    for (let i = 0; i < state.length; i++) this.checkpoints[at + i] = state[i];
    this.checkpoints[at + state.length] = distance;
    this.link(this.count++);
    if (this.count % 1024 === 0) this.onProgress();
  }

  /** Walks and stores the walker's cycle. Returns false if it is still open at `maxDistance`. */
  walk(maxDistance = Infinity): boolean {
    const { walker, spacing } = this;
    const { state } = walker;
    const [start, index] = [this.count * this.width, state[0]];
    this.firsts.push(this.count);
    walker.distance = 0;
    let size = 0;
    let closed = false;
    for (let distance = 0; !closed && distance <= maxDistance; distance = walker.distance) {
      this.record(distance);
      let steps = 0;
      while (steps < spacing && !closed) {
        walker.step();
        steps++;
        closed = state[0] === index && walker.isAt(this.checkpoints, start);
      }
      size += steps;
      this.idealCount += steps;
    }
    this.sizes.push(size);
    return closed;
  }

  /** Where the walker stood, if that is on a stored stretch. The walker moves on by less than `spacing`. */
  find(): Match | null {
    const { walker, width } = this;
    for (let steps = 0; ;) {
      let entry = this.heads[walker.state[0] & (this.heads.length - 1)];
      while (entry !== 0 && !walker.isAt(this.checkpoints, (entry - 1) * width))
        entry = this.chain[entry - 1];
      if (entry !== 0) {
        const cycle = lastAtMost(this.firsts.length, (i) => this.firsts[i], entry - 1);
        const position = (entry - 1 - this.firsts[cycle]) * this.spacing - steps;
        const offset = walker.distance - this.checkpoints[entry * width - 1];
        return { cycle, position: position < 0 ? position + this.sizes[cycle] : position, offset };
      }
      if (++steps === this.spacing) return null;
      walker.step();
    }
  }

  /** Moves the walker to a position, with its distance from the start of the cycle. */
  seek(cycle: number, position: number): void {
    const { walker, width } = this;
    const at = (this.firsts[cycle] + Math.floor(position / this.spacing)) * width;
    for (let i = 0; i < width - 1; i++) walker.state[i] = this.checkpoints[at + i];
    walker.distance = this.checkpoints[at + width - 1];
    for (let steps = position % this.spacing; steps > 0; steps--) walker.step();
  }

  /** The position of the last checkpoint of a cycle at or before a distance ≥ 0. */
  positionBefore(cycle: number, distance: number): number {
    const distanceAt = (i: number): number => this.checkpoints[(this.firsts[cycle] + i + 1) * this.width - 1];
    return this.spacing * lastAtMost(Math.ceil(this.sizes[cycle] / this.spacing), distanceAt, distance);
  }
}
