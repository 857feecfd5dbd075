<script lang="ts">
  import { unitRank } from '../field-facts';
  import type { FieldTabProps } from '../kinds';
  import CycleTable from './CycleTable.svelte';
  import NoCycles from './NoCycles.svelte';
  import WalkedCycles from './WalkedCycles.svelte';

  const { field, report }: FieldTabProps = $props();
</script>

{#if report.cycles && unitRank(report) === 1}
  <WalkedCycles {field} {report} cycles={report.cycles} />
{:else}
  <NoCycles {field} {report} />
  {#if report.cycles}<CycleTable {field} {report} count={report.cycles.count} />{/if}
{/if}
