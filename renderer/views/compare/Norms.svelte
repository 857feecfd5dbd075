<!-- One period of a field's norm sequence, against distance. -->
<script lang="ts">
  import type { FieldReport } from '../../../src/answers/field/overview';
  import type { Figure } from '../../../src/output/figures/figure';
  import type { CycleMarks } from '../../../src/reduction/cycles/cycle-set';
  import Chart from '../../charts/Chart.svelte';
  import QueryState from '../../components/QueryState.svelte';
  import { query } from '../../state';

  const { text, report, lane }: { text: string; report: FieldReport; lane: string } = $props();

  const LIMIT = 3000;
  // svelte-ignore state_referenced_locally
  const marks = query('cycleMarks', () => ({ field: { text }, cycles: [0], limit: LIMIT }), { lane });

  const figureOf = ({ distances, norms, sampled }: CycleMarks): Figure => ({
    title: `Norm sequence of ${report.name.plain}`,
    x: { label: 'Distance on the principal cycle', max: report.regulator },
    y: { label: 'Norm', min: 0, integer: true },
    series: [
      {
        kind: 'points',
        name: `${sampled ? 'A sample of the norms' : 'Norm sequence'} of ${report.name.plain}`,
        x: distances,
        y: norms,
        size: norms.length > 200 ? 1.4 : 3,
      },
    ],
  });
</script>

<QueryState query={marks}>
  {#snippet children([principal])}<Chart figure={figureOf(principal)} height={220} />{/snippet}
</QueryState>
