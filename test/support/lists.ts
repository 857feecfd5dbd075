import { InputError } from '../../src/arithmetic/errors';
import { previewList } from '../../src/input/lists/read-list';

/** The entries of a list, or its problem as an error. */
export function readList(bytes, choice = {}) {
  const { entries, problem } = previewList(bytes, choice);
  if (problem) throw new InputError(problem);
  return entries;
}
