<!-- What a survey lacks: shards of its files, or columns that were added after its rows were computed. -->
<script lang="ts">
  import type { SavedSurvey } from '../../../src/survey/saved';
  import { counted } from '../../wording';
  import type { SurveyJob } from './survey-job.svelte';

  const { job, source }: { job: SurveyJob; source: SavedSurvey['source'] } = $props();

  const problems = $derived((source?.kind === 'files' && source.problems) || []);
</script>

{#if problems.length > 0}
  <div class="callout error" role="alert">
    <strong>These files may not be the whole survey.</strong>
    {#each problems as problem, index (index)}<div>{problem}</div>{/each}
  </div>
{/if}
{#if job.filling}
  <div class="callout row">
    <progress aria-label="Filling the columns" value={job.filling.fraction}></progress>
    <span>Filling the columns, {Math.floor(100 * job.filling.fraction)}%</span>
    <button onclick={() => job.filling?.stop()}>Stop</button>
  </div>
{:else if job.lacking > 0 && !job.running}
  <div class="callout row">
    <span>
      {counted(job.lacking, 'row')} from an earlier release {job.lacking === 1 ? 'lacks' : 'lack'} some columns,
      such as the Galois group and the factorisation type.
    </span>
    <button onclick={() => job.fill()}>Fill the columns</button>
  </div>
{/if}

<style>
  span {
    flex: 1;
  }
</style>
