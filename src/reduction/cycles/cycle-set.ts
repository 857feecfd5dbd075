// What the views need from the cycles of reduced ideals in unit rank 0 or 1.
import { logAbs } from '../../arithmetic/integers';
import type { Progress } from '../../arithmetic/progress';
import { type Ideal, idealLength } from '../../field/ideal';
import { type NumberField, unitRank } from '../../field/number-field';
import { type Element, lowestTerms, type Quotient } from '../../field/order';
import type { ClassSet } from '../class-set';
import { GeneralGeometry } from '../general/general-geometry';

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
}

/** The points of a reduced ideal with 0 < β ≤ 1.6·(the next minimum) and |β′| ≤ 2, from the left. An imaginary order has none. */
export function latticeNear(field: NumberField, ideal: Ideal): LatticePoint[] {
  if (unitRank(field) === 0) return [];
  const geometry = new GeneralGeometry(field);
  const [one, next, logLength] = [ideal[0], geometry.nextMinimum(ideal), logAbs(idealLength(ideal))];
  // In a quartic field both sizes are squared.
  const [power] = geometry.embeddings.weights;
  // The box is a little wider, so that rounding loses no point of its edge.
  const box = [geometry.logs(next)[0] + Math.log(1.6) / power, logLength + Math.log(2) / power + 1e-9];
  const near = geometry
    .pointsWithin(ideal, box)
    .filter((element) => geometry.logs(element).every((log, place) => log <= box[place]));
  const others = near.filter((element) =>
    [one, next].every((own) => geometry.compare(element, own, 0) !== 0),
  );
  const points = [one, next, ...others].map((element, i): LatticePoint => {
    const [value, conjugate] = geometry.logs(element).map((log) => Math.exp(power * (log - logLength)));
    const undercut = near.some((other) => geometry.undercuts(other, element));
    const role = (['current', 'next'] as const)[i] ?? (undercut ? 'other' : 'minimum');
    const sign = power === 1 ? geometry.embeddings.signAt(element, 0) : 1;
    return { element: lowestTerms(element, BigInt(sign) * idealLength(ideal)), value, conjugate, role };
  });
  return points.sort((p, q) => p.value - q.value);
}
