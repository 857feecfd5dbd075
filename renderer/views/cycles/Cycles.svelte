<script lang="ts">
  import { unitRank, useMethod } from '../field-facts';
  import type { FieldTabProps } from '../kinds';
  import Jump from './Jump.svelte';
  import Tori from './torus/Tori.svelte';
  import WalkedCycles from './WalkedCycles.svelte';

  const { field, report }: FieldTabProps = $props();
</script>

{#if report.unwalked}
  <p class="callout row">
    <span>{report.unwalked.reason}</span>
    {#if report.unwalked.walkable}
      <button class="primary" onclick={() => useMethod('cycles')}>
        Walk every {unitRank(report) > 1 ? 'torus' : 'cycle'}
      </button>
    {/if}
  </p>
{/if}
{#if unitRank(report) > 1}<Tori {field} {report} />
{:else if report.cycles}<WalkedCycles {field} {report} cycles={report.cycles} />
{:else}<Jump {field} {report} />{/if}
