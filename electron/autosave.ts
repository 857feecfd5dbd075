// The autosave is a workspace file with one more key on its first line, so one atomic write holds it all.
import { app } from 'electron';
import { readFile, rename } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { z } from 'zod';
import type { Session } from '../src/engine/host';
import { nullIfMissing, writeAtomically, writesEnded } from './files';
import { chosenPaths } from './workspace-files';

const originSchema = z.object({
  path: z.string().nullable(),
  revision: z.string().optional(),
  unsaved: z.boolean(),
});
const FIRST_LINE = /^\{"autosave":(.*),\n/;

const inUserData = (name: string): string => join(app.getPath('userData'), `${name}.minima`);

let lastPieces: Uint8Array[] = [];

export function keepPiece({ index, text }: { index: number; text: string }): void {
  lastPieces[index] = Buffer.from(text);
}

export function autosave({ pieces, file, unsaved }: Session<string | number>): Promise<void> {
  const bytes = pieces.map((piece) => (typeof piece === 'string' ? Buffer.from(piece) : lastPieces[piece]));
  if (!bytes.every(Boolean)) throw new Error('The autosave names a piece that was never sent.');
  lastPieces = bytes;
  const path = file?.path && chosenPaths.has(file.path) ? file.path : null;
  const revision = path ? file?.revision : undefined;
  const firstLine = Buffer.from(`{"autosave":${JSON.stringify({ path, revision, unsaved })},`);
  return writeAtomically(inUserData('autosave'), [firstLine, bytes[0].subarray(1), ...bytes.slice(1)]);
}

function readOrigin(text: string): z.infer<typeof originSchema> {
  try {
    return originSchema.parse(JSON.parse(FIRST_LINE.exec(text)?.[1] ?? ''));
  } catch {
    // The page finds out whether the rest can be read.
    return { path: null, unsaved: true };
  }
}

export async function restore(): Promise<Session | null> {
  // A page that reloads has just sent its last autosave.
  await writesEnded();
  const text = await readFile(inUserData('autosave'), 'utf8').catch(nullIfMissing);
  if (text === null) return null;
  const { path, revision, unsaved } = readOrigin(text);
  if (path) chosenPaths.add(path);
  return { pieces: [text], file: path ? { name: basename(path), path, revision } : null, unsaved };
}

export async function setAside(): Promise<string> {
  const path = inUserData(`unreadable-${Date.now()}`);
  await rename(inUserData('autosave'), path);
  return path;
}

/** The recently closed items are kept apart from the autosave, which is written far more often. */
const closedFile = (): string => join(app.getPath('userData'), 'closed.json');
export const keepClosed = (text: string): Promise<void> => writeAtomically(closedFile(), text);
export const restoreClosed = (): Promise<string | null> =>
  readFile(closedFile(), 'utf8').catch(nullIfMissing);
