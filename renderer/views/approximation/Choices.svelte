<!-- An answer whose rows are the points of its picture: choosing one chooses the other, and says what can be done with it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { z } from 'zod';
  import type { ToolAnswer } from '../../../src/answers/tools/answer';
  import Chart from '../../charts/Chart.svelte';
  import DataTable from '../../components/DataTable.svelte';
  import { setting } from '../../state';
  import Headline from '../tools/Headline.svelte';

  interface Props {
    answer: ToolAnswer;
    /** Of the setting that holds the chosen row. */
    key: string;
    onactivate(row: number): void;
    /** For the chosen row. */
    actions: Snippet<[number]>;
  }

  const { answer, key, onactivate, actions }: Props = $props();

  const [[table], [figure]] = $derived([answer.tables, answer.figures]);
  // svelte-ignore state_referenced_locally
  const stored = setting(key, z.int().nonnegative(), 0);
  const row = $derived(stored.value < table.rows.length ? stored.value : 0);
  const { x, y } = $derived(figure.series[0]);
</script>

<Headline {answer} />
<div class="row">{@render actions(row)}</div>
<div class="columns">
  <div>
    <h3>{figure.title}</h3>
    <Chart
      {figure}
      height={300}
      marker={[x[row], y[row]]}
      onselect={({ series, index }) => series === 0 && (stored.value = index)}
    />
  </div>
  <div class="stack">
    <h3>{table.title}</h3>
    <DataTable
      {...table}
      height={9}
      selected={row}
      onselect={(index) => (stored.value = index)}
      {onactivate}
    />
  </div>
</div>
