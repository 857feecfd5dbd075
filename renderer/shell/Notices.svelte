<script lang="ts">
  import { dismiss, notices } from '../state/notices.svelte';
</script>

<section aria-label="Messages" aria-live="polite">
  {#each notices.shown as { id, message, error, action, ondismiss } (id)}
    <div class="callout strip" class:error role={error ? 'alert' : undefined}>
      <span>{message}</span>
      {#if action}
        <button
          onclick={() => {
            action.run();
            dismiss(id);
          }}
        >
          {action.label}
        </button>
      {/if}
      {#if error || ondismiss}<button onclick={() => (ondismiss?.(), dismiss(id))}>Dismiss</button>{/if}
    </div>
  {/each}
</section>

<style>
  section {
    position: fixed;
    right: var(--space-5);
    bottom: var(--space-4);
    z-index: 10;
    display: grid;
    justify-items: end;
    gap: var(--space-2);
    max-width: 34rem;
  }
  div {
    border: 1px solid var(--rule);
    box-shadow: var(--shadow);
  }
  button {
    flex: none;
  }
</style>
