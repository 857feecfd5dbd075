<!-- A survey: the form that starts it, and then its progress and results. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { SavedSurvey } from '../../../src/survey/saved';
  import type { DocumentItem } from '../../state';
  import { counted } from '../../wording';
  import Completeness from './Completeness.svelte';
  import { surveyLabel } from './families';
  import Results from './Results.svelte';
  import { jobOf } from './survey-job.svelte';
  import SurveyForm from './SurveyForm.svelte';

  const { document }: { document: DocumentItem<SavedSurvey> } = $props();

  const job = untrack(() => jobOf(document));
  const source = $derived(document.state.source);
  // An export says what was surveyed, whatever the survey is called.
  const title = $derived(
    [document.state.name?.replace(/[^.?!]$/, '$&.'), `Survey ${surveyLabel({ source })}`]
      .filter(Boolean)
      .join(' '),
  );
  const unfinished = $derived(job.running || job.fraction < 1);
</script>

{#if !source}
  <SurveyForm onbegin={(survey) => job.begin(survey)} />
{:else if job.damage}
  <p class="callout error" role="alert">
    The saved rows of this survey are damaged, and are left as they are. {job.damage}
  </p>
{:else if job.loaded < 1}
  <div class="callout row" aria-busy="true">
    <progress aria-label="Reading the rows" value={job.loaded}></progress>
    <span>Reading the rows, {Math.floor(100 * job.loaded)}%</span>
  </div>
{:else}
  {#if unfinished}
    <div class="callout row">
      <progress aria-label="Survey" value={job.fraction}></progress>
      <span>
        {job.running ? 'Surveying' : 'Paused at'}
        {Math.floor(100 * job.fraction)}%, {counted(job.count - job.failed, 'field')}
      </span>
      <button onclick={() => (job.running ? job.pause() : job.run())}>
        {job.running ? 'Pause' : 'Resume'}
      </button>
    </div>
  {/if}
  <Completeness {job} {source} />
  {#if job.error}<p class="callout error" role="alert">{job.error}</p>{/if}
  {#if job.count > 0}
    <Results {job} {source} {title} />
  {:else if !unfinished}
    <p class="callout" role="status">No value in this range gives a field of the family.</p>
  {/if}
{/if}

<style>
  span {
    flex: 1;
  }
</style>
