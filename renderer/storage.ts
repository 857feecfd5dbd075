// The browser's small stores. Where it forbids them, as for a page in a frame, they last until the page goes.

import type { ZodType } from 'zod';

export type Store = Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>;

function usable(name: 'localStorage' | 'sessionStorage'): Store {
  try {
    if (window[name]) return window[name];
  } catch {
    // Even naming it throws.
  }
  const values = new Map<string, string>();
  return {
    getItem: (key) => values.get(key) ?? null,
    setItem: (key, value) => void values.set(key, value),
    removeItem: (key) => void values.delete(key),
  };
}

export const onThisComputer = usable('localStorage');
export const inThisTab = usable('sessionStorage');

/** Undefined unless the store has JSON of this shape under the key. */
export function storedJson<Value>(store: Store, key: string, schema: ZodType<Value>): Value | undefined {
  try {
    return schema.parse(JSON.parse(store.getItem(key) ?? ''));
  } catch {
    return undefined;
  }
}
