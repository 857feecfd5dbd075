<script lang="ts">
  import type { FieldTabProps } from '../kinds';
  import WalkedSequence from './WalkedSequence.svelte';

  const { field, report }: FieldTabProps = $props();
</script>

{#if report.cycles}<WalkedSequence {field} {report} cycles={report.cycles} />{/if}
