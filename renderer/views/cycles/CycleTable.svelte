<!-- One row for each cycle, and so for each class. -->
<script lang="ts">
  import { basisFormula } from '../../../src/output/notation';
  import { type Column, formulaColumn, integerColumn } from '../../../src/output/table';
  import type { PagedTable } from '../../../src/output/tables/paged-table';
  import DataTable from '../../components/DataTable.svelte';
  import { host } from '../../hosts';
  import { classFormula, counted, integer } from '../../wording';
  import { titleFor } from '../field-facts';
  import type { FieldTabProps } from '../kinds';
  import type { Choice } from './chosen-ideal.svelte';

  const { field, report, chosen, height }: FieldTabProps & { chosen: Choice; height: number } = $props();
  const { count } = $derived(chosen);

  const columns: Column[] = $derived([
    integerColumn('cycle', report.tori ? 'Torus' : 'Cycle'),
    formulaColumn('class', 'Class'),
    integerColumn('order', 'Order'),
    integerColumn('ideals', 'Ideals'),
    formulaColumn('first', 'First ideal'),
  ]);

  const fetchRows: PagedTable['page'] = async (from, count, signal) => {
    const cycles = await host.engine.request('cycleList', { field, from, count }, { signal });
    return cycles.map((summary) => [
      summary.cycle,
      classFormula(summary.class),
      summary.order,
      summary.size,
      basisFormula(summary.first.basis, { symbol: report.symbol }),
    ]);
  };
</script>

<DataTable
  title={titleFor(report.tori ? 'Classes' : 'Cycles', report)}
  {columns}
  {count}
  {fetchRows}
  {height}
  selected={chosen.cycle}
  onselect={chosen.chooseClass}
>
  {#snippet caption()}{report.tori ? `${integer(count)} classes` : counted(count, 'cycle')}{/snippet}
</DataTable>
