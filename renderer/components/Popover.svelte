<!-- A button that opens a small panel beside itself. Escape or a click elsewhere closes it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    /** The button's class. */
    kind?: string;
    label: Snippet;
    children: Snippet<[close: () => void]>;
  }

  const { kind, label, children }: Props = $props();
  const id = $props.id();
  const MARGIN = 8;

  let button: HTMLElement;
  let panel: HTMLElement;
  let open = $state(false);

  $effect(() => {
    if (!open) return;
    const anchor = button.getBoundingClientRect();
    const { width, height } = panel.getBoundingClientRect();
    const fitsBelow = anchor.bottom + height + MARGIN < innerHeight;
    panel.style.left = `${Math.max(MARGIN, Math.min(anchor.left, innerWidth - width - MARGIN))}px`;
    panel.style.top = `${fitsBelow ? anchor.bottom + 4 : Math.max(MARGIN, anchor.top - height - 4)}px`;
  });
</script>

<button type="button" class={kind} popovertarget={id} bind:this={button}>{@render label()}</button><span
  {id}
  popover="auto"
  class:open
  bind:this={panel}
  ontoggle={({ newState }) => (open = newState === 'open')}
>
  {#if open}{@render children(() => panel.hidePopover())}{/if}
</span>

<style>
  span {
    inset: auto;
    width: max-content;
    margin: 0;
    padding: var(--space-1);
    border: 1px solid var(--rule);
    border-radius: var(--radius);
    background: var(--surface);
    color: var(--ink);
    box-shadow: var(--shadow);
    text-align: left;
    text-transform: none;
    letter-spacing: normal;
    white-space: normal;
  }
  span:not(.open) {
    visibility: hidden;
  }
</style>
