// The limits of the class group routes, each with its reason. The manual's table of limits is tested against them.
import { SMALL_MODULUS } from '../arithmetic/small-roots';
import { SMALL_FORM_LIMIT } from '../reduction/quadratic/small-forms';

/** On |Δ|, unless the name says otherwise. */
export const LIMITS = {
  /** The walk stores up to about √|Δ| ideals or classes. */
  quadraticWalk: 4e12,
  /** Past this, composing forms leaves doubles. */
  quadraticProof: SMALL_FORM_LIMIT,
  /** Every m up to 1.2·10⁸. The walk takes about √|Δ|/10 steps. */
  cubicWalk: 4e17,
  /** Every m up to 2·10⁹. The L-series needs about √|Δ|/20 terms. */
  cubicProof: 1.1e20,
  /** Stored cycles, of about 100 bytes each. */
  cycles: 4e6,
  /** Stored tiles, of about 120 bytes each. A field is refused if half as many are expected. */
  tiles: 2e6,
  /** The expected time to list them, in seconds. */
  tilingSeconds: 60,
  /** The digits of |Δ| for relations, by degree, so that the coordinates of small elements fit doubles. */
  relationDigits: (degree: number): number => (degree === 3 ? 38 : 36),
  /** Factor bases that are tried, and rounds of relations with each. */
  factorBases: 6,
  rounds: 30,
  /** Minkowski's bound in a proof of relations: its primes are handled in doubles. */
  minkowskiBound: SMALL_MODULUS,
  /** The bound on the index of the units in such a proof, since each prime below it is tested. */
  unitIndex: 5e6,
};

/** Below this a quadratic order is walked unasked, and above it relations are sieved. */
export const SIEVE_FROM = 1e11;

/** What a route may spend unasked. Times are estimates that do not depend on the machine, so results do not either. */
export interface Effort {
  /** On the walk of a complex cubic field, as hR. */
  walkUpTo: number;
  /** On its proof. */
  proofSeconds: number;
  /** On the proof of relations, as |Δ|. */
  certifyUpTo: number;
  /** On listing tiles. */
  tilingSeconds: number;
}

export const ONE_FIELD: Effort = {
  walkUpTo: 2.5e7,
  proofSeconds: 1.5,
  certifyUpTo: 1e11,
  tilingSeconds: 1.5,
};
export const SURVEY: Effort = { walkUpTo: 2e5, proofSeconds: 0.19, certifyUpTo: 1e8, tilingSeconds: 0.008 };
