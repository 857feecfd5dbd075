<!-- The plots of a survey. They share the chosen field, and those against m share their zoom. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { z } from 'zod';
  import type { Figure } from '../../../src/output/figures/figure';
  import { groupFormula } from '../../../src/output/notation';
  import { type BrowseColumn, prettyField } from '../../../src/survey/browse/columns';
  import { type Plot, SurveyPlots } from '../../../src/survey/browse/plots';
  import type { SurveyTable } from '../../../src/survey/browse/survey-table';
  import { POINT_BUDGET } from '../../charts/chart-config';
  import Chart from '../../charts/Chart.svelte';
  import { rangeSchema } from '../../charts/range-schema';
  import { nextTask } from '../../next-task';
  import { type Setting, setting } from '../../state';
  import { decimal } from '../../wording';

  interface Props {
    table: SurveyTable;
    rows: number[];
    abscissa: BrowseColumn;
    chosen: number | null;
    onchoose(row: number): void;
    ongroup(group: string): void;
  }

  const { table, rows, abscissa, chosen, onchoose, ongroup }: Props = $props();

  const HEIGHT = 250;
  /** The table answers first, and typing a filter does not draw the plots at each key. */
  const DELAY_MS = 200;

  const log = setting('plots.log', z.boolean(), true);
  const logAcross = setting('plots.logAcross', z.boolean(), false);
  const across = setting('plots.across', rangeSchema, null);
  const formulaRange = setting('plots.formula', rangeSchema, null);

  interface Drawn {
    classNumber: Plot;
    regulator: Plot;
    period: Plot | null;
    formula: Plot;
    distribution: ReturnType<SurveyPlots['distribution']>;
    share: Figure;
  }

  let plots = $state.raw<Drawn | null>(null);
  let timer: ReturnType<typeof setTimeout> | undefined;

  /** Each in a task of its own: on 100,000 rows they take over 100 ms together. */
  async function makePlots(): Promise<void> {
    timer = undefined;
    const { key: column, label } = abscissa;
    const maker = new SurveyPlots(table, rows, { column, label, log: logAcross.value }, log.value);
    const hasPeriods = rows.length === 0 || table.column('period').filled > 0;
    plots = {
      classNumber: await nextTask().then(() => maker.against('classNumber', 'Class number h')),
      regulator: await nextTask().then(() => maker.against('regulator', 'Regulator R')),
      period: hasPeriods ? await nextTask().then(() => maker.against('period', 'Period')) : null,
      formula: await nextTask().then(() => maker.formula()),
      distribution: await nextTask().then(() => maker.distribution()),
      share: await nextTask().then(() => maker.share()),
    };
  }

  $effect(() => {
    void [rows, log.value, logAcross.value];
    timer ??= setTimeout(makePlots, untrack(() => plots) ? DELAY_MS + rows.length / 200 : 0);
  });
  $effect(() => () => clearTimeout(timer));

  function describe(row: number): string {
    const { input, classGroup, regulator, proof } = table.rows[row];
    const group = groupFormula(classGroup!).plain;
    return `${prettyField(input)}:  ${group},  R = ${decimal(regulator!, 3)}${proof === 'grh' ? ' (GRH)' : ''}`;
  }
</script>

{#snippet scatter(plot: Plot, range: Setting<z.infer<typeof rangeSchema>>, zoom: 'x' | 'xy')}
  <Chart
    figure={plot.figure}
    height={HEIGHT}
    {zoom}
    bind:range={range.value}
    marker={chosen === null ? null : plot.place(chosen)}
    describe={({ series, index }) => describe(plot.rows[series][index])}
    onselect={({ series, index }) => onchoose(plot.rows[series][index])}
  />
{/snippet}

<div class="row">
  <h2>Plots</h2>
  <label class="caption">
    <input type="checkbox" bind:checked={log.value} onchange={() => (formulaRange.value = null)} /> Logarithmic
    values
  </label>
  <label class="caption">
    <input type="checkbox" bind:checked={logAcross.value} onchange={() => (across.value = null)} />
    Logarithmic <i>{abscissa.label}</i>
  </label>
  <span class="caption">
    Drag across a plot to zoom{rows.length > POINT_BUDGET ? '; until then, dense parts show a sample' : ''}.
  </span>
</div>

{#if plots}
  {@const { distribution } = plots}
  <div class="plots">
    {@render scatter(plots.classNumber, across, 'x')}
    {@render scatter(plots.regulator, across, 'x')}
    {#if plots.period}
      {@render scatter(plots.period, across, 'x')}
    {/if}
    {@render scatter(plots.formula, formulaRange, 'xy')}
    <Chart
      figure={distribution.figure}
      height={HEIGHT}
      zoom={false}
      onselect={({ index }) => distribution.groups[index] && ongroup(distribution.groups[index])}
    />
    <Chart figure={plots.share} height={HEIGHT} zoom="x" bind:range={across.value} />
  </div>
{/if}

<style>
  .plots {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(max(22rem, 30%), 100%), 1fr));
    align-items: end;
    gap: var(--space-4) var(--space-5);
  }
</style>
