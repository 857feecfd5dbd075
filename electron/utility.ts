// The utility process: the pool of worker threads, served to the page over one port.
import { join } from 'node:path';
import { threadPool } from '../src/engine/node/thread-pool';
import { serveEngine } from '../src/engine/remote';

const engine = threadPool(join(__dirname, 'worker.cjs'), { spare: true });

process.parentPort.once('message', ({ ports: [port] }) => {
  const receive = serveEngine(engine, (reply) => port.postMessage(reply));
  port.on('message', ({ data }) => receive(data));
  port.on('close', () => engine.close());
  port.start();
});
