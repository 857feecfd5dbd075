// Finds elements of an ideal whose cofactor splits over the factor base, by lattice reduction.
import { smallGcd } from '../../arithmetic/doubles';
import { galoisGroup } from '../../field/galois-group';
import { type Ideal, idealNorm } from '../../field/ideal';
import { idealValuation } from '../../field/prime-ideals';
import { reducedBasis } from '../../field/short-elements';
import type { Frame } from '../../reduction/general/frame';
import type { Point } from '../../reduction/general/small-lattice';
import { IdealLattice } from '../ideal-lattice';
import type { SmallPrime, SmallPrimes } from '../small-primes';
import type { Exponents, FactorBase } from './factor-base';

/** The ideal (point) is this product; or, from `decompose`, the ideal given times this product. */
export interface Relation {
  point: number[];
  exponents: Exponents;
}

/** No ideal has a norm between 1 and 2. */
const NOTHING_LEFT = 1.5;
const MOST_POINTS_PER_LATTICE = 2000;
const MOST_MULTIPLIERS = 12;

/** By degree: points are tried up to a cofactor of this many times √|Δ|, which makes a few dozen. */
const COFACTOR_REACH = [0, 0, 6, 3, 1.5];

export class RelationSearch {
  private readonly lattice: IdealLattice;
  private readonly rootDiscriminant: number;
  /** The shortest vectors of a lattice may span ℚ or a quadratic subfield, which says nothing new. */
  private readonly subfieldDegree: number;
  private readonly seen = new Set<string>();
  private seed = 1;

  constructor(
    private readonly frame: Frame,
    private readonly source: SmallPrimes,
    private readonly base: FactorBase,
  ) {
    this.lattice = new IdealLattice(frame);
    this.rootDiscriminant = Math.exp(frame.logDiscriminant / 2);
    this.subfieldDegree = ['C4', 'V4', 'D4'].includes(galoisGroup(frame.field)) ? 2 : 1;
  }

  /** Park and Miller's generator, from a fixed seed, so that a run repeats. */
  randomIndex(): number {
    this.seed = (this.seed * 48271) % 2147483647;
    return this.seed % this.base.primes.length;
  }

  /** Multiplies the lattice by `wanted` random primes, and by more while its points are needlessly large. */
  private randomise(wanted: number, skipped: number): Exponents {
    const { lattice, base, frame } = this;
    const multipliers: Exponents = [];
    lattice.reduce();
    for (let tries = 0; tries < MOST_MULTIPLIERS; tries++) {
      const cofactor = (lattice.squares[skipped] / frame.degree) ** (frame.degree / 2) / lattice.norm;
      if (multipliers.length >= wanted && cofactor < 2 * this.rootDiscriminant) break;
      const index = this.randomIndex();
      if (base.known[index] > 0 || base.primes[index].degree > 1) continue;
      base.known[index] = 1;
      multipliers.push([index, 1]);
      lattice.multiply(base.primes[index]);
      lattice.reduce();
    }
    return multipliers;
  }

  /** The first point, in shells of growing T₂, whose cofactor splits. */
  private scan(skipped: number, reach: number, slack: number, onlyNew: boolean): number[] | null {
    const { lattice, base, frame } = this;
    const radius = frame.degree * (reach * lattice.norm * this.rootDiscriminant) ** (2 / frame.degree);
    const last = Math.max(radius - lattice.squares[skipped], lattice.squares[0]);
    let result: number[] | null = null;
    let budget = MOST_POINTS_PER_LATTICE;
    const visit = (point: Point): boolean => {
      if (base.splits(point, lattice.norm, slack) && (!onlyNew || this.isNew(point)))
        result = [point[0], point[1], point[2], point[3]];
      return result !== null || --budget === 0;
    };
    for (
      let low = -Infinity, high = lattice.squares[0];
      low < last && lattice.isExact;
      low = high, high *= 3
    ) {
      if (lattice.enumerate(skipped, low, Math.min(high, last), visit)) break;
    }
    return result;
  }

  /** Searches multiples of the ideal that `start` loads, whose valuations are `own`. Null when the effort is spent. */
  private search(
    start: () => void,
    own: Exponents,
    { slack = NOTHING_LEFT, firstAttempt = 0, onlyNew = false, general = false },
  ): Relation | null {
    const { known, primes } = this.base;
    const attempts = 60 + primes.length ** 2 / 4;
    for (let attempt = firstAttempt; attempt < attempts; attempt++) {
      start();
      for (const [index, exponent] of own) known[index] = exponent;
      // The smallest points may all lie in a plane such as x + yα, where no prime of degree 2 divides a new one.
      const skipped = general || attempt % 4 === 3 ? this.frame.degree - 1 : this.subfieldDegree;
      const multipliers = this.randomise(Math.min(3, Math.ceil(attempt / 8)), skipped);
      // Small fields run out of small points.
      const reach = COFACTOR_REACH[this.frame.degree] * (1 + attempt / primes.length);
      const point = this.scan(skipped, reach, slack, onlyNew);
      known.fill(0);
      if (point) return { point, exponents: [...multipliers, ...this.base.cofactor()] };
    }
    return null;
  }

  private loader(prime: SmallPrime): () => void {
    return () => {
      this.lattice.reset();
      this.lattice.multiply(prime);
    };
  }

  /** Whether the point is primitive, belongs to no subfield and has not been met before. */
  private isNew(point: Point): boolean {
    if (smallGcd(smallGcd(point[0], point[1]), smallGcd(point[2], point[3])) !== 1) return false;
    // Their norms are nearly squares and split so often that they would crowd out the relations that raise the rank.
    if (this.subfieldDegree > 1 && this.frame.squaresIntoSubfield(point)) return false;
    const sign = Math.sign(point[3] || point[2] || point[1]);
    const key = `${sign * point[0]},${sign * point[1]},${sign * point[2]},${sign * point[3]}`;
    return this.seen.size < this.seen.add(key).size;
  }

  /** A new relation that involves this prime of the factor base. A higher `variety` makes it more random. */
  relationFor(index: number, variety: number): Relation | null {
    const own: Exponents = [[index, 1]];
    const prime = this.base.primes[index];
    const found = this.search(this.loader(prime), own, {
      firstAttempt: variety,
      onlyNew: true,
      general: prime.degree > 1,
    });
    return found && { point: found.point, exponents: [...own, ...found.exponents] };
  }

  /** Whether the class of a prime beyond the factor base was shown to be a product of primes of smaller norm. */
  reducesToSmaller(prime: SmallPrime): boolean {
    return (
      this.search(this.loader(prime), [], { slack: 0.98 * prime.norm, general: prime.degree > 1 }) !== null
    );
  }

  /** For an ideal of norm about √|Δ| at most. */
  decompose(ideal: Ideal): Relation | null {
    const { frame, lattice } = this;
    const norm = idealNorm(ideal);
    const own: Exponents = [];
    this.base.primes.forEach((prime, index) => {
      const p = BigInt(prime.p);
      if (norm % p !== 0n) return;
      own.push([
        index,
        idealValuation(frame.field, { p, degree: prime.degree, ideal: this.source.idealOf(prime) }, ideal),
      ]);
    });
    const rows = reducedBasis(frame.embeddings, ideal).map((row) => frame.coordinates(row).map(Number));
    return this.search(() => lattice.reset(rows, Number(norm)), own, { general: true });
  }
}
