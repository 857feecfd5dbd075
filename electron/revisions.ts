// Tells whether a file still holds what Minima last read or wrote. It goes by the contents, since git and
// synced folders change a file's time without its contents, and the reverse.
import { createHash } from 'node:crypto';
import type { FileChange } from '../src/engine/host';
import { readWorkspace } from '../src/workspace/workspace-file';
import { ChangedMeanwhile, fileStamp, nullIfMissing, readWhole, writeAtomically } from './files';

const CARRIAGE_RETURN = 13;

/** Git may turn the line ends into CRLF. JSON has no bare CR inside a string, so leaving them out loses nothing. */
export function revisionOf(bytes: Uint8Array): string {
  const kept = bytes.includes(CARRIAGE_RETURN) ? bytes.filter((byte) => byte !== CARRIAGE_RETURN) : bytes;
  return createHash('sha256').update(kept).digest('hex');
}

/** Null if the file is still at this revision. */
export async function changeSince(path: string, known: string | undefined): Promise<FileChange | null> {
  const file = await readWhole(path).catch(nullIfMissing);
  if (!file) return 'missing';
  const revision = revisionOf(file.bytes);
  return revision === known ? null : { ...file, path, revision };
}

/** A file that we cannot read may be mended by hand or opened by a newer Minima, so it must stay. */
function refuseIfUnreadable(name: string, bytes: Uint8Array): void {
  try {
    readWorkspace(bytes);
  } catch (error) {
    const cause = (error as Error).message;
    throw new Error(`${name} was not overwritten. ${cause} Save under another name.`, { cause: error });
  }
}

/**
 * Writes a workspace and returns its revision; or returns null and writes nothing, if the file holds
 * a revision that `mayReplace` refuses or is changed during the write.
 */
export async function replaceWorkspace(
  path: string,
  bytes: Uint8Array,
  mayReplace: (revision: string) => boolean,
): Promise<string | null> {
  const stamp = await fileStamp(path);
  const old = await readWhole(path).catch(nullIfMissing);
  if (old?.bytes.length) {
    refuseIfUnreadable(old.name, old.bytes);
    if (!mayReplace(revisionOf(old.bytes))) return null;
  }
  try {
    await writeAtomically(path, bytes, stamp);
  } catch (error) {
    if (error instanceof ChangedMeanwhile) return null;
    throw error;
  }
  return revisionOf(bytes);
}
