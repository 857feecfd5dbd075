<!-- I, J and the reduced product, and how their distances add. -->
<script lang="ts">
  import type { ProductReport, ProductTerm } from '../../../src/answers/cycles/rings';
  import type { FieldReport } from '../../../src/answers/field/overview';
  import Basis from '../../components/Basis.svelte';
  import Math from '../../components/Math.svelte';
  import Term from '../../components/Term.svelte';
  import { classFormula, decimal } from '../../wording';
  import type { ChosenIdeal } from './chosen-ideal.svelte';

  const { report, answer, chosen }: { report: FieldReport; answer: ProductReport; chosen: ChosenIdeal } =
    $props();

  const { multiplier, product, offset, reduction, turns } = $derived(answer);
  const terms: [string, ProductTerm][] = $derived([
    ['I', multiplier],
    ['J', answer.chosen],
    ['IJ', product],
  ]);
  const hasOffset = $derived(multiplier.cycle !== 0 && answer.chosen.cycle !== 0);
  const signed = (value: number): string => decimal(value, 4).replace(/^(?!−)/, '+');
  const multiple = $derived(
    `${turns > 0 ? '−' : '+'}${turns ** 2 > 1 ? String(turns).replace('-', '') : ''}`,
  );

  const OFFSET =
    'Each ring counts distance from its own first ideal. The product of two first ideals lies this far from the first ideal of its ring, and the same amount enters every product of these two rings.';
  const REDUCTION =
    'A product of reduced ideals need not be reduced. Dividing it by a minimum $\\mu$ moves it by $\\ln\\big(\\mu/(L(I)L(J))\\big)$, which is at most of the size of $\\ln|\\Delta|$.';
</script>

<h2>Multiplying by <i>I</i></h2>
<dl class="facts" aria-live="polite">
  {#each terms as [name, { ideal, class: exponents, colour }] (name)}
    <dt><i>{name}</i></dt>
    <dd>
      <Basis basis={ideal.basis} symbol={report.symbol} />
      <div class="caption">
        <span class="swatch" style:background="var(--class-{colour})"></span>
        {name === 'IJ' ? 'reduced, in' : 'in'} class <Math formula={classFormula(exponents)} />
      </div>
    </dd>
  {/each}
</dl>
<table class="book" aria-label="The distances add">
  <tbody>
    <tr>
      <th scope="row"><Term name="distance">Distance</Term> of <i>I</i></th><td>
        {decimal(multiplier.distance, 4)}
      </td>
    </tr>
    <tr><th scope="row">Distance of <i>J</i></th><td>{signed(answer.chosen.distance)}</td></tr>
    {#if hasOffset}
      <tr>
        <th scope="row"><Term definition={OFFSET}>Offset of the rings</Term></th><td>{signed(offset)}</td>
      </tr>
    {/if}
    <tr><th scope="row"><Term definition={REDUCTION}>Reducing</Term></th><td>{signed(reduction)}</td></tr>
    {#if turns !== 0}
      <tr>
        <th scope="row">Whole turns, {multiple}<i>R</i></th><td>{signed(-turns * report.regulator)}</td>
      </tr>
    {/if}
  </tbody>
  <tfoot>
    <tr><th scope="row">Distance of <i>IJ</i></th><td>{decimal(product.distance, 4)}</td></tr>
  </tfoot>
</table>
<p class="caption">Choose any ideal as <i>J</i>, on the rings or in the table.</p>
<div class="row">
  <button onclick={() => chosen.choose(product)}>Use <i>IJ</i> as <i>J</i></button>
  <button onclick={() => chosen.multiplyBy(chosen.place)}>Use <i>J</i> as <i>I</i></button>
</div>

<style>
  .facts {
    gap: var(--space-2) var(--space-4);
  }
  .swatch {
    display: inline-block;
    width: 0.6rem;
    height: 0.6rem;
    border-radius: 50%;
  }
  table.book :is(th, td) {
    padding: 0.15rem 0.25rem;
  }
  table.book td {
    text-align: right;
  }
  tfoot {
    border-top: 1px solid var(--rule-strong);
  }
</style>
