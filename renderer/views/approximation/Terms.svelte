<!-- The coefficient, and the approximations that come near it: how good they are, their errors, and the fractions. -->
<script lang="ts">
  import { z } from 'zod';
  import type { ApproximationReport } from '../../../src/answers/approximation/approximants';
  import { errorFigure, qualityFigure } from '../../../src/answers/approximation/figures';
  import type { NumberQuestion } from '../../../src/answers/approximation/subject';
  import type { FigurePoint } from '../../../src/output/figures/figure';
  import { math } from '../../../src/output/formula/formula';
  import type { Cell } from '../../../src/output/table';
  import { rangeSchema } from '../../../src/survey/plots/spec';
  import Chart from '../../charts/Chart.svelte';
  import DataTable from '../../components/DataTable.svelte';
  import Math from '../../components/Math.svelte';
  import Prose from '../../components/Prose.svelte';
  import QueryState from '../../components/QueryState.svelte';
  import Term from '../../components/Term.svelte';
  import { host } from '../../hosts';
  import { query, setting } from '../../state';
  import { integer, significant } from '../../wording';

  const { question, cubic }: { question: NumberQuestion; cubic: boolean } = $props();
  const tex = String.raw;
  const lane = 'approximation';

  const TERM_COUNTS = [25, 100, 500, 1500, 5000, 10_000];
  const terms = setting('approximation.terms', z.literal(TERM_COUNTS), 500);
  const log = setting('approximation.log', z.boolean(), false);
  // svelte-ignore state_referenced_locally
  const prefix = cubic ? 'approximation.cubic' : 'approximation.quadratic';
  const chosen = setting(`${prefix}.chosen`, z.int().nonnegative().nullable(), null);
  const qualityRange = setting(`${prefix}.quality`, rangeSchema, null);
  const errorRange = setting(`${prefix}.errors`, rangeSchema, null);

  const found = query('approximation', () => ({ ...question, terms: terms.value }), { lane });
  const term = $derived(chosen.value !== null && chosen.value < terms.value ? chosen.value : null);

  const bestOf = ({ qualities }: ApproximationReport): number =>
    qualities.reduce((at, quality, i) => (quality < qualities[at] ? i : at), 0);
  const signed = (norm: string): string => norm.replace('-', '−');

  /** The integers grow long, so they go last, where they push nothing out of view. */
  function rearranged<Item>(items: Item[]): Item[] {
    const end = cubic ? 4 : 3;
    return [items[0], items[end], items.at(-1)!, ...items.slice(end + 1, -1), ...items.slice(1, end)];
  }

  async function fetchRows(from: number, count: number, signal: AbortSignal): Promise<Cell[][]> {
    const rows = await host.engine.request(
      'approximationRows',
      { ...question, from, count },
      { lane, signal },
    );
    return rows.map(rearranged);
  }

  function onselect({ series, index }: FigurePoint): void {
    if (series === 0) chosen.value = index;
  }
</script>

<QueryState query={found}>
  {#snippet children(report)}
    {@const { form, leastNorms, subject, indices, qualities, errors } = report}
    {@const best = bestOf(report)}
    <section class="stack" aria-label="Approximations to {subject}">
      <dl class="facts">
        {#if leastNorms}
          {@const norms = [leastNorms.positive, leastNorms.negative].flatMap((n) => (n ? signed(n) : []))}
          <dt><Term name="approximation coefficient">Coefficient</Term></dt>
          <dd>
            <Math tex="c_0" /> = {significant(report.coefficient)}, and
            <Math formula={math`c₀² = ${report.exact}`} />
            = {significant(report.coefficientSquared)}
          </dd>
          <dt><Term name="least norm">Least norm{form?.hyperbolic ? 's' : ''}</Term></dt>
          <dd>
            {norms.join(' and ')}, proved least{#if norms.length > 1}; {signed(report.norm)} gives
              <Math tex="c_0" />{:else if form?.hyperbolic}; that of the other sign is out of reach, and is
              not needed{/if}
          </dd>
        {:else}
          <dt><Term name="Lagrange value" /></dt>
          <dd><Math formula={report.exact} /> = {significant(report.coefficient)}</dd>
        {/if}
        <dt>Least so far</dt>
        <dd>
          {significant(qualities[best])}, at
          <button class="link" onclick={() => (chosen.value = best)}><i>k</i> = {indices[best]}</button>
        </dd>
      </dl>
      <div class="columns narrow">
        {#if form}
          <div>
            <h3>Scaled errors</h3>
            <Chart
              figure={errorFigure(report, form)}
              height={300}
              bind:range={errorRange.value}
              marker={term === null ? null : [errors[0][term], errors[1][term]]}
              {onselect}
            >
              {#snippet caption()}
                <Prose
                  tex={tex`The errors of each norm tend to one ${form.hyperbolic ? 'hyperbola' : 'ellipse'}, and come near every point of it. So the largest square that no curve enters has the size $c_0$.`}
                />
              {/snippet}
            </Chart>
          </div>
        {/if}
        <div>
          <h3>Quality of each approximation</h3>
          <Chart
            figure={qualityFigure(report, log.value)}
            height={300}
            zoom="x"
            bind:range={qualityRange.value}
            marker={term === null ? null : [indices[term], qualities[term]]}
            {onselect}
          >
            {#snippet caption()}
              <span class="row">
                <label>
                  Terms
                  <select bind:value={terms.value}>
                    {#each TERM_COUNTS as value (value)}<option {value}>{integer(value)}</option>{/each}
                  </select>
                </label>
                <label><input type="checkbox" bind:checked={log.value} /> Logarithmic</label>
                Single terms may dip below a lim inf.
              </span>
            {/snippet}
          </Chart>
        </div>
      </div>
      <DataTable
        title="Approximations to {subject}"
        columns={rearranged(report.columns)}
        count={qualities.length}
        {fetchRows}
        height={8}
        maxDigits={20}
        selected={term}
        onselect={(index) => (chosen.value = index)}
      >
        {#snippet caption()}
          <Prose
            tex={form
              ? tex`$y/z$ is near the first number and $x/z$ near the second: ${form.hyperbolic ? 'the best approximations' : 'the minima of the dual lattice'}`
              : tex`The convergents $x/y$`}
          />
        {/snippet}
      </DataTable>
    </section>
  {/snippet}
</QueryState>
