// How large a list may be.

export const MAX_LIST_BYTES = 32 * 2 ** 20;
export const MAX_LIST_ENTRIES = 1_000_000;
export const MAX_CELLS = 4_000_000;
export const MAX_COLUMNS = 1000;
