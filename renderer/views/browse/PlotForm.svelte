<!-- What one plot shows. -->
<script lang="ts">
  import type { Scope } from '../../../src/survey/language/names';
  import { type PlotPart, type PlotSpec, readPlotPart } from '../../../src/survey/plots/plot';
  import ExpressionBox from './ExpressionBox.svelte';

  const {
    spec,
    scope,
    onchange,
  }: { spec: PlotSpec; scope: Scope; onchange(change: Partial<PlotSpec>): void } = $props();

  const KINDS: Record<PlotSpec['kind'], string> = {
    points: 'A point for each field',
    bars: 'Bars: shares, or means of y',
    running: 'Running share or mean',
    records: 'Records',
    lows: 'Record lows',
  };
  const PARTS: [PlotPart, label: string, example: string][] = [
    ['x', 'x', 'abs(D)'],
    ['y', 'y', 'h*R'],
    ['colour', 'Colour', 'rank(3)'],
  ];
</script>

<div class="form" role="group" aria-label="What the plot shows">
  <select aria-label="Kind of plot" bind:value={() => spec.kind, (kind) => onchange({ kind })}>
    {#each Object.entries(KINDS) as [value, title] (value)}<option {value}>{title}</option>{/each}
  </select>
  {#each PARTS as [part, label, placeholder] (part)}
    <ExpressionBox
      {label}
      {placeholder}
      {scope}
      read={(text) => readPlotPart(spec.kind, part, text, scope)}
      bind:value={() => spec[part] ?? '', (text) => onchange({ [part]: text })}
    />
  {/each}
  <div class="row caption">
    {#if spec.kind !== 'bars'}
      <label>
        <input type="checkbox" bind:checked={() => !!spec.logX, (logX) => onchange({ logX })} /> Logarithmic
        <i>x</i>
      </label>
    {/if}
    <label>
      <input type="checkbox" bind:checked={() => !!spec.logY, (logY) => onchange({ logY })} /> Logarithmic
      <i>y</i>
    </label>
  </div>
</div>

<style>
  .form {
    display: grid;
    gap: var(--space-1);
    padding: var(--space-3);
    border-radius: var(--radius);
    background: var(--sunken);
  }
  .row {
    margin-top: var(--space-1);
  }
</style>
