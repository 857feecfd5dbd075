// Cancelling ends a busy worker thread, which can hang, or take its whole process down. The page must not depend on that.
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { readWorkspace } from '../../src/workspace/workspace-file';
import { launchDesktop, removeTemporaryFolders, temporaryFolder } from './support/app';
import { openField, readNotes, spoken, writeNotes } from './support/page';
import { enginePid, memory } from './support/processes';
import { rounds } from '../support/soak';

const COUNT = rounds(60, 1000);

let app: Awaited<ReturnType<typeof launchDesktop>>;
afterAll(() => app.close().then(removeTemporaryFolders));

/**
 * Runs in the page, on its own port to the engine. Each request would take many seconds, and is cancelled when it
 * first reports progress. Through the Field box they would go one at a time, so these use lanes of their own.
 */
async function cancelBusyRequests(wanted: number): Promise<{ cancelled: number; restarts: number }> {
  const FIELDS = [
    { text: '100000007', method: 'cycles' },
    { text: '10^17+3', method: 'relations' },
  ];
  const tally = { cancelled: 0, restarts: -1 };
  let lastId = 1e9;
  return new Promise((resolve, reject) => {
    addEventListener('message', ({ data, ports: [port] }) => {
      if (data !== 'enginePort') return;
      tally.restarts++;
      const lanes = new Map<number, string>();
      function start(lane: string): void {
        lanes.set(++lastId, lane);
        port.postMessage({
          type: 'request',
          id: lastId,
          name: 'field',
          params: { field: FIELDS[lastId % 2] },
          lane,
        });
      }
      port.addEventListener('message', ({ data: { id, type, failure } }) => {
        const lane = lanes.get(id);
        if (!lane) return;
        if (type === 'progress') return port.postMessage({ type: 'abort', id });
        if (failure?.name !== 'CancelledError')
          return reject(new Error(failure?.message ?? 'A request finished.'));
        lanes.delete(id);
        if (++tally.cancelled + lanes.size < wanted) start(lane);
        else if (lanes.size === 0) resolve(tally);
      });
      for (let k = 0; k < Math.min(12, wanted - tally.cancelled); k++) start(`cancelled:${k}`);
    });
    void window.minima.call('connectEngine', null);
  });
}

test(
  `${COUNT} busy requests are cancelled, and the page keeps its workspace`,
  { timeout: 1_800_000 },
  async () => {
    const { page } = (app = await launchDesktop());
    await openField(page, '11');
    await writeNotes(page, 'Never saved');
    const { cancelled, restarts } = await page.evaluate(cancelBusyRequests, COUNT);
    console.log(`The engine's process was lost ${restarts} times.`);
    expect(cancelled).toBe(COUNT);
    // Threads that hang are counted after five seconds, and may then end the engine once more.
    await page.waitForTimeout(8000);
    if (process.platform === 'linux') expect(memory(await enginePid(app))).toBeLessThan(1000);
    expect(await readNotes(page)).toBe('Never saved');
    await openField(page, '65');
    expect(await spoken(page, 'main')).toContain('C₆ × C₃');
    const saved = await app.saving(join(temporaryFolder(), 'after.minima'), () => app.menu('save'));
    expect(readWorkspace(saved).fields).toMatchObject([
      { text: '7' },
      { text: '11', notes: 'Never saved' },
      { text: '65' },
    ]);
    expect(app.errors).toEqual([]);
  },
);
