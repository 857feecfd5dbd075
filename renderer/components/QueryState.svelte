<!-- Shows a query's answer, or else that it is empty, working, cancelled or failed. -->
<script lang="ts" generics="Value">
  import type { Snippet } from 'svelte';
  import { InputError } from '../../src/arithmetic/errors';
  import type { Query } from '../state';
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
</script>

{#if query.status === 'working'}
  <Working {...query.progress} oncancel={query.cancel} floating={query.answer !== null} />
{:else if query.status === 'cancelled'}
  <p class="callout row" role="status">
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
