<!-- The frame of an export: a preview and the choices side by side, and the formats under them. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const {
    name,
    onclose,
    children,
    formats,
  }: { name: string; onclose(): void; children: Snippet; formats: Snippet } = $props();

  let dialog: HTMLDialogElement;

  /** Closing it, unlike removing it, gives the focus back. */
  export const close = (): void => dialog.close();
</script>

<dialog
  class="large"
  aria-label="Export {name}"
  bind:this={dialog}
  {onclose}
  {@attach (node) => node.showModal()}
>
  <div class="row spread">
    <h2>Export</h2>
    <button onclick={close}>Close</button>
  </div>
  <div class="body">{@render children()}</div>
  <div class="row spread formats">{@render formats()}</div>
</dialog>

<style>
  dialog[open] {
    grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr);
    gap: var(--space-3);
    width: min(66rem, 100vw - 3rem);
    height: min(42rem, 100vh - 3rem);
    padding: var(--space-4) var(--space-5);
    font: 1rem/1.4 var(--font-text);
  }
  .body {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) 22.5rem;
    gap: var(--space-4);
  }
  .body :global(.preview) {
    position: relative;
    display: flex;
    flex-direction: column;
    padding: var(--space-3);
    overflow: auto;
    border-radius: var(--radius);
    background: var(--sunken);
  }
  .body :global(.choices) {
    display: grid;
    grid-template-columns: max-content minmax(0, 1fr);
    align-content: start;
    align-items: baseline;
    gap: var(--space-2) var(--space-3);
    padding: 3px;
    overflow-y: auto;
  }
  .body :global(.choices > :nth-child(odd)) {
    color: var(--muted);
  }
  .formats {
    padding-top: var(--space-3);
    border-top: 1px solid var(--rule);
  }
</style>
