<!-- The table of a survey's rows. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { innerHeight } from 'svelte/reactivity/window';
  import { z } from 'zod';
  import type { Cell } from '../../../src/output/table';
  import { cellText } from '../../../src/output/tables/cells';
  import type { PagedTable } from '../../../src/output/tables/paged-table';
  import { type BrowseColumn, prettyField } from '../../../src/survey/browse/columns';
  import type { SurveyTable } from '../../../src/survey/browse/survey-table';
  import DataTable from '../../components/DataTable.svelte';
  import { describeExports } from '../../components/export-scope';
  import { openField, setting } from '../../state';

  interface Props {
    title: string;
    /** Which rows these are, for the caption of an export. */
    part: string;
    table: SurveyTable;
    rows: number[];
    columnsFor(forReading: boolean): BrowseColumn[];
    /** Something else above it needs the room. */
    short: boolean;
    chosen: number | null;
    caption: Snippet;
  }

  let {
    title,
    part,
    table,
    rows: passing,
    columnsFor,
    short,
    chosen = $bindable(),
    caption,
  }: Props = $props();

  const sort = setting(
    'browse.sort',
    z.object({ key: z.string(), descending: z.boolean() }).nullable(),
    null,
  );

  const columns = $derived(columnsFor(true));
  const order = $derived.by(() => {
    const column = columns.find(({ key }) => key === sort.value?.key);
    return column ? table.sort(passing, column, sort.value!.descending) : passing;
  });
  const chosenPosition = $derived(chosen === null ? -1 : order.indexOf(chosen));

  describeExports(() => ({ part }));

  function cellsOf(row: number, shown: BrowseColumn[], forReading: boolean): Cell[] {
    return shown.map(({ key, pretty }) => {
      const cell = table.column(key).cells[row];
      return forReading && pretty && cell !== null ? pretty(String(cell)) : cell;
    });
  }

  /** Of the rows as they are now, though more may stream in while it is written. */
  function exported(forReading: boolean): PagedTable {
    const [rows, shown] = [order, columnsFor(forReading)];
    const page: PagedTable['page'] = (from, count) =>
      rows.slice(from, from + count).map((row) => cellsOf(row, shown, forReading));
    return { title, columns: shown, count: rows.length, page };
  }

  const open = (position: number): void => void openField(table.rows[order[position]].input);
</script>

<DataTable
  {title}
  {columns}
  {exported}
  count={order.length}
  rowAt={(position) => cellsOf(order[position], columns, true)}
  height={short ? 6 : Math.max(8, Math.floor(((innerHeight.current ?? 0) - 700) / 32))}
  {caption}
  sortable
  bind:sort={sort.value}
  selected={chosenPosition < 0 ? null : chosenPosition}
  onselect={(position) => (chosen = order[position])}
  onactivate={open}
>
  {#snippet cell({ value, column, index, plain })}
    {@const row = table.rows[order[index]]}
    {#if column === columns[0] && !row.error}
      <button
        class="link name"
        tabindex="-1"
        title="Open {prettyField(row.input)}"
        onclick={() => open(index)}
      >
        {cellText(value, column).replace(/^-/, '−')}
      </button>
    {:else if column.key === 'sameField' && value !== null}
      {#if table.hasTwin(order[index])}
        <mark title="This survey has the same field in another row">= {@render plain()}</mark>
      {:else}<span class="muted">{@render plain()}</span>{/if}
    {:else if column.key === 'proof' && row.proof === 'grh'}<span class="badge warning">
        {@render plain()}
      </span>
    {:else}<span class:error={row.error}>{@render plain()}</span>{/if}
  {/snippet}
</DataTable>

<style>
  .name {
    max-width: 18rem;
    overflow: hidden;
    text-decoration: none;
    text-overflow: ellipsis;
    vertical-align: bottom;
  }
  .name:hover {
    text-decoration: underline;
  }
  mark {
    padding: 0 0.3rem;
    border-radius: var(--radius);
    background: var(--accent-soft);
    color: inherit;
  }
</style>
