<!-- A window on a principal cycle that is too long to walk, reached by giant steps. -->
<script lang="ts">
  import { z } from 'zod';
  import type { IdealRow } from '../../../src/answers/cycles/requests';
  import { type Figure, ringed } from '../../../src/output/figures/figure';
  import Chart from '../../charts/Chart.svelte';
  import DataTable from '../../components/DataTable.svelte';
  import { describeExports } from '../../components/export-scope';
  import QueryState from '../../components/QueryState.svelte';
  import Term from '../../components/Term.svelte';
  import TextBox from '../../components/TextBox.svelte';
  import { draft, query, setting } from '../../state';
  import { decimal } from '../../wording';
  import type { FieldTabProps } from '../kinds';
  import { idealCells, idealColumns } from './ideal-columns';
  import { wrap } from './rings/geometry';
  import Locator from './rings/Locator.svelte';

  const { field, report }: FieldTabProps = $props();

  const WINDOW = 100;
  /** About as far as a window reaches. */
  const STRIDE = 100;
  const SLIDER_STEPS = 1000;

  const distance = setting('cycles.jump', z.string(), '0');
  const landing = query('jump', () => ({ field, distance: distance.value, count: WINDOW }), { keep: true });
  const typed = draft('cycles.jump', z.string(), () => distance.value);
  let selected = $state<number | null>(null);

  const { regulator, symbol } = $derived(report);
  const share = $derived(wrap(landing.answer?.[0]?.distance ?? 0, regulator) / regulator);
  const title = $derived(`A window on the principal cycle of ${report.name.plain}`);

  // Giant steps need no class group.
  describeExports(() => ({ part: `${WINDOW} ideals from distance ${distance.value}`, proof: undefined }));

  /** In the text, which may be an expression, or too long for a double. */
  function move(by: number): void {
    const [, start, last] = /^(?:(.*[\d)]) (?=[+-] ))?([+-]? ?\d+)$/.exec(distance.value.trim()) ?? [];
    const sum = BigInt(last?.replace(' ', '') ?? 0) + BigInt(by);
    const base = last ? start : distance.value;
    distance.value = base ? `${base} ${sum < 0n ? `- ${-sum}` : `+ ${sum}`}` : String(sum);
  }

  function figure(rows: IdealRow[]): Figure {
    const norms = rows.map(({ minimumNorm }) => Number(minimumNorm));
    return {
      title,
      x: { label: 'steps from the landing', integer: true },
      y: { label: 'norm of the minimum', min: 0 },
      series: [
        { kind: 'bars', colour: 0, size: 0.6, x: [...norms.keys()], y: norms },
        ringed(selected === null ? [] : [[selected, norms[selected]]]),
      ],
    };
  }
</script>

<h2>Jump along the principal cycle</h2>
<div class="row">
  <Locator at={share} reach={0} colour={0} />
  <form class="row" onsubmit={() => (distance.value = typed.value)}>
    <label class="row">
      Distance <TextBox label="Distance" setting={typed} aria-invalid={landing.error !== null} />
    </label>
    <button class="primary">Jump</button>
  </form>
  <span class="row">
    <button onclick={() => move(-STRIDE)}>Back {STRIDE}</button>
    <button onclick={() => move(STRIDE)}>Forward {STRIDE}</button>
  </span>
  <input
    type="range"
    aria-label="Place on the cycle"
    max={SLIDER_STEPS - 1}
    value={Math.round(share * SLIDER_STEPS)}
    onchange={({ currentTarget }) =>
      (distance.value = ((currentTarget.valueAsNumber / SLIDER_STEPS) * regulator).toFixed(0))}
  />
</div>
<p class="caption">
  <Term name="giant step">Giant steps</Term> reach any <Term name="distance" /> without walking there, forwards
  or backwards. The cycle closes at
  <i>R</i> = {decimal(regulator, 3)}{report.proof === 'grh' ? ', assuming GRH' : ''}.
</p>
<QueryState query={landing}>
  {#snippet children(rows)}
    <Chart
      figure={figure(rows)}
      height={200}
      zoom="x"
      onselect={({ series, index }) => series === 0 && (selected = index)}
    />
    <DataTable
      {title}
      columns={idealColumns(report)}
      rows={rows.map((row) => idealCells(row, symbol))}
      bind:selected
      height={10}
      maxDigits={32}
    />
  {/snippet}
</QueryState>

<style>
  [type='range'] {
    flex: 1;
    max-width: 24rem;
    padding: 0;
  }
</style>
