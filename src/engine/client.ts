// How the page and the command line ask the engine for something.
import type { Answer, Params, RequestName } from '../answers/requests';
import type { Progress } from '../arithmetic/progress';

export interface RequestOptions {
  /** A lane is one worker, made on demand, which answers in order. The default is `main`. */
  lane?: string;
  /** Aborting rejects with a CancelledError at once, and stops the work. */
  signal?: AbortSignal;
  onProgress?: Progress;
}

export interface Engine {
  /** Rejects with the handler's InputError or LimitError, a CancelledError, or an EngineError. */
  request<Name extends RequestName>(
    name: Name,
    params: Params<Name>,
    options?: RequestOptions,
  ): Promise<Answer<Name>>;
  /** Cancels everything and ends the workers. */
  close(): void;
}

export class CancelledError extends Error {
  override name = 'CancelledError';
  override message = 'Cancelled.';
}

/** A worker or its process died. The next request starts another. */
export class EngineError extends Error {
  override name = 'EngineError';
}
