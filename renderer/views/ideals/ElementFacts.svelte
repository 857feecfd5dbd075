<!-- One typed element. -->
<script lang="ts">
  import type { FieldReport } from '../../../src/answers/field/overview';
  import type { ElementReport } from '../../../src/answers/ideals/element';
  import { polynomialFormula, X } from '../../../src/output/notation';
  import Element from '../../components/Element.svelte';
  import LongNumber from '../../components/LongNumber.svelte';
  import Math from '../../components/Math.svelte';

  const { report, element }: { report: FieldReport; element: ElementReport } = $props();

  const { symbol } = $derived(report);
  const kind = $derived.by(() => {
    if (element.unit) return 'a unit';
    if (report.maximalOrder) return element.integral ? 'in the order' : 'outside the order';
    return element.integral ? 'an algebraic integer' : 'not an algebraic integer';
  });
</script>

<dl class="facts" aria-label="The element">
  <dt>Element</dt>
  <dd><Element element={element.element} {symbol} /><span class="muted">, {kind}</span></dd>
  <dt>Norm</dt>
  <dd><LongNumber value={element.norm} /></dd>
  <dt>Trace</dt>
  <dd><LongNumber value={element.trace} /></dd>
  <dt>Minimal polynomial</dt>
  <dd><Math formula={polynomialFormula(element.minimalPolynomial, { symbol: X, maxDigits: 24 })} /></dd>
  {#if element.inverse}
    <dt>Inverse</dt>
    <dd><Element element={element.inverse} {symbol} /></dd>
  {/if}
</dl>

<style>
  dl {
    padding-top: var(--space-3);
    border-top: 1px solid var(--rule);
  }
</style>
