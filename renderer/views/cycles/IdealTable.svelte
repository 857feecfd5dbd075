<!-- The ideals of the chosen cycle, fetched a window at a time. -->
<script lang="ts">
  import { type Column, integerColumn } from '../../../src/output/table';
  import type { PagedTable } from '../../../src/output/tables/paged-table';
  import DataTable from '../../components/DataTable.svelte';
  import { host } from '../../hosts';
  import { classFormula, counted } from '../../wording';
  import { titleFor } from '../field-facts';
  import type { FieldTabProps } from '../kinds';
  import type { ChosenIdeal } from './chosen-ideal.svelte';
  import { idealCells, idealColumns } from './ideal-columns';

  const { field, report, chosen, height }: FieldTabProps & { chosen: ChosenIdeal; height: number } = $props();

  const columns: Column[] = $derived([integerColumn('position', 'k'), ...idealColumns(report.degree)]);
  const cycle = $derived(chosen.place.cycle);
  const name = $derived(classFormula(chosen.summary?.class ?? []).plain);
  const count = $derived(chosen.summary?.size ?? 0);

  const rowsOf =
    (cycle: number): PagedTable['page'] =>
    async (from, count, signal) => {
      const rows = await host.engine.request('idealRows', { field, cycle, from, count }, { signal });
      return rows.map((row) => [row.position, ...idealCells(row, report.symbol)]);
    };
  const fetchRows = $derived(rowsOf(cycle));
</script>

<DataTable
  title={titleFor(`Reduced ideals in class ${name}`, report)}
  {columns}
  {count}
  {fetchRows}
  {height}
  selected={chosen.summary && chosen.place.position}
  onselect={(position) => chosen.choose({ cycle, position })}
>
  {#snippet caption()}{counted(count, 'ideal')} in class {name}{/snippet}
</DataTable>
