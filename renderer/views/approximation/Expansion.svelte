<script lang="ts">
  import { z } from 'zod';
  import QueryState from '../../components/QueryState.svelte';
  import Term from '../../components/Term.svelte';
  import type { NumberQuestion } from '../../../src/answers/approximation/subject';
  import { query, setting } from '../../state';
  import { integer } from '../../wording';
  import Answer from '../tools/Answer.svelte';

  const { question }: { question: NumberQuestion } = $props();

  const STEPS = [100, 400, 1000, 3000, 10_000];
  const steps = setting('approximation.steps', z.literal(STEPS), 1000);
  const found = query('jacobiPerron', () => ({ ...question, terms: String(steps.value) }), {
    lane: 'approximation',
  });
</script>

<QueryState query={found}>
  {#snippet children(answer)}
    <Answer {answer}>
      The <Term name="Jacobi–Perron expansion" />, for at most
      <select bind:value={steps.value} aria-label="Steps">
        {#each STEPS as value (value)}<option {value}>{integer(value)}</option>{/each}
      </select>
      steps
    </Answer>
  {/snippet}
</QueryState>
