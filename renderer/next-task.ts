/** Awaited between the parts of long work, it lets the page paint and answer the user. */
export const nextTask = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));
