// The main process: one window, its menus and its files. It computes nothing.
import { app } from 'electron';
import { resolve } from 'node:path';
import { workspaceAmong } from './arguments';
import { answerCalls } from './calls';
import { startEngine, stopEngine } from './engine-process';
import { writesEnded } from './files';
import { showMenu } from './menu';
import { registerPageScheme, servePage } from './page-protocol';
import { loadRecentFiles } from './recent-files';
import { lockDown } from './security';
import { createWindow, raiseWindow } from './window';
import { openInPage } from './workspace-files';

function openFromArguments(argv: string[], folder: string): void {
  const path = workspaceAmong(argv, folder);
  if (path) void openInPage(path);
}

async function start(): Promise<void> {
  registerPageScheme();
  app.on('second-instance', (_event, argv, folder) => {
    raiseWindow();
    openFromArguments(argv, folder);
  });
  app.on('open-file', (event, path) => {
    event.preventDefault();
    void app.whenReady().then(() => openInPage(path));
  });
  // A window closes after a few seconds even if a slow disk has yet to take its last autosave.
  app.on('window-all-closed', () => void writesEnded().then(() => app.quit()));
  app.on('will-quit', stopEngine);

  await app.whenReady();
  startEngine();
  lockDown();
  servePage();
  answerCalls();
  loadRecentFiles(showMenu);
  createWindow();
  openFromArguments(process.argv, process.cwd());
}

if (process.env.MINIMA_USER_DATA) app.setPath('userData', resolve(process.env.MINIMA_USER_DATA));
if (app.requestSingleInstanceLock()) void start();
else app.quit();
