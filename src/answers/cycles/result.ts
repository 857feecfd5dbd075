// What the `cycles`, `classes` and `sequence` commands and functions return.
import { InputError, LimitError } from '../../arithmetic/errors';
import { logAbs } from '../../arithmetic/integers';
import { inFull, LIMITS } from '../../arithmetic/limits';
import { type Ideal } from '../../field/ideal';
import { unitRank } from '../../field/number-field';
import { elementGp } from '../../output/notation';
import { latticeIndex } from '../../reduction/geometry';
import { idealFigures } from '../elements';
import { classesOf, cyclesOf, type FieldSession, type Page, pageOf } from '../session';
import { minima } from './requests';

export interface ReducedIdeal {
  canonical: string[];
  length: string;
  norm: string;
  distance: number;
}

export interface SequenceResult {
  norms: string[];
  minima: string[] | null;
  /** The field. */
  subject: string;
}

/** The same with the norms given one at a time, since there may be millions. */
export type LazySequence = Omit<SequenceResult, 'norms'> & { count: number; normAt(k: number): string };

export function lazySequence(
  session: FieldSession,
  terms: number | undefined,
  withMinima: boolean,
): LazySequence {
  if (unitRank(session.field) === 0)
    throw new InputError(
      'An imaginary quadratic order has no sequence of minima: its only minima are units.',
    );
  const cycles = cyclesOf(session);
  const count = terms ?? cycles.size(0);
  if (count > LIMITS.sequenceTerms)
    throw new LimitError(`A sequence can have ${inFull(LIMITS.sequenceTerms)} terms at most; ask for fewer.`);
  const found = withMinima ? minima(session, { cycle: 0, from: 0, count }) : null;
  const end = cycles.entries(0, count, 1)[0]?.distance ?? Infinity;
  const { norms } = cycles.marks(0, 0, end, Infinity);
  return {
    count,
    normAt: (k) => String(norms[k % norms.length]),
    minima: found && found.map(({ element }) => elementGp(element)),
    subject: session.K.name,
  };
}

export interface PlacedIdeal extends Omit<ReducedIdeal, 'distance'> {
  /** ln |σᵢ(μ/L)| at each place, for the minimum μ of the class's first ideal, of length L, that gives this one. */
  position: number[];
}

/** Up to `count` ideals of a class, in any signature. */
export function placedIdeals(session: FieldSession, cycle: number, page: Page): PlacedIdeal[] {
  const { field, group } = session;
  const classes = classesOf(session, cycle);
  const placed = (ideal: Ideal, position: number[]): PlacedIdeal => ({
    ...idealFigures(field, ideal),
    position,
  });
  const tiling = group.tori?.tiling(cycle);
  if (tiling) return pageOf(tiling.size, page, (k) => placed(tiling.ideal(k), tiling.position(k)));
  // The distance belongs to the first place, and the norm gives the second.
  const start = logAbs(latticeIndex(classes.ideal({ cycle, position: 0 })));
  const weight = field.signature[0] > 0 ? 1 : 2;
  return cyclesOf(session)
    .entries(cycle, page.from, page.count)
    .map(({ ideal, distance }) => {
      const rest = (logAbs(latticeIndex(ideal)) - start - distance) / (field.degree - weight);
      return placed(ideal, unitRank(field) === 0 ? [0] : [distance / weight, rest]);
    });
}
