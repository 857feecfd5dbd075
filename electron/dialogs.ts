// The system's file dialogs: the only way that a path is chosen at the page's request.
import { app, dialog } from 'electron';
import { existsSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import type { Host } from '../src/engine/host';
import { readWhole, writeAtomically } from './files';
import { latestFile } from './recent-files';
import { mainWindow } from './window';

let lastFolder: string | undefined;

/** Windows has none where it was redirected to a drive that is gone. The dialog then chooses a folder. */
function documentsFolder(): string {
  try {
    return app.getPath('documents');
  } catch {
    return '';
  }
}

/** Where the user was last, in this run or with the most recent workspace. */
function startingFolder(): string {
  const recent = latestFile();
  return (
    [lastFolder, recent && dirname(recent)].find((folder) => folder && existsSync(folder)) ??
    documentsFolder()
  );
}

function filtersFor(extensions: string[]): Electron.FileFilter[] {
  const name = extensions.map((extension) => `.${extension}`).join(', ');
  return [...(name ? [{ name, extensions }] : []), { name: 'All files', extensions: ['*'] }];
}

export async function askWhatToOpen(extensions: string[], multiple = false): Promise<string[]> {
  const { filePaths } = await dialog.showOpenDialog(mainWindow(), {
    // Given none, Electron 43 and later start in Downloads.
    defaultPath: startingFolder() || undefined,
    filters: filtersFor(extensions),
    properties: multiple ? ['openFile', 'multiSelections'] : ['openFile'],
  });
  if (filePaths.length > 0) lastFolder = dirname(filePaths[0]);
  return filePaths;
}

export async function askWhereToSave(name: string, folder = startingFolder()): Promise<string | null> {
  const { canceled, filePath } = await dialog.showSaveDialog(mainWindow(), {
    defaultPath: join(folder, basename(name)),
    filters: filtersFor([extname(name).slice(1)].filter(Boolean)),
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  });
  if (canceled || !filePath) return null;
  lastFolder = dirname(filePath);
  return filePath;
}

export const chooseFiles: Host['openFiles'] = async ({ extensions, multiple }) =>
  Promise.all((await askWhatToOpen(extensions, multiple)).map(readWhole));

export const saveExport: Host['saveFile'] = async ({ name, data }) => {
  const path = await askWhereToSave(name);
  if (path) await writeAtomically(path, data);
  return path !== null;
};
