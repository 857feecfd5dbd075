<!-- A filter that is set. A click changes it, and its × removes it. -->
<script lang="ts">
  import Popover from '../../components/Popover.svelte';
  import FilterBox from './FilterBox.svelte';
  import type { Filter, LiveQuestion } from './question.svelte';

  const { filter, question, onremove }: { filter: Filter; question: LiveQuestion; onremove(): void } =
    $props();

  const { column, text, formula } = $derived(filter);
  const shown = $derived(
    Array.isArray(column.hint) && column.hint.includes(text) ? (column.pretty?.(text) ?? text) : text,
  );
</script>

<span class="chip" class:faulty={typeof formula === 'string'}>
  <Popover kind="quiet" label="{column.label}: {shown}">
    {#snippet children(close)}<FilterBox {column} {question} {close} deferred />{/snippet}
  </Popover><button class="quiet" aria-label="Remove the filter on {column.label}" onclick={onremove}>
    ×
  </button>
</span>

<style>
  .chip {
    display: inline-flex;
    max-width: 20rem;
    border-radius: 1rem;
    background: var(--accent-soft);
  }
  .faulty {
    background: var(--danger-soft);
  }
  .chip > :global(button) {
    overflow: hidden;
    padding: 0.1rem 0.2rem 0.1rem 0.6rem;
    border-radius: 1rem;
    color: var(--ink);
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .chip > button:last-child {
    flex: none;
    padding: 0.1rem 0.55rem 0.1rem 0.4rem;
  }
</style>
