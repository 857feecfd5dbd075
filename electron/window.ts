// The one window: making it, talking to its page, reloading it after a crash, and closing it in good order.
import {
  app,
  BrowserWindow,
  dialog,
  type IpcMainEvent,
  type IpcMainInvokeEvent,
  nativeTheme,
  screen,
} from 'electron';
import { join } from 'node:path';
import { CHANNELS, type Events } from '../src/engine/channels';
import { PAGE_URL } from './page-protocol';

/** How long a page may take to autosave before its window closes without it. */
const CLOSE_WAIT_MS = 5000;
const CRASH_LIMIT = { count: 4, withinMs: 20_000 };

let window: BrowserWindow;
/** Events wait here until the page listens; null while it does. */
let backlog: [keyof Events, unknown][] | null = [];
let crashTimes: number[] = [];
let closeTimer: NodeJS.Timeout | undefined;

export const mainWindow = (): BrowserWindow => window;

export function sendToPage<Name extends keyof Events>(name: Name, value: Events[Name]): void {
  if (backlog) backlog.push([name, value]);
  else if (!window.isDestroyed()) window.webContents.send(CHANNELS.event, name, value);
}

export function pageIsListening(): void {
  for (const event of backlog ?? []) window.webContents.send(CHANNELS.event, ...event);
  backlog = null;
}

export function isFromPage({ sender, senderFrame }: IpcMainEvent | IpcMainInvokeEvent): boolean {
  if (window.isDestroyed() || sender !== window.webContents) return false;
  return senderFrame?.parent === null && senderFrame.url.split('#')[0] === PAGE_URL;
}

export function raiseWindow(): void {
  if (window?.isMinimized()) window.restore();
  window?.focus();
}

export function closeWindow(): void {
  if (!window.isDestroyed()) window.destroy();
}

/** The page could not autosave, and is asking the user what to do. */
export function keepWindow(): void {
  clearTimeout(closeTimer);
  closeTimer = undefined;
}

function recoverFromCrash(reason: string): void {
  backlog = [];
  crashTimes = [...crashTimes.filter((time) => Date.now() - time < CRASH_LIMIT.withinMs), Date.now()];
  if (crashTimes.length >= CRASH_LIMIT.count) {
    const autosave = app.getPath('userData');
    dialog.showErrorBox(
      'Minima keeps crashing',
      `The cause is “${reason}”. Your work is kept in ${autosave}.`,
    );
    return closeWindow();
  }
  sendToPage('notice', `The page stopped (${reason}) and was reloaded from the autosave.`);
  // Loading from inside the event crashes some versions of Electron.
  setTimeout(() => window.isDestroyed() || void window.loadURL(PAGE_URL), 50);
}

export function createWindow(): void {
  const { width, height } = screen.getPrimaryDisplay().workAreaSize;
  window = new BrowserWindow({
    width: Math.min(1360, width),
    height: Math.min(900, height),
    minWidth: 800,
    minHeight: 560,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#191a1d' : '#fcfbf7',
    webPreferences: {
      preload: join(__dirname, 'preload/preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
      // A survey feeds its workers from the page, also while the window is hidden.
      backgroundThrottling: false,
    },
  });
  window.webContents.on('render-process-gone', (_event, { reason }) => {
    if (reason !== 'clean-exit') recoverFromCrash(reason);
  });
  window.webContents.on('did-navigate', () => (backlog ??= []));
  window.on('focus', () => sendToPage('focused', null));
  window.on('close', (event) => {
    if (backlog) return;
    event.preventDefault();
    sendToPage('closing', null);
    closeTimer ??= setTimeout(closeWindow, CLOSE_WAIT_MS);
  });
  void window.loadURL(PAGE_URL);
}
