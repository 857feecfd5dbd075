import { untrack } from 'svelte';
import type { Answer, Params, RequestName } from '../../src/answers/requests';
import { LIMITS } from '../../src/arithmetic/limits';
import type { Progress } from '../../src/arithmetic/progress';
import { host } from '../hosts';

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
  new Query(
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

interface Outcome<Value> {
  status: 'empty' | 'working' | 'done' | 'cancelled' | 'failed';
  answer?: Value | null;
  error?: Error;
}

/** What `query` gives. Make one directly for work that takes several requests. */
export class Query<Value, Asked = unknown> {
  private attempt = $state(0);
  private readonly current = $derived.by(() => this.params());
  private readonly key = $derived(this.current === null ? null : `${this.attempt} ${keyOf(this.current)}`);
  /** New at each change, so that asking again for what was once cancelled is not taken as cancelled. */
  private readonly ticket = $derived(this.key === null ? null : { key: this.key });
  /** Tagged with its ticket, so that it stops showing in the very update that changes the parameters. */
  private last = $state.raw<(Outcome<Value> & { ticket: object; asked?: Asked }) | null>(null);
  private reported = $state.raw<{ ticket: object; progress: { stage: string; fraction?: number } }>();
  private controller?: AbortController;

  private readonly outcome: Outcome<Value> = $derived.by(() => {
    if (this.ticket === null) return { status: 'empty' };
    if (this.last?.ticket === this.ticket) return this.last;
    return { status: 'working', answer: this.keep ? this.last?.answer : null };
  });
  readonly status = $derived(this.outcome.status);
  readonly answer = $derived(this.outcome.answer ?? null);
  readonly error = $derived(this.outcome.error ?? null);
  readonly progress = $derived(this.reported?.ticket === this.ticket ? this.reported.progress : null);
  /** The parameters that `answer` belongs to, which with `keep` may be earlier ones. */
  readonly asked = $derived(this.answer === null ? null : (this.last?.asked ?? null));
  /** The answer is to an earlier question, and not a part of this one's. */
  readonly isStale = $derived(this.answer !== null && this.last?.ticket !== this.ticket);

  constructor(
    private readonly params: () => Asked | null,
    work: (asked: Asked, asking: Asking<Value>) => Promise<Value>,
    private readonly keep = false,
  ) {
    $effect(() => {
      const { ticket } = this;
      if (ticket === null) return;
      const asked = untrack(() => $state.snapshot(this.current as unknown)) as Asked;
      const own = (this.controller = new AbortController());
      const settle = (result: Outcome<Value>): void => {
        if (!own.signal.aborted) this.last = { ...result, ticket, asked };
      };
      work(asked, {
        signal: own.signal,
        onProgress: (stage, fraction) => (this.reported = { ticket, progress: { stage, fraction } }),
        show: (answer) => settle({ status: 'working', answer }),
      }).then(
        (answer) => settle({ status: 'done', answer }),
        (error: Error) => settle({ status: 'failed', error }),
      );
      const timer = unaskedWork.onlong ? setTimeout(this.holdBack, 1000 * LIMITS.linkSeconds) : undefined;
      return () => (own.abort(), clearTimeout(timer));
    });
  }

  cancel(): void {
    if (this.ticket === null || this.status !== 'working') return;
    this.controller?.abort();
    this.last = { ...this.outcome, status: 'cancelled', ticket: this.ticket, asked: this.last?.asked };
  }

  readonly retry = (): void => void this.attempt++;

  private readonly holdBack = (): void => {
    if (!unaskedWork.onlong || this.status !== 'working') return;
    this.cancel();
    unaskedWork.onlong(this.retry);
  };
}
