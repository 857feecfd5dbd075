// Version 1 of the .minima file. Saved files must keep opening: add optional keys, and change none.
import { z } from 'zod';

export const WORKSPACE_FORMAT = 'minima-workspace';
export const WORKSPACE_VERSION = 1;

/** What the views keep. Each view checks its own keys, and keys that no view knows are kept as they are. */
const settings = z.record(z.string(), z.unknown()).default({});
const integer = z.string().regex(/^\d+$/);

/** For the sidebar, and for people who read the file. An opened field is always computed again. */
const fieldResult = z.object({
  classGroup: z.array(integer),
  regulator: z.number(),
  proof: z.enum(['proved', 'grh']),
});

const keptProof = z.object({ claim: z.string(), regulator: z.number(), justification: z.string() });

export const fieldSchema = z.object({
  id: z.string().min(1),
  text: z.string(),
  method: z.enum(['auto', 'cycles', 'relations', 'proof']).default('auto'),
  name: z.string().nullable().default(null),
  result: fieldResult.nullable().default(null),
  proved: keptProof.optional(),
  notes: z.string().default(''),
  settings,
});

/** A survey, for example. `state` follows the schema of its kind. */
export const documentSchema = z.object({
  id: z.string().min(1),
  kind: z.string(),
  state: z.unknown(),
  notes: z.string().default(''),
  settings,
});

const tool = z.object({ id: z.string().min(1), notes: z.string().default(''), settings });

export const workspaceSchema = z
  .object({
    format: z.literal(WORKSPACE_FORMAT),
    version: z.literal(WORKSPACE_VERSION),
    /** The id of the field, document or tool that is showing. */
    active: z.string().nullable().default(null),
    fieldTab: z.string().default('overview'),
    fields: z.array(fieldSchema).max(10_000),
    documents: z.array(documentSchema).max(1000).default([]),
    tools: z.array(tool).max(1000).default([]),
  })
  .refine(({ fields, documents, tools }) => {
    const ids = [...fields, ...documents, ...tools].map(({ id }) => id);
    return new Set(ids).size === ids.length;
  }, 'two items have the same id');

export type WorkspaceData = z.infer<typeof workspaceSchema>;
export type FieldData = z.infer<typeof fieldSchema>;
export type FieldResult = z.infer<typeof fieldResult>;
export type DocumentData = z.infer<typeof documentSchema>;
export type ToolData = z.infer<typeof tool>;
