// The keys of the commands, as the page reads and writes them.
import { commandNamed, COMMANDS, type MenuCommand } from '../../src/engine/commands';
import { host } from '../hosts';

const mac = navigator.platform.startsWith('Mac');

/** Text boxes have their own undo, and only the desktop's menu can have Ctrl+N. */
const NOT_FOR_THE_PAGE: MenuCommand[] = ['new', 'undo', 'redo'];

function keysOf(id: MenuCommand): string | undefined {
  // A browser keeps these for its own windows and tabs.
  if (host.kind === 'browser' && id === 'new') return undefined;
  if (host.kind === 'browser' && id === 'reopen') return 'Alt+Shift+T';
  if (id === 'redo' && navigator.platform.startsWith('Win')) return 'Ctrl+Y';
  return commandNamed(id).keys;
}

const SIGNS: Record<string, string> = {
  Left: '←',
  Right: '→',
  Up: '↑',
  Down: '↓',
  CmdOrCtrl: mac ? '⌘' : 'Ctrl',
  Alt: mac ? '⌥' : 'Alt',
};

export const writeKeys = (keys: string): string => keys.replace(/\w+/g, (name) => SIGNS[name] ?? name);
export const keysText = (id: MenuCommand): string => writeKeys(keysOf(id) ?? '');

/** The desktop's menus show the same keys; one that the page takes does not reach them. */
export function commandOf({
  ctrlKey,
  metaKey,
  altKey,
  shiftKey,
  key,
  code,
  target,
}: KeyboardEvent): MenuCommand | undefined {
  // On a Mac, Option and an arrow move through the words of a text.
  if (mac && key.startsWith('Arrow') && (target as Element).matches?.('input, textarea')) return undefined;
  // With Alt, a letter's key may type another sign.
  const name = (altKey && code.startsWith('Key') ? code.slice(3) : key.replace('Arrow', '')).toLowerCase();
  const ids = (Object.keys(COMMANDS) as MenuCommand[]).filter((id) => !NOT_FOR_THE_PAGE.includes(id));
  const matching = (shift: boolean): MenuCommand | undefined => {
    const pressed = [(ctrlKey || metaKey) && 'cmdorctrl', altKey && 'alt', shift && 'shift', name]
      .filter(Boolean)
      .join('+');
    return ids.find((id) => keysOf(id)?.toLowerCase() === pressed);
  };
  // Some layouts need Shift for a bracket.
  return matching(shiftKey) ?? (ctrlKey || metaKey ? matching(false) : undefined);
}
