// The utility process: the pool of worker threads, served to the page over one port.
import { join } from 'node:path';
import { threadPool } from '../src/engine/node/thread-pool';
import { serveEngine } from '../src/engine/remote';

/** Each holds about 17 MB. On Electron 25, once one cancelled thread hangs as it ends, so do all after it. */
const MOST_STUCK_THREADS = 30;
let stuckThreads = 0;

function onStuck(): void {
  // The main process starts a fresh engine. An orderly exit would wait for those threads.
  if (++stuckThreads >= MOST_STUCK_THREADS) process.kill(process.pid, 'SIGKILL');
}

const engine = threadPool(join(__dirname, 'worker.cjs'), { spare: true, onStuck });

process.parentPort.once('message', ({ ports: [port] }) => {
  const receive = serveEngine(engine, (reply) => port.postMessage(reply));
  port.on('message', ({ data }) => receive(data));
  port.on('close', () => engine.close());
  port.start();
});
