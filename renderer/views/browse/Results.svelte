<!-- The parts of a survey's view: its question, and the groups, rows and plots that answer it. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { z } from 'zod';
  import { selectRows } from '../../../src/survey/browse/selection';
  import { relationsAmong } from '../../../src/survey/caption';
  import { describeExports } from '../../components/export-scope';
  import { setting } from '../../state';
  import { SurveyColumns } from './columns.svelte';
  import { exportedName } from './families';
  import Groups from './Groups.svelte';
  import { need, Needs } from './needs.svelte';
  import Plots from './Plots.svelte';
  import Predictions from './Predictions.svelte';
  import { captionOf, conditionsOf, formulasIn, LiveQuestion } from './question.svelte';
  import QuestionBar from './QuestionBar.svelte';
  import Remarks from './Remarks.svelte';
  import Rows from './Rows.svelte';
  import type { SurveyJob } from './survey-job.svelte';
  import SurveyMenu from './SurveyMenu.svelte';

  const props: { job: SurveyJob } = $props();
  const job = untrack(() => props.job);

  const columns = new SurveyColumns(job);
  const question = new LiveQuestion(columns);
  const needs = new Needs(job);
  need(() => [...columns.needs, ...formulasIn(question.typed).flatMap((formula) => formula.needs)]);

  const asked = $derived(question.asked);
  const selection = $derived.by(() => {
    if (!asked) return null;
    const options = { distinct: question.distinct.value, record: asked.records[0], along: columns.abscissa };
    return (void job.count, selectRows(asked.sheet, conditionsOf(asked), options));
  });
  const busy = $derived(question.busy || needs.waiting || job.phase.name === 'filling');
  const named = $derived(exportedName(job.saved));
  describeExports(() => ({
    subject: named.subject,
    formulas: [
      ...named.formulas!,
      ...relationsAmong(asked ? [...asked.where.map(({ text }) => text), ...columns.definitions.value] : []),
    ],
    part: asked && selection ? captionOf(asked, selection.among, question.distinct.value) : undefined,
    incomplete: [...job.shortfalls, ...(asked?.sheet.shortfalls(formulasIn(asked)) ?? [])],
  }));

  /** Its place in the order of the survey. */
  const place = setting('browse.chosen', z.int().nonnegative().nullable(), null);
  const chosen = $derived(
    place.value === null ? null : ((void job.count, job.table.sequence[place.value]) ?? null),
  );
  const choose = (row: number | null): void =>
    void (place.value = row === null ? null : job.table.sequence.indexOf(row));
  const oncondition = (condition: string): void => question.narrow(condition);

  function keepScroll(element: HTMLElement): () => void {
    const page = element.closest('main')!;
    const note = (): void => void (job.scroll.page = page.scrollTop);
    const frame = requestAnimationFrame(() => {
      page.scrollTop = job.scroll.page;
      page.addEventListener('scroll', note);
    });
    return () => (cancelAnimationFrame(frame), page.removeEventListener('scroll', note));
  }
</script>

<SurveyMenu {job} {columns} />
<QuestionBar {job} {columns} {question} tally={selection?.tally} {busy} />

{#if asked && selection}
  {@const { sheet, groupBy, summarise } = asked}
  {@const { fields } = selection}
  {@const grouped = groupBy.length + summarise.length > 0}
  {#if !busy}<Remarks {job} {asked} requested={needs.keys} rows={fields} />{/if}
  {#if grouped}
    <Groups {asked} rows={fields} {oncondition} />
    <Predictions {sheet} rows={fields} />
  {/if}
  <div {@attach keepScroll}>
    <Rows
      title={named.subject!}
      {job}
      {columns}
      {question}
      {asked}
      {selection}
      short={grouped}
      bind:chosen={() => chosen, choose}
    />
  </div>
  <Plots
    {sheet}
    count={job.count}
    rows={fields}
    abscissa={columns.abscissa}
    {chosen}
    onchoose={choose}
    {oncondition}
  />
  {#if !grouped}<Predictions {sheet} rows={fields} />{/if}
{/if}
