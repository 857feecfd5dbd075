// What the `cycles` and `sequence` commands and functions return.
import { InputError, LimitError } from '../../arithmetic/errors';
import type { Progress } from '../../arithmetic/progress';
import { canonicalCoefficients, idealLength, idealNorm } from '../../field/ideal';
import { unitRank } from '../../field/number-field';
import { elementGp } from '../../output/notation';
import type { CycleEntry } from '../../reduction/cycles/cycle-set';
import { cyclesOf, openSession } from '../session';
import { cycleRequests } from './requests';

export interface ReducedIdeal {
  canonical: string[];
  length: string;
  norm: string;
  distance: number;
}

export interface SequenceResult {
  norms: string[];
  minima: string[] | null;
}

const MOST_TERMS = 3e7;

export const reducedIdeal = ({ ideal, distance }: CycleEntry): ReducedIdeal => ({
  canonical: canonicalCoefficients(ideal).map(String),
  length: String(idealLength(ideal)),
  norm: String(idealNorm(ideal)),
  distance,
});

export function sequenceResult(
  text: string,
  terms: number | undefined,
  withMinima: boolean,
  progress: Progress,
): SequenceResult {
  const field = { text, method: 'cycles' } as const;
  const session = openSession(field, progress);
  if (unitRank(session.field) === 0)
    throw new InputError(
      'An imaginary quadratic order has no sequence of minima: its only minima are units.',
    );
  const cycles = cyclesOf(session);
  const count = terms ?? cycles.size(0);
  if (count > MOST_TERMS)
    throw new LimitError('A sequence can have 30,000,000 terms at most; ask for fewer.');
  const minima = withMinima ? cycleRequests.minima({ field, cycle: 0, from: 0, count }, progress) : null;
  const end = cycles.entries(0, count, 1)[0]?.distance ?? Infinity;
  const { norms } = cycles.marks(0, 0, end, Infinity);
  return {
    norms: Array.from({ length: count }, (_, k) => String(norms[k % norms.length])),
    minima: minima && minima.map(({ element }) => elementGp(element)),
  };
}
