import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { LimitError } from '../../src/arithmetic/errors';
import { CancelledError, EngineError } from '../../src/engine/client';
import { workerPool } from '../../src/engine/pool';
import { remoteEngine, serveEngine } from '../../src/engine/remote';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** A pool whose workers answer when the test says so. */
function scriptedPool(options = {}) {
  const workers = [];
  const pool = workerPool(() => {
    const worker = {
      calls: [],
      ended: false,
      post: (call) => worker.calls.push(call),
      terminate: () => (worker.ended = true),
      reply: (reply) => worker.onReply({ id: worker.calls.at(-1).id, ...reply }),
      answer: (answer) => worker.reply({ type: 'answer', answer }),
    };
    workers.push(worker);
    return worker;
  }, options);
  return { pool, workers };
}

function throughPort(pool) {
  const remote = remoteEngine();
  const serve = serveEngine(pool, (reply) => receive(structuredClone(reply)));
  const receive = remote.connect((call) => serve(structuredClone(call)));
  return remote;
}

describe.each([
  ['directly', (pool) => pool],
  ['through a port', throughPort],
])('the engine, asked %s', (_, reach) => {
  function setUp(options?) {
    const { pool, workers } = scriptedPool(options);
    const engine = reach(pool);
    const ask = (name = 'cycleMarks', more = {}) => {
      const controller = new AbortController();
      const result = engine.request(name, {}, { signal: controller.signal, ...more }).catch((error) => error);
      return { result, abort: () => controller.abort() };
    };
    return { workers, ask };
  }

  test('passes on progress, answers in order, and keeps the class of an error', async () => {
    const { workers, ask } = setUp();
    const onProgress = vi.fn();
    const [first, second] = [ask('field', { onProgress }), ask()];
    workers[0].reply({ type: 'progress', stage: 'Walking', fraction: 0.5 });
    workers[0].answer(7n);
    workers[0].reply({ type: 'failure', failure: { name: 'LimitError', message: 'Too long.' } });
    expect(onProgress.mock.calls).toEqual([['Walking', 0.5]]);
    expect(await first.result).toBe(7n);
    expect(await second.result).toBeInstanceOf(LimitError);
    expect(workers).toHaveLength(1);
  });

  test('keeps the worker when an aborted request ends quickly, and never starts an aborted one', async () => {
    const { workers, ask } = setUp();
    const [running, queued, next] = [ask(), ask('units'), ask('minima')];
    queued.abort();
    running.abort();
    expect(await running.result).toBeInstanceOf(CancelledError);
    vi.advanceTimersByTime(50);
    workers[0].answer('stale');
    workers[0].answer('fresh');
    vi.advanceTimersByTime(5000);
    expect(await next.result).toBe('fresh');
    expect(workers[0].calls.map(({ name }) => name)).toEqual(['cycleMarks', 'minima']);
    expect(workers[0].ended).toBe(false);
  });

  test('ends the worker at once when long work is cancelled, and goes on with another', async () => {
    const { workers, ask } = setUp();
    const [long, next] = [ask(), ask()];
    vi.advanceTimersByTime(2000);
    long.abort();
    vi.advanceTimersByTime(0);
    expect(workers[0].ended).toBe(true);
    workers[1].answer('next');
    expect(await next.result).toBe('next');
  });

  test('is more patient with a worker that holds a costly field', () => {
    const { workers, ask } = setUp();
    ask('field');
    vi.advanceTimersByTime(9000);
    workers[0].answer('report');
    ask().abort();
    vi.advanceTimersByTime(1000);
    expect(workers[0].ended).toBe(false);
    vi.advanceTimersByTime(1000);
    expect(workers[0].ended).toBe(true);
  });

  test('fails only the request whose worker died', async () => {
    const { workers, ask } = setUp();
    const [doomed, next] = [ask(), ask()];
    workers[0].onDeath('out of memory');
    workers[1].answer('next');
    expect(await doomed.result).toBeInstanceOf(EngineError);
    expect((await doomed.result).message).toContain('out of memory');
    expect(await next.result).toBe('next');
  });

  test('lets idle survey lanes go, but not busy ones or the main lane', () => {
    const { workers, ask } = setUp({ idleMs: 1000 });
    for (const lane of ['main', 'survey:0', 'survey:1']) ask('field', { lane });
    for (const worker of workers) worker.answer(null);
    ask('field', { lane: 'survey:1' });
    vi.advanceTimersByTime(5000);
    expect(workers.map(({ ended }) => ended)).toEqual([false, true, false]);
  });

  test('hands a new lane the warm spare, and ignores the answer to the warm-up', async () => {
    const { workers, ask } = setUp({ spare: true });
    const { result } = ask();
    workers[0].onReply({ id: workers[0].calls[0].id, type: 'answer', answer: 'warm-up' });
    workers[0].answer('real');
    expect(await result).toBe('real');
    vi.advanceTimersByTime(1000);
    expect(workers).toHaveLength(2);
  });
});

test('a remote engine fails what its dead process had, and holds new requests for the next', async () => {
  const remote = remoteEngine();
  remote.connect(() => {});
  const lost = remote.request('field', {}).catch((error) => error);
  remote.disconnect('Stopped.');
  const held = remote.request('preview', {});
  const sent = [];
  const receive = remote.connect((call) => sent.push(call));
  receive({ id: sent[0].id, type: 'answer', answer: 'again' });
  expect(await lost).toBeInstanceOf(EngineError);
  expect(sent.map(({ name }) => name)).toEqual(['preview']);
  expect(await held).toBe('again');
});
