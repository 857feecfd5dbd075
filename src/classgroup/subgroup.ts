// A subgroup of the class group that grows by one class at a time, by Shanks's baby and giant steps.
//
// The babies are stored classes, numbered in the mixed radix of their exponents. While the store has room they are the
// whole subgroup. After that, every class of the subgroup times some giant is a baby.
import { PresentedGroup } from '../arithmetic/abelian-group';
import { ensure } from '../arithmetic/errors';
import { mixedDigits } from '../arithmetic/indexing';
import { triangularInvariants } from '../arithmetic/small-smith';

/** It starts with the principal class, as number 0. */
export interface ClassStore<Class> {
  /** The number of the stored class that holds this one, or −1. */
  find(given: Class): number;
  /** Stores a class that is new, under the next number. */
  add(given: Class): void;
  /** The stored class of this number times a generator. */
  next(number: number, generator: Class): Class;
  /** These two are left out by a store that holds every class. */
  hasRoom?(classes: number): boolean;
  times?(a: Class, b: Class): Class;
}

export class Subgroup<Class> {
  order = 1;
  /** Row i has i + 1 entries, and says which power of generator i is the first to lie in the span of the earlier. */
  readonly relations: number[][] = [];
  /** For each generator: how many of its powers are babies, the next power, and how many powers of that are giants. */
  private readonly babyRadices: number[] = [];
  private readonly strides: Class[] = [];
  private readonly giantRadices: number[] = [];
  private babyCount = 1;
  /** In the mixed radix of `giantRadices`, from 1. They cover this many generators, and are extended on demand. */
  private readonly giants: Class[] = [];
  private covered = 0;

  constructor(private readonly store: ClassStore<Class>) {}

  private extendGiants(): void {
    const { giants, store } = this;
    for (; this.covered < this.strides.length; this.covered++) {
      const stride = this.strides[this.covered];
      for (let k = 0, end = (giants.length + 1) * (this.giantRadices[this.covered] - 1); k < end; k++)
        giants.push(k === 0 ? stride : store.times!(giants[k - 1], stride));
    }
  }

  /** The number of a giant times the number of babies, plus the baby that it takes the class to; or −1. */
  private locate(given: Class): number {
    const { giants, store } = this;
    if (this.covered < this.strides.length) this.extendGiants();
    for (let giant = 0; giant <= giants.length; giant++) {
      const baby = store.find(giant === 0 ? given : store.times!(given, giants[giant - 1]));
      if (baby >= 0) return giant * this.babyCount + baby;
    }
    return -1;
  }

  private exponentsAt(place: number): number[] {
    const taken = mixedDigits(Math.floor(place / this.babyCount), this.giantRadices);
    return mixedDigits(place % this.babyCount, this.babyRadices).map(
      (digit, k) => digit - this.babyRadices[k] * taken[k],
    );
  }

  /** The exponents of a class of the subgroup on the generators of `structure`. */
  classOf(given: Class): bigint[] {
    const place = this.locate(given);
    ensure(place >= 0, 'every ideal lies in a class that was found');
    return this.classOfStored(place);
  }

  /** The first count from 2 to `last` at which `isTried` holds and that power of the stride is located, with its place. */
  private firstPower(
    stride: Class,
    last = Infinity,
    isTried?: (count: number) => boolean,
  ): [number, number] | null {
    for (let count = 2, power = stride; count <= last; count++) {
      power = this.store.times!(power, stride);
      const place = !isTried || isTried(count) ? this.locate(power) : -1;
      if (place >= 0) return [count, place];
    }
    return null;
  }

  /**
   * False if the class was there already. `guess` is a likely multiple of its order modulo the subgroup, and only saves time: the
   * first of its divisors that kills the class is that order.
   */
  adjoin(generator: Class, guess = 0): boolean {
    const { store, babyRadices } = this;
    if (this.locate(generator) >= 0) return false;
    const [index, coset] = [babyRadices.push(1) - 1, this.babyCount];
    let power = generator;
    let found = -1;
    while (found < 0 && this.giants.length === 0 && (store.hasRoom?.(this.babyCount + coset) ?? true)) {
      for (let k = 0; k < coset; k++, this.babyCount++)
        store.add(k === 0 ? power : store.next(this.babyCount - coset, generator));
      babyRadices[index]++;
      found = this.locate((power = store.next(this.babyCount - coset, generator)));
    }
    const stride = power;
    let strides = 1;
    if (found < 0) {
      const guessed =
        babyRadices[index] === 1 && this.firstPower(stride, guess, (count) => guess % count === 0);
      [strides, found] = guessed || this.firstPower(stride)!;
    }

    this.giantRadices.push(strides);
    const relation = this.exponentsAt(found).map(
      (exponent, k) => (k === index ? strides * babyRadices[k] : 0) - exponent,
    );
    this.relations.push(relation);
    this.strides.push(stride);
    this.order *= relation[index];
    return true;
  }

  /** Quicker than `structure`, since it follows no generators. */
  invariants(): bigint[] {
    return triangularInvariants(this.relations, this.order);
  }

  private known?: PresentedGroup;

  /** Of the finished subgroup. */
  get structure(): PresentedGroup {
    const { relations } = this;
    return (this.known ??= new PresentedGroup(
      relations.map((row) => relations.map((_, k) => BigInt(row[k] ?? 0))),
      relations.length,
      BigInt(this.order),
    ));
  }

  classOfStored(number: number): bigint[] {
    return this.structure.coordinates(this.exponentsAt(number).map(BigInt));
  }
}

/**
 * Whether a giant step along a cycle went forward, and too little to pass over a stored stretch of this length. Both
 * are sums of at most 2³⁰ logarithms in doubles; the margin is far above their rounding errors. False for NaN.
 */
export const isSafeStride = (advance: number, stretch: number, position = 0): boolean => {
  const margin = 1e-6 * (1 + stretch) + 2 ** -48 * Math.abs(position);
  return advance > margin && advance < stretch - margin;
};
