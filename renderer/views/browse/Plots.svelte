<!-- The plots of a survey. They share the chosen field, and those against m share their zoom. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { z } from 'zod';
  import { groupFormula } from '../../../src/formats/notation';
  import { type BrowseColumn, prettyField } from '../../../src/survey/browse/columns';
  import { type Plot, SurveyPlots } from '../../../src/survey/browse/plots';
  import type { SurveyTable } from '../../../src/survey/browse/survey-table';
  import Chart from '../../charts/Chart.svelte';
  import { POINT_BUDGET } from '../../charts/chart-config';
  import { rangeSchema } from '../../charts/range-schema';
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

  let plots = $state.raw<SurveyPlots | null>(null);
  let timer: ReturnType<typeof setTimeout> | undefined;
  $effect(() => {
    void [rows, log.value, logAcross.value];
    timer ??= setTimeout(
      () => {
        const { key: column, label } = abscissa;
        plots = new SurveyPlots(table, rows, { column, label, log: logAcross.value }, log.value);
        timer = undefined;
      },
      untrack(() => plots) ? DELAY_MS + rows.length / 200 : 0,
    );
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
  {@const distribution = plots.distribution()}
  <div class="plots">
    {@render scatter(plots.against('classNumber', 'Class number h'), across, 'x')}
    {@render scatter(plots.against('regulator', 'Regulator R'), across, 'x')}
    {#if rows.length === 0 || table.column('period').filled > 0}
      {@render scatter(plots.against('period', 'Period'), across, 'x')}
    {/if}
    {@render scatter(plots.formula(), formulaRange, 'xy')}
    <Chart
      figure={distribution.figure}
      height={HEIGHT}
      zoom={false}
      onselect={({ index }) => distribution.groups[index] && ongroup(distribution.groups[index])}
    />
    <Chart figure={plots.share()} height={HEIGHT} zoom="x" bind:range={across.value} />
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
