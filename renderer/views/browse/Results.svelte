<!-- What is asked of a survey, and the answer: its groups, its rows, and the plots of what passes. -->
<script lang="ts">
  import { z } from 'zod';
  import { originOf } from '../../../src/survey/ask/inquiry';
  import { outwards, recordsAmong } from '../../../src/survey/ask/sequences';
  import type { BrowseColumn } from '../../../src/survey/browse/columns';
  import type { Test } from '../../../src/survey/browse/filters';
  import { Sheet } from '../../../src/survey/browse/sheet';
  import { formulasOf } from '../../../src/survey/language/formula';
  import type { SavedSurvey } from '../../../src/survey/saved';
  import { describeExports } from '../../components/export-scope';
  import Term from '../../components/Term.svelte';
  import { setting } from '../../state';
  import { counted, integer } from '../../wording';
  import ChosenRow from './ChosenRow.svelte';
  import ColumnChoice from './ColumnChoice.svelte';
  import ExpressionBox from './ExpressionBox.svelte';
  import Filters from './Filters.svelte';
  import Groups from './Groups.svelte';
  import Plots from './Plots.svelte';
  import Predictions from './Predictions.svelte';
  import { liveQuestion, type Part, readPart } from './question.svelte';
  import Rows from './Rows.svelte';
  import { abscissaOf, availableColumns, isChosen } from './shown-columns';
  import type { SurveyJob } from './survey-job.svelte';
  import SurveyChanges from './SurveyChanges.svelte';

  interface Props {
    job: SurveyJob;
    source: NonNullable<SavedSurvey['source']>;
    title: string;
  }

  const { job, source, title }: Props = $props();

  const filters = setting('browse.filters', z.record(z.string(), z.string()), {});
  const distinct = setting('browse.distinct', z.boolean(), false);
  const chosen = setting('browse.chosen', z.int().nonnegative().nullable(), null);
  const choices = setting('browse.columns', z.record(z.string(), z.boolean()), {});
  const definitions = setting('browse.computed', z.array(z.string()), []);

  const table = $derived(job.table);
  const { parameter, partial } = $derived(originOf(source));
  const sheet = $derived(new Sheet(table, { parameter, partial }, definitions.value));
  const question = liveQuestion(() => sheet);
  const { where } = question.texts;
  const asked = $derived(question.asked?.sheet.table === table ? question.asked : null);

  const own = $derived((void job.count, availableColumns(table, parameter)));
  const computed = $derived((void job.count, asked?.sheet.columns() ?? []));
  const available = $derived([...own, ...computed]);
  // A hidden column keeps its box while it filters.
  const boxes = $derived(
    available.filter((column, k) => k === 0 || isChosen(column, choices.value) || filters.value[column.key]),
  );
  const abscissa = $derived((void job.count, abscissaOf(table, parameter)));
  const failed = $derived(job.failed);
  const hasTwins = $derived((void job.count, table.hasTwins));
  const conditional = $derived((void job.count, table.conditional));

  const parsed = $derived.by(() => {
    const [tests, errors] = [[] as [string, Test][], {} as Record<string, string>];
    for (const { key, filter } of available) {
      const text = Object.hasOwn(filters.value, key) && filters.value[key].trim();
      try {
        if (text) tests.push([key, filter(text)]);
      } catch (error) {
        errors[key] = (error as Error).message;
      }
    }
    return { tests, errors };
  });
  const condition = $derived(asked?.where[0]);
  const passing = $derived(
    table.filter(parsed.tests, distinct.value, condition && asked!.sheet.of(condition).values),
  );
  const fields = $derived(failed > 0 ? passing.filter((row) => !table.rows[row].error) : passing);
  const record = $derived(asked?.records[0]);
  const listed = $derived.by(() => {
    if (!asked || !record) return passing;
    const { doubles } = asked.sheet.of(formulasOf(abscissa, asked.sheet.scope)[0]);
    return recordsAmong(outwards(fields, doubles), asked.sheet.of(record).values);
  });

  /** What the user computes follows the field's name for a reader, and comes last for a program. */
  function columnsFor(forReading: boolean): BrowseColumn[] {
    const [rest, added] = [own.slice(1), computed].map((list) =>
      list.filter((column) => isChosen(column, choices.value, forReading)),
    );
    if (asked && record && !asked.sheet.scope.has(record.text))
      added.push(asked.sheet.column({ ...record, name: record.text }));
    return [own[0], ...(forReading ? [...added, ...rest] : [...rest, ...added])];
  }
  const grouped = $derived(asked !== null && asked.groupBy.length + asked.summarise.length > 0);
  const chosenRow = $derived(chosen.value !== null && chosen.value < job.count ? chosen.value : null);

  const faults = $derived.by(() => {
    if (!asked) return [];
    const { sheet: ready, ...parts } = (void job.count, asked);
    const failures = [...ready.computed, ...Object.values(parts).flat()].map(
      (formula) => ready.of(formula).error,
    );
    return [
      ...[...ready.faults].map(([definition, cause]) => `There is no column ${definition}. ${cause}`),
      ...failures.flatMap((error) => (error ? `${error.message} From that row on it is empty.` : [])),
    ];
  });

  const description = $derived.by(() => {
    const applied = parsed.tests.map(([key]) => {
      const { label } = available.find((column) => column.key === key)!;
      return `${label}: ${filters.value[key].trim()}`;
    });
    if (condition) applied.unshift(condition.text);
    if (distinct.value) applied.push('each field once');
    const all = counted(job.count - failed, 'field');
    const shown =
      applied.length > 0 ? `${integer(fields.length)} of ${all}, filtered by ${applied.join('; ')}` : all;
    const unfinished =
      job.fraction < 1 ? `, from the first ${Math.floor(100 * job.fraction)}% of the survey` : '';
    return [
      shown + unfinished,
      ...(asked?.sheet.computed ?? []).map(({ name, text }) => `${name} = ${text}`),
    ].join('. ');
  });
  describeExports(() => ({ subject: title, part: description }));

  function narrow(added: string): void {
    const before = condition?.text;
    if (before?.endsWith(added)) return;
    where.value = before ? `${/\bor\b|\|\|/i.test(before) ? `(${before})` : before} and ${added}` : added;
  }

  let barHeight = $state(0);
  /** Whatever takes the focus must not hide under the bar. */
  function keepClear(bar: HTMLElement): () => void {
    const { style } = bar.closest('main')!;
    style.scrollPaddingTop = `${barHeight}px`;
    return () => style.removeProperty('scroll-padding-top');
  }
