// What the export dialog remembers. Words belong to one figure or table, and are kept in the workspace. The last
// size and style are also kept on this computer, since all the figures of one paper want the same.
import { z } from 'zod';
import { type FigureOptions, FITS } from '../../../src/output/figures/options';
import type { TableOptions } from '../../../src/output/tables/options';
import { type Setting, setting } from '../../state';
import { currentItem } from '../../state/setting.svelte';
import { onThisComputer, storedJson } from '../../storage';

const STYLE_KEY = 'figure style';

const [text, number] = [z.string().optional(), z.number().optional()];
const styleSchema = z.object({
  width: number,
  fontSize: number,
  dpi: number,
  greyscale: z.boolean().optional(),
});
const figureSchema = styleSchema.extend({
  title: text,
  caption: text,
  xLabel: text,
  yLabel: text,
  height: number,
  curve: text,
  fit: z.enum(FITS).optional(),
});
const tableSchema = z.object({
  columns: z.array(z.string()).optional(),
  decimals: z.record(z.string(), z.number()).optional(),
  caption: text,
});

export interface Choices<Options> {
  readonly value: Options;
  change(change: Options): void;
}

let style = $state.raw(storedJson(onThisComputer, STYLE_KEY, styleSchema) ?? {});

/** As the workspace will have it: a choice that is taken back leaves no key. */
function assign<Options>(kept: Setting<Options>, change: Options): void {
  kept.value = JSON.parse(JSON.stringify({ ...kept.value, ...change }));
}

/** Call these while a component is set up. */
export function figureChoices(id: () => string): Choices<FigureOptions> {
  const kept = setting<FigureOptions>(() => `export.${id()}`, figureSchema, {});
  return {
    get value() {
      return { ...style, ...kept.value };
    },
    change(change) {
      assign(kept, change);
      style = styleSchema.parse({ ...style, ...change });
      onThisComputer.setItem(STYLE_KEY, JSON.stringify(style));
    },
  };
}

export type TableChoices = TableOptions & { decimals?: Record<string, number> };

export const SURVEY_ROWS = 'survey rows';
/** A workspace may hold the choices for a survey's rows under the title that it then had. */
const BY_SURVEY_TITLE = /^export\.table: (.* )?Survey /;

export function tableChoices(id: () => string): Choices<TableChoices> {
  const byTitle = [...currentItem().settings].findLast(([key]) => BY_SURVEY_TITLE.test(key));
  const fallback = id() === SURVEY_ROWS ? tableSchema.safeParse(byTitle?.[1]).data : undefined;
  const kept = setting<TableChoices>(() => `export.${id()}`, tableSchema, fallback ?? {});
  return {
    get value() {
      return kept.value;
    },
    change: (change) => assign(kept, change),
  };
}

/** Has the choices of every table and figure follow a column to its new name, which may be in their titles too. */
export function renameInChoices(settings: Map<string, unknown>, renamed: (text: string) => string): void {
  for (const [key, choices] of [...settings].filter(([key]) => key.startsWith('export.'))) {
    const { columns, decimals } = tableSchema.safeParse(choices).data ?? {};
    const places = Object.entries(decimals ?? {}).map(([column, count]) => [renamed(column), count]);
    settings.delete(key);
    settings.set(BY_SURVEY_TITLE.test(key) ? key : key.replace(/(?<=: ).*/, (title) => renamed(title)), {
      ...(choices as object),
      ...(columns && { columns: columns.map(renamed) }),
      ...(decimals && { decimals: Object.fromEntries(places) }),
    });
  }
}

/** The choices that still fit a table, whose columns may have changed since they were made. */
export function fitting({ columns, decimals = {}, caption }: TableChoices, keys: string[]): TableChoices {
  const present = columns?.filter((key) => keys.includes(key));
  return {
    columns: present?.length ? present : undefined,
    decimals: Object.fromEntries(Object.entries(decimals).filter(([key]) => keys.includes(key))),
    caption,
  };
}
