<!-- The ideal calculator, the class group's table and the norm equation. -->
<script lang="ts">
  import type { FieldTabProps } from '../kinds';
  import Calculator from './Calculator.svelte';
  import ClassTable from './ClassTable.svelte';
  import NormEquation from './NormEquation.svelte';

  const { field, report }: FieldTabProps = $props();
</script>

<div class="columns">
  <Calculator {field} {report} />
  <div class="stack loose">
    <ClassTable {field} {report} />
    <NormEquation {field} {report} />
  </div>
</div>

<style>
  .columns {
    grid-template-columns: repeat(auto-fit, minmax(min(28rem, 100%), 1fr));
    max-width: 92rem;
  }
</style>
