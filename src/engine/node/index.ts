import type { Engine } from '../client';
import { threadPool } from './thread-pool';

/** The command line's engine; the build puts worker.js beside main.js. Call `close` when done. */
export const nodeEngine = (): Engine =>
  threadPool(new URL(/* @vite-ignore */ './worker.js', import.meta.url));
