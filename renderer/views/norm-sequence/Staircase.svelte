<!-- The minima round the chosen one, by size and by shadow. -->
<script lang="ts">
  import Chart from '../../charts/Chart.svelte';
  import QueryState from '../../components/QueryState.svelte';
  import Term from '../../components/Term.svelte';
  import { query } from '../../state';
  import { integer } from '../../wording';
  import { titleFor } from '../field-facts';
  import { type SequenceProps, staircaseFigure } from './figures';

  const { field, report, cycles, position, chosen, factors, onchoose }: SequenceProps = $props();

  /** More than this, and the stairs look like a straight line. */
  const STAIRS = 24;
  const title = $derived(titleFor('Staircase of minima', report));

  const from = $derived(Math.max(0, Math.min(cycles.period - STAIRS, position - (position % STAIRS))));
  const window = query('idealRows', () => ({ field, cycle: 0, from, count: STAIRS }), { keep: true });
</script>

<div>
  <QueryState query={window}>
    {#snippet children(rows)}
      {@const first = rows[0].position ?? 0}
      {@const unit =
        first + rows.length === cycles.period ? [{ minimumNorm: '1', distance: report.regulator }] : []}
      {@const minima = [...rows, ...unit]}
      {@const shown = `Minima ${integer(first)} to ${integer(first + minima.length - 1)}`}
      {@const stairs = staircaseFigure(title, minima, cycles.normBound, chosen, factors)}
      <Chart
        figure={{ ...stairs, about: { part: `${shown}, of a period of ${integer(cycles.period)}` } }}
        height={230}
        zoom={false}
        onselect={({ series, index }) => {
          const inView = factors.filter(({ position }) => position >= first);
          const position = series === 4 ? inView[index]?.position : series === 0 ? first + index : undefined;
          if (position !== undefined) onchoose(position);
        }}
      >
        {#snippet caption()}
          {shown}. Each is larger than the last and has a smaller
          <Term name="shadow" />; no element of the ring lies below the stairs.
        {/snippet}
      </Chart>
    {/snippet}
  </QueryState>
</div>
