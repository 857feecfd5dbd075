// What the views need from the cycles of reduced ideals in unit rank 0 or 1.
import type { Progress } from '../../arithmetic/progress';
import type { Ideal } from '../../field/ideal';
import type { Element, Quotient } from '../../field/order';
import type { ClassSet, CyclePlace } from '../class-set';

export interface CycleEntry {
  ideal: Ideal;
  /** ln(μ/L), for the minimum μ of the cycle's first ideal that leads here, and that ideal's length L. */
  distance: number;
}

/** Ideals of one cycle as flat arrays, for pictures. */
export interface CycleMarks {
  positions: Float64Array;
  distances: Float64Array;
  /** L(I)ⁿ/N(I) in degree n. On the principal cycle this is the norm sequence, in absolute value. */
  norms: Float64Array;
  /** True if the range held more ideals than were asked for, and these are evenly spread among them. */
  sampled: boolean;
}

/** The lattice I/L(I) near 1, which shows why the next minimum is the next. */
export interface LatticePoint {
  element: Quotient;
  /** β */
  value: number;
  /** |β′|, the size of the other conjugate. */
  conjugate: number;
  role: 'current' | 'next' | 'minimum' | 'other';
}

/** An imaginary order has one ideal in each cycle. */
export interface CycleSet extends ClassSet {
  /** Up to `count` entries from position `from`, stopping at the end of the cycle. */
  entries(cycle: number, from: number, count: number): CycleEntry[];
  /** At most `limit` ideals at distances in [from, to]. */
  marks(cycle: number, from: number, to: number, limit: number): CycleMarks;
  /** `count` successive minima of the cycle's first ideal; positions run on past the end of the cycle. */
  minima(cycle: number, from: number, count: number, progress?: Progress): Element[];
  /** Empty for an imaginary order. */
  lattice(place: CyclePlace): LatticePoint[];
}
