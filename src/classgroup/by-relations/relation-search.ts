// Finds elements of an ideal whose cofactor splits over the factor base, by lattice reduction.
import { smallGcd } from '../../arithmetic/doubles';
import { factor } from '../../arithmetic/factor';
import { fixedLog } from '../../arithmetic/fixed-point';
import { seededIndices } from '../../arithmetic/indexing';
import { logAbs } from '../../arithmetic/integers';
import type { Progress } from '../../arithmetic/progress';
import { primeBatches } from '../../arithmetic/sieve';
import { type Ideal, idealNorm } from '../../field/ideal';
import { type NumberField, unitRank } from '../../field/number-field';
import { idealValuation } from '../../field/prime-ideals';
import { EXACT_DEGREE, shortBasis } from '../../field/short-elements';
import type { Frame } from '../../reduction/general/frame';
import type { Point } from '../../reduction/general/small-lattice';
import { divideLogs, type Logs } from '../../reduction/general/unit-lattice';
import { smallEquivalent } from '../../reduction/geometry';
import { grhBounds } from '../analytic/grh-bounds';
import { IdealLattice } from '../ideal-lattice';
import { type SmallPrime, type SmallPrimes, smallPrimesOf } from '../small-primes';
import { type Exponents, FactorBase } from './factor-base';
import type { Decomposition, Relation, RelationSource, Workshop } from './source';

/** The ideal (point) is this product; or the ideal searched times this product. */
interface Split {
  point: number[];
  exponents: Exponents;
}

/** No ideal has a norm between 1 and 2. */
const NOTHING_LEFT = 1.5;
const MOST_POINTS_PER_LATTICE = 2000;
/**
 * With a factor base below this, reducing lattices is most of the work, so each gives two relations and few are asked for.
 * With a larger one the elimination is, and it is quickest where most primes have one relation of their own.
 */
const FEW_PRIMES = 100;
const MOST_MULTIPLIERS = 12;

/** Points are tried up to a cofactor of this many times √|Δ|, which makes a few dozen. */
const cofactorReach = (degree: number): number => 24 / 2 ** degree;

function copyOf(point: Point): number[] {
  const copy: number[] = [];
  for (let k = 0; k < point.length; k++) copy.push(point[k]);
  return copy;
}

class RelationSearch implements RelationSource {
  readonly width: number;
  readonly bound: number;
  private readonly frame: Frame;
  private readonly lattice: IdealLattice;
  private readonly rootDiscriminant: number;
  /** The shortest vectors of a lattice may span ℚ or a subfield, which says nothing new. This only steers the search. */
  private readonly subfieldDegree: number;
  private readonly seen = new Set<number>();
  private readonly random = seededIndices();

  constructor(
    private readonly source: SmallPrimes,
    private readonly base: FactorBase,
  ) {
    const frame = (this.frame = source.frame);
    [this.width, this.bound] = [base.primes.length, base.bound];
    this.lattice = new IdealLattice(frame);
    this.rootDiscriminant = Math.exp(frame.logDiscriminant / 2);
    const units = frame.rows.map((_, i) => frame.rows.map((_, k) => Number(k === i)));
    const hasSubfield = units.slice(1).some((point) => frame.squaresIntoSubfield(point));
    this.subfieldDegree = hasSubfield ? frame.degree / Number(factor(BigInt(frame.degree))[0][0]) : 1;
  }

  randomIndex(): number {
    return this.random(this.width);
  }

  spareIndex(): number {
    return Math.max(this.randomIndex(), this.randomIndex());
  }

  idealOf(index: number): Ideal {
    return this.source.idealOf(this.base.primes[index]);
  }

