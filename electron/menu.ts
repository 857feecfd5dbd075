import { Menu, type MenuItemConstructorOptions as Item } from 'electron';
import type { MenuCommand } from '../src/engine/host';
import { clearRecentFiles } from './recent-files';
import { sendToPage } from './window';
import { openInPage } from './workspace-files';

const separator: Item = { type: 'separator' };

const command = (id: MenuCommand, label: string, accelerator: string): Item => ({
  id,
  label,
  accelerator,
  click: () => sendToPage('command', id),
});

export function showMenu(recentPaths: string[]): void {
  const mac = process.platform === 'darwin';
  const recent = recentPaths.map((path): Item => ({
    label: path.replaceAll('&', '&&'),
    click: () => void openInPage(path),
  }));
  const file = [
    command('new', 'New Workspace', 'CmdOrCtrl+N'),
    command('open', 'Open…', 'CmdOrCtrl+O'),
    {
      id: 'recent',
      label: 'Open Recent',
      enabled: recent.length > 0,
      submenu: [...recent, separator, { label: 'Clear', click: clearRecentFiles }],
    },
    command('reopen', 'Reopen Closed Item', 'CmdOrCtrl+Shift+T'),
    separator,
    command('save', 'Save', 'CmdOrCtrl+S'),
    command('saveAs', 'Save As…', 'CmdOrCtrl+Shift+S'),
    separator,
    { role: mac ? 'close' : 'quit' } as const,
  ];
  // Undo goes to the page, since the notes of each item have a history of their own.
  const edit: Item[] = [
    command('undo', 'Undo', 'CmdOrCtrl+Z'),
    command('redo', 'Redo', process.platform === 'win32' ? 'Ctrl+Y' : 'CmdOrCtrl+Shift+Z'),
    separator,
    { role: 'cut' },
    { role: 'copy' },
    { role: 'paste' },
    { role: 'delete' },
    separator,
    { role: 'selectAll' },
  ];
  const field = [
    command('focusField', 'Type a Field', 'CmdOrCtrl+K'),
    command('previous', 'Previous Field', 'CmdOrCtrl+['),
    command('next', 'Next Field', 'CmdOrCtrl+]'),
  ];
  const view: Item[] = [
    { role: 'resetZoom' },
    { role: 'zoomIn' },
    { role: 'zoomOut' },
    separator,
    { role: 'togglefullscreen' },
  ];
  const menus: Item[] = [
    { label: '&File', submenu: file },
    { label: '&Edit', submenu: edit },
    { label: 'F&ield', submenu: field },
    { label: '&View', submenu: view },
  ];
  const platformMenus: Item[] = mac
    ? [{ role: 'appMenu' }, ...menus, { role: 'windowMenu' }]
    : [...menus, { label: '&Help', submenu: [{ role: 'about' }] }];
  Menu.setApplicationMenu(Menu.buildFromTemplate(platformMenus));
}
