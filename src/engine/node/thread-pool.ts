// The engine on worker threads, for the command line and the utility process.
import { Worker } from 'node:worker_threads';
import type { Engine } from '../client';
import type { EngineWorker } from '../lane';
import { type PoolOptions, workerPool } from '../pool';

/** A thread that was told to end does so in milliseconds, or never. */
const ENDING_MS = 5000;

interface ThreadOptions extends PoolOptions {
  /** A thread did not end when told to, and keeps its memory for as long as the process lives. */
  onStuck?(): void;
}

function startThread(file: string | URL, onStuck?: () => void): EngineWorker {
  // On a small machine, a worker that passes this fails with a message before the system starts to swap.
  const maxOldGenerationSizeMb = Number(process.env.MINIMA_WORKER_MB) || undefined;
  const thread = new Worker(file, { resourceLimits: { maxOldGenerationSizeMb } });
  const worker: EngineWorker = {
    post: (call) => thread.postMessage(call),
    terminate() {
      const timer = onStuck && setTimeout(onStuck, ENDING_MS).unref();
      void thread.terminate().then(() => clearTimeout(timer));
    },
  };
  thread.on('message', (reply) => worker.onReply?.(reply));
  thread.on('error', (error: NodeJS.ErrnoException) =>
    worker.onDeath?.(error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? 'out of memory' : error.message),
  );
  thread.on('exit', (code) => worker.onDeath?.(`exit code ${code}`));
  return worker;
}

/** `workerFile` is the bundle of worker.ts. The process stays alive until `close` is called. */
export const threadPool = (workerFile: string | URL, options?: ThreadOptions): Engine =>
  workerPool(() => startThread(workerFile, options?.onStuck), options);
