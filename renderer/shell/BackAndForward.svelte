<script lang="ts">
  import { keysText } from './keys';

  interface Props {
    /** Where a step leads, or null if nowhere. */
    target(step: 1 | -1): string | null;
    go(step: 1 | -1): void;
  }

  const { target, go }: Props = $props();

  const BUTTONS = [
    { step: -1, id: 'back', name: 'Back', arrow: '←' },
    { step: 1, id: 'forward', name: 'Forward', arrow: '→' },
  ] as const;
</script>

<div>
  {#each BUTTONS as { step, id, name, arrow } (id)}
    {@const place = target(step)}
    <button
      class="quiet"
      aria-label={name}
      title="{name}{place ? ` to ${place}` : ''} ({keysText(id)})"
      disabled={!place}
      onclick={() => go(step)}
    >
      {arrow}
    </button>
  {/each}
</div>

<style>
  div {
    display: flex;
    margin-left: calc(-1 * var(--space-2));
  }
  button {
    padding: 0.15rem var(--space-2);
    font-size: 1rem;
  }
</style>
