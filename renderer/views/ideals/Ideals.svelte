<!-- The ideal calculator, the class group's table and the norm equation. -->
<script lang="ts">
  import type { FieldTabProps } from '../kinds';
  import Calculator from './Calculator.svelte';
  import ClassTable from './ClassTable.svelte';
  import Measures from './Measures.svelte';
  import NormEquation from './NormEquation.svelte';

  const { field, report }: FieldTabProps = $props();

  /** The class of the calculator's result. */
  let marked = $state.raw<string[] | null>(null);
</script>

<div class="columns medium">
  <Calculator {field} {report} onclass={(exponents) => (marked = exponents)} />
  <div class="stack loose">
    <ClassTable {field} {report} {marked} />
    {#if report.conductor === '1' && report.classGroup.length > 0}<Measures {field} {report} />{/if}
    <NormEquation {field} {report} />
  </div>
</div>

<style>
  .columns {
    column-gap: clamp(1.5rem, 3vw, 2.25rem);
    max-width: 92rem;
  }
</style>
