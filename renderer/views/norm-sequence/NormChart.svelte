<!-- The norms over one period. Zooming asks the engine for the terms in view. -->
<script lang="ts">
  import { rangeSchema } from '../../../src/survey/plots/spec';
  import Chart from '../../charts/Chart.svelte';
  import { describeExports } from '../../components/export-scope';
  import QueryState from '../../components/QueryState.svelte';
  import Term from '../../components/Term.svelte';
  import { query, setting } from '../../state';
  import { integer } from '../../wording';
  import { titleFor } from '../field-facts';
  import { normFigure, type SequenceProps } from './figures';

  const { field, report, cycles, chosen, factors, onchoose }: SequenceProps = $props();

  const MOST_TERMS = 1500;
  const title = $derived(titleFor('Norm sequence', report));

  const range = setting('norms.range', rangeSchema, null);

  // The axis counts terms, and the engine samples by distance, so the two ends are looked up first.
  const zoomed = $derived(cycles.period > MOST_TERMS ? range.value?.x : undefined);
  const ends = [Math.floor, Math.ceil].map((round, end) =>
    query('idealRows', () =>
      zoomed
        ? { field, cycle: 0, from: Math.max(0, Math.min(cycles.period - 1, round(zoomed[end]))), count: 1 }
        : null,
    ),
  );
  let distances = $state.raw<{ from?: number; to?: number }>({});
  $effect(() => {
    const [from, to] = ends.map(({ answer }) => answer?.[0].distance);
    if (!zoomed || (from !== undefined && to !== undefined)) distances = { from, to };
  });
  const marks = query('cycleMarks', () => ({ field, cycles: [0], ...distances, limit: MOST_TERMS }), {
    keep: true,
  });

  describeExports(() => {
    const [{ positions = [], sampled = false } = {}] = marks.answer ?? [];
    const [first, last] = [positions[0], positions[positions.length - 1]].map(integer);
    if (positions.length >= cycles.period) return { part: `The period is ${integer(cycles.period)}` };
    const sample = sampled ? `An even sample of ${integer(positions.length)} of the terms` : 'Terms';
    return { part: `${sample} ${first} to ${last}, of a period of ${integer(cycles.period)}` };
  });
</script>

<div>
  <QueryState query={marks}>
    {#snippet children([terms])}
      <Chart
        figure={normFigure(title, terms, cycles.period, cycles.normBound, chosen, factors)}
        height={230}
        zoom="x"
        bind:range={range.value}
        onselect={({ series, index }) => {
          const position =
            series === 2 ? factors[index]?.position : series === 0 ? terms.positions[index] : undefined;
          if (position !== undefined) onchoose(position);
        }}
      >
        {#snippet caption()}
          The norms of the <Term name="minimal sequence" />.
          {#if terms.sampled}This is an even sample of {integer(terms.positions.length)}; drag across it for
            more detail.{/if}
        {/snippet}
      </Chart>
    {/snippet}
  </QueryState>
</div>
