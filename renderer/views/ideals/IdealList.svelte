<!-- The prime ideals up to a bound, or the ideals of one norm. A chosen row goes to the calculator. -->
<script lang="ts">
  import { z } from 'zod';
  import type { IdealSelection, ListedIdeal } from '../../../src/answers/ideals/lists';
  import { idealProductFormula } from '../../../src/output/ideal-notation';
  import type { Formula } from '../../../src/output/notation';
  import { formulaColumn, integerColumn, plainCell } from '../../../src/output/table';
  import type { PagedTable } from '../../../src/output/tables/paged-table';
  import DataTable from '../../components/DataTable.svelte';
  import QueryState from '../../components/QueryState.svelte';
  import TextBox from '../../components/TextBox.svelte';
  import { host } from '../../hosts';
  import { draft, query, setting, showOnRing } from '../../state';
  import { currentItem } from '../../state/setting.svelte';
  import { classFormula, counted } from '../../wording';
  import { hasPicture, titleFor } from '../field-facts';
  import type { FieldTabProps } from '../kinds';
  import { describeIdeal } from './question';

  const { field, report }: FieldTabProps = $props();

  const KINDS = { primes: 'Prime ideals above p ≤', norm: 'Ideals of norm' };
  const columns = [
    integerColumn('norm', 'Norm'),
    formulaColumn('ideal', 'Ideal'),
    formulaColumn('class', 'Class'),
    integerColumn('order', 'Order'),
  ];

  const schema = z.object({ kind: z.enum(['primes', 'norm']), n: z.string() });
  const selection = setting<IdealSelection>('ideals.list', schema, { kind: 'primes', n: '200' });
  const item = currentItem();
  const list = query('idealList', () => ({ field, ...selection.value, from: 0, count: 0 }));
  const typed = draft<IdealSelection>('ideals.list', schema, () => selection.value);

  const written = ({ factors }: ListedIdeal): Formula =>
    idealProductFormula(factors, { symbol: report.symbol });

  /** The rows of one selection, and the ideals of those that have been fetched. */
  function sourceOf(asked: IdealSelection): { page: PagedTable['page']; known: ListedIdeal[] } {
    const known: ListedIdeal[] = [];
    const page: PagedTable['page'] = async (from, count, signal) => {
      const { ideals } = await host.engine.request('idealList', { field, ...asked, from, count }, { signal });
      return ideals.map((ideal, i) => {
        known[from + i] = ideal;
        const name = ideal.class ? classFormula(ideal.class) : 'not invertible';
        return [ideal.norm, written(ideal), name, ideal.classOrder];
      });
    };
    return { page, known };
  }
  const source = $derived(sourceOf(selection.value));

  function describe(index: number): void {
    if (source.known[index]) describeIdeal(item, written(source.known[index]).plain);
  }

  function open(index: number): void {
    const place = source.known[index]?.place;
    if (place && hasPicture(report)) showOnRing(place);
  }
</script>

<form class="row" onsubmit={() => (selection.value = typed.value)}>
  <select
    aria-label="Which ideals"
    bind:value={() => typed.value.kind, (kind) => (typed.value = { ...typed.value, kind })}
  >
    {#each Object.entries(KINDS) as [value, label] (value)}<option {value}>{label}</option>{/each}
  </select>
  <TextBox
    label={KINDS[typed.value.kind]}
    value={typed.value.n}
    onsend={(n) => (typed.value = { ...typed.value, n })}
  />
  <button>List</button>
</form>
<QueryState query={list}>
  {#snippet children({ total })}
    {#if total === 0}<p role="status">There is no such ideal.</p>
    {:else}
      <div>
        <DataTable
          title={titleFor(`${KINDS[selection.value.kind]} ${selection.value.n}`, report)}
          {columns}
          count={total}
          fetchRows={source.page}
          height={8}
          onselect={describe}
          onactivate={open}
        >
          {#snippet cell({ value, column, plain })}
            {#if column.key === 'ideal'}{@const text = String(plainCell(value) ?? '')}<span title={text}>
                {text}
              </span>{:else}{@render plain()}{/if}
          {/snippet}
          {#snippet caption()}
            {counted(total, 'ideal')}. Choose one for the calculator{hasPicture(report)
              ? `; Enter opens its ${report.tori ? 'torus' : 'ring'}`
              : ''}.
          {/snippet}
        </DataTable>
      </div>
    {/if}
  {/snippet}
</QueryState>

<style>
  /* The ideal takes the room that the other columns leave. */
  div :global(td:nth-child(2)) {
    width: 100%;
    max-width: 0;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  form :global(input) {
    width: 10ch;
  }
  select,
  button {
    padding-block: 0.36rem;
  }
</style>
