import { Menu, type MenuItemConstructorOptions as Item } from 'electron';
import { commandNamed, type MenuCommand } from '../src/engine/commands';
import { clearRecentFiles } from './recent-files';
import { sendToPage } from './window';
import { openInPage } from './workspace-files';

const separator: Item = { type: 'separator' };

const command = (id: MenuCommand, accelerator = commandNamed(id).keys): Item => ({
  id,
  label: commandNamed(id).label,
  accelerator,
  click: () => sendToPage('command', id),
});

/** Each group is parted from the next by a line. A bare id is a command of the page. */
const menu = (label: string, ...groups: (MenuCommand | Item)[][]): Item => ({
  label,
  submenu: groups
    .flatMap((group) => [separator, ...group.map((id) => (typeof id === 'string' ? command(id) : id))])
    .slice(1),
});

const roles = (...names: Item['role'][]): Item[] => names.map((role) => ({ role }));

export function showMenu(recentPaths: string[]): void {
  const mac = process.platform === 'darwin';
  const paths = recentPaths.map((path): Item => ({
    label: path.replaceAll('&', '&&'),
    click: () => void openInPage(path),
  }));
  const recent = menu('Open Recent', paths, [{ label: 'Clear', click: clearRecentFiles }]);
  const file = menu(
    '&File',
    ['new', 'open', { ...recent, id: 'recent', enabled: paths.length > 0 }, 'reopen'],
    ['save', 'saveAs'],
    ['copyLink', 'linkSite', 'webPage', 'print'],
    roles(mac ? 'close' : 'quit'),
  );
  // Undo goes to the page, since the notes of each item have a history of their own.
  const redo = command('redo', process.platform === 'win32' ? 'Ctrl+Y' : undefined);
  const menus: Item[] = [
    ...(mac ? roles('appMenu') : []),
    file,
    menu('&Edit', ['undo', redo], roles('cut', 'copy', 'paste', 'delete'), roles('selectAll')),
    menu('&View', ['notes', 'theme'], roles('resetZoom', 'zoomIn', 'zoomOut'), roles('togglefullscreen')),
    menu('&Go', ['focusField'], ['back', 'forward'], ['previous', 'next']),
    ...(mac ? roles('windowMenu') : []),
    { ...menu('&Help', ['manual', 'glossary', 'shortcuts'], ['about']), role: 'help' },
  ];
  Menu.setApplicationMenu(Menu.buildFromTemplate(menus));
}
