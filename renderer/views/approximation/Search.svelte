<script lang="ts">
  import { z } from 'zod';
  import QueryState from '../../components/QueryState.svelte';
  import type { NumberQuestion } from '../../../src/answers/approximation/subject';
  import { query, setting } from '../../state';
  import Choices from './Choices.svelte';

  const { question, onuse }: { question: NumberQuestion; onuse(text: string): void } = $props();

  const HEIGHTS = [2, 4, 8, 12, 16, 20, 24];
  const height = setting('approximation.height', z.literal(HEIGHTS), 12);
  const found = query('approxSearch', () => ({ ...question, height: String(height.value) }), {
    lane: 'approximation',
  });
</script>

{#snippet heights()}
  <label>
    Bases of height up to
    <select bind:value={height.value}>
      {#each HEIGHTS as value (value)}<option {value}>{value}</option>{/each}
    </select>
  </label>
{/snippet}

<QueryState query={found} actions={heights}>
  {#snippet children(answer)}
    {@const use = (row: number): void => onuse(answer.record.pairs[row].pair.join(', '))}
    <Choices {answer} key="approximation.found" onactivate={use}>
      {#snippet actions(row)}
        {@render heights()}
        <button onclick={() => use(row)}>Approximate the chosen pair</button>
      {/snippet}
    </Choices>
  {/snippet}
</QueryState>
