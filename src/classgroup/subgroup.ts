// A subgroup of the class group that grows by one class at a time, by Shanks's baby and giant steps.
//
// The babies are stored classes, numbered in the mixed radix of their exponents. While the store has room they are the
// whole subgroup. After that, every class of the subgroup times some giant is a baby.
import { mixedDigits } from '../arithmetic/indexing';
import { triangularInvariants } from '../arithmetic/small-smith';
import { type AbelianGroup, abelianGroup } from '../arithmetic/smith';

/** It starts with the principal class, as number 0. */
export interface ClassStore<Class> {
  /** The number of the stored class that holds this one, or −1. */
  find(given: Class): number;
  /** Stores a class that is new, under the next number. */
  add(given: Class): void;
  /** The stored class of this number times a generator. */
  next(number: number, generator: Class): Class;
  /** Left out by a store that holds every class. */
  giantSteps?: { hasRoom(classes: number): boolean; times(a: Class, b: Class): Class };
}

export class Subgroup<Class> {
  order = 1;
  /** Row i has i + 1 entries, and says which power of generator i is the first to lie in the span of the earlier. */
  private readonly relations: number[][] = [];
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
        giants.push(k === 0 ? stride : store.giantSteps!.times(giants[k - 1], stride));
    }
  }

  /** The exponents of a class on the generators, or null if it is outside the subgroup. */
  exponentsOf(given: Class): number[] | null {
    const { giants, store, babyRadices } = this;
    this.extendGiants();
    for (let giant = 0; giant <= giants.length; giant++) {
      const baby = store.find(giant === 0 ? given : store.giantSteps!.times(given, giants[giant - 1]));
      if (baby < 0) continue;
      const taken = mixedDigits(giant, this.giantRadices);
      return this.exponentsOfStored(baby).map((exponent, k) => exponent - babyRadices[k] * (taken[k] ?? 0));
    }
    return null;
  }

  exponentsOfStored(number: number): number[] {
    return mixedDigits(number, this.babyRadices);
  }

  /** False if the class was there already. */
  adjoin(generator: Class): boolean {
    const { store, babyRadices } = this;
    if (this.exponentsOf(generator)) return false;
    const [index, coset] = [babyRadices.push(1) - 1, this.babyCount];
    let power = generator;
    let found: number[] | null = null;
    while (
      !found &&
      this.giants.length === 0 &&
      (store.giantSteps?.hasRoom(this.babyCount + coset) ?? true)
    ) {
      for (let k = 0; k < coset; k++, this.babyCount++)
        store.add(k === 0 ? power : store.next(this.babyCount - coset, generator));
      babyRadices[index]++;
      found = this.exponentsOf((power = store.next(this.babyCount - coset, generator)));
    }
    const stride = power;
    let strides = 1;
    for (; !found; strides++) found = this.exponentsOf((power = store.giantSteps!.times(power, stride)));

    const relation = found.map((exponent, k) => (k === index ? strides * babyRadices[k] : 0) - exponent);
    this.relations.push(relation);
    this.strides.push(stride);
    this.giantRadices.push(strides);
    this.order *= relation[index];
    return true;
  }

  /** Quicker than `structure`, since it follows no generators. */
  invariants(): bigint[] {
    return triangularInvariants(this.relations, this.order);
  }

  private known?: AbelianGroup;

  /** Of the finished subgroup. */
  get structure(): AbelianGroup {
    const { relations } = this;
    return (this.known ??= abelianGroup(
      relations.map((row) => relations.map((_, k) => BigInt(row[k] ?? 0))),
      relations.length,
      BigInt(this.order),
    ));
  }

  /** The exponents of a stored class on the generators of `structure`. */
  readonly classOfStored = (number: number): bigint[] =>
    this.structure.coordinates(this.exponentsOfStored(number).map(BigInt));
}

/**
 * Whether a giant step along a cycle went forward, and too little to pass over a stored stretch of this length. Both
 * are sums of at most 2³⁰ logarithms in doubles; the margin is far above their rounding errors. False for NaN.
 */
export const isSafeStride = (advance: number, stretch: number, position = 0): boolean => {
  const margin = 1e-6 * (1 + stretch) + 2 ** -48 * Math.abs(position);
  return advance > margin && advance < stretch - margin;
};
