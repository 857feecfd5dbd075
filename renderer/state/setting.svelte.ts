import { createContext, untrack } from 'svelte';
import { z, type ZodType } from 'zod';
import { sameJson } from '../../src/workspace/same-json';
import type { Item } from './items.svelte';

/** The field, tool or document whose view this component is part of. */
export const [currentItem, setCurrentItem] = createContext<Item>();

export interface Setting<Value> {
  /** Assign or bind the whole value: a change inside an object or array goes unnoticed. */
  value: Value;
}

/**
 * A value kept in the workspace, with the field, tool or document that is showing. Call it while a
 * component is set up. All the tabs of a field share one set of keys, so name the view: `cycles.zoom`.
 * A stored value that fails the schema reads as `fallback`.
 */
export function setting<Value>(
  name: string | (() => string),
  schema: ZodType<Value>,
  fallback: Value,
): Setting<Value> {
  const { settings } = currentItem();
  const key = $derived(typeof name === 'string' ? name : name());
  const value = $derived.by(() => {
    const stored = settings.get(key);
    const parsed = stored === undefined ? null : schema.safeParse(stored);
    return parsed?.success ? parsed.data : fallback;
  });
  return {
    get value() {
      return value;
    },
    set value(next) {
      // Setting what is already there is no unsaved change.
      if (JSON.stringify(next) !== JSON.stringify(untrack(() => value)))
        settings.set(key, $state.snapshot(next));
    },
  };
}

export const draftKey = (key: string): string => `${key}.unsent`;

/** What is typed into a form and not yet sent, kept like a setting. It follows `sent` whenever that changes. */
export function draft<Value>(key: string, schema: ZodType<Value>, sent: () => Value): Setting<Value> {
  const { settings } = currentItem();
  const kept = setting(draftKey(key), z.object({ over: z.unknown(), typed: schema }).nullable(), null);
  const current = $derived(kept.value && sameJson(kept.value.over, sent()) ? kept.value : null);
  $effect(() => {
    if (kept.value && !current) settings.delete(draftKey(key));
  });
  return {
    get value() {
      return current ? (current.typed as Value) : sent();
    },
    set value(typed) {
      if (sameJson(typed, sent())) settings.delete(draftKey(key));
      else kept.value = { over: sent(), typed };
    },
  };
}
