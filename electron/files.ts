// Reading and writing whole files, with failures put in words.
import { randomBytes } from 'node:crypto';
import { constants } from 'node:fs';
import { access, open, readFile, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { checkFileSize } from '../src/workspace/limits';

const CAUSES: Record<string, string> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'it is larger than the system allows',
  EROFS: 'the folder is read-only',
  EACCES: 'permission was denied',
  EPERM: 'permission was denied',
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  EBUSY: 'another program is using it',
};

function explained(verb: string, path: string, error: unknown): unknown {
  const { code } = error as NodeJS.ErrnoException;
  if (code === undefined) return error;
  return Object.assign(new Error(`Could not ${verb} ${basename(path)}: ${CAUSES[code] ?? code}.`), { code });
}

export async function readWhole(path: string): Promise<{ name: string; bytes: Uint8Array }> {
  const name = basename(path);
  try {
    checkFileSize(name, (await stat(path)).size);
    return { name, bytes: new Uint8Array(await readFile(path)) };
  } catch (error) {
    throw explained('read', path, error);
  }
}

/** For `catch`: a missing file is null, and any other failure stays one. */
export function nullIfMissing(error: NodeJS.ErrnoException): null {
  if (error.code === 'ENOENT') return null;
  throw error;
}

/** Differs after any write to the file, and is quick to take. */
export const fileStamp = (path: string): Promise<string> =>
  stat(path).then(
    ({ ino, size, mtimeMs }) => `${ino} ${size} ${mtimeMs}`,
    () => 'none',
  );

export class ChangedMeanwhile extends Error {}

type Contents = string | Uint8Array | Uint8Array[];

/** Together less than a closing window waits for its autosave. */
const RETRY_DELAYS_MS = [20, 50, 100, 200, 400, 800, 1200];

/** On Windows a rename fails for as long as a virus scanner or an indexer has either file open. */
async function patiently(attempt: () => Promise<void>): Promise<void> {
  for (const delay of RETRY_DELAYS_MS) {
    try {
      return await attempt();
    } catch (error) {
      if (!['EPERM', 'EACCES', 'EBUSY'].includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
    }
    await sleep(delay);
  }
  return attempt();
}

async function replace(path: string, data: Contents, stamp?: string): Promise<void> {
  const target = (await realpath(path).catch(nullIfMissing)) ?? path;
  const old = await stat(target).catch(nullIfMissing);
  // Renaming would go over a read-only file without a word.
  if (old) await access(target, constants.W_OK);
  const temporary = join(dirname(target), `.minima-${randomBytes(6).toString('hex')}.tmp`);
  const handle = await open(temporary, 'wx', old?.mode);
  try {
    await writeFile(handle, data)
      .then(() => handle.sync())
      .finally(() => handle.close());
    await patiently(async () => {
      if (stamp !== undefined && stamp !== (await fileStamp(path))) throw new ChangedMeanwhile();
      await rename(temporary, target);
    });
  } catch (error) {
    // A failure to tidy up must not hide the cause.
    await rm(temporary, { force: true }).catch(() => {});
    throw error;
  }
}

let lastWrite: Promise<unknown> = Promise.resolve();

/** Settles once the writes that were asked for have ended. */
export const writesEnded = (): Promise<unknown> => lastWrite;

/**
 * Leaves the old file or the new one, whatever happens, and writes in the order asked. With a `stamp`, it
 * throws ChangedMeanwhile unless the file has that stamp at the last moment.
 * (write-file-atomic takes a short write for a whole one, so on a full disk it can truncate the file.)
 */
export function writeAtomically(path: string, data: Contents, stamp?: string): Promise<void> {
  const write = lastWrite.then(() => replace(path, data, stamp));
  lastWrite = write.catch(() => {});
  return write.catch((error) => Promise.reject(explained('save', path, error)));
}
