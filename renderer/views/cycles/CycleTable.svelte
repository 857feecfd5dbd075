<!-- One row for each cycle, and so for each class. -->
<script lang="ts">
  import { basisFormula } from '../../../src/output/notation';
  import { type Column, integerColumn, textColumn } from '../../../src/output/table';
  import type { PagedTable } from '../../../src/output/tables/paged-table';
  import DataTable from '../../components/DataTable.svelte';
  import { host } from '../../hosts';
  import { classFormula, counted } from '../../wording';
  import { titleFor } from '../field-facts';
  import type { FieldTabProps } from '../kinds';
  import type { ChosenIdeal } from './chosen-ideal.svelte';

  interface Props extends FieldTabProps {
    count: number;
    height?: number;
    chosen?: ChosenIdeal;
  }

  const { field, report, count, height, chosen }: Props = $props();

  const columns: Column[] = [
    integerColumn('cycle', 'Cycle'),
    textColumn('class', 'Class'),
    integerColumn('order', 'Order'),
    integerColumn('ideals', 'Ideals'),
    textColumn('first', 'First ideal'),
  ];

  const fetchRows: PagedTable['page'] = async (from, count, signal) => {
    const cycles = await host.engine.request('cycleList', { field, from, count }, { signal });
    return cycles.map((summary) => [
      summary.cycle,
      classFormula(summary.class).plain,
      summary.order,
      summary.size,
      basisFormula(summary.first.basis, { symbol: report.symbol }).plain,
    ]);
  };
</script>

<DataTable
  title={titleFor('Cycles', report)}
  {columns}
  {count}
  {fetchRows}
  {height}
  selected={chosen?.place.cycle}
  onselect={(cycle) => chosen?.choose({ cycle, position: 0 })}
>
  {#snippet caption()}{counted(count, 'cycle')}{/snippet}
</DataTable>
