<!-- Offers to remove the hypothesis from a result, with the cost first. The result stays in view meanwhile. -->
<script lang="ts">
  import type { FieldReport } from '../../../src/answers/field/overview';
  import type { FieldRef } from '../../../src/answers/session';
  import QueryState from '../../components/QueryState.svelte';
  import { query } from '../../state';
  import { counted } from '../../wording';
  import { useMethod } from '../field-facts';

  const { field, offer }: { field: FieldRef; offer: NonNullable<FieldReport['proofOffer']> } = $props();

  let asked = $state(false);
  const proof = query('field', () => (asked ? { field: { ...field, method: 'proof' as const } } : null));

  $effect(() => {
    if (proof.answer) useMethod('proof');
  });

  function duration(seconds: number): string {
    if (seconds < 1) return 'less than a second';
    const [size, unit] = seconds < 90 ? [1, 'second'] : seconds < 5400 ? [60, 'minute'] : [3600, 'hour'];
    return `about ${counted(Math.round(seconds / size), unit)}`;
  }
</script>

{#if 'reason' in offer}
  <p class="caption">{offer.reason}</p>
{:else if !asked}
  <p class="callout row spread">
    <span>A proof without GRH should take {duration(offer.seconds)}.</span>
    <button class="primary" onclick={() => (asked = true)}>Prove</button>
  </p>
{:else}
  <QueryState query={proof} />
  {#if proof.status === 'working'}<p class="caption">Leaving this tab cancels the proof.</p>{/if}
{/if}
