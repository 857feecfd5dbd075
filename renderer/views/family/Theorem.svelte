<!-- The statement of a family's formulas, beside one of its members. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Chart from '../../charts/Chart.svelte';
  import Argument from '../../components/Argument.svelte';
  import type { OfferedFile } from '../../components/argument-files';
  import ExportMenu from '../../components/ExportMenu.svelte';
  import QueryState from '../../components/QueryState.svelte';
  import { query } from '../../state';
  import { openExampleSurvey } from '../browse/example';
  import Member from './Member.svelte';

  /** `form` lets a refused family be typed again. */
  const { text, form }: { text: string; form: Snippet } = $props();

  const family = query('family', () => ({ text }), { lane: 'tools' });
  const cases = $derived(family.answer?.record.cases ?? []);
  const periods = query(
    'familyPeriods',
    () => (cases.some(({ period }) => period === null) ? { text } : null),
    { lane: 'tools' },
  );
  const first = $derived(cases.find(({ period }) => period !== null));

  const checkOf = (subject: string, script: string): OfferedFile => ({
    label: 'GP check',
    extension: 'gp',
    name: `Check of ${subject}`,
    write: () => script,
  });

  function survey(name: string, typed: string): void {
    openExampleSurvey({
      label: name,
      name: `The family ${name}`,
      range: { from: '1', to: '50', family: typed },
      question: {},
    });
  }
</script>

{#if family.error}{@render form()}{/if}
<QueryState query={family}>
  {#snippet children({ record, argument, script, text: typed })}
    <div class="columns">
      <div class="stack">
        <Argument sections={argument.sections} />
        <div class="row spread unprinted">
          <button class="link" onclick={() => survey(record.subject, typed)}>Survey its fields</button>
          <ExportMenu name="theorem" {argument} files={script ? [checkOf(record.subject, script)] : []} />
        </div>
      </div>
      <div class="stack">
        {#if first}<Member
            {text}
            subject={record.subject}
            start={first.from ?? first.residue}
            step={first.modulus}
          />{/if}
        <QueryState query={periods}>
          {#snippet children(figure)}
            <h2>{figure.title}</h2>
            <Chart {figure} />
          {/snippet}
        </QueryState>
      </div>
    </div>
  {/snippet}
</QueryState>

<style>
  .columns {
    display: flex;
    flex-wrap: wrap;
    max-width: 82rem;
  }
  .columns > :first-child {
    flex: 3 1 30rem;
  }
  .columns > :last-child {
    flex: 2 1 26rem;
  }
</style>
