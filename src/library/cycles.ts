import {
  type PlacedIdeal,
  placedIdeals,
  type ReducedIdeal,
  reducedIdeal,
  type SequenceResult,
  sequenceResult,
} from '../answers/cycles/result';
import { classesOf, cyclesOf, openCycles, openSession } from '../answers/session';
import { optionalCount } from '../answers/tools/answer';
import { silent } from '../arithmetic/progress';
import { fieldRef, type Input, type Options, textOf } from './arguments';

export type { PlacedIdeal, ReducedIdeal, SequenceResult };

export interface Cycle {
  class: string[];
  ideals: ReducedIdeal[];
}

/** The principal cycle first. One cycle is in memory at a time. */
export function* cycles(input: Input, { onProgress = silent }: Options = {}): Generator<Cycle, void> {
  const all = cyclesOf(openCycles(textOf(input), onProgress));
  for (let cycle = 0; cycle < all.count; cycle++) {
    yield {
      class: all.classOfCycle(cycle).map(String),
      ideals: all.entries(cycle, 0, Infinity).map(reducedIdeal),
    };
  }
}

/** The reduced ideals of each class, in any signature, the principal one first. */
export function* classes(
  input: Input,
  { onProgress = silent }: Options = {},
): Generator<{ class: string[]; ideals: PlacedIdeal[] }, void> {
  const session = openSession(fieldRef(input, 'cycles'), onProgress);
  const all = classesOf(session);
  for (let cycle = 0; cycle < all.count; cycle++)
    yield { class: all.classOfCycle(cycle).map(String), ideals: placedIdeals(session, cycle, 0, Infinity) };
}

export function sequence(
  input: Input,
  { terms, minima = true, onProgress = silent }: Options & { terms?: number; minima?: boolean } = {},
): SequenceResult {
  return sequenceResult(
    textOf(input),
    optionalCount(terms?.toString(), 'number of terms', Infinity),
    minima,
    onProgress,
  );
}
