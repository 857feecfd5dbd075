<script lang="ts">
  import type { FactorisationReport } from '../../../src/answers/field/factorisation';
  import type { Proof } from '../../../src/classgroup/class-group';
  import { typeText } from '../../../src/output/factorisation-text';
  import ProofBadge from '../../components/ProofBadge.svelte';
  import Prose from '../../components/Prose.svelte';
  import Term from '../../components/Term.svelte';
  import { showOnRing } from '../../state';
  import { integer } from '../../wording';

  const { factorisation, proof }: { factorisation: FactorisationReport; proof: Proof } = $props();

  const { type, cosetsWithMinima, primes, cosets, reason } = $derived(factorisation);
</script>

<section class="stack" aria-label="Principal factors">
  <div class="row">
    <h2>Principal factors</h2>
    {#if proof === 'grh'}<ProofBadge {proof} />{/if}
  </div>
  <dl class="facts">
    <dt><Term name="factorisation type">Type</Term></dt>
    <dd>{typeText(type, cosetsWithMinima)}</dd>
    <dt><Term name="totally ramified">Totally ramified</Term></dt>
    <dd>{primes.join(', ')}</dd>
    {#if cosets.length > 0}
      <dt><Term name="principal factor">Least norms</Term></dt>
      <dd>
        {#each cosets as { norm, hasMinimum, position } (norm)}
          <div>
            {norm}<span class="muted">, {hasMinimum ? 'a minimum' : 'not a minimum'}</span>
            {#if position !== null}
              &ensp;<button class="link" onclick={() => showOnRing({ cycle: 0, position })}>
                ideal {integer(position)} of the ring
              </button>
            {/if}
          </div>
        {/each}
      </dd>
    {/if}
  </dl>
  <p class="caption"><Prose text={reason} /></p>
</section>
