import { untrack } from 'svelte';
import type { Answer, Params, RequestName } from '../../src/answers/requests';
import { LIMITS } from '../../src/arithmetic/limits';
import type { Progress } from '../../src/arithmetic/progress';
import { host } from '../hosts';

export interface Query<Value, Asked = unknown> {
  readonly status: 'empty' | 'working' | 'done' | 'cancelled' | 'failed';
  readonly answer: Value | null;
  /** The parameters that `answer` belongs to, which with `keep` may be earlier ones. */
  readonly asked: Asked | null;
  /** The answer is to an earlier question, and not a part of this one's. */
  readonly isStale: boolean;
  readonly error: Error | null;
  readonly progress: { stage: string; fraction?: number } | null;
  cancel(): void;
  retry(): void;
}

export interface QueryOptions {
  lane?: string;
  /** Hold the last answer while the next is worked out, or if that is cancelled, where it would not mislead: zooming, paging. */
  keep?: boolean;
}

/** While this is set, a request that has run too long is cancelled, and `onlong` is given what starts it again. */
export const unaskedWork: { onlong: ((resume: () => void) => void) | null } = { onlong: null };

const keyOf = (params: unknown): string =>
  JSON.stringify(params, (_, value) => (typeof value === 'bigint' ? `${value}n` : value));

/**
 * Asks the engine, and asks again whenever `params` gives something different; null asks nothing.
 * A request that is overtaken, or whose component goes, is aborted and its answer never shows.
 * Call it while a component is set up, and show it with QueryState.
 */
export const query = <Name extends RequestName>(
  name: Name,
  params: () => Params<Name> | null,
  { lane, keep }: QueryOptions = {},
): Query<Answer<Name>, Params<Name>> =>
  queryBy(
    params,
    (asked, { signal, onProgress }) => host.engine.request(name, asked, { lane, signal, onProgress }),
    keep,
  );

interface Asking<Value> {
  signal: AbortSignal;
  onProgress: Progress;
  /** Shows the answer so far. */
  show(answer: Value): void;
}

/** The same for work that takes several requests. */
export function queryBy<Value, Asked>(
  params: () => Asked | null,
  work: (asked: Asked, asking: Asking<Value>) => Promise<Value>,
  keep = false,
): Query<Value, Asked> {
  type Outcome = Pick<Query<Value>, 'status' | 'answer' | 'error'>;
  let attempt = $state(0);
  const current = $derived(params());
  const key = $derived(current === null ? null : `${attempt} ${keyOf(current)}`);
  // New at each change, so that asking again for what was once cancelled is not taken as cancelled.
  const ticket = $derived(key === null ? null : { key });
  // Tagged with its ticket, so that it stops showing in the very update that changes the parameters.
  let last = $state.raw<(Outcome & { ticket: object; asked?: Asked }) | null>(null);
  let progress = $state.raw<{ ticket: object; stage: string; fraction?: number } | null>(null);
  let controller: AbortController | undefined;

  const outcome: Outcome = $derived.by(() => {
    if (ticket === null) return { status: 'empty', answer: null, error: null };
    if (last?.ticket === ticket) return last;
    return { status: 'working', answer: keep ? (last?.answer ?? null) : null, error: null };
  });

  $effect(() => {
    const ownTicket = ticket;
    if (ownTicket === null) return;
    const asked = untrack(() => $state.snapshot(current as unknown)) as Asked;
    const own = (controller = new AbortController());
    const settle = (result: Outcome): void => {
      if (!own.signal.aborted) last = { ...result, ticket: ownTicket, asked };
    };
    work(asked, {
      signal: own.signal,
      onProgress: (stage, fraction) => (progress = { ticket: ownTicket, stage, fraction }),
      show: (answer) => settle({ status: 'working', answer, error: null }),
    }).then(
      (answer) => settle({ status: 'done', answer, error: null }),
      (error: Error) => settle({ status: 'failed', answer: null, error }),
    );
    const timer = unaskedWork.onlong ? setTimeout(holdBack, 1000 * LIMITS.linkSeconds) : undefined;
    return () => (own.abort(), clearTimeout(timer));
  });

  function cancel(): void {
    if (ticket === null || outcome.status !== 'working') return;
    controller?.abort();
    last = { ...outcome, status: 'cancelled', ticket, asked: last?.asked };
  }

  const retry = (): void => void attempt++;

  function holdBack(): void {
    if (!unaskedWork.onlong || outcome.status !== 'working') return;
    cancel();
    unaskedWork.onlong(retry);
  }

  const answer = $derived(outcome.answer);
  return {
    get status() {
      return outcome.status;
    },
    get answer() {
      return answer;
    },
    get asked() {
      return answer === null ? null : (last?.asked ?? null);
    },
    get isStale() {
      return answer !== null && last?.ticket !== ticket;
    },
    get error() {
      return outcome.error;
    },
    get progress() {
      return progress && progress.ticket === ticket
        ? { stage: progress.stage, fraction: progress.fraction }
        : null;
    },
    cancel,
    retry,
  };
}
