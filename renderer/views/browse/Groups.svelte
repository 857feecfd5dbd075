<!-- The rows that pass, in groups: a table and its chart. -->
<script lang="ts">
  import { Grouping, groupTable } from '../../../src/survey/ask/groups';
  import { predictedShares } from '../../../src/survey/ask/predictions';
  import DataTable from '../../components/DataTable.svelte';
  import { counted } from '../../wording';
  import type { Asked } from './question.svelte';
  import SurveyPlot from './SurveyPlot.svelte';

  const { asked, rows, oncondition }: { asked: Asked; rows: number[]; oncondition(condition: string): void } =
    $props();

  const table = $derived.by(() => {
    const { sheet, groupBy, summarise } = asked;
    const grouping = new Grouping(groupBy, summarise);
    grouping.noun = sheet.table.noun;
    const values = [...groupBy, ...summarise].map((formula) => sheet.of(formula).values);
    const proofs = sheet.table.column('proof').cells;
    let row = 0;
    const valueOf = (k: number): (typeof values)[number][number] => values[k][row];
    for (row of rows) grouping.add(valueOf, proofs[row] === 'grh');
    return groupTable(
      grouping,
      predictedShares(groupBy, () => sheet.population(rows)),
    );
  });
</script>

<section aria-label="Groups" class:charted={asked.groupBy.length > 0}>
  <DataTable {...table} height={8}>
    {#snippet caption()}
      {counted(rows.length, asked.sheet.table.noun)} in {counted(table.count, 'group')}
    {/snippet}
  </DataTable>
  {#if asked.groupBy.length > 0}
    {@const [x, colour] = asked.groupBy}
    <SurveyPlot
      sheet={asked.sheet}
      {rows}
      spec={{ kind: 'bars', x: x.text, y: asked.summarise[0]?.text ?? '', colour: colour?.text }}
      {oncondition}
    />
  {/if}
</section>

<style>
  .charted {
    display: grid;
    grid-template-columns: minmax(0, 4fr) minmax(0, 3fr);
    align-items: start;
    gap: var(--space-5);
  }
</style>
