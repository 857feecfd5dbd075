<!-- A class, which opens a reduced ideal of it on its ring or torus where there is one. -->
<script lang="ts">
  import type { FieldReport } from '../../../src/answers/field/overview';
  import type { CyclePlace } from '../../../src/reduction/class-set';
  import Math from '../../components/Math.svelte';
  import { showOnRing } from '../../state';
  import { classFormula } from '../../wording';

  const { report, exponents, place }: { report: FieldReport; exponents: string[]; place: CyclePlace | null } =
    $props();

  const formula = $derived(classFormula(exponents));
  const action = $derived(`show on its ${report.tori ? 'torus' : 'ring'}`);
</script>

<Math {formula} />
{#if place && report.units.length > 0}
  <button class="link" aria-label="Class {formula.plain}: {action}" onclick={() => showOnRing(place)}>
    {report.tori ? 'torus' : 'ring'}
  </button>
{/if}

<style>
  button {
    margin-left: var(--space-2);
  }
</style>
