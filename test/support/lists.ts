import { InputError } from '../../src/arithmetic/errors';
import { previewList } from '../../src/input/lists/read-list';

/** The entries of a list. Its problem, or the cause of its first failed row, is an error. */
export function readList(bytes, choice = {}) {
  const { entries, faults, problem } = previewList(bytes, choice);
  const cause = problem ?? Object.values(faults)[0];
  if (cause) throw new InputError(cause);
  return entries;
}
