import { afterEach, expect, test, vi } from 'vitest';
import { inSlices, SLICE_MS } from '../../renderer/next-task';

afterEach(() => vi.restoreAllMocks());

/** The order in which four steps of this length and another task run. */
async function orderOfWork(stepMs) {
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => now);
  const log = [];
  function* steps() {
    for (let k = 0; k < 4; k++) {
      now += stepMs;
      yield void log.push(k);
    }
    return 'done';
  }
  const other = new Promise((resolve) => setTimeout(() => resolve(log.push('other'))));
  log.push(await inSlices(steps()));
  await other;
  return log;
}

test('short work is done at once, and long work lets other tasks in', async () => {
  expect(await orderOfWork(SLICE_MS / 5)).toEqual([0, 1, 2, 3, 'done', 'other']);
  expect(await orderOfWork(SLICE_MS / 2)).toEqual([0, 1, 'other', 2, 3, 'done']);
});
