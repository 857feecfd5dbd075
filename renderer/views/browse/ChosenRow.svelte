<!-- What can be done with the chosen row of a survey. -->
<script lang="ts">
  import { z } from 'zod';
  import { prettyField } from '../../../src/survey/browse/field-text';
  import type { SurveyRow } from '../../../src/survey/row';
  import { openTool, setting } from '../../state';
  import { openRow } from './open-row';

  const { row, onclear }: { row: SurveyRow | null; onclear(): void } = $props();

  const pinned = setting('browse.pinned', z.string().nullable(), null);

  const compare = (left: string, right: string): void => openTool('compare', { left, right });
</script>

<span class="row">
  {#if !row}
    <span class="caption">Choose a row or a point to open it, or to set it beside another.</span>
  {:else if row.error}
    <span class="error">{prettyField(row.input)}: {row.error}</span>
  {:else if !row.signature}
    <span class="name">{prettyField(row.input)}</span>
    <button onclick={() => openRow(row)}>Open</button>
  {:else}
    {@const { input, m, d } = row}
    {@const first = pinned.value}
    <span class="name">
      {prettyField(input)}{#if m && row.sameField && !row.polynomial?.endsWith(` ${m.replace('-', '')}`)}, in
        the field of ∛{row.sameField}{/if}
    </span>
    <button onclick={() => openRow(row)}>Open</button>
    <button aria-pressed={first === input} onclick={() => (pinned.value = first === input ? null : input)}>
      Pin to compare
    </button>
    {#if first === input}<span class="caption">Now choose the other field.</span>
    {:else if first}<button onclick={() => compare(first, input)}>
        Set beside {prettyField(first)}
      </button>{/if}
    {#if m ?? d}<button onclick={() => compare(`${m ?? d}`, `sqrt(${m ?? d})`)}>Set √m beside ∛m</button>{/if}
  {/if}
  {#if row}<button class="quiet" aria-label="Choose no row" onclick={onclear}>×</button>{/if}
</span>

<style>
  .row {
    min-height: 1.9rem;
  }
  .name {
    color: var(--ink);
    overflow-wrap: anywhere;
  }
</style>
