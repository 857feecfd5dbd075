<!-- How well fractions approach ∛m and its square together, beside how well they approach √m; or √m alone. -->
<script lang="ts">
  import { z } from 'zod';
  import { isSquare } from '../../../src/arithmetic/integers';
  import Chart from '../../charts/Chart.svelte';
  import { describeExports } from '../../components/export-scope';
  import Math from '../../components/Math.svelte';
  import QueryState from '../../components/QueryState.svelte';
  import { query, setting } from '../../state';
  import { integer } from '../../wording';
  import type { FieldTabProps } from '../kinds';
  import { coefficientFigure } from './figures';
  import Panel from './Panel.svelte';

  const { report }: FieldTabProps = $props();

  const TERM_COUNTS = [25, 100, 500, 1500, 5000, 10_000];
  const terms = setting('approximation.terms', z.literal(TERM_COUNTS), 500);
  const log = setting('approximation.log', z.boolean(), false);

  // The numbers approximated are named by the titles, and need no class group.
  describeExports(() => ({ subject: undefined, proof: undefined }));

  const m = $derived(report.radicand);
  const cubicText = $derived(report.degree === 3 ? (m ?? report.canonicalText) : null);
  const quadraticText = $derived(m && !isSquare(BigInt(m)) ? `sqrt(${m})` : null);

  const ask = (text: () => string | null): ReturnType<typeof query<'approximation'>> =>
    query('approximation', () => (text() ? { text: text()!, terms: terms.value } : null), {
      lane: 'approximation',
      keep: true,
    });
  const [cubic, quadratic] = [ask(() => cubicText), ask(() => quadraticText)];
</script>

<div class="row">
  <label>
    Terms
    <select bind:value={terms.value}>
      {#each TERM_COUNTS as value (value)}<option {value}>{integer(value)}</option>{/each}
    </select>
  </label>
  <label><input type="checkbox" bind:checked={log.value} /> Logarithmic quality</label>
  <span class="caption">The coefficient is a lim inf, so single terms may dip below it.</span>
</div>

{#snippet coefficients()}
  <Chart figure={coefficientFigure(Number(m), !!quadraticText)} height={320}>
    {#snippet caption()}
      Both coefficients against <i>m</i>, where
      <Math tex={String.raw`c_0 = 1/\big(\alpha\sqrt{3(1+\alpha+\alpha^2)}\big)`} />.
    {/snippet}
  </Chart>
{/snippet}

{#snippet cubeRoot()}
  <div>
    <QueryState query={cubic}>
      {#snippet children(answer)}
        <Panel
          text={cubicText!}
          name={m ? `∛${m}` : `the real root of ${answer.polynomial}`}
          report={answer}
          pure={m !== null}
          log={log.value}
        />
      {/snippet}
    </QueryState>
  </div>
{/snippet}

<div class="sides">
  {#if report.degree === 3}{@render cubeRoot()}{/if}
  {#if m}
    <div class="stack">
      <QueryState query={quadratic} empty="{m} is a square, so √{m} has no picture to set beside this one.">
        {#snippet children(answer)}
          <Panel text={quadraticText!} name="√{m}" report={answer} pure={false} log={log.value}>
            {#if cubicText}{@render coefficients()}{/if}
          </Panel>
        {/snippet}
      </QueryState>
      {#if !quadraticText}{@render coefficients()}{/if}
    </div>
  {/if}
</div>

<style>
  .sides {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(22rem, 100%), 1fr));
    gap: var(--space-5) var(--space-6);
  }
  .sides > div {
    min-width: 0;
  }
</style>
