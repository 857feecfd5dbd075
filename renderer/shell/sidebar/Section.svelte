<!-- A part of the sidebar, which folds. That is the user's choice on this computer, and no part of a workspace. -->
<script lang="ts">
  import { type Snippet, untrack } from 'svelte';
  import { onThisComputer } from '../../storage';

  interface Props {
    title: string;
    /** Shown while it is folded. */
    count?: number;
    /** Goes beside the title. */
    menu?: Snippet;
    children: Snippet;
  }

  const { title, count, menu, children }: Props = $props();

  const key = untrack(() => `folded ${title}`);
  let folded = $state(onThisComputer.getItem(key) !== null);

  let button: HTMLElement;

  export const focus = (): void => button.focus();

  export function fold(wanted: boolean): void {
    folded = wanted;
    if (folded) onThisComputer.setItem(key, '');
    else onThisComputer.removeItem(key);
  }
</script>

<div class="head">
  <h2>
    <button class="bare" bind:this={button} aria-expanded={!folded} onclick={() => fold(!folded)}>
      {title}
      <svg viewBox="0 0 10 10" aria-hidden="true">
        <path d={folded ? 'M3.5 2l3 3-3 3' : 'M2 3.5l3 3 3-3'} />
      </svg>
      {#if folded && count}<span>{count}</span>{/if}
    </button>
  </h2>
  {@render menu?.()}
</div>
{#if !folded}{@render children()}{/if}

<style>
  .head {
    display: flex;
    align-items: center;
    margin-top: var(--space-3);
  }
  h2 {
    flex: 1;
  }
  button {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    width: 100%;
    height: 1.5rem;
    padding: 0 var(--space-2);
    color: var(--muted);
    font: 600 0.6875rem var(--font-ui);
    letter-spacing: 0.08em;
    text-transform: uppercase;
  }
  button:hover {
    color: var(--ink);
  }
  svg {
    width: 0.7rem;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.4;
  }
  span {
    font-weight: 400;
  }
</style>
