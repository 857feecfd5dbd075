<!-- A page of the manual. Its HTML is made from our own files, with any tags in them escaped. -->
<script lang="ts">
  import { help } from './help.svelte';
  import type { ManualPage } from './manual';

  const { page, anchor }: { page: ManualPage; anchor?: string } = $props();

  function fill(node: HTMLElement): void {
    node.innerHTML = page.html.replaceAll('<table>', '<table class="book fitted">');
    for (const link of node.querySelectorAll<HTMLElement>('[data-link]')) {
      link.onclick = (event) => {
        event.preventDefault();
        help.show(page.links[Number(link.dataset.link)]);
      };
    }
    const heading = [...node.querySelectorAll<HTMLElement>('[data-anchor]')].find(
      ({ dataset }) => dataset.anchor === anchor,
    );
    // Pictures above the heading take their room only once they are loaded.
    const pictures = [...node.querySelectorAll('img')].map((image) => image.decode());
    if (heading) void Promise.allSettled(pictures).then(() => heading.scrollIntoView());
  }
</script>

<div class="stack" {@attach fill}></div>

<style>
  div :global {
    h2,
    h3 {
      margin-top: var(--space-3);
    }
    h1,
    h2,
    h3 {
      scroll-margin-top: var(--space-4);
    }
    a {
      text-underline-offset: 0.2em;
    }
    ul,
    ol {
      max-width: var(--measure);
      margin: 0;
    }
    p:has(img) {
      max-width: none;
    }
    img {
      max-width: 100%;
      border: 1px solid var(--rule);
    }
    code {
      overflow-wrap: anywhere;
    }
    pre {
      padding: var(--space-3);
      border-radius: var(--radius);
      background: var(--sunken);
    }
    pre code {
      font: inherit;
    }
    td code {
      overflow-wrap: break-word;
    }
  }
</style>
