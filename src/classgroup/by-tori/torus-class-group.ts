// The class group of a totally real cubic or a quartic field, proved by listing every reduced ideal.
//
// The loops of the principal class give the units. Each prime up to Minkowski's bound is then reduced and looked
// up, and each new class is walked. Classes are numbered in the mixed radix of their exponents.
import { ensure } from '../../arithmetic/errors';
import { mixedDigits } from '../../arithmetic/indexing';
import { logAbs } from '../../arithmetic/integers';
import type { Progress } from '../../arithmetic/progress';
import { primesUpTo } from '../../arithmetic/sieve';
import { type AbelianGroup, abelianGroup } from '../../arithmetic/smith';
import type { CompactElement } from '../../field/compact-element';
import { type Ideal, idealNorm, multiplyIdeals, unitIdeal } from '../../field/ideal';
import { unitRank } from '../../field/number-field';
import type { ClassSet } from '../../reduction/class-set';
import type { CycleSet } from '../../reduction/cycles/cycle-set';
import { generatorWithLogs } from '../../reduction/general/compact';
import { Frame } from '../../reduction/general/frame';
import { divideByMinimum, smallEquivalent } from '../../reduction/geometry';
import { QuarticCycles } from '../../reduction/tori/quartic-cycles';
import { TileStore } from '../../reduction/tori/tile-store';
import type { TorusSet } from '../../reduction/tori/tiling';
import { WalkedTori } from '../../reduction/tori/walked-tori';
import { minkowskiBound } from '../analytic/minkowski-bound';
import { type ClassGroup, listedClasses } from '../class-group';
import { IdealLattice } from '../ideal-lattice';
import { SmallPrimes } from '../small-primes';
import { MOST_IDEALS, type TorusPlan } from './plan';

/** How many primes are tried as generators. */
const GENERATOR_SEARCH = 200;

export class TorusClassGroup implements ClassGroup {
  readonly proof = 'proved';
  readonly invariants: bigint[];
  readonly regulator: number;
  readonly cycles: CycleSet | null;
  readonly tori?: TorusSet;
  private readonly frame: Frame;
  private readonly store: TileStore;
  private readonly primes: SmallPrimes;
  private readonly structure: AbelianGroup;
  /** For each prime that enlarged the subgroup: how many of its powers are new, and the relation that it satisfies. */
  private readonly radices: number[] = [];
  private readonly relations: number[][] = [];
  private knownGenerators?: Ideal[];
  private knownUnits?: CompactElement[];

  constructor({ frame, primes }: TorusPlan, progress: Progress) {
    [this.frame, this.primes] = [frame, primes];
    const { field } = frame;
    const store = (this.store = new TileStore(frame, MOST_IDEALS));
    store.onProgress = (): void =>
      progress(`Stepping to neighbours: ${store.count.toLocaleString('en-US')} ideals`);
    store.walk(unitIdeal(field));
    this.regulator = store.periods.regulator;
    this.placePrimes(minkowskiBound(field), progress);
    store.onProgress = (): void => {};
    ensure(Math.abs(store.periods.regulator / this.regulator - 1) < 1e-9, 'every class has the same units');

    const rows = this.relations.map((row) => this.radices.map((_, k) => BigInt(row[k] ?? 0)));
    this.structure = abelianGroup(rows, rows.length, BigInt(store.starts.length));
    this.invariants = this.structure.invariants;
    const classOfCycle = (cycle: number): bigint[] => this.classOfCycle(cycle);
    this.cycles = unitRank(field) === 1 ? new QuarticCycles(store, classOfCycle) : null;
    if (!this.cycles) this.tori = new WalkedTori(store, classOfCycle);
  }

  private placePrimes(bound: number, progress: Progress): void {
    const lattice = new IdealLattice(this.frame);
    primesUpTo(bound).forEach((p, i) => {
      if (i % 256 === 255) progress('Placing the primes below Minkowski’s bound', p / bound);
      for (const prime of this.primes.above(p, bound)) {
        lattice.reset();
        lattice.multiply(prime);
        ensure(lattice.isExact, 'a small prime fits doubles');
        const ideal = (): Ideal => this.primes.idealOf(prime);
        if (this.store.findLattice(lattice.basis, prime.norm, ideal) < 0) this.adjoin(ideal());
      }
    });
  }

  /** Walks the cosets of the powers of a prime whose class is new. */
  private adjoin(prime: Ideal): void {
    const { store } = this;
    const order = store.starts.length;
    const nextClass = (): Ideal =>
      multiplyIdeals(this.frame.field, store.ideal(store.starts[store.starts.length - order]), prime);
    let tile = -1;
    while (tile < 0) {
      for (let i = 0; i < order; i++) store.walk(nextClass());
      tile = store.find(nextClass());
    }
    const radix = store.starts.length / order;
    this.relations.push([...mixedDigits(store.classOfTile(tile), this.radices).map((x) => -x), radix]);
    this.radices.push(radix);
  }

  private classOfCycle(cycle: number): bigint[] {
    return this.structure.coordinates(mixedDigits(cycle, this.radices).map(BigInt));
  }

  private get classes(): ClassSet {
    return listedClasses(this) as ClassSet;
  }

  get justification(): string {
    const count = (n: number): string => n.toLocaleString('en-US');
    return (
      `Stepping to neighbours reached every reduced ideal of each class, ${count(this.store.count)} in all, and the loops that closed give all the units. ` +
      `Every class holds an ideal of norm at most ${count(minkowskiBound(this.frame.field))} (Minkowski), and each prime ideal up to there lies in a class that was found.`
    );
  }

  get rootsOfUnity(): number {
    return this.frame.rootsOfUnity().length;
  }

  get generators(): Ideal[] {
    return (this.knownGenerators ??= this.invariants.map((_, i) => this.smallIdeal(i)));
  }

  /** An ideal of small norm in the class of the i-th generator: a prime, if one is at hand. */
  private smallIdeal(i: number): Ideal {
    const isGenerator = (exponents: bigint[]): boolean =>
      exponents.every((x, j) => x === (j === i ? 1n : 0n));
    for (const p of primesUpTo(GENERATOR_SEARCH)) {
      const primes = this.primes.above(p, GENERATOR_SEARCH).map((prime) => this.primes.idealOf(prime));
      const found = primes.find((prime) => isGenerator(this.classOf(prime)));
      if (found) return found;
    }
    const cycle = this.store.starts.findIndex((_, cycle) => isGenerator(this.classOfCycle(cycle)));
    return smallEquivalent(this.frame.geometry, this.classes.ideal({ cycle, position: 0 })).ideal;
  }

  get fundamentalUnits(): CompactElement[] {
    const { embeddings, field } = this.frame;
    return (this.knownUnits ??= this.store.periods.basis.map((logs) =>
      generatorWithLogs(embeddings, unitIdeal(field), logs),
    ));
  }

  classOf(ideal: Ideal): bigint[] {
    return this.classOfCycle(this.classes.locate(ideal).cycle);
  }

  /** If I/μ = O/β, then μ/β generates I. */
  generatorOf(ideal: Ideal): CompactElement | null {
    const { embeddings, field, geometry } = this.frame;
    const minimum = geometry.minimumOf(ideal);
    const { cycle, position } = this.classes.locate(divideByMinimum(field, ideal, minimum));
    if (cycle !== 0) return null;
    const share = logAbs(idealNorm(ideal)) / field.degree;
    const logs = geometry.logs(minimum).map((log, k) => log - this.store.position(position)[k] - share);
    this.store.periods.reduce(logs);
    return generatorWithLogs(
      embeddings,
      ideal,
      logs.map((log) => log + share),
    );
  }
}
