<!-- A survey: the form that starts it, and then its progress and results. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { SavedSurvey } from '../../../src/survey/saved';
  import type { DocumentItem } from '../../state';
  import Results from './Results.svelte';
  import { jobOf } from './survey-job.svelte';
  import SurveyForm from './SurveyForm.svelte';
  import SurveyProgress from './SurveyProgress.svelte';

  const { document }: { document: DocumentItem<SavedSurvey> } = $props();

  const job = untrack(() => jobOf(document));
  const source = $derived(document.state.source);

  function backToForm(): void {
    if (source?.kind === 'range') {
      for (const key of ['family', 'from', 'to'] as const) document.settings.set(`form.${key}`, source[key]);
    }
    job.begin({});
  }
</script>

{#if !source}
  <SurveyForm onbegin={(survey) => job.begin(survey)} />
{:else if job.phase.name === 'damaged'}
  <p class="callout error" role="alert">
    The saved rows of this survey are damaged, and are left as they are. {job.phase.cause}
  </p>
{:else}
  <SurveyProgress {job} />
  {#if job.phase.name !== 'reading' && job.count > 0}
    <Results {job} />
  {:else if job.phase.name === 'resting'}
    <div class="callout row spread">
      <span role="status">
        {job.fraction < 1 ? 'There are no rows yet.' : 'No value in this range gives a field of the family.'}
      </span>
      <button onclick={backToForm}>Change the survey</button>
    </div>
  {/if}
{/if}
