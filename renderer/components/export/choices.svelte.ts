// What the export dialog remembers. Words belong to one figure or table, and are kept in the workspace. The last
// size and style are also kept on this computer, since all the figures of one paper want the same.
import { z } from 'zod';
import { type FigureOptions, FITS } from '../../../src/output/figures/options';
import type { TableOptions } from '../../../src/output/tables/options';
import { type Setting, setting } from '../../state';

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

function lastStyle(): FigureOptions {
  try {
    return styleSchema.parse(JSON.parse(localStorage.getItem(STYLE_KEY) ?? '{}'));
  } catch {
    return {};
  }
}

let style = $state.raw(lastStyle());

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
      localStorage.setItem(STYLE_KEY, JSON.stringify(style));
    },
  };
}

export type TableChoices = TableOptions & { decimals?: Record<string, number> };

export function tableChoices(id: () => string): Choices<TableChoices> {
  const kept = setting<TableChoices>(() => `export.${id()}`, tableSchema, {});
  return {
    get value() {
      return kept.value;
    },
    change: (change) => assign(kept, change),
  };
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
