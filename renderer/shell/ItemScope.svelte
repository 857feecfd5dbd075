<!-- Gives a view the item that keeps its settings, and holds a fault in the view to the view. -->
<script lang="ts">
  import { type Snippet, untrack } from 'svelte';
  import type { Item } from '../state/items.svelte';
  import { setCurrentItem } from '../state/setting.svelte';

  const { item, children }: { item: Item; children: Snippet } = $props();

  setCurrentItem(untrack(() => item));
</script>

<svelte:boundary onerror={(error) => console.error(error)}>
  {@render children()}
  {#snippet failed(error, reset)}
    <p class="callout error row" role="alert">
      This view failed: {error instanceof Error ? error.message : error}
      <button onclick={reset}>Try again</button>
    </p>
  {/snippet}
</svelte:boundary>
