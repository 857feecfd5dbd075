<!-- Why a field has no rings and no norm sequence to show, and what can be seen in their place. -->
<script lang="ts">
  import Term from '../../components/Term.svelte';
  import { showTab } from '../../state';
  import { unitRank, useMethod } from '../field-facts';
  import type { FieldTabProps } from '../kinds';
  import Jump from './Jump.svelte';

  const { field, report }: FieldTabProps = $props();

  const rank = $derived(unitRank(report));
</script>

{#if rank === 0}
  <p class="callout">
    Every unit here is a root of unity, so each <Term name="cycle" /> is a single <Term
      name="reduced ideal"
    /> and the norm sequence is 1 alone. The picture to see is that of the
    <button class="link" onclick={() => showTab('forms')}>reduced forms in the fundamental domain</button>.
  </p>
{:else if rank > 1}
  <p class="callout">
    This field has unit rank {rank}, so the <Term name="reduced ideal">reduced ideals</Term> of a class lie on a
    torus of dimension {rank}, in no order: there is no cycle, and no sequence of minima. Overview shows the
    <button class="link" onclick={() => showTab('overview')}>lattice of unit logarithms</button> that defines the
    torus.
  </p>
{:else if report.unwalked}
  <p class="callout row">
    <span>{report.unwalked.reason}</span>
    {#if report.unwalked.walkable}<button class="primary" onclick={() => useMethod('cycles')}>
        Walk every cycle
      </button>{/if}
  </p>
  {#if report.unwalked.jumpable}<Jump {field} {report} />{/if}
{/if}
