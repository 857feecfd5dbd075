// What the calculator is asked, which the list of ideals and links from elsewhere also set.
import { z } from 'zod';
import { draftKey } from '../../../src/workspace/work';
import type { Item } from '../../state/items.svelte';

export const questionSchema = z.object({
  text: z.string(),
  operation: z.enum(['describe', 'product', 'inverse', 'power', 'quotient', 'extend', 'norm']),
  operand: z.string(),
});
export type Question = z.infer<typeof questionSchema>;

export const QUESTION = 'ideals.question';
/** The user's own entry, while the calculator shows an ideal that came from elsewhere. */
export const SET_ASIDE = 'ideals.setAside';

export const describing = (text: string): Question => ({ text, operation: 'describe', operand: '' });

/** Has a field's calculator describe an ideal. What the user had typed there is set aside, and not lost. */
export function describeIdeal({ settings }: Item, text: string): void {
  const unsent = (settings.get(draftKey(QUESTION)) as { typed?: unknown } | undefined)?.typed;
  // False says that the entry, too, came from elsewhere.
  settings.set(SET_ASIDE, unsent ?? settings.get(SET_ASIDE) ?? settings.get(QUESTION) ?? false);
  settings.delete(draftKey(QUESTION));
  settings.set(QUESTION, describing(text));
}
