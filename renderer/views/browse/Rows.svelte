<!-- The table of a survey's rows. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { innerHeight } from 'svelte/reactivity/window';
  import { z } from 'zod';
  import type { Cell } from '../../../src/output/table';
  import { cellText } from '../../../src/output/tables/cells';
  import type { PagedTable } from '../../../src/output/tables/paged-table';
  import { prettyField } from '../../../src/survey/browse/field-text';
  import type { Selection } from '../../../src/survey/browse/selection';
  import type { TableColumn } from '../../../src/survey/browse/survey-table';
  import DataTable from '../../components/DataTable.svelte';
  import { describeExports, exportScope } from '../../components/export-scope';
  import { SURVEY_ROWS } from '../../components/export/choices.svelte';
  import Popover from '../../components/Popover.svelte';
  import { setting } from '../../state';
  import ChosenRow from './ChosenRow.svelte';
  import type { SurveyColumns } from './columns.svelte';
  import FilterBox from './FilterBox.svelte';
  import { openRow } from './open-row';
  import { type Asked, captionOf, conditionsOf, type LiveQuestion } from './question.svelte';
  import type { SurveyJob } from './survey-job.svelte';

  interface Props {
    title: string;
    job: SurveyJob;
    columns: SurveyColumns;
    question: LiveQuestion;
    asked: Asked;
    selection: Selection;
    /** Something else above it needs the room. */
    short: boolean;
    chosen: number | null;
  }

  let { title, job, columns, question, asked, selection, short, chosen = $bindable() }: Props = $props();

  /** The height of what stands above the rows and just below them, and of a row. */
  const [AROUND, ROW] = [330, 29];
  const MOST_SHOWN = 20;

  const sort = setting(
    'browse.sort',
    z.object({ key: z.string(), descending: z.boolean() }).nullable(),
    null,
  );

  const { table } = $derived(asked.sheet);
  const record = $derived(asked.records[0]);
  const added = $derived.by(() => {
    const { sheet } = (void selection, asked);
    const isNew = record && !sheet.scope.has(record.text);
    return [...sheet.columns(), ...(isNew ? [sheet.column({ ...record, name: record.text })] : [])];
  });
  const shown = $derived(columns.arranged(added, true).filter(({ optional }) => !optional));
  const order = $derived.by(() => {
    const column = shown.find(({ key }) => key === sort.value?.key);
    return column ? table.sort(selection.listed, column, sort.value!.descending) : selection.listed;
  });
  let top = $state(untrack(() => job.scroll.row));
  $effect(() => {
    const rows = order.slice(top, top + MOST_SHOWN + 1).map((i) => table.rows[i]);
    untrack(() => job.see(rows));
  });
  const chosenPosition = $derived(chosen === null ? -1 : order.indexOf(chosen));

  describeExports(() => ({
    part:
      captionOf(asked, selection.tally, question.distinct.value) +
      (record ? `. Records of ${record.text}` : ''),
  }));

  const scope = exportScope();

  const cellsOf = (row: number, own: TableColumn[], forReading: boolean): Cell[] =>
    own.map((column) => {
      const cell = table.cell(column, row);
      return forReading && column.pretty && cell !== null ? column.pretty(String(cell)) : cell;
    });

  /** Of the rows as they are now, though more may stream in while it is written. */
  function exported(forReading: boolean): PagedTable {
    const rows = order;
    const offered = columns
      .arranged(added, forReading)
      .filter(({ key, optional, applies }) => !(optional && applies && job.countLacking([key]) > 0));
    const page: PagedTable['page'] = (from, count) =>
      rows.slice(from, from + count).map((row) => cellsOf(row, offered, forReading));
    const unfilled = offered.flatMap(({ key, label, applies }) => {
      const lacking = applies ? job.countLacking([key]) : 0;
      return lacking > 0 ? asked.sheet.notComputed(label, lacking) : [];
    });
    const about = { incomplete: [...scope().incomplete!, ...unfilled] };
    return { title, about, columns: offered, count: rows.length, page };
  }

  const open = (position: number): void => openRow(table.rows[order[position]]);
</script>

<DataTable
  {title}
  id={SURVEY_ROWS}
  listing={JSON.stringify([...conditionsOf(asked), ...asked.records].map(({ text }) => text)) +
    question.distinct.value}
  columns={shown}
  {exported}
  count={order.length}
  rowAt={(position) => cellsOf(order[position], shown, true)}
  height={short
    ? 6
    : Math.min(MOST_SHOWN, Math.max(8, Math.floor(((innerHeight.current ?? 0) - AROUND) / ROW)))}
  failure={{
    from: shown.findIndex(({ key }) => key === columns.own[0].key) + 1,
    at: (position) => table.rows[order[position]].error,
  }}
  sortable
  bind:sort={sort.value}
  bind:first={() => top, (row) => (top = job.scroll.row = row)}
  selected={chosenPosition < 0 ? null : chosenPosition}
  onselect={(position) => (chosen = order[position])}
  ondeselect={() => (chosen = null)}
  onactivate={open}
>
  {#snippet caption()}<ChosenRow
      row={chosen === null ? null : table.rows[chosen]}
      onclear={() => (chosen = null)}
    />{/snippet}
  {#snippet menu({ key })}
    {@const column = columns.all.find((own) => own.key === key)}
    {#if column}
      <Popover kind={question.filterText(key) ? 'heading-menu set' : 'heading-menu'}>
        {#snippet label()}
          <svg viewBox="0 0 10 10" role="img" aria-label="Filter {column.label}">
            <path d="M0 1h10L6 6v4L4 9V6z" />
          </svg>
        {/snippet}
        {#snippet children(close)}<FilterBox {column} {question} {close} />{/snippet}
      </Popover>
    {/if}
  {/snippet}
  {#snippet cell({ value, column, index, plain })}
    {@const row = table.rows[order[index]]}
    {#if column.key === columns.own[0].key && !row.error}
      <button
        class="link name ellipsis"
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
    {:else if column.key === 'proof' && row.proof === 'grh'}<span
        class="badge warning"
        title={row.ownProof && 'Only Cl(…) assumes GRH. The field’s own values are proved.'}
      >
        {@render plain()}
      </span>
    {:else}<span class:error={row.error}>{@render plain()}</span>{/if}
  {/snippet}
</DataTable>

<style>
  svg {
    width: 8px;
    fill: currentColor;
  }
  .name {
    max-width: 18rem;
    text-decoration: none;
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
