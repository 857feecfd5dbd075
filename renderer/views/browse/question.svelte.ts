// What is asked of a survey: the typed expressions, and the formulas whose values are ready.
import { untrack } from 'svelte';
import { z } from 'zod';
import { InputError } from '../../../src/arithmetic/errors';
import type { BrowseColumn } from '../../../src/survey/browse/columns';
import { filterFormula } from '../../../src/survey/browse/filters';
import type { Sheet } from '../../../src/survey/browse/sheet';
import { type Formula, formulasOf, type Wanted } from '../../../src/survey/language/formula';
import type { Scope } from '../../../src/survey/language/names';
import { ExpressionError } from '../../../src/survey/language/syntax';
import { nextTask, SLICE_MS } from '../../next-task';
import { setting } from '../../state';
import type { SurveyColumns } from './columns.svelte';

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
  filters: Filter[];
}

export interface Filter {
  column: BrowseColumn;
  /** As typed. */
  text: string;
  /** Or why there is none. */
  formula: Formula | string;
}

export const conditionsOf = ({ where, filters }: Asked): Formula[] => [
  ...where,
  ...filters.flatMap(({ formula }) => (typeof formula === 'string' ? [] : formula)),
];

export const formulasIn = (asked: Asked): Formula[] => [
  ...asked.sheet.computed,
  ...conditionsOf(asked),
  ...asked.groupBy,
  ...asked.summarise,
  ...asked.records,
];

/** For an export: how many rows it has, and which they are. */
export function captionOf({ sheet, where, filters }: Asked, tally: string, distinct: boolean): string {
  const applied = [
    ...where.map(({ text }) => text),
    ...filters.flatMap(({ column, text, formula }) =>
      typeof formula === 'string' ? [] : `${column.label}: ${text}`,
    ),
    ...(distinct ? [`each ${sheet.table.noun} once`] : []),
  ];
  const filtered = applied.length > 0 ? `, filtered by ${applied.join('; ')}` : '';
  return [tally + filtered, ...sheet.computed.map(({ name, text }) => `${name} = ${text}`)].join('. ');
}

/** Make it while a component is set up. */
export class LiveQuestion {
  readonly texts = byPart((part) => setting(`browse.${part}`, z.string(), ''));
  /** By the key of a column. */
  readonly filters = setting('browse.filters', z.record(z.string(), z.string()), {});
  readonly distinct = setting('browse.distinct', z.boolean(), false);
  private readonly columns!: SurveyColumns;
  /** A part that is at fault has no formulas. */
  readonly typed: Asked = $derived.by(() => {
    const { sheet, all } = this.columns;
    const formulas = byPart((part) => {
      const read = attempt(() => readPart(part, this.texts[part].value, sheet.scope));
      return read instanceof ExpressionError ? [] : read;
    });
    return { sheet, ...formulas, filters: all.flatMap((column) => this.filterOn(column) ?? []) };
  });
  private ready = $state.raw<Asked | null>(null);

  constructor(columns: SurveyColumns) {
    this.columns = columns;
    $effect.pre(() => {
      const { typed } = this;
      const all = formulasIn(typed);
      let current = true;
      untrack(() => {
        if (typed.sheet.advance(all, SLICE_MS / 3)) return void (this.ready = typed);
        void nextTask()
          .then(() => prepare(typed.sheet, all, () => current))
          .then((done) => done && (this.ready = typed));
      });
      return () => (current = false);
    });
  }

  /** The last question whose values are there. */
  get asked(): Asked | null {
    return this.ready?.sheet.table === this.columns.sheet.table ? this.ready : null;
  }

  get busy(): boolean {
    return this.ready !== this.typed;
  }

  filterText(key: string): string {
    return Object.hasOwn(this.filters.value, key) ? this.filters.value[key] : '';
  }

  setFilter(key: string, text: string): void {
    const others = Object.entries(this.filters.value).filter(([other]) => other !== key);
    this.filters.value = Object.fromEntries(text ? [...others, [key, text]] : others);
  }

  /** Adds a condition to the one that stands. */
  narrow(added: string): void {
    const before = this.typed.where[0]?.text;
    if (before?.endsWith(added)) return;
    this.texts.where.value = before
      ? `${/\bor\b|\|\|/i.test(before) ? `(${before})` : before} and ${added}`
      : added;
  }

  private filterOn(column: BrowseColumn): Filter | null {
    const text = this.filterText(column.key).trim();
    if (!text) return null;
    const { computed, scope } = this.columns.sheet;
    const term = computed.find(({ name }) => name === column.key);
    try {
      return { column, text, formula: filterFormula(column, text, scope, term) };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { column, text, formula: error.message };
    }
  }
}
