<!-- A few rows of working, set in full so that the reasons can be read. -->
<script lang="ts">
  import type { Table } from '../../../src/output/table';
  import ExportMenu from '../../components/ExportMenu.svelte';
  import LongNumber from '../../components/LongNumber.svelte';

  const { table, name }: { table: Table; name: string } = $props();
</script>

<div class="frame">
  <table class="book" aria-label={table.title}>
    <thead>
      <tr>
        {#each table.columns as { key, label } (key)}<th scope="col" class:symbol={label.length === 1}>
            {label}
          </th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each table.rows as row, index (index)}
        <tr>
          {#each table.columns as { key }, place (key)}
            {@const text = String(row[place])}
            <td class:long={text.length > 28}>
              {#if /^\d+$/.test(text)}<LongNumber value={text} maxDigits={16} />{:else}{text}{/if}
            </td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
  <ExportMenu {table} {name} />
</div>

<style>
  .frame {
    display: flex;
    flex-direction: column;
    align-items: end;
    gap: var(--space-2);
  }
  table {
    width: 100%;
  }
  .symbol {
    font-style: italic;
  }
  td {
    white-space: nowrap;
  }
  .long {
    white-space: normal;
    overflow-wrap: anywhere;
  }
</style>
