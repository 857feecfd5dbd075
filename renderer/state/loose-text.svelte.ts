// Text that is typed outside every field, tool and document, as in the Field box. It is kept on this computer.
import { z } from 'zod';
import { onThisComputer, storedJson } from '../storage';
import { Item } from './items.svelte';
import { setCurrentItem } from './setting.svelte';

const KEY = 'unsent text';

/** Call it while the outermost component is set up. */
export function keepLooseText(): void {
  const settings = storedJson(onThisComputer, KEY, z.record(z.string(), z.unknown()));
  const item = setCurrentItem(new Item({ settings }));
  $effect(() => onThisComputer.setItem(KEY, JSON.stringify(item.toData().settings)));
}
