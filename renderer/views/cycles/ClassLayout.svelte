<!-- A picture of the classes over a table, with the inspector beside them. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Setting } from '../../state';
  import type { TableKind } from './chosen-ideal.svelte';

  interface Props {
    table: Setting<TableKind>;
    /** What the table can list. */
    choices: Partial<Record<TableKind, string>>;
    picture: Snippet;
    /** The table. */
    children: Snippet;
    inspector: Snippet;
  }

  const { table, choices, picture, children, inspector }: Props = $props();
</script>

<div class="layout">
  <div class="stack">
    {@render picture()}
    {#if Object.keys(choices).length > 1}
      {@const setting = table}
      <span role="group" aria-label="What the table lists">
        {#each Object.entries(choices) as [kind, label] (kind)}
          <button aria-pressed={table.value === kind} onclick={() => (setting.value = kind as TableKind)}>
            {label}
          </button>
        {/each}
      </span>
    {/if}
    {@render children()}
  </div>
  <section class="stack" aria-label="Chosen ideal">{@render inspector()}</section>
</div>

<style>
  .layout {
    display: grid;
    grid-template-columns: minmax(0, 1fr) clamp(17.5rem, 30%, 27rem);
    gap: var(--space-5);
  }
  span {
    display: flex;
    gap: var(--space-1);
  }
  section {
    padding-left: var(--space-5);
    border-left: 1px solid var(--rule);
  }
  @media (max-width: 960px) {
    .layout {
      grid-template-columns: minmax(0, 1fr);
    }
    section {
      padding-left: 0;
      border-left: 0;
    }
  }
</style>
