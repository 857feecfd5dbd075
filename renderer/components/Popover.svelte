<!-- A button that opens a small panel beside itself. Escape or a click elsewhere closes it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    /** The button's class. */
    kind?: string;
    label: Snippet | string;
    /** The panel is a menu: any of its buttons closes it, before it acts. */
    isMenu?: boolean;
    children: Snippet<[close: () => void]>;
  }

  const { kind, label, isMenu, children }: Props = $props();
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

<button type="button" class={kind} popovertarget={id} bind:this={button}>
  {#if typeof label === 'string'}{label}{:else}{@render label()}{/if}
</button><span
  {id}
  popover="auto"
  class:open
  bind:this={panel}
  onclickcapture={({ target }) => isMenu && (target as Element).closest('button') && panel.hidePopover()}
  ontoggle={({ newState }) => (open = newState === 'open')}
>
  {#if open}{@render children(() => panel.hidePopover())}{/if}
</span>

<style>
  span {
    width: max-content;
    padding: var(--space-1);
    text-transform: none;
    letter-spacing: normal;
  }
  span:not(.open) {
    visibility: hidden;
  }
</style>
