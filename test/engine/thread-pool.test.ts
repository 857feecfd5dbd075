import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { threadPool } from '../../src/engine/node/thread-pool';

// Stands in for the engine's worker: it spins, dies or echoes, as asked.
const worker = new URL(
  `data:text/javascript,${encodeURIComponent(`
    import { parentPort } from 'node:worker_threads';
    parentPort.on('message', ({ id, name, params }) => {
      if (name === 'spin') {
        parentPort.postMessage({ id, type: 'progress', stage: 'Spinning' });
        for (;;) Atomics.add(params, 0, 1);
      }
      if (name === 'die') process.exit(3);
      parentPort.postMessage({ id, type: 'answer', answer: params });
    });`)}`,
);

test('cancelling stops a thread that never yields', async () => {
  const engine = threadPool(worker);
  const counter = new Int32Array(new SharedArrayBuffer(4));
  const controller = new AbortController();
  const spinning = engine.request('spin', counter, {
    signal: controller.signal,
    onProgress: () => controller.abort(),
  });
  await expect(spinning).rejects.toThrow('Cancelled');
  expect(await engine.request('echo', 5n)).toBe(5n);
  const countsIn50Ms = async () => {
    const before = Atomics.load(counter, 0);
    await sleep(50);
    return Atomics.load(counter, 0) - before;
  };
  await expect.poll(countsIn50Ms, { timeout: 10_000 }).toBe(0);
  expect(counter[0]).not.toBe(0);
  engine.close();
});

test('a thread that dies is replaced', async () => {
  const engine = threadPool(worker);
  await expect(engine.request('die', null)).rejects.toThrow('The engine stopped (exit code 3)');
  expect(await engine.request('echo', 'alive')).toBe('alive');
  engine.close();
});
