<!-- The plots of a survey. They share the chosen field, and those along its parameter share their zoom. -->
<script lang="ts">
  import { z } from 'zod';
  import type { Sheet } from '../../../src/survey/browse/sheet';
  import { defaultPlots } from '../../../src/survey/plots/defaults';
  import { plotSchema, type PlotSpec, rangeSchema } from '../../../src/survey/plots/spec';
  import { POINT_BUDGET } from '../../charts/chart-config';
  import { setting } from '../../state';
  import PlotForm from './PlotForm.svelte';
  import SurveyPlot from './SurveyPlot.svelte';

  interface Props {
    sheet: Sheet;
    /** Of the whole table. */
    count: number;
    rows: number[];
    abscissa: string;
    chosen: number | null;
    onchoose(row: number): void;
    oncondition(condition: string): void;
  }

  const { count, abscissa, ...shared }: Props = $props();

  const own = setting('plots.list', z.array(plotSchema).nullable(), null);
  const across = setting('plots.across', rangeSchema, null);
  // Version 1 workspaces hold these, for the plots that a survey starts with.
  const logY = setting('plots.log', z.boolean(), true);
  const logX = setting('plots.logAcross', z.boolean(), false);
  const formulaRange = setting('plots.formula', rangeSchema, null);

  const specs = $derived(
    own.value ??
      (void count,
      defaultPlots(shared.sheet.table, {
        x: abscissa,
        logX: logX.value,
        logY: logY.value,
        formulaRange: formulaRange.value,
      })),
  );
  let editing = $state<number | null>(null);
  let adder: HTMLButtonElement;

  const isLinked = ({ kind, x, logX: log = false }: PlotSpec): boolean =>
    (kind === 'points' || kind === 'running') && x === abscissa && log === logX.value;

  function change(index: number, changes: Partial<PlotSpec>): void {
    own.value = specs.with(index, { ...specs[index], range: null, ...changes });
  }

  function zoom(index: number, range: PlotSpec['range'] = null): void {
    if (isLinked(specs[index])) across.value = range;
    else change(index, { range });
  }

  function add(): void {
    editing = 0;
    own.value = [
      { kind: 'points', x: abscissa, y: shared.sheet.table.noun === 'equation' ? 'solutions' : 'h' },
      ...specs,
    ];
  }

  function remove(index: number): void {
    editing = null;
    own.value = specs.toSpliced(index, 1);
    adder.focus();
  }
</script>

<div class="row">
  <h2>Plots</h2>
  <button bind:this={adder} onclick={add}>Add a plot</button>
  {#if own.value}<button class="quiet" onclick={() => ((editing = null), (own.value = null), adder.focus())}>
      Restore the defaults
    </button>{/if}
  <span class="caption">
    Drag across a plot to zoom{shared.rows.length > POINT_BUDGET
      ? '; until then, dense parts show a sample'
      : ''}.
  </span>
</div>

<div class="plots">
  {#each specs as spec, index (index)}
    {@const linked = isLinked(spec)}
    <div class="card" class:editing={editing === index}>
      <SurveyPlot
        {...shared}
        {spec}
        zoom={spec.kind !== 'bars' && (linked ? 'x' : 'xy')}
        bind:range={() => (linked ? across.value : (spec.range ?? null)), (range) => zoom(index, range)}
      >
        {#snippet head(title)}
          <div class="head">
            <h3 class="ellipsis" {title}>{title}</h3>
            <button
              class="quiet"
              aria-label="Edit plot: {title}"
              aria-expanded={editing === index}
              onclick={() => (editing = editing === index ? null : index)}
            >
              {editing === index ? 'Done' : 'Edit'}
            </button>
            <button class="quiet" aria-label="Remove plot: {title}" onclick={() => remove(index)}>×</button>
          </div>
        {/snippet}
      </SurveyPlot>
      {#if editing === index}
        <PlotForm {spec} scope={shared.sheet.scope} onchange={(changes) => change(index, changes)} />
      {/if}
    </div>
  {/each}
</div>

<style>
  .plots {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(max(20rem, 30%), 100%), 1fr));
    align-items: start;
    gap: var(--space-4) var(--space-5);
  }
  .editing {
    display: grid;
    grid-column: 1 / -1;
    grid-template-columns: minmax(0, 2fr) minmax(16rem, 1fr);
    align-items: start;
    gap: var(--space-5);
  }
  .head {
    display: flex;
    align-items: baseline;
    border-bottom: 1px solid var(--rule);
  }
  h3 {
    flex: 1;
    font-size: 1rem;
    font-weight: 400;
  }
</style>
