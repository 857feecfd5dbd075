<!-- What the Field box has found by name. The focus stays in the box. -->
<script lang="ts">
  import type { Found } from './finder';

  const { found, chosen, onchoose }: { found: Found[]; chosen: number; onchoose(entry: Found): void } =
    $props();
</script>

<ul id="found" class="plain" role="listbox" aria-label="Found by name">
  {#each found as entry, index (index)}
    <!-- svelte-ignore a11y_click_events_have_key_events -->
    <li
      id="found-{index}"
      role="option"
      aria-selected={index === chosen}
      onmousedown={(event) => event.preventDefault()}
      onclick={() => onchoose(entry)}
    >
      <span class="label ellipsis">{entry.label}</span>
      <span class="caption">{entry.detail}</span>
    </li>
  {/each}
</ul>

<style>
  ul {
    position: absolute;
    top: calc(100% + var(--space-1));
    left: 0;
    z-index: 10;
    width: 26rem;
    padding: var(--space-1);
  }
  li {
    display: flex;
    align-items: baseline;
    justify-content: space-between;
    gap: var(--space-4);
    padding: 0.2rem var(--space-2);
    border-radius: var(--radius);
    white-space: nowrap;
    cursor: pointer;
  }
  li:hover {
    background: var(--sunken);
  }
  li[aria-selected='true'] {
    background: var(--accent-soft);
  }
</style>
