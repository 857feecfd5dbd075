// The class groups of many imaginary quadratic fields that lie close together. One sweep over the reduced forms of a
// stretch of discriminants counts every h, and little of each group is then left to find.
import { ensure } from '../../arithmetic/errors';
import { LIMITS } from '../../arithmetic/limits';
import { middleCoefficient, splitting } from '../../arithmetic/quadratic-residues';
import { primesUpTo } from '../../arithmetic/sieve';
import { conductorOf } from '../../field/number-field';
import { SmallForms } from '../../reduction/quadratic/small-forms';
import type { ClassGroupFigures } from '../class-group';
import { type Route, sizeOf } from '../method';
import { Subgroup } from '../subgroup';
import { FormStore } from './form-store';

/** A count holds the number of forms, plus this for each that is its own inverse. */
const AMBIGUOUS = 1 << 20;
/** So that the counts stay in the processor's cache. */
const LONGEST_STRETCH = 1 << 17;

const FIRST_PRIMES = primesUpTo(100);

/** Entry i is for the discriminant of this parity with ⌊|D|/4⌋ = from + i. That is ac − ⌈b²/4⌉, for a form (a, b, c). */
export function countForms(parity: number, from: number, length: number): Int32Array {
  const counts = new Int32Array(length);
  for (let a = 1; 3 * a * a < 4 * (from + length); a++) {
    for (let b = parity; b <= a; b += 2) {
      // At c = a, and then at each c above it. The form (a, −b, c) is reduced too, unless b = 0, b = a or a = c.
      let i = a * a - ((b * b + 3) >> 2) - from;
      if (i >= 0 && i < length) counts[i] += 1 + AMBIGUOUS;
      const weight = b === 0 || b === a ? 1 + AMBIGUOUS : 2;
      for (i = i >= 0 ? i + a : a - 1 - ((-i - 1) % a); i < length; i += a) counts[i] += weight;
    }
  }
  return counts;
}

/** Watches the discriminants of one parity that are asked for, and sweeps ahead once they come thick enough to pay for it. */
class Stretch {
  /** The run of requests so far. */
  private first = 0;
  private asked = 0;
  private from = 0;
  private counts: Int32Array = new Int32Array(0);

  /** 0 if it is not worth a sweep. */
  countOf(size: number): number {
    const place = Math.floor(size / 4);
    this.asked++;
    if (place < this.from || place >= this.from + this.counts.length) {
      // Measured: how many places a sweep covers in half the time of one field alone, and what it costs to start one.
      const [gap, least] = [400 / size ** 0.23, 32 + size / 30_000];
      const span = Math.abs(place - this.first);
      if (span > gap * (this.asked + 16)) [this.first, this.asked] = [place, 1];
      if (this.asked < least) return 0;
      // Starting a sweep costs as much as √|D| places do.
      const length = Math.min(LONGEST_STRETCH, 2 * span + 1, Math.ceil(1000 + 6 * Math.sqrt(size)));
      this.from = place >= this.first ? place : Math.max(0, place + 1 - length);
      this.counts = countForms(size % 2, this.from, length);
    }
    return this.counts[place - this.from];
  }
}

/** They are kept from one part of a survey to the next. They change how soon a result comes, and never the result. */
const stretches = [new Stretch(), new Stretch()];

/** The subgroup of this order, which is prime to its index. The classes of primes generate it, to the power of that index. */
function subgroupOf(discriminant: number, order: number, index: number): number[] {
  const store = new FormStore(discriminant, order);
  const group = new Subgroup(store);
  const primes = primesUpTo(Math.sqrt(-discriminant / 3));
  for (let i = 0; i < primes.length && group.order < order; i++) {
    if (splitting(discriminant, primes[i]) < 0) continue;
    group.adjoin(store.reduce(primes[i], middleCoefficient(discriminant, primes[i]), index));
  }
  ensure(
    group.order === order,
    'the prime ideals generate a group with as many classes as there are reduced forms',
  );
  return group.invariants().map(Number);
}

/** Whether the class of one of the first few split primes has a power with this exponent that is not principal. */
function survives(discriminant: number, exponent: number): boolean {
  const forms = new SmallForms(discriminant);
  for (let i = 0, tried = 0; tried < 3 && 3 * FIRST_PRIMES[i] ** 2 < -discriminant; i++) {
    if (splitting(discriminant, FIRST_PRIMES[i]) <= 0) continue;
    forms.reduce(FIRST_PRIMES[i], middleCoefficient(discriminant, FIRST_PRIMES[i]));
    forms.raise(exponent);
    if (forms.a > 1) return true;
    tried++;
  }
  return false;
}

/** The classes of order up to 2 are those of the ambiguous forms (Gauss). */
export function invariantsOfCount(discriminant: number, count: number): bigint[] {
  const [h, twoRank] = [count % AMBIGUOUS, 31 - Math.clz32(count / AMBIGUOUS)];
  const twoPart = h & -h;
  // Every order divides this. If one does not divide its p-th part, the p-part of the group is as near to cyclic as can be.
  const longest = h >> Math.max(0, twoRank - 1);
  // The rank and the order leave the 2-part open only if it may have two factors above 2.
  const isOpen = twoRank > 1 && twoPart >= 4 << twoRank && !survives(discriminant, longest / 2);
  let open = isOpen ? twoPart : 1;
  for (let [p, rest] = [3, h / twoPart]; p * p <= rest; p += 2) {
    let power = 1;
    for (; rest % p === 0; rest /= p) power *= p;
    if (power > p && !survives(discriminant, longest / p)) open *= power;
  }
  const invariants = open > 1 ? subgroupOf(discriminant, open, h / open) : [];
  let cyclic = h / open;
  for (let i = 1; i < twoRank && !isOpen; i++, cyclic /= 2) invariants[i] = 2 * (invariants[i] ?? 1);
  if (cyclic > 1) invariants[0] = cyclic * (invariants[0] ?? 1);
  return invariants.map(BigInt);
}

export const formSweep: Route<ClassGroupFigures> = {
  kinds: ['imaginary quadratic'],
  serves: (field) => conductorOf(field) === 1n,
  yields: 'figures',
  proves: true,
  estimate: (field) => ({
    quick: sizeOf(field) <= LIMITS.formSweep,
    run() {
      const size = sizeOf(field);
      const count = stretches[size % 2].countOf(size);
      if (count === 0) return null;
      return { invariants: invariantsOfCount(-size, count), regulator: 1, proof: 'proved', cycles: null };
    },
  }),
};
