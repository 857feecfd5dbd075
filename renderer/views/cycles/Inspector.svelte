<!-- The chosen ideal, and why its neighbour on the cycle is its neighbour. -->
<script lang="ts">
  import type { IdealDetail } from '../../../src/answers/cycles/requests';
  import type { FigurePoint } from '../../../src/output/figures/figure';
  import { elementFormula } from '../../../src/output/notation';
  import Chart from '../../charts/Chart.svelte';
  import CopyAs from '../../components/CopyAs.svelte';
  import Element from '../../components/Element.svelte';
  import Math from '../../components/Math.svelte';
  import Term from '../../components/Term.svelte';
  import { classFormula, decimal } from '../../wording';
  import { titleFor } from '../field-facts';
  import type { FieldTabProps } from '../kinds';
  import type { ChosenIdeal } from './chosen-ideal.svelte';
  import { latticeFigure } from './lattice-figure';
  import Minimum from './Minimum.svelte';
  import BasisFacts from './BasisFacts.svelte';

  const { field, report, ideal, chosen }: FieldTabProps & { ideal: IdealDetail; chosen: ChosenIdeal } =
    $props();

  const { symbol } = $derived(report);
  const next = $derived(ideal.lattice.find(({ role }) => role === 'next'));
  const figure = $derived(
    latticeFigure(
      titleFor(`Lattice at ideal ${ideal.position} of class ${classFormula(ideal.class).plain}`, report),
      ideal.lattice,
    ),
  );

  function describe({ series, index }: FigurePoint): string {
    const { x, y } = figure.series[series];
    const point = ideal.lattice.find(({ value, conjugate }) => value === x[index] && conjugate === y[index]);
    return point ? elementFormula(point.element, { symbol }).plain : 'a corner of the empty box';
  }
</script>

<BasisFacts {ideal} {symbol} exponents={ideal.class}>
  {#snippet controls()}
    <span class="row tight">
      <button aria-label="Previous ideal" title="Previous ideal (←)" onclick={() => chosen.walk(-1)}>
        ←
      </button>
      <button aria-label="Next ideal" title="Next ideal (→)" onclick={() => chosen.walk(1)}>→</button>
    </span>
  {/snippet}
  <dt><Term name="distance">Distance</Term></dt>
  <dd>{decimal(ideal.distance)}</dd>
  <dt><Term name="minimum">Minimum</Term></dt>
  <dd><Minimum {field} {symbol} {ideal} /></dd>
</BasisFacts>
<div class="copy"><CopyAs {report} {ideal} /></div>

<Chart {figure} height={240} zoom={false} {describe}>
  {#snippet caption()}
    The lattice <Math tex="I/L(I)" /> has no point inside the box, so the next minimum is its first point right
    of 1 with
    <Math tex="|\beta'| < 1" />. Dividing by it gives the next ideal.
  {/snippet}
</Chart>
{#if next}<p class="theta"><Math tex="\theta" /> = <Element element={next.element} {symbol} /></p>{/if}

<style>
  /* On the line of the chart's own Export button. */
  .copy {
    z-index: 1;
    align-self: start;
    margin: 0 0 -2.55rem -0.7rem;
  }
  .theta {
    text-align: center;
  }
</style>
