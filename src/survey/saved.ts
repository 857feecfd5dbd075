// A survey in a workspace. Saved files must keep opening: add optional keys, and change none.
import { z } from 'zod';
import { atLine, type GridRow, readGrid } from '../input/lists/grid';
import { plainRows } from './plain-rows';
import { csvCells, csvLine, gridReader } from './result-files';
import { FAMILY_KEYS, familyKeysOf, ROW_KEYS, type SurveyRow } from './row';
import { parseFamily, positionCount } from './source';

/** About 1,000 rows, which the page reads between two frames or so. */
const BLOCK_LENGTH = 2 ** 17;

const integer = z.string().regex(/^-?\d{1,1000}$/);
const ends = z.object({ from: integer, to: integer });

const readRow = gridReader([...ROW_KEYS, ...FAMILY_KEYS]);

/** What only some rows have, as JSON in one more cell. */
const restSchema = z.object({
  ...Object.fromEntries(FAMILY_KEYS.map((key) => [key, integer.nullish()])),
  more: z.record(z.string(), z.string().nullable()).optional(),
});

function restIn({ line, cells }: GridRow): Partial<SurveyRow> {
  try {
    return restSchema.parse(JSON.parse(cells.at(-1)!));
  } catch {
    throw atLine(line, 'the last cell is damaged.');
  }
}

function savedRow({ line, cells }: GridRow): SurveyRow {
  if (cells.length <= ROW_KEYS.length) return readRow({ line, cells });
  const rest = restIn({ line, cells });
  const row = readRow({ line, cells: [...cells.slice(0, -1), ...FAMILY_KEYS.map((key) => rest[key] ?? '')] });
  return Object.assign(row, rest.more && { more: rest.more });
}

function savedLine(row: SurveyRow): string {
  const keys = [...familyKeysOf(row), ...(row.more ? (['more'] as const) : [])];
  if (keys.length === 0) return csvLine(row);
  const rest = JSON.stringify(Object.fromEntries(keys.map((key) => [key, row[key]])));
  return `${csvCells({ ...row, proof: row.ownProof ?? row.proof }).join(',')},"${rest.replaceAll('"', '""')}"\n`;
}

/** A block has no header. Its columns are a row's keys, of which an earlier release wrote fewer. */
export const rowsOfBlock = (block: string): SurveyRow[] =>
  plainRows(block) ?? readGrid(block, ',').map(savedRow);

/** Opening a workspace tries one row of each block. The others are checked as the survey reads them, between frames. */
const tryBlock = (block: string): void => readGrid(block, ',', 1).forEach(savedRow);

/** The blocks with these rows added. Only the last block changes. */
export function withRows(blocks: string[], rows: SurveyRow[]): string[] {
  const result = [...blocks];
  for (const row of rows) {
    const open = (result.at(-1)?.length ?? Infinity) < BLOCK_LENGTH ? result.pop() : '';
    result.push(open + savedLine(row));
  }
  return result;
}

const range = z.object({
  kind: z.literal('range'),
  from: integer,
  to: integer,
  family: z.string(),
  second: ends.optional(),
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
  faults: z.record(z.string(), z.string()).optional(),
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
  /** The user's own. */
  name: z.string().optional(),
  /** Stretches of positions that were done before the range was extended downwards, in order. Each joins `results` when it is reached. */
  ahead: z
    .array(z.object({ from: z.int().nonnegative(), to: z.int(), results: z.array(z.string()) }))
    .optional(),
  /** Set while rows that lack columns are waiting for their second pass, and are not those of an earlier release. */
  unfinished: z.literal(true).optional(),
  /** The range before it was last extended. */
  previous: ends.optional(),
});

export type SavedSurvey = z.infer<typeof shape>;

export const emptySurvey = (): SavedSurvey => ({ source: null, method: 'auto', position: 0, results: [] });

function check({ source, position, results, ahead = [] }: SavedSurvey): void {
  if (source && source.kind !== 'files' && source.family !== undefined)
    parseFamily(source.family, source.kind === 'range' && source.second ? 2 : 1);
  if (source?.kind === 'list' && source.family)
    z.array(integer).parse(source.entries.filter((_, i) => !source.faults?.[i]));
  if (source && source.kind !== 'files' && position > positionCount(source)) {
    throw new Error('the survey has gone past its end');
  }
  results.forEach(tryBlock);
  let reached = position;
  for (const { from, to, results: blocks } of ahead) {
    if (source?.kind !== 'range' || from < reached || to < from || to > positionCount(source))
      throw new Error('the finished parts of the survey overlap');
    reached = to;
    blocks.forEach(tryBlock);
  }
}

export const savedSurveySchema = shape.superRefine((survey, context) => {
  try {
    check(survey);
  } catch (error) {
    context.addIssue({ code: 'custom', message: (error as Error).message, path: ['results'] });
  }
});
