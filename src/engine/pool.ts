// The engine as a set of lanes, on whatever workers the host has.
import { CancelledError, type Engine } from './client';
import { type EngineWorker, type Job, Lane } from './lane';
import type { Call } from './protocol';

export interface PoolOptions {
  /** Keep a started worker in reserve, so that a cancelled or new lane answers at once. */
  spare?: boolean;
  /** How long a lane may stand idle before its worker, and so its memory, is let go. */
  idleMs?: number;
}

/** These hold the open fields and read the Field box, so they stay however long they are idle. */
const LASTING_LANES = ['main', 'preview'];

/** Compiles the walk before anyone waits for it. Real ids are positive, so the answer is ignored. */
const WARM_UP: Call = { id: 0, name: 'field', params: { field: { text: '1006' } } };
const SPARE_DELAY_MS = 300;

export function workerPool(
  spawn: () => EngineWorker,
  { spare: keepSpare = false, idleMs = 10_000 }: PoolOptions = {},
): Engine {
  const lanes = new Map<string, Lane>();
  const idleTimers = new Map<string, ReturnType<typeof setTimeout>>();
  let spare: EngineWorker | null = null;
  let spareTimer: ReturnType<typeof setTimeout> | undefined;
  let lastId = 0;

  function startSpare(): void {
    spare = spawn();
    spare.onDeath = () => (spare = null);
    spare.post(WARM_UP);
  }

  function takeWorker(): EngineWorker {
    const worker = spare ?? spawn();
    spare = null;
    clearTimeout(spareTimer);
    // Later, so that it does not compete with the request that took the last one.
    if (keepSpare) spareTimer = setTimeout(startSpare, SPARE_DELAY_MS);
    return worker;
  }

  function release(name: string): void {
    clearTimeout(idleTimers.get(name));
    lanes.get(name)?.close();
    lanes.delete(name);
    idleTimers.delete(name);
  }

  function wakeLane(name: string): Lane {
    clearTimeout(idleTimers.get(name));
    const onIdle = (): void => {
      if (LASTING_LANES.includes(name)) return;
      clearTimeout(idleTimers.get(name));
      idleTimers.set(name, setTimeout(release, idleMs, name));
    };
    const lane = lanes.get(name) ?? new Lane(takeWorker, onIdle);
    lanes.set(name, lane);
    return lane;
  }

  if (keepSpare) startSpare();
  return {
    request(name, params, { lane: laneName = 'main', signal, onProgress } = {}) {
      if (signal?.aborted) return Promise.reject(new CancelledError());
      const lane = wakeLane(laneName);
      let job: Job;
      const abandon = (): void => lane.abandon(job);
      signal?.addEventListener('abort', abandon);
      return new Promise<never>((resolve, reject) => {
        job = { call: { id: ++lastId, name, params }, resolve, reject, onProgress };
        lane.add(job);
      }).finally(() => signal?.removeEventListener('abort', abandon));
    },
    close() {
      for (const name of [...lanes.keys()]) release(name);
      clearTimeout(spareTimer);
      spare?.terminate();
      spare = null;
    },
  };
}
