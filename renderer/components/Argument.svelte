<!-- A theorem with its proof a click below it, or a piece of working. -->
<script lang="ts">
  import { type Link, type Section, SECTION_NAMES } from '../../src/output/argument/argument';
  import ArgumentBlocks from './ArgumentBlocks.svelte';
  import ArgumentSteps from './ArgumentSteps.svelte';

  const { sections, follow }: { sections: Section[]; follow?: (link: Link) => void } = $props();

  // A proof may hold hundreds of formulas, so it is set when it is first opened.
  const opened = $state<boolean[]>([]);
</script>

{#each sections as { kind, body = [], steps = [] }, index (index)}
  {#if kind === 'proof'}
    <details ontoggle={() => (opened[index] = true)}>
      <summary>Proof</summary>
      {#if opened[index]}
        <div class="stack">
          <ArgumentBlocks blocks={body} />
          <ArgumentSteps {steps} {follow} />
        </div>
      {/if}
    </details>
  {:else}
    <div class="stack">
      <ArgumentBlocks blocks={body} lead={SECTION_NAMES[kind]} />
      {#if steps.length > 0}<ArgumentSteps {steps} {follow} />{/if}
    </div>
  {/if}
{/each}

<style>
  summary {
    width: fit-content;
    color: var(--accent);
    font-style: italic;
    cursor: pointer;
  }
  [open] > summary {
    margin-bottom: var(--space-2);
  }
</style>
