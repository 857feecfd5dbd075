// An engine in another process: the page's end and the utility process's end of one message port.
import { CancelledError, type Engine, EngineError } from './client';
import type { Job } from './lane';
import { type Call, fromFailure, type Reply, toFailure } from './protocol';

export type RemoteCall = (Call & { type: 'request'; lane?: string }) | { type: 'abort'; id: number };

/** Returns the listener for the port's messages. */
export function serveEngine(engine: Engine, send: (reply: Reply) => void): (call: RemoteCall) => void {
  const controllers = new Map<number, AbortController>();
  return (call) => {
    const { id } = call;
    if (call.type === 'abort') return controllers.get(id)?.abort();
    const controller = new AbortController();
    controllers.set(id, controller);
    engine
      .request(call.name, call.params as never, {
        lane: call.lane,
        signal: controller.signal,
        onProgress: (stage, fraction) => send({ id, type: 'progress', stage, fraction }),
      })
      .then((answer) => send({ id, type: 'answer', answer }))
      .catch((error) => send({ id, type: 'failure', failure: toFailure(error) }))
      .finally(() => controllers.delete(id));
  };
}

export interface RemoteEngine extends Engine {
  /** Requests made without a port wait for this. Returns the listener for the port's messages. */
  connect(send: (call: RemoteCall) => void): (reply: Reply) => void;
  /** The other process died: fails every request that it had. */
  disconnect(message: string): void;
}

export function remoteEngine(): RemoteEngine {
  const pending = new Map<number, Job & { call: RemoteCall }>();
  let send: ((call: RemoteCall) => void) | null = null;
  let lastId = 0;

  function take(id: number): Job | undefined {
    const job = pending.get(id);
    pending.delete(id);
    return job;
  }

  function abort(id: number): void {
    send?.({ type: 'abort', id });
    take(id)?.reject(new CancelledError());
  }

  function post({ call }: { call: RemoteCall }): void {
    try {
      send?.(call);
    } catch (error) {
      take(call.id)?.reject(error);
    }
  }

  return {
    request(name, params, { lane, signal, onProgress } = {}) {
      if (signal?.aborted) return Promise.reject(new CancelledError());
      const call = { type: 'request', id: ++lastId, name, params, lane } as const;
      const onAbort = (): void => abort(call.id);
      signal?.addEventListener('abort', onAbort);
      return new Promise<never>((resolve, reject) => {
        pending.set(call.id, { call, resolve, reject, onProgress });
        post({ call });
      }).finally(() => signal?.removeEventListener('abort', onAbort));
    },
    close: () => [...pending.keys()].forEach(abort),
    connect(sendToPort) {
      send = sendToPort;
      pending.forEach(post);
      return (reply) => {
        if (reply.type === 'progress') pending.get(reply.id)?.onProgress?.(reply.stage, reply.fraction);
        else if (reply.type === 'answer') take(reply.id)?.resolve(reply.answer);
        else take(reply.id)?.reject(fromFailure(reply.failure));
      };
    },
    disconnect(message) {
      send = null;
      for (const id of [...pending.keys()]) take(id)?.reject(new EngineError(message));
    },
  };
}
