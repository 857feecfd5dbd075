// The entry of a worker thread.
import { parentPort } from 'node:worker_threads';
import { dispatch } from '../dispatcher';
import type { Call } from '../protocol';

parentPort?.on('message', (call: Call) => dispatch(call, (reply) => parentPort?.postMessage(reply)));
