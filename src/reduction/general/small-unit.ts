// A unit from its logarithms, where its coordinates fit doubles. `squaringChain` finds any.
import { PAIR_BITS } from '../../arithmetic/double-double';
import { fixedToNumber } from '../../arithmetic/fixed-point';
import { abs } from '../../arithmetic/integers';
import { type Element, norm } from '../../field/order';
import { coordinatePlaces } from '../../field/short-elements';
import type { Frame } from './frame';
import { SmallLattice } from './small-lattice';

/** Past this difference of the logarithms, the least value cancels every digit of a double. */
const LARGEST_SPREAD = 34;

/** Scaled by its logarithms, the unit is a shortest vector of the ring. Doubles only propose it, and null says nothing. */
export function smallUnit(frame: Frame, logs: number[]): Element | null {
  if (!(Math.max(...logs) - Math.min(...logs) < LARGEST_SPREAD)) return null;
  const scales = coordinatePlaces(frame.embeddings).map((place) => Math.exp(-logs[place]));
  const lattice = new SmallLattice(
    frame.degree,
    frame.vectors.map((x, k) => x * (scales[k % frame.width] ?? 0)),
  );
  lattice.reset();
  lattice.reduce();
  if (!lattice.isExact) return null;
  const [point] = lattice.basis;
  const unit = frame.element(point);
  const matches = (log: bigint, i: number): boolean =>
    Math.abs(fixedToNumber(log, PAIR_BITS) - logs[i]) < 1e-3;
  return abs(norm(frame.field, unit)) === 1n && frame.logs(point, PAIR_BITS).values.every(matches)
    ? unit
    : null;
}
