<!-- A tool's answer: the result, then its working and its figures, each of which exports. -->
<script lang="ts">
  import type { ToolAnswer } from '../../../src/answers/tools/answer';
  import Chart from '../../charts/Chart.svelte';
  import DataTable from '../../components/DataTable.svelte';
  import Math from '../../components/Math.svelte';

  const { answer }: { answer: ToolAnswer } = $props();
</script>

<div class="headline stack" role="status">
  {#each answer.headline as formula, index (index)}<div><Math {formula} /></div>{/each}
</div>
{#each answer.remarks as remark (remark)}<p class="caption">{remark}</p>{/each}
<div class="columns" class:single={answer.tables.length + answer.figures.length === 1}>
  {#each answer.tables as table, index (index)}
    <section class="stack">
      <h2>{table.title}</h2>
      <DataTable {...table} height={11} />
    </section>
  {/each}
  {#each answer.figures as figure, index (index)}
    <section class="stack">
      <h2>{figure.title}</h2>
      <Chart {figure} height={340} />
    </section>
  {/each}
</div>

<style>
  .headline {
    gap: var(--space-2);
    margin-top: var(--space-2);
    font-size: 1.15rem;
  }
  .columns {
    grid-template-columns: repeat(auto-fit, minmax(min(32rem, 100%), 1fr));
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
