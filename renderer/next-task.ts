/** Awaited between the parts of long work, it lets the page paint and answer the user. */
export const nextTask = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

/** About as long as the page may work without answering the user. */
export const SLICE_MS = 25;

/** Runs a generator to its end, and lets the page answer at a `yield` whenever a slice is used up. Short work is done at once. */
export async function inSlices<Result>(steps: Generator<void, Result>): Promise<Result> {
  for (let deadline = performance.now() + SLICE_MS; ;) {
    const step = steps.next();
    if (step.done) return step.value;
    if (performance.now() < deadline) continue;
    await nextTask();
    deadline = performance.now() + SLICE_MS;
  }
}
