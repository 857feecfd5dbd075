<script lang="ts">
  import type { FieldTabProps } from '../kinds';
  import ClassGroupFacts from './ClassGroupFacts.svelte';
  import CycleFacts from './CycleFacts.svelte';
  import FactorisationFacts from './FactorisationFacts.svelte';
  import FieldFacts from './FieldFacts.svelte';
  import FormFacts from './FormFacts.svelte';
  import GroupPicture from './GroupPicture.svelte';
  import SmallPrimes from './SmallPrimes.svelte';
  import UnitFacts from './UnitFacts.svelte';
  import UnitLattice from './UnitLattice.svelte';

  const { field, report }: FieldTabProps = $props();
</script>

<div class="columns medium">
  <div class="sections">
    <FieldFacts {report} />
    <ClassGroupFacts {field} {report} />
    <UnitFacts {field} {report} />
    {#if report.factorisation}<FactorisationFacts
        factorisation={report.factorisation}
        proof={report.proof}
      />{/if}
  </div>
  <div class="sections">
    {#if report.can.reducedForms}<FormFacts {field} {report} />
    {:else if report.can.cycles}<CycleFacts {field} {report} />
    {:else if report.can.tori}<CycleFacts {field} {report} /><UnitLattice {report} />
    {:else if report.classGroup.length > 0}<GroupPicture {field} {report} />{/if}
    <SmallPrimes {field} {report} />
  </div>
</div>

<style>
  .columns {
    column-gap: clamp(1.5rem, 3vw, 4rem);
    max-width: 88rem;
  }
  .sections {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-5);
  }
  .sections :global(section) {
    gap: var(--space-2);
  }
  .sections :global(.facts) {
    grid-template-columns: 8.5rem minmax(0, 1fr);
    gap: 0.3rem var(--space-3);
  }
</style>
