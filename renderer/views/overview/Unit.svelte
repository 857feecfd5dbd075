<!-- A unit or a generator: written out if that has been done, and otherwise its size and its compact form. -->
<script lang="ts">
  import type { UnitReport } from '../../../src/answers/elements';
  import type { FieldReport } from '../../../src/answers/field/overview';
  import { compactFormula } from '../../../src/output/notation';
  import CopyAs from '../../components/CopyAs.svelte';
  import Element from '../../components/Element.svelte';
  import Math from '../../components/Math.svelte';
  import Term from '../../components/Term.svelte';
  import { counted, decimal, integer } from '../../wording';

  interface Props {
    report: FieldReport;
    unit: UnitReport;
    noun?: string;
    onexpand?(): void;
  }

  const { report, unit, noun, onexpand }: Props = $props();

  const FACTORS_SHOWN = 2;
  const { symbol } = $derived(report);
</script>

<div class="stack tight">
  <div>
    {#if unit.element}
      <Element element={unit.element} {symbol} />
    {:else}
      about {unit.digits < 1e12 ? integer(unit.digits) : decimal(unit.digits)} digits a coefficient{#if !unit.expandable}<span
          class="muted"
        >
          , too many to write out
        </span>{/if}
    {/if}
  </div>
  {#if !unit.element && unit.factors}
    <div>
      <span class="muted">In <Term name="compact form" />, {counted(unit.factors.length, 'factor')}:</span>
      <Math
        formula={compactFormula(
          { element: null, factors: unit.factors.slice(0, FACTORS_SHOWN) },
          { symbol, maxDigits: 24 },
        )}
      />
      {unit.factors.length > FACTORS_SHOWN ? '⋯' : ''}
    </div>
  {/if}
  <div class="row">
    {#if unit.norm !== null}<span class="muted">Norm {unit.norm < 0 ? '−1' : '1'}</span>{/if}
    {#if !unit.element && unit.expandable && onexpand}<button onclick={onexpand}>Write out</button>{/if}
    {#if unit.element || unit.factors}<CopyAs
        {report}
        {noun}
        unit={unit.element ?? undefined}
        factors={unit.factors ?? undefined}
      />{/if}
  </div>
</div>

<style>
  .row :global(.quiet:first-child) {
    margin-left: -0.7rem;
  }
</style>
