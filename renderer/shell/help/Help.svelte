<!-- The manual, the glossary, the shortcuts and the version, over the window. -->
<script lang="ts">
  import { z } from 'zod';
  import TextBox from '../../components/TextBox.svelte';
  import { glossary } from '../../glossary';
  import { setting } from '../../state';
  import BackAndForward from '../BackAndForward.svelte';
  import { search } from '../search';
  import About from './About.svelte';
  import Glossary from './Glossary.svelte';
  import { help, type HelpPlace } from './help.svelte';
  import type { Section } from './manual';
  import ManualText from './ManualText.svelte';
  import Shortcuts from './Shortcuts.svelte';

  const { place }: { place: HelpPlace } = $props();

  const MOST_FOUND = 40;
  const OWN_PAGES = [
    { page: 'glossary', title: 'Glossary' },
    { page: 'shortcuts', title: 'Keyboard shortcuts' },
    { page: 'about', title: 'About and how to cite' },
  ];

  const { manual, parts } = $derived(help);
  let failure = $state('');
  help.loadManual().catch((error: Error) => (failure = `The manual could not be loaded. ${error.message}`));

  const sought = setting('help.search', z.string(), '');
  const typed = $derived(sought.value);
  const sections: Section[] = $derived([
    ...Object.entries(glossary).map(([label, words]) => ({ page: 'glossary', anchor: label, label, words })),
    ...manual.flatMap((page) => page.sections),
  ]);
  const found = $derived(search(sections, typed).slice(0, MOST_FOUND));
  const titleOf = ({ page }: HelpPlace): string =>
    [...OWN_PAGES, ...manual].find((other) => other.page === page)?.title ?? 'Manual';
  const text = $derived(manual.find(({ page }) => page === place.page));

  /** The text takes the focus, so that the keys scroll it. A command removes the dialog unclosed, which would drop the focus. */
  function open(dialog: HTMLDialogElement): () => void {
    const before = document.activeElement as HTMLElement | null;
    dialog.showModal();
    dialog.querySelector('article')?.focus();
    return () => queueMicrotask(() => document.activeElement === document.body && before?.focus());
  }

  function target(step: 1 | -1): string | null {
    const other = help.trail.peek(step);
    return other ? titleOf(other) : null;
  }
</script>

{#snippet entry(to: HelpPlace, label: string, detail?: string)}
  {@const current = to.page === place.page && (!to.anchor || to.anchor === place.anchor)}
  <button
    class="entry"
    aria-current={current ? 'page' : undefined}
    onclick={() => help.show({ page: to.page, anchor: to.anchor })}
  >
    {label}
    {#if detail && detail !== label}<span class="caption">{detail}</span>{/if}
  </button>
{/snippet}

<dialog class="large" aria-label="Help" onclose={help.close} {@attach open}>
  <div class="bar strip">
    <TextBox
      label="Search the manual"
      placeholder="Search the manual"
      setting={sought}
      onkeydown={({ key }) => key === 'Enter' && found[0] && help.show(found[0])}
    />
    <BackAndForward {target} go={(step) => help.trail.go(step)} />
    <button class="close" onclick={({ currentTarget }) => currentTarget.closest('dialog')!.close()}>
      Close
    </button>
  </div>
  <nav aria-label="Help">
    {#if typed.trim()}
      {#each found as section (section)}{@render entry(section, section.label, titleOf(section))}{:else}
        <p class="caption" role="status">Nothing is found.</p>
      {/each}
    {:else}
      {#each OWN_PAGES as { page, title } (page)}{@render entry({ page }, title)}{/each}
      {#each parts as { title: part, pages }, index (part)}
        <details open={index === 0 || pages.some(({ page }) => page === place.page)}>
          <summary>{part}</summary>
          {#each pages as { page, title } (page)}{@render entry({ page }, title)}{/each}
        </details>
      {/each}
    {/if}
  </nav>
  {#key place}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <article
      class="stack"
      tabindex="0"
      aria-label={titleOf(place)}
      {@attach (node) => void (document.activeElement === document.body && node.focus())}
    >
      {#if place.page === 'about'}<About />
      {:else if place.page === 'shortcuts'}<Shortcuts />
      {:else if place.page === 'glossary'}<Glossary anchor={place.anchor} />
      {:else if text}<ManualText page={text} anchor={place.anchor} />
      {:else if failure}<p class="callout error" role="alert">{failure}</p>
      {:else}<p class="muted" aria-busy="true">Loading the manual…</p>{/if}
    </article>
  {/key}
</dialog>

<style>
  dialog[open] {
    grid-template: auto minmax(0, 1fr) / 14rem minmax(0, 1fr);
    width: min(72rem, 100vw - 3rem);
    height: calc(100vh - 3rem);
    padding: 0;
    overflow: hidden;
  }
  .bar {
    grid-column: 1 / -1;
    gap: var(--space-5);
    padding: var(--space-2);
    border-bottom: 1px solid var(--rule);
  }
  .bar :global(input) {
    width: 13rem;
  }
  .close {
    margin-left: auto;
  }
  nav {
    padding: var(--space-2);
    overflow-y: auto;
    background: var(--sunken);
  }
  summary {
    margin: var(--space-4) var(--space-2) var(--space-1);
    color: var(--muted);
    font: 600 0.6875rem var(--font-ui);
    letter-spacing: 0.08em;
    text-transform: uppercase;
  }
  .entry {
    display: grid;
    width: 100%;
    overflow-wrap: anywhere;
  }
  .entry:hover {
    background: var(--paper);
  }
  .entry[aria-current] {
    background: var(--accent-soft);
  }
  article {
    position: relative;
    padding: var(--space-5) var(--space-6);
    overflow: auto;
    outline-offset: -2px;
  }
</style>
