<!-- A user's notes, set. They never pass through HTML, so nothing in them can become an element or load anything. -->
<script lang="ts">
  import type { Token, Tokens } from 'marked';
  import Math from '../components/Math.svelte';
  import { host } from '../hosts';
  import { followLink, isOwnAddress } from './links/follow';
  import { noteTokens } from './note-tokens';

  const { text }: { text: string } = $props();

  const ELEMENTS: Record<string, string | undefined> = {
    paragraph: 'p',
    blockquote: 'blockquote',
    list_item: 'li',
    strong: 'strong',
    em: 'em',
    del: 'del',
  };
</script>

{#snippet link({ href, text, tokens }: Tokens.Link)}
  {@const address = href.slice(href.indexOf('#') + 1)}
  {#if isOwnAddress(address)}<button class="link" onclick={() => followLink(address)}>
      {@render set(tokens)}
    </button>
  {:else if host.kind === 'browser' && /^https?:/i.test(href)}<a {href} target="_blank" rel="noreferrer">
      {@render set(tokens)}
    </a>
  {:else}{@render set(tokens)}{text === href ? '' : ` (${href})`}{/if}
{/snippet}

{#snippet table({ header, rows }: Tokens.Table)}
  <table class="book fitted">
    <thead>
      <tr>
        {#each header as cell, i (i)}<th>{@render set(cell.tokens)}</th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each rows as row, line (line)}<tr>
          {#each row as cell, i (i)}<td>{@render set(cell.tokens)}</td>{/each}
        </tr>{/each}
    </tbody>
  </table>
{/snippet}

{#snippet set(tokens: Tokens.Generic[] = [])}
  {#each tokens as token, index (index)}
    {#if token.type === 'formula'}<Math tex={token.text} display={token.display} />
    {:else if token.type === 'heading'}<svelte:element this={token.depth < 3 ? 'h2' : 'h3'}>
        {@render set(token.tokens)}
      </svelte:element>
    {:else if token.type === 'list'}<svelte:element
        this={token.ordered ? 'ol' : 'ul'}
        start={token.start || undefined}
      >
        {@render set(token.items)}
      </svelte:element>
    {:else if ELEMENTS[token.type]}<svelte:element this={ELEMENTS[token.type]}>
        {@render set(token.tokens)}
      </svelte:element>
    {:else if token.type === 'link'}{@render link(token as Tokens.Link)}
    {:else if token.type === 'table'}{@render table(token as Tokens.Table)}
    {:else if token.type === 'code'}<pre>{token.text}</pre>
    {:else if token.type === 'codespan'}<code>{token.text}</code>
    {:else if token.type === 'br'}<br />
    {:else if token.type === 'hr'}<hr />
    {:else if token.type === 'text' && token.tokens}{@render set(token.tokens)}
    {:else if token.type === 'escape'}{token.text}
    {:else if token.type !== 'def'}{token.raw}{/if}
  {/each}
{/snippet}

<div class="stack">{@render set(noteTokens(text) as Token[])}</div>

<style>
  div {
    gap: var(--space-2);
    overflow: auto hidden;
    overflow-wrap: anywhere;
  }
  div :global(:is(ol, ul, blockquote, .katex-display)) {
    margin-block: 0;
  }
  div :global(blockquote) {
    margin-inline: 0;
    padding-left: var(--space-3);
    border-left: 2px solid var(--rule-strong);
  }
  hr {
    width: 100%;
  }
</style>
