import { z } from 'zod';

const interval = z.tuple([z.number(), z.number()]).refine(([min, max]) => min < max);

/** A chart's zoom, as a setting of the workspace. */
export const rangeSchema = z.object({ x: interval, y: interval }).partial().nullable();
