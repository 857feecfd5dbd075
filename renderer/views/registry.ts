import type { View } from './kinds';

export const views = Object.values(
  import.meta.glob<View>('./*/view.ts', { eager: true, import: 'default' }),
).sort((a, b) => a.order - b.order);

export const fieldTabs = views.filter((view) => view.kind === 'fieldTab');
export const tools = views.filter((view) => view.kind === 'tool');
export const documentKinds = views.filter((view) => view.kind === 'document');
/** What the state of each kind of document must look like when it is read back. */
export const documentSchemas = new Map(documentKinds.map(({ id, schema }) => [id, schema]));
