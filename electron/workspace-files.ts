// Opening and saving .minima files. The page may save only to a path that the user has chosen.
import { existsSync } from 'node:fs';
import { realpath } from 'node:fs/promises';
import { basename, dirname } from 'node:path';
import type { Calls } from '../src/engine/channels';
import type { FileChange, OpenedWorkspace, SaveOutcome, WorkspaceFile } from '../src/engine/host';
import { checkFileSize, isWorkspaceName, WORKSPACE_EXTENSION } from '../src/workspace/limits';
import { askWhatToOpen, askWhereToSave } from './dialogs';
import { readWhole } from './files';
import { addRecentFile } from './recent-files';
import { changeSince, replaceWorkspace, revisionOf } from './revisions';
import { sendToPage } from './window';

export const chosenPaths = new Set<string>();

async function readChosen(path: string): Promise<OpenedWorkspace> {
  const file = await readWhole(path);
  chosenPaths.add(path);
  addRecentFile(path);
  return { ...file, path, revision: revisionOf(file.bytes) };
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

export async function changeOf({ path, revision }: WorkspaceFile): Promise<FileChange | null> {
  return path && chosenPaths.has(path) ? changeSince(path, revision) : null;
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

async function isSameFile(...paths: [string, string]): Promise<boolean> {
  const [first, second] = await Promise.all(paths.map((path) => realpath(path).catch(() => path)));
  return first === second;
}

export async function saveWorkspace({
  text,
  file,
  ask,
}: Calls['saveWorkspace']['params']): Promise<SaveOutcome> {
  const known = file?.path && chosenPaths.has(file.path) ? file.path : null;
  const path = known && !ask ? known : await choosePath(file, known);
  if (path === null) return null;
  const bytes = Buffer.from(text);
  checkFileSize('The workspace', bytes.length);
  // The system's dialog asked about replacing any other file. Of this one, the user may not know that it changed.
  const isOwn = known !== null && (await isSameFile(known, path));
  const revision = await replaceWorkspace(path, bytes, (found) => !isOwn || found === file?.revision);
  if (revision === null) {
    if (isOwn) return 'changed';
    throw new Error(`${basename(path)} was not overwritten: another program was writing to it.`);
  }
  chosenPaths.add(path);
  addRecentFile(path);
  return { name: basename(path), path, revision };
}
