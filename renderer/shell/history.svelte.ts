// Back and forward through the fields, tabs, surveys and tools that were shown.
import { untrack } from 'svelte';
import { host } from '../hosts';
import { workspace } from '../state';
import { FieldItem, type Item } from '../state/items.svelte';
import { fieldTabs } from '../views/registry';
import { labelOf } from './labels';
import { leave, passOver, wasPassedOver } from './step-field';
import { Trail } from './trail.svelte';

interface Visit {
  item: Item;
  tab: string | null;
}

/** A field that was closed and opened again is another object, and the same place. */
const keyOf = (item: Item): string => (item instanceof FieldItem ? `field ${item.text}` : item.id);
const openAs = (item: Item): Item | undefined => workspace.items.find((open) => keyOf(open) === keyOf(item));

const trail = new Trail<Visit>(
  (a, b) => keyOf(a.item) === keyOf(b.item) && a.tab === b.tab,
  ({ item }) => openAs(item) !== undefined || wasPassedOver(item),
);

export const history = {
  /** Call while a component is set up. */
  record(): void {
    let loads = 0;
    $effect(() => {
      const { active: item, fieldTab, loads: now } = workspace;
      untrack(() => {
        if (now !== loads) trail.clear();
        loads = now;
        const isNew = item && trail.visit({ item, tab: item instanceof FieldItem ? fieldTab : null });
        if (isNew && trail.peek(-1)) host.markPlace?.();
      });
    });
  },

  /** Where a step leads, in words. */
  target(step: 1 | -1): string | null {
    const visit = trail.peek(step);
    if (!visit) return null;
    const tab = fieldTabs.find(({ id }) => id === visit.tab);
    return labelOf(openAs(visit.item) ?? visit.item) + (tab ? `, ${tab.title}` : '');
  },

  go(step: 1 | -1): void {
    const [from, visit] = [workspace.active, trail.go(step)];
    if (!visit) return;
    workspace.active = openAs(visit.item) ?? passOver((visit.item as FieldItem).text);
    if (visit.tab) workspace.fieldTab = visit.tab;
    if (from) leave(from);
  },
};
