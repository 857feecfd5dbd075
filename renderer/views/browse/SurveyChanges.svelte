<!-- Renames a survey, and extends its range. -->
<script lang="ts">
  import Popover from '../../components/Popover.svelte';
  import TextBox from '../../components/TextBox.svelte';
  import { surveyLabel } from './families';
  import type { SurveyJob } from './survey-job.svelte';

  const { job }: { job: SurveyJob } = $props();

  const { source, previous } = $derived(job.saved);
  let error = $state('');

  function apply(form: HTMLFormElement, close: () => void): void {
    const [name, from, to] = ['name', 'from', 'to'].map((key) => String(new FormData(form).get(key)));
    try {
      if (source?.kind === 'range') job.extend(from, to);
      job.rename(name);
      error = '';
      form.reset();
      close();
    } catch (failure) {
      error = (failure as Error).message;
    }
  }
</script>

<Popover label={source?.kind === 'range' ? 'Rename or extend' : 'Rename'}>
  {#snippet children(close)}
    <form class="stack" aria-label="This survey" onsubmit={(event) => apply(event.currentTarget, close)}>
      <label>
        Name
        <TextBox
          label="Name"
          name="name"
          maxlength={200}
          value={job.saved.name ?? ''}
          placeholder={surveyLabel({ source })}
        />
      </label>
      {#if source?.kind === 'range'}
        <div class="row">
          <label>from <TextBox label="from" name="from" size={9} value={source.from} /></label>
          <label>to <TextBox label="to" name="to" size={9} value={source.to} /></label>
        </div>
        <p class="caption">The rows that are done are kept.</p>
      {/if}
      {#if error}<p class="error" role="alert">{error}</p>{/if}
      <div class="row spread">
        <button class="primary">Apply</button>
        {#if previous}
          <button
            type="button"
            class="quiet"
            title="The rows of the extension are dropped"
            onclick={() => (job.takeBack(), close())}
          >
            Go back to {previous.from} to {previous.to}
          </button>
        {/if}
      </div>
    </form>
  {/snippet}
</Popover>

<style>
  form {
    width: 22rem;
    padding: var(--space-2);
  }
  label {
    display: flex;
    flex: 1;
    align-items: baseline;
    gap: var(--space-2);
  }
  label :global(input) {
    flex: 1;
    min-width: 0;
  }
</style>
