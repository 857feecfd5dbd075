// The regulator, and the subgroup of the class group that a growing list of ideals generates.
//
// Classes are stored as walked cycles, numbered in the mixed radix of their exponents. With an unlimited
// budget every cycle is stored. Otherwise the stored ideals are the baby steps of Shanks's method, and giant
// steps cover the rest: along the cycle if the regulator is large, and across the classes.
import { ensure } from '../../arithmetic/errors';
import { mixedDigits } from '../../arithmetic/indexing';
import { logAbs } from '../../arithmetic/integers';
import { triangularInvariants } from '../../arithmetic/small-smith';
import { type AbelianGroup, abelianGroup } from '../../arithmetic/smith';
import type { Ideal } from '../../field/ideal';
import type { CycleStore, Match } from '../../reduction/cycles/cycle-store';
import type { Walker } from '../../reduction/cycles/walker';

/** A giant step and its look-up cost about as much as this many baby steps. */
const GIANT_COST = 48;
/** A giant step seldom overshoots its stride by more than this multiple of ln √|Δ|. */
const OVERSHOOT = 2;

/** A search that has reached the whole class group. */
export interface FinishedSearch {
  search: BabyGiantSteps;
  /** Whether every cycle is stored. */
  walked: boolean;
  justification(): string;
}

interface Giant {
  state: Float64Array;
  exponents: number[];
}

export class BabyGiantSteps {
  readonly regulator: number;
  /** The order of the subgroup so far. */
  order = 1;
  /** The ideals that enlarged the subgroup. */
  readonly generators: Ideal[] = [];
  /** One for each generator; together they are triangular. */
  private readonly relations: number[][] = [];
  /** How many powers of each generator are stored. */
  private readonly radices: number[] = [];
  /** Every class of the subgroup, times one of these or 1, is stored. */
  private readonly giants: Giant[] = [];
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
    product: number,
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
      if (!(walker.distance > from && walker.distance < from + stride.covered)) {
        walker.state.set(before);
        walker.distance = walked;
      }
      store.onProgress();
    }
  }

  /** The exponents of a stored class. */
  exponentsOfCycle(cycle: number): number[] {
    return mixedDigits(cycle, this.radices);
  }

  /** The exponents of a state's class, or null if it is outside the subgroup. */
  private exponentsOf(state: Float64Array): number[] | null {
    for (let i = -1; i < this.giants.length; i++) {
      this.walker.state.set(state);
      if (i >= 0) this.walker.multiply(this.giants[i].state);
      const match = this.sweep(this.regulator + 1);
      if (!match) continue;
      const taken = i >= 0 ? this.giants[i].exponents : [];
      return this.exponentsOfCycle(match.cycle).map((exponent, k) => exponent - (taken[k] ?? 0));
    }
    return null;
  }

  exponentsOfIdeal(ideal: Ideal): number[] | null {
    this.walker.reduce(ideal);
    return this.exponentsOf(this.walker.state.slice());
  }

  private times(a: Float64Array, b: Float64Array): Float64Array {
    this.walker.state.set(a);
    this.walker.multiply(b);
    return this.walker.state.slice();
  }

  /** Walks the classes of the next coset: `first`, and then each class of the last coset times `factor`. */
  private storeCoset(first: Float64Array, factor: Float64Array): void {
    const { store, walker } = this;
    for (let i = 0; i < this.order; i++) {
      if (i === 0) walker.state.set(first);
      else {
        store.seek(store.sizes.length - this.order, 0);
        walker.multiply(factor);
      }
      store.walk(this.regulator + 1);
      ensure(Math.abs(walker.distance - this.regulator) <= 1e-9 * this.regulator, 'each cycle has length R');
    }
  }

  /** Enlarges the subgroup by an ideal's class. */
  adjoin(ideal: Ideal): void {
    this.walker.reduce(ideal);
    const generator = this.walker.state.slice();
    let power: Float64Array = generator;
    let found = this.exponentsOf(power);
    if (found) return;

    // Baby steps: while there is room, store the cosets of the powers below `stored`.
    let stored = 1;
    while (!found && this.giants.length === 0 && (stored + 1) * this.order <= this.mostStored) {
      this.storeCoset(power, generator);
      stored++;
      power = this.times(power, generator);
      this.radices[this.generators.length] = stored;
      found = this.exponentsOf(power);
    }
    const index = this.generators.length;
    this.radices[index] = stored;

    // Giant steps: the powers of generator^stored, until one lands in a stored coset.
    const powers: Float64Array[] = [];
    for (const step = power; !found; found = this.exponentsOf(power)) {
      powers.push(power);
      power = this.times(power, step);
    }
    const relation = this.radices.map((_, k) => -(found[k] ?? 0));
    relation[index] += stored * (powers.length + 1);

    const earlier = [...this.giants];
    powers.forEach((state, i) => {
      const exponents = (rest: number[]): number[] =>
        this.radices.map((_, k) => (k === index ? stored * (i + 1) : (rest[k] ?? 0)));
      this.giants.push({ state, exponents: exponents([]) });
      for (const giant of earlier) {
        this.giants.push({ state: this.times(state, giant.state), exponents: exponents(giant.exponents) });
      }
    });
    this.generators.push(ideal);
    this.relations.push(relation);
    this.order *= relation[index];
  }

  /** Quicker than `structure`, since it follows no generators. */
  invariants(): bigint[] {
    return triangularInvariants(this.relations, this.order);
  }

  structure(): AbelianGroup {
    const rows = this.relations.map((row) => this.generators.map((_, k) => BigInt(row[k] ?? 0)));
    return abelianGroup(rows, this.generators.length, BigInt(this.order));
  }
}
