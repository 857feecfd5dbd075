<script lang="ts">
  import NoCycles from '../cycles/NoCycles.svelte';
  import { unitRank } from '../field-facts';
  import type { FieldTabProps } from '../kinds';
  import WalkedSequence from './WalkedSequence.svelte';

  const { field, report }: FieldTabProps = $props();
</script>

{#if report.cycles && unitRank(report) === 1}
  <WalkedSequence {field} {report} cycles={report.cycles} />
{:else}
  <NoCycles {field} {report} />
{/if}
