<!-- A picture of the classes over a table, with the inspector beside them. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Setting } from '../../state';

  interface Props {
    /** What the table lists, if there is a choice. */
    table: Setting<'ideals' | 'cycles'> | null;
    noun: 'cycle' | 'class';
    picture: Snippet;
    /** The table. */
    children: Snippet;
    inspector: Snippet;
  }

  const { table, noun, picture, children, inspector }: Props = $props();
</script>

<div class="layout">
  <div class="stack">
    {@render picture()}
    {#if table}
      {@const setting = table}
      <span role="group" aria-label="What the table lists">
        <button aria-pressed={table.value === 'ideals'} onclick={() => (setting.value = 'ideals')}>
          Ideals of this {noun}
        </button>
        <button aria-pressed={table.value === 'cycles'} onclick={() => (setting.value = 'cycles')}>
          All {noun === 'cycle' ? 'cycles' : 'classes'}
        </button>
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
