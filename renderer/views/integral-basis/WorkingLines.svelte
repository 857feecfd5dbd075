<script lang="ts">
  import type { WorkingLine } from '../../../src/answers/basis/working-text';
  import Math from '../../components/Math.svelte';

  const { lines }: { lines: WorkingLine[] } = $props();
</script>

{#if lines.length > 0}
  <dl class="facts">
    {#each lines as { label, formulas } (label)}
      <dt>{label}</dt>
      <dd>
        {#each formulas as formula, index (index)}
          <span><Math {formula} />{index < formulas.length - 1 ? ', ' : ''}</span>
        {/each}
      </dd>
    {/each}
  </dl>
{/if}

<style>
  dl.facts {
    grid-template-columns: 8.5rem minmax(0, 1fr);
    column-gap: var(--space-3);
  }
  span {
    display: inline-block;
    margin-right: 0.7em;
  }
</style>
