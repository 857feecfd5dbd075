<!-- Offers to remove the hypothesis from a result, with the cost first. The result stays in view meanwhile. -->
<script lang="ts">
  import type { FieldReport } from '../../../src/answers/field/overview';
  import QueryState from '../../components/QueryState.svelte';
  import { workspace } from '../../state';
  import type { FieldItem } from '../../state/items.svelte';
  import { counted } from '../../wording';
  import { runningProofs, startProof } from './proofs.svelte';

  const { offer }: { offer: FieldReport['proofOffer'] } = $props();

  const item = workspace.active as FieldItem;
  const proof = $derived(runningProofs.get(item));

  /** Cancel gives way to the button that it began with. */
  let wasRunning = false;
  $effect(() => void (wasRunning ||= proof !== undefined));
  const takeLostFocus = (button: HTMLElement): void =>
    void (wasRunning && document.activeElement === document.body && button.focus());

  function duration(seconds: number): string {
    if (seconds < 1) return 'less than a second';
    const [size, unit] = seconds < 90 ? [1, 'second'] : seconds < 5400 ? [60, 'minute'] : [3600, 'hour'];
    return `about ${counted(Math.round(seconds / size), unit)}`;
  }
</script>

{#if !offer}
  {#if item.proved}<p>
      <button class="link" onclick={() => (item.proved = undefined)}>Forget the proof</button>
    </p>{/if}
{:else if 'reason' in offer}
  <p class="caption">{offer.reason}</p>
{:else if !proof}
  <p class="callout row spread">
    <span>A proof without GRH should take {duration(offer.seconds)}.</span>
    <button class="primary" onclick={() => startProof(item)} {@attach takeLostFocus}>Prove</button>
  </p>
{:else}
  <QueryState query={proof} />
  {#if proof.status === 'working'}<p class="caption">
      The proof goes on while you look at other things.
    </p>{/if}
{/if}
