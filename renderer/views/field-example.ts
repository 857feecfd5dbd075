import type { Example } from './kinds';
import { follow } from './tools/follow';

/** An example that opens a field on one of its tabs. */
export const fieldExample = (field: string, tab: string, label: string, detail: string): Example => ({
  label,
  detail,
  open: () => follow({ field, tab }),
});
