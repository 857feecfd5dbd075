<!-- The approximations to one number: how good they are, their errors, and the fractions themselves. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { z } from 'zod';
  import type { ApproximationReport } from '../../../src/answers/approximation/approximants';
  import type { FigurePoint } from '../../../src/output/figures/figure';
  import type { Cell } from '../../../src/output/table';
  import Chart from '../../charts/Chart.svelte';
  import { rangeSchema } from '../../charts/range-schema';
  import DataTable from '../../components/DataTable.svelte';
  import Math from '../../components/Math.svelte';
  import Prose from '../../components/Prose.svelte';
  import Term from '../../components/Term.svelte';
  import { host } from '../../hosts';
  import { setting } from '../../state';
  import { significant } from '../../wording';
  import { errorFigure, qualityFigure, type TermFigure } from './figures';

  interface Props {
    text: string;
    name: string;
    report: ApproximationReport;
    pure: boolean;
    log: boolean;
    /** Goes under the plot of a square root, where a cube root has its ellipses. */
    children?: Snippet;
  }

  const { text, name, report, pure, log, children }: Props = $props();
  const tex = String.raw;

  // svelte-ignore state_referenced_locally
  const prefix = report.form ? 'approximation.cubic' : 'approximation.quadratic';
  const chosen = setting(`${prefix}.chosen`, z.int().nonnegative().nullable(), null);
  const qualityRange = setting(`${prefix}.quality`, rangeSchema, null);
  const errorRange = setting(`${prefix}.errors`, rangeSchema, null);

  const count = $derived(report.qualities.length);
  const term = $derived(chosen.value !== null && chosen.value < count ? chosen.value : null);
  const best = $derived(report.qualities.reduce((at, quality, i, all) => (quality < all[at] ? i : at), 0));
  const quality = $derived(qualityFigure(report, name, log));
  const errors = $derived(report.form && errorFigure(report, report.form, name));
  const heading = $derived.by(() => {
    const m = name.slice(1);
    if (!report.form) return { plain: name, tex: tex`\sqrt{${m}}` };
    return {
      plain: `α and α², for α = ${name}`,
      tex: tex`(\alpha, \alpha^2)${pure ? tex`,\quad \alpha = \sqrt[3]{${m}}` : ''}`,
    };
  });

  /** The integers grow long, so they go last, where they push nothing out of view. */
  function rearranged<Item>(items: Item[]): Item[] {
    const end = report.form ? 4 : 3;
    return [items[0], items[end], items.at(-1)!, ...items.slice(end + 1, -1), ...items.slice(1, end)];
  }

  async function fetchRows(from: number, length: number, signal: AbortSignal): Promise<Cell[][]> {
    const options = { lane: 'approximation', signal };
    return (await host.engine.request('approximationRows', { text, from, count: length }, options)).map(
      rearranged,
    );
  }

  const chooser =
    ({ termAt }: TermFigure) =>
    (point: FigurePoint) =>
      (chosen.value = termAt(point) ?? term);
</script>

<section class="stack" aria-label="Approximations to {name}">
  <h2><Math formula={heading} /></h2>
  <dl class="facts">
    <dt>
      {#if report.form}<Term name="approximation coefficient">Coefficient</Term>{:else}<Term
          name="Lagrange value"
        />{/if}
    </dt>
    <dd><Math tex={report.form ? 'c_0' : tex`1/(2\sqrt m)`} /> = {significant(report.coefficient)}</dd>
    <dt>Least so far</dt>
    <dd>
      {significant(report.qualities[best])}, at
      <button class="link" onclick={() => (chosen.value = best)}><i>k</i> = {report.indices[best]}</button>
    </dd>
  </dl>
  <Chart
    figure={quality.figure}
    height={240}
    zoom="x"
    bind:range={qualityRange.value}
    marker={term === null ? null : [report.indices[term], report.qualities[term]]}
    onselect={chooser(quality)}
  />
  {#if errors}
    <Chart
      figure={errors.figure}
      height={320}
      bind:range={errorRange.value}
      marker={term === null ? null : [report.errors[0][term], report.errors[1][term]]}
      onselect={chooser(errors)}
    >
      {#snippet caption()}
        <Prose
          text={tex`The errors of norm $n$ tend to one ellipse, on which the quality is at least $\sqrt n\,c_0$. The ellipse of the units touches the corners of the square.`}
        />
      {/snippet}
    </Chart>
  {:else}<div>{@render children?.()}</div>{/if}
  <DataTable
    title="Approximations to {name}"
    columns={rearranged(report.columns)}
    {count}
    {fetchRows}
    height={8}
    maxDigits={20}
    selected={term}
    onselect={(index) => (chosen.value = index)}
  >
    {#snippet caption()}
      <Prose
        text={report.form
          ? tex`$x/z \approx \alpha^2$ and $y/z \approx \alpha$, from the minima of $\mathbb Z[\alpha]$`
          : tex`The convergents $x/y$ of $\sqrt m$`}
      />
    {/snippet}
  </DataTable>
</section>

<style>
  h2 {
    min-height: 2rem;
  }
</style>
