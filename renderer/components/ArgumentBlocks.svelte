<!-- The paragraphs, formulas and tables of an argument. -->
<script lang="ts">
  import { type Block, isParagraph } from '../../src/output/argument/argument';
  import { breakable } from '../../src/output/formula/formula';
  import { partsOf, type Prose } from '../../src/output/formula/prose';
  import type { TermName } from '../glossary';
  import { type MarkedPart, withTerms } from '../glossary/in-prose';
  import { linksTerms } from './argument-terms';
  import ArgumentText from './ArgumentText.svelte';
  import Math from './Math.svelte';

  /** `lead` opens the first paragraph, in bold. */
  const { blocks, lead }: { blocks: Block[]; lead?: string } = $props();

  const isLinked = linksTerms();
  const marked = $derived.by(() => {
    const seen = new Set<TermName>();
    const mark = (text: Prose): MarkedPart[] => (isLinked ? withTerms(text, seen) : partsOf(text));
    return blocks.map((block) => {
      if (isParagraph(block)) return { parts: mark(block) };
      return 'display' in block
        ? block
        : { head: block.head.map(partsOf), rows: block.rows.map((row) => row.map(mark)) };
    });
  });
</script>

{#each marked as block, index (index)}
  {#if 'parts' in block}
    <p>
      {#if lead && index === 0}<strong>{lead}.</strong>{/if}
      <ArgumentText parts={block.parts!} />
    </p>
  {:else if 'display' in block}
    <div class="display">
      <Math tex={breakable(block.display).tex} large />
    </div>
  {:else}
    <table class="book fitted">
      <thead>
        <tr>
          {#each block.head as cell, column (column)}<th><ArgumentText parts={cell} /></th>{/each}
        </tr>
      </thead>
      <tbody>
        {#each block.rows as row, line (line)}
          <tr>
            {#each row as cell, column (column)}<td><ArgumentText parts={cell} /></td>{/each}
          </tr>
        {/each}
      </tbody>
    </table>
  {/if}
{/each}

<style>
  p {
    overflow-wrap: anywhere;
  }
  strong {
    font-weight: 600;
  }
  .display {
    max-width: var(--measure);
    text-align: center;
  }
</style>
