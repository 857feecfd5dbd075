<script lang="ts">
  import Math from '../../components/Math.svelte';
  import ProofBadge from '../../components/ProofBadge.svelte';
  import QueryState from '../../components/QueryState.svelte';
  import Term from '../../components/Term.svelte';
  import { query } from '../../state';
  import { decimal } from '../../wording';
  import type { FieldTabProps } from '../kinds';
  import Unit from './Unit.svelte';

  const { field, report }: FieldTabProps = $props();

  let asked = $state(false);
  const written = query('units', () => (asked ? { field } : null));
  const units = $derived(written.answer ?? report.units);
</script>

<section class="stack">
  <div class="row">
    <h2>Units</h2>
    {#if report.proof === 'grh'}<ProofBadge proof="grh" />{/if}
  </div>
  <dl class="facts">
    <dt><Term name="regulator">Regulator</Term></dt>
    <dd>
      <i>R</i> = {#if units.length > 0}{decimal(report.regulator, 9)}{:else}1<span class="muted">
          , by convention
        </span>{/if}
    </dd>
    <dt><Term name="roots of unity">Roots of unity</Term></dt>
    <dd>{report.rootsOfUnity === 2 ? '±1' : report.rootsOfUnity}</dd>
    {#each units as unit, index (index)}
      <dt>
        <Term name="fundamental unit">Unit</Term>
        <Math tex={`\\varepsilon_${units.length === 1 ? 0 : index + 1}`} />
      </dt>
      <dd><Unit {report} {unit} onexpand={asked ? undefined : () => (asked = true)} /></dd>
    {/each}
  </dl>
  <QueryState query={written}><span class="visually-hidden" role="status">Written out.</span></QueryState>
</section>
