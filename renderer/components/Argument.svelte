<!-- A theorem with its proof a click below it, or a piece of working. -->
<script lang="ts">
  import { type Link, type Section, SECTION_NAMES } from '../../src/output/argument/argument';
  import { printing } from '../state';
  import ArgumentAsides from './ArgumentAsides.svelte';
  import ArgumentBlocks from './ArgumentBlocks.svelte';
  import ArgumentSteps from './ArgumentSteps.svelte';

  interface Props {
    sections: Section[];
    follow?: (link: Link) => void;
    /** Whether the asides are open at first. */
    unfolded?: boolean;
  }

  const { sections, follow, unfolded = false }: Props = $props();

  // A proof may hold hundreds of formulas, so it is set when it is first opened.
  const opened = $state<boolean[]>([]);
</script>

{#each sections as { kind, body = [], steps = [], asides }, index (index)}
  {#if kind === 'proof'}
    <details class="more" ontoggle={() => (opened[index] = true)}>
      <summary>Proof</summary>
      {#if opened[index] || printing.isOn}
        <div class="stack">
          <ArgumentBlocks blocks={body} />
          <ArgumentSteps {steps} {follow} {unfolded} />
        </div>
      {/if}
    </details>
  {:else}
    <div class="stack">
      <ArgumentBlocks blocks={body} lead={SECTION_NAMES[kind]} />
      {#if steps.length > 0}<ArgumentSteps {steps} {follow} {unfolded} />{/if}
      <ArgumentAsides {asides} open={unfolded} />
    </div>
  {/if}
{/each}

<style>
  details.more > summary {
    color: var(--accent);
    font-style: italic;
  }
</style>
