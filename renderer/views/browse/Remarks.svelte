<!-- Why a column or a part of the question has no values. -->
<script lang="ts">
  import { blankRemark, unansweredRemark } from '../../../src/survey/ask/question';
  import { counted } from '../../wording';
  import { type Asked, formulasIn } from './question.svelte';
  import type { SurveyJob } from './survey-job.svelte';

  interface Props {
    job: SurveyJob;
    asked: Asked;
    /** The keys that are computed on request. */
    requested: string[];
    /** Those that pass. */
    rows: number[];
  }

  const { job, asked, requested, rows }: Props = $props();

  const { sheet } = $derived(asked);
  const faults = $derived([
    ...[...sheet.faults].map(([definition, cause]) => `There is no column ${definition}. ${cause}`),
    ...asked.filters.flatMap(({ column, formula }) =>
      typeof formula === 'string' ? `The filter on ${column.label} is not applied. ${formula}` : [],
    ),
    ...(void job.count, formulasIn(asked)).flatMap((formula) => {
      const { error } = sheet.of(formula);
      return error ? `${error.message} From that row on it is empty.` : [];
    }),
  ]);
  const lacking = $derived((void [job.count, job.edition], job.countLacking(requested)));
  const remarks = $derived([
    ...[...asked.where, ...asked.records]
      .filter((formula) => (void rows, sheet.of(formula).values.every((value) => value === null)))
      .map(({ text }) => blankRemark(`“${text}”`)),
    ...requested.flatMap((key) => {
      const { length } = sheet.table.rows.filter(({ more }) => more?.[key] === null);
      return length > 0 ? unansweredRemark(key, length) : [];
    }),
  ]);
</script>

{#each faults as fault, k (k)}<p class="error" role="alert">{fault}</p>{/each}
{#if lacking > 0}
  <div class="callout row spread" role="alert">
    <span>What is asked for has not been computed for {counted(lacking, 'row')}.</span>
    <button onclick={() => job.fill()}>Compute it</button>
  </div>
{:else if remarks.length > 0}
  <p class="caption" role="note">{remarks.join(' ')}</p>
{/if}
