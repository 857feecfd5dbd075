<!-- The offer of the tour, and its steps. It shows only beside its field, and never blocks the page. -->
<script lang="ts">
  import Prose from '../components/Prose.svelte';
  import { workspace } from '../state';
  import { FieldItem } from '../state/items.svelte';
  import { tour } from './tour.svelte';

  const { field, steps } = $derived(tour.script);
  const here = $derived(workspace.active instanceof FieldItem && workspace.active.text === field);

  function onkeydown(event: KeyboardEvent): void {
    const taken = event.defaultPrevented || document.querySelector('dialog[open], :popover-open');
    if (event.key === 'Escape' && here && tour.step !== null && !taken) tour.end();
  }

  const focus = (button: HTMLElement): void => button.focus({ preventScroll: true });
</script>

<svelte:window {onkeydown} />

{#if here && tour.step !== null}
  {@const { step } = tour}
  {@const last = step === steps.length - 1}
  <section class="bar row" aria-label="Tour">
    <div aria-live="polite">
      <h2>{steps[step].title} <span class="caption">{step + 1} of {steps.length}</span></h2>
      {#key step}<p><Prose tex={steps[step].text} /></p>{/key}
    </div>
    <div class="row">
      {#if !last}<button class="quiet" onclick={() => tour.end()}>Skip the tour</button>{/if}
      <button disabled={step === 0} onclick={() => tour.show(step - 1)}>Previous step</button>
      <button class="primary" onclick={() => (last ? tour.end() : tour.show(step + 1))} {@attach focus}>
        {last ? 'Finish' : 'Next step'}
      </button>
    </div>
  </section>
{:else if here && tour.offered && workspace.fieldTab === 'overview'}
  <section class="bar row" aria-label="Tour">
    <p>New to class groups? Five short steps explain the rings of this field.</p>
    <div class="row">
      <button class="quiet" onclick={() => tour.end()}>No, thanks</button>
      <button class="primary" onclick={() => tour.show(0)}>Take the tour</button>
    </div>
  </section>
{/if}

<style>
  .bar {
    grid-area: tour;
    align-items: end;
    gap: var(--space-2) var(--space-5);
    padding: var(--space-3) var(--gutter);
    border-top: 1px solid var(--rule);
    background: var(--accent-soft);
  }
  .bar > :first-child {
    flex: 1 1 34rem;
    align-self: center;
  }
  p {
    max-width: 52rem;
  }
  h2 span {
    margin-left: var(--space-2);
    font-weight: 400;
  }
  div.row {
    margin-left: auto;
  }
</style>
