<script lang="ts">
  import { session } from './session.svelte';
</script>

{#if session.question}
  <dialog
    aria-labelledby="unsaved-question"
    oncancel={() => session.question?.('cancel')}
    {@attach (node) => node.showModal()}
  >
    <h2 id="unsaved-question">Save the changes to “{session.name}”?</h2>
    <div class="row">
      <button class="primary" onclick={() => session.question?.('save')}>Save</button>
      <button onclick={() => session.question?.('discard')}>Don’t save</button>
      <button onclick={() => session.question?.('cancel')}>Cancel</button>
    </div>
  </dialog>
{/if}

<style>
  dialog {
    padding: var(--space-5);
    border: 1px solid var(--rule);
    border-radius: var(--radius);
    background: var(--surface);
    color: inherit;
    box-shadow: var(--shadow);
  }
  h2 {
    margin-bottom: var(--space-4);
  }
</style>
