<!-- The rows of a survey: filters, the table, and the plots of what passes. -->
<script lang="ts">
  import { innerHeight } from 'svelte/reactivity/window';
  import { z } from 'zod';
  import type { Cell } from '../../../src/output/table';
  import { cellText } from '../../../src/output/tables/cells';
  import type { PagedTable } from '../../../src/output/tables/paged-table';
  import { type BrowseColumn, prettyField } from '../../../src/survey/browse/columns';
  import type { Test } from '../../../src/survey/browse/filters';
  import type { SavedSurvey } from '../../../src/survey/saved';
  import DataTable from '../../components/DataTable.svelte';
  import { describeExports } from '../../components/export-scope';
  import Term from '../../components/Term.svelte';
  import { openField, setting } from '../../state';
  import { counted, integer } from '../../wording';
  import ChosenRow from './ChosenRow.svelte';
  import Filters from './Filters.svelte';
  import Plots from './Plots.svelte';
  import { abscissaOf, shownColumns } from './shown-columns';
  import type { SurveyJob } from './survey-job.svelte';

  const { job, source, title }: { job: SurveyJob; source: SavedSurvey['source']; title: string } = $props();

  const filters = setting('browse.filters', z.record(z.string(), z.string()), {});
  const distinct = setting('browse.distinct', z.boolean(), false);
  const sort = setting(
    'browse.sort',
    z.object({ key: z.string(), descending: z.boolean() }).nullable(),
    null,
  );
  const chosen = setting('browse.chosen', z.int().nonnegative().nullable(), null);

  const table = $derived(job.table);
  const columns = $derived((void job.count, shownColumns(table, source)));
  const failed = $derived(job.failed);
  const hasTwins = $derived((void job.count, table.hasTwins));
  const conditional = $derived((void job.count, table.conditional));

  const parsed = $derived.by(() => {
    const [tests, errors] = [[] as [string, Test][], {} as Record<string, string>];
    for (const { key, filter } of columns) {
      const text = filters.value[key]?.trim();
      try {
        if (text) tests.push([key, filter(text)]);
      } catch (error) {
        errors[key] = (error as Error).message;
      }
    }
    return { tests, errors };
  });
  const passing = $derived(table.filter(parsed.tests, distinct.value));
  const passingFields = $derived(
    failed > 0 ? passing.filter((row) => !table.rows[row].error).length : passing.length,
  );
  const order = $derived.by(() => {
    const column = columns.find(({ key }) => key === sort.value?.key);
    return column ? table.sort(passing, column, sort.value!.descending) : passing;
  });
  const chosenRow = $derived(chosen.value !== null && chosen.value < job.count ? chosen.value : null);
  const chosenPosition = $derived(chosenRow === null ? -1 : order.indexOf(chosenRow));

  describeExports(() => {
    const applied = parsed.tests.map(([key]) => {
      const { label } = columns.find((column) => column.key === key)!;
      return `${label}: ${filters.value[key].trim()}`;
    });
    if (distinct.value) applied.push('each field once');
    const fields = counted(job.count - failed, 'field');
    const shown =
      applied.length > 0
        ? `${integer(passingFields)} of ${fields}, filtered by ${applied.join('; ')}`
        : fields;
    const unfinished =
      job.fraction < 1 ? `, from the first ${Math.floor(100 * job.fraction)}% of the survey` : '';
    return { subject: title, part: shown + unfinished };
  });

  function cellsOf(row: number, shown: BrowseColumn[], forReading: boolean): Cell[] {
    return shown.map(({ key, pretty }) => {
      const cell = table.column(key).cells[row];
      return forReading && pretty && cell !== null ? pretty(String(cell)) : cell;
    });
  }

  /** Of the rows as they are now, though more may stream in while it is written. */
  function exported(forReading: boolean): PagedTable {
    const [rows, shown] = [order, columns];
    const page: PagedTable['page'] = (from, count) =>
      rows.slice(from, from + count).map((row) => cellsOf(row, shown, forReading));
    return { title, columns: shown, count: rows.length, page };
  }

  const open = (position: number): void => void openField(table.rows[order[position]].input);
  const setFilter = (key: string, text: string): void =>
    void (filters.value = { ...filters.value, [key]: text });
</script>

<Filters {columns} errors={parsed.errors} bind:texts={filters.value} />

<DataTable
  {title}
  {columns}
  {exported}
  count={order.length}
  rowAt={(position) => cellsOf(order[position], columns, true)}
  height={Math.max(8, Math.floor(((innerHeight.current ?? 0) - 330) / 45))}
  sortable
  bind:sort={sort.value}
  selected={chosenPosition < 0 ? null : chosenPosition}
  onselect={(position) => (chosen.value = order[position])}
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
  {#snippet caption()}
    <span class="row">
      <span role={job.running ? undefined : 'status'}>
        {order.length < job.count ? `${integer(passingFields)} of ` : ''}{counted(
          job.count - failed,
          'field',
        )}
      </span>
      {#if conditional > 0}
        <span class="badge warning">{integer(conditional)} <Term name="GRH">assuming GRH</Term></span>
      {/if}
      {#if failed > 0}<button class="link" onclick={() => setFilter('proof', 'failed')}>
          {integer(failed)} failed
        </button>{/if}
      {#if hasTwins}<label title="∛2 and ∛4 give one field">
          <input type="checkbox" bind:checked={distinct.value} /> Each field once
        </label>{/if}
      {#if Object.values(filters.value).some(Boolean)}
        <button class="link" onclick={() => (filters.value = {})}>Clear filters</button>
      {/if}
    </span>
  {/snippet}
</DataTable>

<ChosenRow row={chosenRow === null ? null : table.rows[chosenRow]} />

<Plots
  {table}
  rows={passing}
  abscissa={abscissaOf(table, columns)}
  chosen={chosenRow}
  onchoose={(row) => (chosen.value = row)}
  ongroup={(group) => setFilter('classGroup', group)}
/>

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
