// A survey in a workspace. Saved files must keep opening: add optional keys, and change none.
import { z } from 'zod';
import { readGrid } from '../input/lists/grid';
import { csvLine, gridReader } from './result-files';
import { ROW_KEYS, type SurveyRow } from './row';
import { parseFamily, positionCount } from './source';

/** The most rows that the window holds. The command line has no limit. */
export const MAX_ROWS = 500_000;

/** About 1,000 rows, which the page reads between two frames or so. */
const BLOCK_LENGTH = 2 ** 17;

/** A block has no header. Its columns are a row's keys, of which an earlier release wrote fewer. */
export const rowsOfBlock = (block: string): SurveyRow[] => readGrid(block, ',').map(gridReader(ROW_KEYS));

/** The blocks with these rows added. Only the last block changes. */
export function withRows(blocks: string[], rows: SurveyRow[]): string[] {
  const result = [...blocks];
  for (const row of rows) {
    const open = (result.at(-1)?.length ?? Infinity) < BLOCK_LENGTH ? result.pop() : '';
    result.push(open + csvLine(row));
  }
  return result;
}

const integer = z.string().regex(/^-?\d{1,1000}$/);

const range = z.object({
  kind: z.literal('range'),
  from: integer,
  to: integer,
  family: z.string(),
  primes: z.boolean(),
  congruence: z
    .object({ residues: z.array(integer), modulus: z.string().regex(/^[1-9]\d{0,999}$/) })
    .nullable(),
});
const list = z.object({
  kind: z.literal('list'),
  name: z.string(),
  entries: z.array(z.string()),
  family: z.string().optional(),
});
/** Rows that the command line computed. */
const files = z.object({
  kind: z.literal('files'),
  names: z.array(z.string()),
  /** What the files lacked. */
  problems: z.array(z.string()).optional(),
});

const shape = z.object({
  /** Null until the user has said what to survey. */
  source: z.discriminatedUnion('kind', [range, list, files]).nullable(),
  method: z.enum(['auto', 'cycles', 'relations', 'proof']),
  /** The source is done up to here. */
  position: z.int().nonnegative(),
  /** Blocks of whole CSV lines: autosave copies a few long strings far faster than 100,000 objects. */
  results: z.array(z.string()),
});

export type SavedSurvey = z.infer<typeof shape>;

function check({ source, position, results }: SavedSurvey): void {
  if (source && source.kind !== 'files' && source.family !== undefined) parseFamily(source.family);
  if (source?.kind === 'list' && source.family) z.array(integer).parse(source.entries);
  if (source && source.kind !== 'files' && position > positionCount(source)) {
    throw new Error('the survey has gone past its end');
  }
  results.forEach(rowsOfBlock);
}

export const savedSurveySchema = shape.superRefine((survey, context) => {
  try {
    check(survey);
  } catch (error) {
    context.addIssue({ code: 'custom', message: (error as Error).message, path: ['results'] });
  }
});
