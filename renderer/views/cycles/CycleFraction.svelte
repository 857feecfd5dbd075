<!-- The chosen cycle of a real quadratic order, step by step beside its continued fraction. -->
<script lang="ts">
  import { firstFew, fraction, math, repeating, root, sum } from '../../../src/output/formula/formula';
  import type { Cell } from '../../../src/output/table';
  import DataTable from '../../components/DataTable.svelte';
  import Math from '../../components/Math.svelte';
  import Prose from '../../components/Prose.svelte';
  import QueryState from '../../components/QueryState.svelte';
  import { host } from '../../hosts';
  import { openTool, query } from '../../state';
  import { titleFor } from '../field-facts';
  import type { FieldTabProps } from '../kinds';
  import type { ChosenIdeal } from './chosen-ideal.svelte';

  const { field, report, chosen, height }: FieldTabProps & { chosen: ChosenIdeal; height: number } = $props();

  const SHOWN_TERMS = 12;

  const { cycle } = $derived(chosen);
  const start = query('cycleFraction', () => ({ field, cycle, position: 0, count: SHOWN_TERMS }), {
    keep: true,
  });

  async function fetchRows(position: number, count: number, signal?: AbortSignal): Promise<Cell[][]> {
    return (await host.engine.request('cycleFraction', { field, cycle, position, count }, { signal })).rows;
  }
</script>

<QueryState query={start}>
  {#snippet children({ radicand, size, columns, rows })}
    {@const [, , P, Q] = rows[0]}
    {@const terms = firstFew(
      rows.map((row) => String(row[4])),
      rows.length,
      size > rows.length,
    )}
    {@const numerator = sum([[String(P)], [1n, root(radicand)]])}
    {@const surd = Number(Q) === 1 ? numerator : fraction(numerator, String(Q))}
    <div class="headline" role="status">
      <Math formula={math`${surd} = [${repeating(terms)}]`} large />
    </div>
    <p class="caption">
      <Prose
        tex={`One step round the ring is one step of this continued fraction. The $k$-th complete quotient is $(P_k + \\sqrt{${radicand}})/Q_k$, its floor is the term $a_k$, and $Q_k$ gives the length of the $k$-th reduced ideal.`}
      />
    </p>
    <DataTable
      title={titleFor('A cycle and its continued fraction', report)}
      {columns}
      count={size}
      {fetchRows}
      version={cycle}
      selected={chosen.place.position}
      onselect={chosen.choosePosition}
      {height}
    />
    <div class="row">
      <button onclick={() => openTool('continued-fractions', { continuedFraction: [surd.plain] })}>
        Convergents
      </button>
      <button onclick={() => openTool('pell', { solve: [`x² − ${radicand}y² = 1`] })}>Pell’s equation</button>
    </div>
  {/snippet}
</QueryState>
