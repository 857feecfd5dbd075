<script lang="ts">
  import type { Item } from '../state/items.svelte';

  const { item }: { item: Item } = $props();
</script>

<aside aria-label="Notes panel">
  <textarea
    aria-label="Notes"
    placeholder="Notes on what is showing. They are saved with the workspace."
    rows="4"
    value={item.notes}
    oninput={({ currentTarget }) => (item.notes = currentTarget.value)}
    {@attach (node) => node.focus()}></textarea>
</aside>

<style>
  aside {
    grid-area: notes;
    padding: var(--space-3) var(--gutter);
    border-top: 1px solid var(--rule);
  }
  textarea {
    display: block;
    width: 100%;
    max-height: 40vh;
    line-height: 1.4;
    resize: vertical;
  }
</style>