</script>

{#snippet box(part: Part, label: string, placeholder: string)}
  <ExpressionBox
    {label}
    {placeholder}
    scope={sheet.scope}
    read={(text) => readPart(part, text, sheet.scope)}
    bind:value={question.texts[part].value}
  />
{/snippet}

<div class="changes row">
  <ColumnChoice
    {sheet}
    columns={available.slice(1)}
    bind:choices={choices.value}
    bind:definitions={definitions.value}
  />
  <SurveyChanges {job} />
</div>

<div class="bar" bind:offsetHeight={barHeight} {@attach keepClear}>
  <div class="question" role="group" aria-label="Question">
    {@render box('where', 'Where', `isprime(${abscissa === 'm' ? 'm' : `|${abscissa}|`}) and 3 | h`)}
    {@render box('groupBy', 'Group by', `omega(${abscissa}), rank(3)`)}
    {@render box('summarise', 'Means and extremes of', 'h, period')}
    {@render box('records', 'Records of', 'h/sqrt(|D|)')}
  </div>
  <Filters columns={boxes} errors={parsed.errors} bind:texts={filters.value} />
</div>
{#each faults as fault, k (k)}<p class="error" role="alert">{fault}</p>{/each}

{#if !asked}
  <p class="caption" aria-busy="true">Working…</p>
{:else}
  {#if grouped}
    <Groups {asked} rows={fields} oncondition={narrow} />
    <Predictions sheet={asked.sheet} rows={fields} />
  {/if}

  <Rows
    {title}
    part={description + (record ? `. Records of ${record.text}` : '')}
    {table}
    rows={listed}
    {columnsFor}
    short={grouped}
    bind:chosen={() => chosenRow, (row) => (chosen.value = row)}
  >
    {#snippet caption()}
      <span class="row">
        <span role={job.running ? undefined : 'status'} aria-busy={question.busy}>
          {record ? `${counted(listed.length, 'record')} among ` : ''}{passing.length < job.count
            ? `${integer(fields.length)} of `
            : ''}{counted(job.count - failed, 'field')}
        </span>
        {#if conditional > 0}
          <span class="badge warning">{integer(conditional)} <Term name="GRH">assuming GRH</Term></span>
        {/if}
        {#if failed > 0}
          <button class="link" onclick={() => (filters.value = { ...filters.value, proof: 'failed' })}>
            {integer(failed)} failed
          </button>
        {/if}
        {#if hasTwins || distinct.value}
          <label title="∛2 and ∛4 give one field">
            <input type="checkbox" bind:checked={distinct.value} /> Each field once
          </label>
        {/if}
        {#if where.value || Object.values(filters.value).some(Boolean)}
          <button class="link" onclick={() => ((filters.value = {}), (where.value = ''))}>
            Clear filters
          </button>
        {/if}
        {#if question.busy}<span>Working…</span>{/if}
      </span>
    {/snippet}
  </Rows>

  {#if chosenRow !== null}<ChosenRow row={table.rows[chosenRow]} />{/if}

  <Plots
    sheet={asked.sheet}
    count={job.count}
    rows={fields}
    {abscissa}
    chosen={chosenRow}
    onchoose={(row) => (chosen.value = row)}
    oncondition={narrow}
  />
  {#if !grouped}<Predictions sheet={asked.sheet} rows={fields} />{/if}
{/if}

<style>
  /* Beside the heading. */
  .changes {
    position: absolute;
    top: calc(var(--space-4) + 0.2rem);
    right: var(--gutter);
  }
  :global(main:has(.changes) > h1) {
    padding-right: 16rem;
    font-size: clamp(1.35rem, 2.2vw, 1.85rem);
  }
  .bar {
    display: grid;
    gap: var(--space-1);
    z-index: 3;
    margin: calc(-1 * var(--space-2)) -4px 0;
    padding: 0 4px var(--space-2);
    background: var(--paper);
  }
  /* The filters stay in view over any plot, unless they would leave no room for it. */
  @media (height >= 620px) {
    .bar {
      position: sticky;
      top: calc(-1 * var(--space-4));
    }
  }
  .question {
    display: grid;
    grid-template-columns: 5fr 3fr 2.6fr 2.4fr;
    gap: var(--space-2);
  }
</style>
