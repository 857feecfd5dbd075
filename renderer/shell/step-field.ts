// Previous and next through m, or d.
import { host } from '../hosts';
import { notifyError, openField, workspace } from '../state';
import { FieldItem } from '../state/items.svelte';
import { fetchIfQuick } from './quick-report';

/** Fields that were only stepped onto leave the sidebar again at the next step. */
const passing = new WeakSet<FieldItem>();
let lastStep = Promise.resolve();

async function takeStep(step: 1 | -1): Promise<void> {
  const from = workspace.active;
  if (!(from instanceof FieldItem)) return;
  const text = await host.engine.request('neighbour', { text: from.text, step }, { lane: 'preview' });
  await fetchIfQuick(text);
  if (workspace.active !== from) return;
  const isNew = !workspace.fields.some((field) => field.text === text);
  const to = openField(text);
  if (isNew) passing.add(to);
  if (to !== from && passing.has(from) && from.notes === '' && from.method === 'auto') workspace.remove(from);
}

export function stepField(step: 1 | -1): void {
  lastStep = lastStep.then(() => takeStep(step)).catch(notifyError);
}
