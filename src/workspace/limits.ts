import { LimitError } from '../arithmetic/errors';

export const WORKSPACE_EXTENSION = 'minima';

export const isWorkspaceName = (name: string): boolean =>
  name.toLowerCase().endsWith(`.${WORKSPACE_EXTENSION}`);

/** Half of the longest string that V8 can hold. */
const MAX_FILE_BYTES = 256 * 2 ** 20;

/** Applies to every file that the application opens, before it is read. */
export function checkFileSize(name: string, bytes: number): void {
  if (bytes > MAX_FILE_BYTES) {
    throw new LimitError(
      `${name} is larger than ${MAX_FILE_BYTES / 2 ** 20} MB, the most that Minima opens.`,
    );
  }
}
