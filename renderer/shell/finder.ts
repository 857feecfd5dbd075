// What the Field box finds besides fields: tools, open items, examples and commands.
import { InputError } from '../../src/arithmetic/errors';
import { commandNamed, COMMANDS, type MenuCommand } from '../../src/engine/commands';
import { parseEquation } from '../../src/input/equation';
import { addDocument, openTool, workspace } from '../state';
import type { Item } from '../state/items.svelte';
import { documentKinds, tools } from '../views/registry';
import { examples } from './examples';
import { keysText } from './keys';
import { labelOf } from './labels';
import { search } from './search';

export interface Found {
  label: string;
  /** What it is, or the keys of a command. */
  detail: string;
  words?: string;
  run(): void;
}

const MOST_FOUND = 9;
/** These act on the Field box itself. */
const POINTLESS: MenuCommand[] = ['focusField', 'undo', 'redo'];

function asEquation(text: string): Found[] {
  try {
    parseEquation(text);
    return [{ label: `Solve ${text}`, detail: 'Equations', run: () => openTool('pell', { solve: [text] }) }];
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

export function find(text: string, runCommand: (id: MenuCommand) => void): Found[] {
  if (text.includes('=')) return asEquation(text);
  // A number, or a polynomial, is no name.
  if (!/\p{L}{2}/u.test(text)) return [];
  const opened =
    (detail: string) =>
    (item: Item): Found => ({
      label: labelOf(item),
      detail,
      words: detail,
      run: () => (workspace.active = item),
    });
  const entries: Found[] = [
    ...tools.map(({ id, title, words = '' }) => ({
      label: title,
      detail: 'tool',
      words: `tools ${words}`,
      run: () => openTool(id),
    })),
    ...workspace.fields.map(opened('field')),
    ...documentKinds.flatMap((kind) => [
      ...workspace.documents.filter((document) => document.kind === kind.id).map(opened(kind.id)),
      { label: kind.createLabel, detail: 'command', run: () => addDocument(kind.id, kind.create()) },
    ]),
    ...(Object.keys(COMMANDS) as MenuCommand[])
      .filter((id) => !POINTLESS.includes(id))
      .map((id) => ({ ...commandNamed(id), detail: keysText(id) || 'command', run: () => runCommand(id) })),
    ...examples.map(({ label, detail, open }) => ({
      label: detail ? `${label}, ${detail}` : label,
      detail: 'example',
      words: 'examples',
      run: open,
    })),
  ];
  return search(entries, text).slice(0, MOST_FOUND);
}
