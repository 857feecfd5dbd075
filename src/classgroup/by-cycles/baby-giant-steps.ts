// Classes stored as walked cycles, and the regulator. With an unlimited budget every cycle is stored. Otherwise the
// stored ideals are the baby steps of Shanks's method, and giant steps cover the rest of the cycle and of the group.
import { ensure } from '../../arithmetic/errors';
import { logAbs } from '../../arithmetic/integers';
import type { Ideal } from '../../field/ideal';
import type { CycleStore, Match } from '../../reduction/cycles/cycle-store';
import type { Walker } from '../../reduction/cycles/walker';
import { type ClassStore, isSafeStride, Subgroup } from '../subgroup';

/** A giant step and its look-up cost about as much as this many baby steps. */
const GIANT_COST = 30;
/** The estimate of hR is seldom off by ½%, so it tells an index up to this. */
const LARGEST_GUESS = 100;
/** A giant step seldom overshoots its stride by more than this multiple of ln √|Δ|. */
const OVERSHOOT = 2;

/** A search that has reached the whole class group. */
export interface FinishedSearch {
  search: BabyGiantSteps;
  /** Whether every cycle is stored. */
  walked: boolean;
  justification(): string;
}

export class BabyGiantSteps implements ClassStore<Float64Array> {
  readonly regulator: number;
  readonly group: Subgroup<Float64Array> = new Subgroup(this);
  /** The ideals that enlarged the subgroup. */
  readonly generators: Ideal[] = [];
  /** Set if only the start of the principal cycle is stored. */
  private stride: { state: Float64Array; distance: number; covered: number } | null = null;
  private readonly mostStored: number;
  private readonly walker: Walker;
  private readonly overshoot: number;

  /**
   * The store and its walker must be new. `product` estimates hR and balances baby against giant steps;
   * Infinity walks every cycle.
   */
  constructor(
    readonly store: CycleStore,
    private readonly product: number,
  ) {
    this.walker = store.walker;
    this.overshoot = (OVERSHOOT * logAbs(this.walker.geometry.order.discriminant)) / 2;
    const closed = store.walk(3 * this.overshoot + Math.sqrt(GIANT_COST * product));
    this.regulator = closed ? this.walker.distance : this.strideToRegulator();
    const classes = product / this.regulator;
    this.mostStored = closed ? Math.sqrt((2 * GIANT_COST * classes) / (this.regulator + GIANT_COST)) : 1;
  }

  private strideToRegulator(): number {
    const { store, walker } = this;
    const [end, endDistance] = [walker.state.slice(), walker.distance];
    store.seek(0, store.positionBefore(0, Infinity));
    const covered = walker.distance;
    store.seek(0, store.positionBefore(0, covered - this.overshoot));
    this.stride = { state: walker.state.slice(), distance: walker.distance, covered };
    walker.state.set(end);
    walker.distance = endDistance;
    return (this.sweep(Infinity) as Match).offset;
  }

  /** Looks for the stored stretch along the walker's cycle, in strides too short to jump over it. */
  private sweep(span: number): Match | null {
    const { store, walker, stride } = this;
    if (!stride) return store.find();
    const [end, before] = [walker.distance + span, walker.state.slice()];
    for (;;) {
      const from = walker.distance;
      const match = store.find();
      if (match || from > end) return match;
      const walked = walker.distance;
      for (let i = 0; i < before.length; i++) before[i] = walker.state[i];
      walker.multiply(stride.state);
      walker.distance += stride.distance;
      // A stride that might have skipped the stored stretch is taken back. The look-up has moved on, so the next differs.
      if (!isSafeStride(walker.distance - from, stride.covered, from)) {
        walker.state.set(before);
        walker.distance = walked;
      }
      store.onProgress();
    }
  }

  find(state: Float64Array): number {
    this.walker.state.set(state);
    return this.sweep(this.regulator + 1)?.cycle ?? -1;
  }

  add(state: Float64Array): void {
    this.walker.state.set(state);
    this.store.walk(this.regulator + 1);
    ensure(
      Math.abs(this.walker.distance - this.regulator) <= 1e-9 * this.regulator,
      'each cycle has length R',
    );
  }

  hasRoom(classes: number): boolean {
    return classes <= this.mostStored;
  }

  times(a: Float64Array, b: Float64Array): Float64Array {
    this.walker.state.set(a);
    this.walker.multiply(b);
    return this.walker.state.slice();
  }

  next(cycle: number, generator: Float64Array): Float64Array {
    this.store.seek(cycle, 0);
    return this.times(this.walker.state, generator);
  }

  stateOf(ideal: Ideal): Float64Array {
    this.walker.reduce(ideal);
    return this.walker.state.slice();
  }

  adjoin(ideal: Ideal): void {
    const missing = Math.round(this.product / (this.regulator * this.group.order));
    if (this.group.adjoin(this.stateOf(ideal), missing <= LARGEST_GUESS ? missing : 0))
      this.generators.push(ideal);
  }
}
