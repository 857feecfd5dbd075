// Previous and next through m, or d.
import { holdsWork } from '../../src/workspace/work';
import { host } from '../hosts';
import { notifyError, openField, workspace } from '../state';
import { FieldItem, type Item } from '../state/items.svelte';
import { fetchIfQuick } from './quick-report';

const passed = new WeakSet<Item>();
let lastStep = Promise.resolve();

/** Whether it left the sidebar by itself, and not by being closed. */
export const wasPassedOver = (item: Item): boolean => passed.has(item);

/** Shows a field, which is kept only if it was open already. */
export function passOver(text: string): FieldItem {
  const passing = workspace.fields.find((field) => field.text === text)?.passing ?? true;
  return Object.assign(openField(text), { passing });
}

export function leave(item: Item): void {
  if (item === workspace.active || !(item instanceof FieldItem)) return;
  if (!item.passing || holdsWork(item.toData())) return;
  workspace.remove(item);
  passed.add(item);
}

async function takeStep(step: 1 | -1): Promise<void> {
  const from = workspace.active;
  if (!(from instanceof FieldItem)) return;
  const text = await host.engine.request('neighbour', { text: from.text, step }, { lane: 'preview' });
  await fetchIfQuick(text);
  if (workspace.active !== from) return;
  passOver(text);
  leave(from);
}

export function stepField(step: 1 | -1): void {
  lastStep = lastStep.then(() => takeStep(step)).catch(notifyError);
}
