<script lang="ts">
  import { basisFormula, elementFormula } from '../../../src/output/notation';
  import {
    type Column,
    formulaColumn,
    integerColumn,
    realColumn,
    textColumn,
  } from '../../../src/output/table';
  import type { PagedTable } from '../../../src/output/tables/paged-table';
  import DataTable from '../../components/DataTable.svelte';
  import { host } from '../../hosts';
  import { counted } from '../../wording';
  import { titleFor } from '../field-facts';
  import { logShadow, type SequenceProps } from './figures';

  const { field, report, cycles, factors, position, onchoose }: SequenceProps = $props();

  /** Coefficients then reach about 1,000 digits, and the column as a whole a few megabytes. */
  const LARGEST_REGULATOR_LISTED = 2300;

  const listsMinima = $derived(report.regulator <= LARGEST_REGULATOR_LISTED);
  const columns: Column[] = $derived([
    integerColumn('position', 'k'),
    integerColumn('norm', 'Norm'),
    realColumn('logMinimum', 'log β'),
    realColumn('logShadow', 'log Sh(β)'),
    listsMinima ? formulaColumn('minimum', 'Minimum β') : formulaColumn('ideal', 'Reduced ideal'),
    ...(factors.length > 0 ? [textColumn('note', 'Note')] : []),
  ]);

  const fetchRows: PagedTable['page'] = async (from, count, signal) => {
    const [window, notation] = [{ field, cycle: 0, from, count }, { symbol: report.symbol }];
    const [rows, minima] = await Promise.all([
      host.engine.request('idealRows', window, { signal }),
      listsMinima ? host.engine.request('minima', window, { signal }) : null,
    ]);
    return rows.map((row, i) => [
      row.position,
      row.minimumNorm,
      row.distance,
      logShadow(row),
      minima ? elementFormula(minima[i].element, notation) : basisFormula(row.basis, notation),
      ...(factors.length > 0
        ? [factors.some((factor) => factor.position === row.position) ? 'principal factor' : null]
        : []),
    ]);
  };
</script>

<DataTable
  title={titleFor('Minimal sequence', report)}
  {columns}
  count={cycles.period}
  {fetchRows}
  height={8}
  selected={position}
  onselect={onchoose}
>
  {#snippet caption()}
    {counted(cycles.period, 'term')}{listsMinima
      ? ''
      : '. The minima are too long to list; choose a row to see one.'}
  {/snippet}
</DataTable>
