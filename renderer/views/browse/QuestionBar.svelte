<!-- One line for the question, and one for how many rows pass and the filters that they pass. -->
<script lang="ts">
  import { tick } from 'svelte';
  import Term from '../../components/Term.svelte';
  import { integer } from '../../wording';
  import type { SurveyColumns } from './columns.svelte';
  import ExpressionBox from './ExpressionBox.svelte';
  import FilterChip from './FilterChip.svelte';
  import { type LiveQuestion, type Part, readPart } from './question.svelte';
  import type { SurveyJob } from './survey-job.svelte';

  interface Props {
    job: SurveyJob;
    columns: SurveyColumns;
    question: LiveQuestion;
    tally?: string;
    busy: boolean;
  }

  const { job, columns, question, tally, busy }: Props = $props();

  const x = $derived(columns.abscissa);
  const y = $derived(columns.origin.noun === 'equation' ? 'solutions' : 'h');
  const parts = $derived<[Part, label: string, example: string][]>([
    ['where', 'Where', `isprime(${x === 'm' ? x : `|${x}|`}) and 3 | ${y}`],
    ['groupBy', 'Group by', `omega(${x}), ${y === 'h' ? 'rank(3)' : y}`],
    ['summarise', 'Means of', y === 'h' ? 'h, period' : y],
    ['records', 'Records of', y === 'h' ? 'h/sqrt(|D|)' : 'largestX'],
  ]);
  const { hasTwins, conditional, noun } = $derived.by(() => {
    const { table } = (void job.count, job);
    return { hasTwins: table.hasTwins, conditional: table.conditional, noun: table.noun };
  });
  const { filters } = $derived(question.typed);

  /** A part that has no text is a button, until it is pressed. */
  let opened = $state<Part | null>(null);
  let bar: HTMLElement;
  let height = $state(0);

  async function open(part: Part): Promise<void> {
    opened = part;
    await tick();
    bar.querySelector<HTMLElement>(`.${part} input`)!.focus();
  }

  function clear(change: () => void): void {
    change();
    bar.querySelector('input')!.focus({ preventScroll: true });
  }

  /** Whatever takes the focus must not hide under the bar. */
  function keepClear(): () => void {
    const { style } = bar.closest('main')!;
    style.scrollPaddingTop = `${height}px`;
    return () => style.removeProperty('scroll-padding-top');
  }
</script>

<div class="bar" bind:this={bar} bind:offsetHeight={height} {@attach keepClear}>
  <div class="question" role="group" aria-label="Question">
    {#each parts as [part, label, placeholder] (part)}
      {#if part === 'where' || part === opened || question.texts[part].value}
        <div class="part {part}" onfocusin={() => (opened = part === 'where' ? opened : part)}>
          <ExpressionBox
            inline
            {label}
            {placeholder}
            scope={columns.sheet.scope}
            read={(text) => readPart(part, text, columns.sheet.scope)}
            bind:value={question.texts[part].value}
          />
        </div>
      {:else}
        <button class="quiet" onclick={() => open(part)}>{label}…</button>
      {/if}
    {/each}
  </div>
  <div class="row caption tally">
    <span role={job.phase.name === 'surveying' ? undefined : 'status'} aria-busy={busy}>
      {busy && (question.busy ? !tally : true) ? 'Working…' : tally}
    </span>
    {#if conditional > 0}
      <span class="badge warning">{integer(conditional)} <Term name="GRH">assuming GRH</Term></span>
    {/if}
    {#if job.failed > 0 && question.filterText('proof') !== 'failed'}
      <button class="link" onclick={() => clear(() => question.setFilter('proof', 'failed'))}>
        Show the failed
      </button>
    {/if}
    {#each filters as filter (filter.column.key)}
      <FilterChip
        {filter}
        {question}
        onremove={() => clear(() => question.setFilter(filter.column.key, ''))}
      />
    {/each}
    {#if question.texts.where.value || filters.length > 0}
      <button
        class="link"
        onclick={() => clear(() => ((question.filters.value = {}), (question.texts.where.value = '')))}
      >
        Clear filters
      </button>
    {/if}
    {#if question.busy && tally}<span>Working…</span>{/if}
    {#if hasTwins || question.distinct.value}
      <label title="∛2 and ∛4 give one field">
        <input type="checkbox" bind:checked={question.distinct.value} /> Each {noun} once
      </label>
    {/if}
  </div>
</div>

<style>
  .bar {
    display: grid;
    gap: var(--space-1);
    z-index: 3;
    margin: calc(-1 * var(--space-2)) -4px calc(-1 * var(--space-2));
    padding: var(--space-1) 4px;
    background: var(--paper);
  }
  /* The question stays in view over any plot, unless it would leave no room for it. */
  @media (height >= 620px) {
    .bar {
      position: sticky;
      top: calc(-1 * var(--space-4));
    }
  }
  .question {
    display: flex;
    align-items: start;
    gap: var(--space-2);
  }
  .question > button {
    flex: none;
    height: 1.9rem;
  }
  .part {
    flex: 2 1 0;
    min-width: 0;
  }
  .where {
    flex-grow: 3;
  }
  .tally {
    min-height: 1.7rem;
  }
  .tally label {
    margin-left: auto;
  }
</style>
