<script lang="ts">
  import { z } from 'zod';
  import DataTable from '../../components/DataTable.svelte';
  import Math from '../../components/Math.svelte';
  import QueryState from '../../components/QueryState.svelte';
  import { query, setting } from '../../state';
  import type { FieldTabProps } from '../kinds';
  import Inputs from '../tools/Inputs.svelte';

  const { field, report }: FieldTabProps = $props();

  const m = $derived(BigInt(report.radicand ?? 0));
  const values = setting('ideals.norm', z.array(z.string()), []);
  const solved = query('normEquation', () => (values.value[0] ? { field, n: values.value[0] } : null));
</script>

<section class="stack">
  <h2>Norm equation</h2>
  <div><Math tex={`x^3 + ${m}y^3 + ${m * m}z^3 - ${3n * m}xyz = n`} /></div>
  <Inputs inputs={[{ label: 'n', placeholder: 'an integer' }]} action="Solve" bind:values={values.value} />
  <QueryState query={solved}>
    {#snippet children({ summary, table })}
      <p role="status">{summary}</p>
      <DataTable {...table} height={6} maxDigits={14} />
    {/snippet}
  </QueryState>
</section>
