<!-- Shows a query's answer, or else that it is empty, working, cancelled or failed. -->
<script lang="ts" generics="Value">
  import { type Snippet, tick, untrack } from 'svelte';
  import { InputError } from '../../src/arithmetic/errors';
  import { type Query, workspace } from '../state';
  import Working from './Working.svelte';

  interface Props {
    query: Query<Value>;
    /** What to say while nothing has been asked. */
    empty?: string;
    children?: Snippet<[Value]>;
    /** More ways out of a cancelled or failed request. */
    actions?: Snippet;
  }

  const { query, empty, children, actions }: Props = $props();

  let notice = $state<HTMLElement>();

  async function cancel(): Promise<void> {
    query.cancel();
    await tick();
    notice?.querySelector('button')?.focus();
  }

  /** A form that is sent unchanged asks nothing new, so the request beside it is started again here. */
  function onsubmit({ target }: SubmitEvent): void {
    if (notice && (target as Element).parentElement?.contains(notice)) query.retry();
  }

  $effect(() => {
    void workspace.revisits;
    untrack(() => notice && query.retry());
  });
</script>

<svelte:document {onsubmit} />

{#if query.status === 'working'}
  <Working {...query.progress} oncancel={cancel} floating={query.isStale} />
{:else if query.status === 'cancelled'}
  <p class="callout row" role="status" bind:this={notice}>
    Cancelled. <button onclick={query.retry}>Start again</button>
    {@render actions?.()}
  </p>
{:else if query.error}
  <p class="callout error row" role="alert">
    {query.error.message}
    {#if !(query.error instanceof InputError)}<button onclick={query.retry}>Try again</button>{/if}
    {@render actions?.()}
  </p>
{:else if query.status === 'empty' && empty}
  <p class="muted">{empty}</p>
{/if}
{#if query.answer !== null}
  {@render children?.(query.answer)}
{/if}
