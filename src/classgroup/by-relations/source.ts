// What Buchmann's algorithm asks of a source of relations. There are two: short elements, and the quadratic sieve.
import type { Progress } from '../../arithmetic/progress';
import type { Ideal } from '../../field/ideal';
import type { NumberField } from '../../field/number-field';
import type { Logs } from '../../reduction/general/unit-lattice';
import type { Geometry } from '../../reduction/geometry';
import type { GrhBounds } from '../analytic/grh-bounds';
import type { Exponents } from './factor-base';

/** An element whose ideal is this product, up to a rational factor that the source ignores in both. */
export interface Relation {
  exponents: Exponents;
  /** At every place but the last, within 4 ulps. */
  logs(bits: number): Logs;
  /** Left out by a source that ignores signs. */
  isNegativeAt?(realPlace: number): boolean;
}

/** An ideal times this product is principal. */
export interface Decomposition {
  exponents: Exponents;
  /** Of a generator, at every place but the last, less an equal share of the ideal's norm. */
  logs(bits: number): Logs;
}

/** It works over one factor base. A search gives nothing when its effort is spent. */
export interface RelationSource {
  /** The number of primes in the factor base, and their largest norm. */
  readonly width: number;
  readonly bound: number;
  idealOf(index: number): Ideal;
  /** Whether the factor base was shown to span the primes of norm up to `bound`, by induction on the norm. */
  spansPrimesUpTo(bound: number, progress: Progress): boolean;
  /** Those of rational primes. */
  freeRelations(): Relation[];
  /** New relations that involve this prime. A higher `variety` makes them more random. */
  relationsFor(index: number, variety: number): Relation[];
  randomIndex(): number;
  /** The prime for a spare relation, given how often each has appeared. */
  spareIndex(appearances: Int32Array): number;
  decompose(ideal: Ideal): Decomposition | null;
}

/** One field, ready for the algorithm. */
export interface Workshop {
  field: NumberField;
  geometry: Pick<Geometry, 'order' | 'minimumOf'>;
  bounds(wantedError: number): GrhBounds;
  rootsOfUnity: number;
  /** Each attempt has a larger factor base. */
  source(attempt: number, generatorBound: number): RelationSource;
  /** Relations beyond one for each prime; appearances that spare a prime its own; and relations for a prime found wanting. */
  tuning: { spare: number; appearances: number; repeats: number };
  /** For the text: what generates besides the primes, and how the relations were found. */
  words: { generators: string; relations: string };
}
