<!-- A table of a tool's working, in which an ideal or a form opens in its field's calculator. -->
<script lang="ts">
  import type { LinkedTable } from '../../../src/answers/tools/answer';
  import DataTable from '../../components/DataTable.svelte';
  import { follow } from './follow';

  const { table, height }: { table: LinkedTable; height: number } = $props();

  const { links, ...plainTable } = $derived(table);

  function open(index: number): void {
    const ideal = links?.ideals[index];
    if (ideal) follow({ field: links.field, tab: 'ideals', ideal });
  }
</script>

<DataTable {...plainTable} {height} onactivate={open}>
  {#snippet cell({ column, index, plain })}
    {#if column.key === links?.column && links.ideals[index]}
      <button class="link" tabindex="-1" onclick={() => open(index)}>{@render plain()}</button>
    {:else}{@render plain()}{/if}
  {/snippet}
</DataTable>
