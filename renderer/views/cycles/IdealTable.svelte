<!-- The ideals of the chosen class, fetched a window at a time. -->
<script lang="ts">
  import { integerColumn } from '../../../src/output/table';
  import type { PagedTable } from '../../../src/output/tables/paged-table';
  import DataTable from '../../components/DataTable.svelte';
  import { host } from '../../hosts';
  import { classFormula, counted } from '../../wording';
  import { titleFor } from '../field-facts';
  import type { FieldTabProps } from '../kinds';
  import type { Choice } from './chosen-ideal.svelte';
  import { idealCells, idealColumns } from './ideal-columns';

  interface Props extends FieldTabProps {
    chosen: Choice;
    /** Of the class that is listed; null until it has arrived. */
    summary: { cycle: number; class: string[]; size: number } | null;
    height: number;
  }
  const { field, report, chosen, summary, height }: Props = $props();

  const columns = $derived([integerColumn('position', 'k'), ...idealColumns(report)]);
  const count = $derived(summary?.size ?? 0);
  const isPatch = $derived(report.can.tori && !report.tori);
  const where = $derived(`in class ${classFormula(summary?.class ?? []).plain}`);
  const title = $derived(titleFor(`Reduced ideals ${isPatch ? 'near the ring of integers' : where}`, report));

  const page: PagedTable['page'] = async (from, count, signal) => {
    const asked = { field, cycle: summary!.cycle, from, count };
    const rows = await host.engine.request(report.can.tori ? 'tileRows' : 'idealRows', asked, { signal });
    return rows.map((row) => [row.position, ...idealCells(row, report.symbol)]);
  };
</script>

<!-- The logarithms are left to the inspector and to exports. -->
<DataTable
  {title}
  columns={columns.filter(({ key }) => !key.startsWith('log'))}
  exported={() => ({ title, columns, count, page })}
  {count}
  fetchRows={page}
  version={summary?.cycle}
  {height}
  selected={summary?.cycle === chosen.cycle ? chosen.placeWithin(count).position : null}
  onselect={chosen.choosePosition}
>
  {#snippet caption()}{counted(count, 'ideal')} {isPatch ? 'in the patch' : where}{/snippet}
</DataTable>
