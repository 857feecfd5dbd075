import type { View } from './kinds';

export const views = Object.values(
  import.meta.glob<View>('./*/view.ts', { eager: true, import: 'default' }),
).sort((a, b) => a.order - b.order);

export const fieldTabs = views.filter((view) => view.kind === 'fieldTab');
export const tools = views.filter((view) => view.kind === 'tool');
export const documentKinds = views.filter((view) => view.kind === 'document');
