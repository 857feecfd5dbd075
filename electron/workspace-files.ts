// Opening and saving .minima files. The page may save only to a path that the user has chosen.
import { existsSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import type { OpenedWorkspace, WorkspaceFile } from '../src/engine/host';
import { checkFileSize, isWorkspaceName, WORKSPACE_EXTENSION } from '../src/formats/workspace/limits';
import { readWorkspace } from '../src/formats/workspace/workspace-file';
import type { Calls } from '../src/engine/channels';
import { askWhatToOpen, askWhereToSave } from './dialogs';
import { nullIfMissing, readWhole, writeAtomically } from './files';
import { addRecentFile } from './recent-files';
import { sendToPage } from './window';

export const chosenPaths = new Set<string>();

async function readChosen(path: string): Promise<OpenedWorkspace> {
  const file = await readWhole(path);
  chosenPaths.add(path);
  addRecentFile(path);
  return { ...file, path };
}

export async function openWorkspace(): Promise<OpenedWorkspace | null> {
  const [path] = await askWhatToOpen([WORKSPACE_EXTENSION]);
  return path ? readChosen(path) : null;
}

/** For a file that was dropped, picked from the recent ones, or passed by the system. */
export function openInPage(path: string): Promise<void> {
  return readChosen(path).then(
    (workspace) => sendToPage('opened', workspace),
    (error: Error) => sendToPage('notice', error.message),
  );
}

/** A file that we cannot read may be mended by hand or opened by a newer Minima, so it must stay. */
async function refuseIfUnreadable(path: string): Promise<void> {
  const old = await readWhole(path).catch(nullIfMissing);
  if (!old?.bytes.length) return;
  try {
    readWorkspace(old.bytes);
  } catch (error) {
    const cause = (error as Error).message;
    throw new Error(`${old.name} was not overwritten. ${cause} Save under another name.`, { cause: error });
  }
}

async function choosePath(file: WorkspaceFile | null, known: string | null): Promise<string | null> {
  const path = await askWhereToSave(
    file?.name ?? `Untitled.${WORKSPACE_EXTENSION}`,
    known ? dirname(known) : undefined,
  );
  if (path === null || isWorkspaceName(path)) return path;
  // Some dialogs add no extension, and then did not ask about replacing the file that has it.
  const full = `${path}.${WORKSPACE_EXTENSION}`;
  if (existsSync(full))
    throw new Error(`${basename(full)} exists. To replace it, choose it by its full name.`);
  return full;
}

export async function saveWorkspace({
  text,
  file,
  ask,
}: Calls['saveWorkspace']['params']): Promise<WorkspaceFile | null> {
  const known = file?.path && chosenPaths.has(file.path) ? file.path : null;
  const path = known && !ask ? known : await choosePath(file, known);
  if (path === null) return null;
  checkFileSize('The workspace', Buffer.byteLength(text));
  await refuseIfUnreadable(path);
  await writeAtomically(path, text);
  chosenPaths.add(path);
  addRecentFile(path);
  return { name: basename(path), path };
}
