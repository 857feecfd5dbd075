// The class group of a totally real cubic or a quartic field, proved by stepping to neighbours.
//
// The loops of the principal class give the units. Each prime up to Minkowski's bound is then reduced and looked
// up, and each new class is walked. Classes are numbered in the mixed radix of their exponents.
import { ensure } from '../../arithmetic/errors';
import { mixedDigits } from '../../arithmetic/indexing';
import type { Progress } from '../../arithmetic/progress';
import { primesUpTo } from '../../arithmetic/sieve';
import { abelianGroup } from '../../arithmetic/smith';
import { type Ideal, multiplyIdeals, unitIdeal } from '../../field/ideal';
import { TileStore } from '../../reduction/tori/tile-store';
import { minkowskiBound } from '../analytic/minkowski-bound';
import { IdealLattice } from '../ideal-lattice';
import { MOST_IDEALS, type TorusPlan } from './plan';

export interface WalkedClasses {
  store: TileStore;
  invariants: bigint[];
  classOfCycle(cycle: number): bigint[];
}

/** With `skeleton`, the store need not hold every reduced ideal. */
export function walkClasses(
  { frame, primes }: TorusPlan,
  skeleton: boolean,
  progress: Progress,
): WalkedClasses {
  const { field } = frame;
  const store = new TileStore(frame, MOST_IDEALS, { skeleton });
  store.onProgress = (): void =>
    progress(`Stepping to neighbours: ${store.count.toLocaleString('en-US')} ideals`);
  store.walk(unitIdeal(field));
  const units = store.periods.basis;
  // For each prime that enlarged the subgroup: how many of its powers are new, and the relation that it satisfies.
  const radices: number[] = [];
  const relations: number[][] = [];

  function adjoin(prime: Ideal): void {
    const order = store.starts.length;
    const nextClass = (): Ideal =>
      multiplyIdeals(field, store.ideal(store.starts[store.starts.length - order]), prime);
    let [next, tile] = [prime, -1];
    while (tile < 0) {
      for (let i = 0; i < order; i++) store.walk(i === 0 ? next : nextClass());
      tile = store.find((next = nextClass()));
    }
    const radix = store.starts.length / order;
    relations.push([...mixedDigits(store.classOfTile(tile), radices).map((x) => -x), radix]);
    radices.push(radix);
  }

  const [bound, lattice] = [minkowskiBound(field), new IdealLattice(frame)];
  primesUpTo(bound).forEach((p, i) => {
    if (i % 256 === 255) progress('Placing the primes below Minkowski’s bound', p / bound);
    // In a cubic field the primes of degree one are enough, and the small ones are mostly stored as inverses.
    if (
      field.degree === 3 &&
      primes.norms(p, bound).filter((norm) => norm === p).length === store.countOfIndex(p)
    )
      return;
    for (const prime of primes.above(p, bound)) {
      lattice.reset();
      lattice.multiply(prime);
      ensure(lattice.isExact, 'a small prime fits doubles');
      const ideal = (): Ideal => primes.idealOf(prime);
      if (store.findLattice(lattice.basis, prime.norm, ideal) < 0) adjoin(ideal());
    }
  });
  store.onProgress = (): void => {};
  ensure(store.periods.basis === units, 'every class has the same units');

  const rows = relations.map((row) => radices.map((_, k) => BigInt(row[k] ?? 0)));
  const { invariants, coordinates } = abelianGroup(rows, rows.length, BigInt(store.starts.length));
  return { store, invariants, classOfCycle: (cycle) => coordinates(mixedDigits(cycle, radices).map(BigInt)) };
}
