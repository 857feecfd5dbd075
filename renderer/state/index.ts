// What views use of the page's state.
export type { DocumentItem } from './items.svelte';
export { copy, notify, notifyError } from './notices.svelte';
export { printing } from './printing.svelte';
export { Query, query } from './query.svelte';
export { draft, type Setting, setting } from './setting.svelte';
export { theme, token } from './theme.svelte';
export { addDocument, openField, openTool, showOnRing, showTab, workspace } from './workspace.svelte';
