// The class group of a totally real cubic or a quartic field, proved by stepping to neighbours.
//
// The loops of the principal class give the units. Each prime up to Minkowski's bound is then reduced and looked
// up, and each new class is walked.
import { ensure } from '../../arithmetic/errors';
import { NOTHING, type Progress } from '../../arithmetic/progress';
import { primesUpTo } from '../../arithmetic/sieve';
import { type Ideal, multiplyIdeals, unitIdeal } from '../../field/ideal';
import { TileStore } from '../../reduction/tori/tile-store';
import { minkowskiBound } from '../analytic/minkowski-bound';
import { IdealLattice } from '../ideal-lattice';
import { Cosets } from './cosets';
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
  const report = (): void =>
    progress(`Stepping to neighbours: ${store.count.toLocaleString('en-US')} ideals`);
  store.onProgress = report;
  store.walk(unitIdeal(field));
  const units = store.periods.basis;
  const cosets = new Cosets<Ideal>(store);
  const adjoin = (prime: Ideal): void =>
    cosets.adjoin(prime, (tile) => multiplyIdeals(field, store.ideal(tile), prime));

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
  store.onProgress = NOTHING;
  ensure(store.periods.basis === units, 'every class has the same units');

  return { store, ...cosets.structure() };
}