  private relation({ point, exponents }: Split): Relation {
    const count = this.frame.embeddings.weights.length - 1;
    // Each further round asks for them again, and seldom to more bits.
    let [known, knownBits]: [Logs | null, number] = [null, 0];
    return {
      exponents,
      logs: (bits) => {
        if (!known || bits > knownBits) [known, knownBits] = [this.frame.logs(point, bits, count), bits];
        return bits === knownBits ? known : divideLogs(known, 1n << BigInt(knownBits - bits));
      },
      // A point is taken only if its values are accurate.
      isNegativeAt: (place) => this.frame.value(point, place) < 0,
    };
  }

  /** (p) = ∏Pᵉ, where the factor base has every prime above p. */
  freeRelations(): Relation[] {
    const { primes } = this.base;
    const byPrime = new Map<number, Exponents>();
    primes.forEach(({ p, ramification }, index) =>
      byPrime.set(p, [...(byPrime.get(p) ?? []), [index, ramification]]),
    );
    return [...byPrime]
      .filter(
        ([, exponents]) =>
          exponents.reduce((sum, [i, e]) => sum + e * primes[i].degree, 0) === this.frame.degree,
      )
      .map(([p, exponents]) =>
        this.relation({ point: this.frame.rows.map((_, i) => (i === 0 ? p : 0)), exponents }),
      );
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

  /** Offers each point whose cofactor splits, in shells of growing T₂, until `take` has enough. */
  private scan(skipped: number, reach: number, slack: number, take: (point: number[]) => boolean): void {
    const { lattice, base, frame } = this;
    const radius = frame.degree * (reach * lattice.norm * this.rootDiscriminant) ** (2 / frame.degree);
    const last = Math.max(radius - lattice.squares[skipped], lattice.squares[0]);
    let budget = MOST_POINTS_PER_LATTICE;
    const visit = (point: Point): boolean =>
      (base.splits(point, lattice.norm, slack) && take(copyOf(point))) || --budget === 0;
    for (
      let low = -Infinity, high = lattice.squares[0];
      low < last && lattice.isExact;
      low = high, high *= 3
    ) {
      if (lattice.enumerate(skipped, low, Math.min(high, last), visit)) break;
    }
  }

  /** Searches multiples of the ideal that `start` loads, whose valuations are `own`. One lattice may give several; none means that the effort is spent. */
  private search(
    start: () => void,
    own: Exponents,
    { slack = NOTHING_LEFT, firstAttempt = 0, onlyNew = false, general = false, wanted = 1 },
  ): Split[] {
    const { known, primes } = this.base;
    const found: Split[] = [];
    const attempts = 60 + primes.length ** 2 / 4;
    for (let attempt = firstAttempt; attempt < attempts && found.length === 0; attempt++) {
      start();
      for (const [index, exponent] of own) known[index] = exponent;
      // The smallest points may all lie in a plane such as x + yα, where no prime of degree 2 divides a new one.
      const skipped = general || attempt % 4 === 3 ? this.frame.degree - 1 : this.subfieldDegree;
      const multipliers = this.randomise(Math.min(3, Math.ceil(attempt / 8)), skipped);
      // Small fields run out of small points.
      const reach = cofactorReach(this.frame.degree) * (1 + attempt / primes.length);
      this.scan(skipped, reach, slack, (point) => {
        if (!onlyNew || this.isNew(point))
          found.push({ point, exponents: multipliers.concat(this.base.cofactor()) });
        return found.length === wanted;
      });
      known.fill(0);
    }
    return found;
  }

  private loader(prime: SmallPrime): () => void {
    return () => {
      this.lattice.reset();
      this.lattice.multiply(prime);
    };
  }

  /** Whether the point is primitive, belongs to no subfield and has not been met before. */
  private isNew(point: number[]): boolean {
    if (point.reduce(smallGcd) !== 1) return false;
    // Their norms are nearly squares and split so often that they would crowd out the relations that raise the rank.
    if (this.subfieldDegree > 1 && this.frame.squaresIntoSubfield(point)) return false;
    // Should two points share a key, one is passed over, and no harm is done.
    const key = Math.abs(point.reduce((sum, x) => sum * Math.PI + x));
    return this.seen.size < this.seen.add(key).size;
  }

  relationsFor(index: number, variety: number): Relation[] {
    const own: Exponents = [[index, 1]];
    const prime = this.base.primes[index];
    const wanted = this.width < FEW_PRIMES ? 2 : 1;
    const options = { firstAttempt: variety, onlyNew: true, general: prime.degree > 1, wanted };
    return this.search(this.loader(prime), own, options).map(({ point, exponents }) =>
      this.relation({ point, exponents: own.concat(exponents) }),
    );
  }

  spansPrimesUpTo(bound: number, progress: Progress): boolean {
    for (const batch of primeBatches(bound)) {
      for (const p of batch) {
        if (p <= this.bound && p * p > bound) continue;
        progress('Checking that the factor base generates', p / bound);
        for (const prime of this.source.above(p, bound)) {
          const options = { slack: 0.98 * prime.norm, general: prime.degree > 1 };
          if (prime.norm > this.bound && this.search(this.loader(prime), [], options).length === 0)
            return false;
        }
      }
    }
    return true;
  }

  /** The exponents of the factor base in an ideal. */
  private valuations(ideal: Ideal): Exponents {
    const norm = idealNorm(ideal);
    return this.base.primes.flatMap((prime, index): Exponents => {
      const p = BigInt(prime.p);
      if (norm % BigInt(prime.norm) !== 0n) return [];
      return [
        [
          index,
          idealValuation(this.frame.field, { p, degree: prime.degree, ideal: this.idealOf(index) }, ideal),
        ],
      ];
    });
  }

  decompose(given: Ideal): Decomposition | null {
    const { frame, lattice } = this;
    const { embeddings } = frame;
    const isShort = logAbs(idealNorm(given)) < frame.logDiscriminant / 2 && frame.degree > EXACT_DEGREE;
    const { ideal, element, denominator } = isShort
      ? { ideal: given, element: frame.rows[0], denominator: 1n }
      : smallEquivalent(frame.geometry, given);
    const [norm, own] = [idealNorm(ideal), this.valuations(ideal)];
    const rows = shortBasis(frame.embeddings, ideal).map((row) => frame.coordinates(row).map(Number));
    const [found] = this.search(() => lattice.reset(rows, Number(norm)), own, { general: true });
    if (!found) return null;
    // (point) = (element/denominator)·given·∏Pᵉ
    const logs: Decomposition['logs'] = (bits) => {
      const offset =
        fixedLog(denominator, 0, bits) - fixedLog(idealNorm(given), 0, bits) / BigInt(frame.degree);
      const divisor = embeddings.logs(element, bits);
      const { values, error } = this.relation(found).logs(bits);
      return { values: values.map((log, i) => log - divisor[i] + offset), error: error + 12n };
    };
    return { exponents: found.exponents, logs };
  }
}

export function shortElementWorkshop(field: NumberField): Workshop {
  const primes = smallPrimesOf(field);
  const { frame } = primes;
  // Fitted to timings. In a higher degree a short element's norm is a smaller share of √|Δ|.
  const growth = Math.exp(0.0575 * frame.logDiscriminant - 0.17 * Math.max(0, field.degree - 8));
  const size = (attempt: number): number =>
    attempt === 0
      ? Math.max(7, 6 * growth + 5 - 3 * Math.min(8, field.degree))
      : 10 + 1.25 * size(attempt - 1);
  return {
    field,
    geometry: frame.geometry,
    bounds: (error) => grhBounds(frame, primes, error),
    rootsOfUnity: frame.rootsOfUnity().length,
    source: (attempt) => new RelationSearch(primes, new FactorBase(frame, primes, size(attempt))),
    tuning: {
      spare: Math.min(16, 5 + unitRank(field) + size(0) / 8),
      appearances: size(0) < FEW_PRIMES ? 3 : 5,
      repeats: 2,
    },
    words: { generators: '', relations: '' },
  };
}
