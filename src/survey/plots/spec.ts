// A plot of a survey as a workspace saves it.
import { z } from 'zod';
import { PLOT_KINDS } from './question';

const interval = z.tuple([z.number(), z.number()]).refine(([min, max]) => min < max);

/** A chart's zoom, as a workspace saves it. */
export const rangeSchema = z.object({ x: interval, y: interval }).partial().nullable();

/** Saved in workspaces: add optional keys, and change none. */
export const plotSchema = z.object({
  kind: z.enum(PLOT_KINDS),
  x: z.string(),
  y: z.string(),
  colour: z.string().optional(),
  logX: z.boolean().optional(),
  logY: z.boolean().optional(),
  range: rangeSchema.optional(),
});

export type PlotSpec = z.infer<typeof plotSchema>;
