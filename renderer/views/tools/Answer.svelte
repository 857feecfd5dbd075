<!-- A tool's answer: the result, then its working and its figures, each of which exports. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { type ToolAnswer, workingOf } from '../../../src/answers/tools/answer';
  import Chart from '../../charts/Chart.svelte';
  import ArgumentSteps from '../../components/ArgumentSteps.svelte';
  import ExportMenu from '../../components/ExportMenu.svelte';
  import { follow } from './follow';
  import Headline from './Headline.svelte';
  import WorkingTable from './WorkingTable.svelte';

  /** `children` go under the remarks. */
  const { answer, children }: { answer: ToolAnswer; children?: Snippet } = $props();

  const tables = $derived(answer.tables.filter(({ rows }) => rows.length > 0));
  const steps = $derived(answer.steps ?? []);
</script>

<Headline {answer} />
{#if children}<div>{@render children()}</div>{/if}

{#snippet figures()}
  {#each answer.figures as figure, index (index)}
    <section class="stack">
      <h2>{figure.title}</h2>
      <Chart {figure} height={340} />
    </section>
  {/each}
{/snippet}

<div class="columns" class:single={tables.length + answer.figures.length + (steps.length ? 1 : 0) === 1}>
  {#if steps.length > 0}
    <section class="stack">
      <div class="row spread">
        <h2>The working</h2>
        <ExportMenu argument={workingOf(answer)} name="the working" />
      </div>
      <ArgumentSteps {steps} {follow} />
    </section>
    {@render figures()}
  {/if}
  {#each tables as table, index (index)}
    <section class="stack">
      <h2>{table.title}</h2>
      <WorkingTable {table} height={11} />
    </section>
  {/each}
  {#if steps.length === 0}{@render figures()}{/if}
</div>

<style>
  .columns {
    --least: 29rem;
    margin-top: var(--space-2);
  }
  .single {
    max-width: 60rem;
  }
  h2 {
    font-size: 1.0625rem;
    overflow-wrap: anywhere;
  }
</style>
