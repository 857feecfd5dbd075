// What is asked of a survey: the typed expressions, and the formulas whose values are ready.
import { untrack } from 'svelte';
import { z } from 'zod';
import type { Sheet } from '../../../src/survey/browse/sheet';
import { type Formula, formulasOf, type Wanted } from '../../../src/survey/language/formula';
import type { Scope } from '../../../src/survey/language/names';
import { ExpressionError } from '../../../src/survey/language/syntax';
import { nextTask, SLICE_MS } from '../../next-task';
import { type Setting, setting } from '../../state';

const PARTS = {
  where: ['condition', 1],
  groupBy: ['anything', 2],
  summarise: ['quantity', 6],
  records: ['quantity', 1],
} satisfies Record<string, [Wanted, number]>;

export type Part = keyof typeof PARTS;
type Formulas = Record<Part, Formula[]>;

const byPart = <Value>(make: (part: Part) => Value): Record<Part, Value> =>
  Object.fromEntries(Object.keys(PARTS).map((part) => [part, make(part as Part)])) as Record<Part, Value>;

export const readPart = (part: Part, text: string, scope: Scope): Formula[] =>
  formulasOf(text, scope, PARTS[part][0], PARTS[part][1]);

/** What `read` gives, or why the user's text is at fault. */
export function attempt<Value>(read: () => Value): Value | ExpressionError {
  try {
    return read();
  } catch (error) {
    if (error instanceof ExpressionError) return error;
    throw error;
  }
}

/** Computes the values between the user's keys. False if it was told to stop first. */
export async function prepare(sheet: Sheet, formulas: Formula[], wanted: () => boolean): Promise<boolean> {
  while (wanted() && !sheet.advance(formulas, SLICE_MS)) await nextTask();
  return wanted();
}

export interface Asked extends Formulas {
  sheet: Sheet;
}

export interface LiveQuestion {
  texts: Record<Part, Setting<string>>;
  /** Null until the first values are there. A part that is at fault has no formulas. */
  readonly asked: Asked | null;
  readonly busy: boolean;
}

/** Call it while a component is set up. */
export function liveQuestion(currentSheet: () => Sheet): LiveQuestion {
  const texts = byPart((part) => setting(`browse.${part}`, z.string(), ''));
  let asked = $state.raw<Asked | null>(null);
  let busy = $state(false);
  $effect.pre(() => {
    const sheet = currentSheet();
    const formulas = byPart((part) => {
      const read = attempt(() => readPart(part, texts[part].value, sheet.scope));
      return read instanceof ExpressionError ? [] : read;
    });
    const all = [...sheet.computed, ...Object.values(formulas).flat()];
    let current = true;
    const finish = (): void => void ([asked, busy] = [{ sheet, ...formulas }, false]);
    untrack(() => {
      if (sheet.advance(all, SLICE_MS / 3)) return finish();
      busy = true;
      void nextTask()
        .then(() => prepare(sheet, all, () => current))
        .then((done) => done && finish());
    });
    return () => (current = false);
  });
  return {
    texts,
    get asked() {
      return asked;
    },
    get busy() {
      return busy;
    },
  };
}
