<!-- One period of the norm sequence: as a list, as two pictures, and as a table of the minima. -->
<script lang="ts">
  import { z } from 'zod';
  import Formula from '../../components/Math.svelte';
  import QueryState from '../../components/QueryState.svelte';
  import Term from '../../components/Term.svelte';
  import { query, setting, showOnRing, showTab } from '../../state';
  import { decimal, integer } from '../../wording';
  import Minimum from '../cycles/Minimum.svelte';
  import type { FieldTabProps } from '../kinds';
  import MinimaTable from './MinimaTable.svelte';
  import NormChart from './NormChart.svelte';
  import Staircase from './Staircase.svelte';

  const { field, report }: FieldTabProps = $props();
  /** The tab is offered only where they were walked. */
  const cycles = $derived(report.cycles!);

  /** As many terms as fit on a line. */
  const listed = $derived(Math.floor(72 / (cycles.normBound.toFixed(0).length + 1)));

  const stored = setting('norms.chosen', z.number().int().nonnegative(), 0);
  const position = $derived(stored.value % cycles.period);
  const onchoose = (next: number): void => void (stored.value = next % cycles.period);

  const opening = query('idealRows', () => ({ field, cycle: 0, from: 0, count: listed }));
  const chosen = query('idealDetail', () => ({ field, cycle: 0, position }), { keep: true });
  const principal = query('cycleList', () => ({ field, from: 0, count: 1 }));
  const factors = $derived(principal.answer?.[0].principalFactors ?? []);
  const isFactor = (k: number): boolean => factors.some((factor) => factor.position === k);
  const shared = $derived({ field, report, cycles, position, chosen: chosen.answer, factors, onchoose });
</script>

<div>
  <p class="terms">
    ({#each opening.answer ?? [] as { minimumNorm }, k (k)}{k > 0 ? ', ' : ''}{#if isFactor(k)}<strong>
          {minimumNorm}
        </strong>{:else}{minimumNorm}{/if}{/each}{cycles.period > listed ? ', …' : ''})
  </p>
  <p class="caption">
    The <Term name="norm sequence" /> has <Term name="period" />
    {integer(cycles.period)}, and no term exceeds the <Term name="norm bound">bound for a minimum</Term>, {decimal(
      cycles.normBound,
      2,
    )}.
    {#if factors.length > 0}
      {@const [several, join] = [factors.length > 1, ' and ']}
      The term{several ? 's' : ''}
      {#each factors as factor, i (i)}{i > 0 ? join : ''}<button
          class="link"
          onclick={() => onchoose(factor.position)}
        >
          {factor.norm}
        </button>{/each}
      {several ? 'are the norms of' : 'is the norm of a'}
      <Term name="principal factor">principal factor{several ? 's' : ''}</Term>.
    {/if}
    {#if report.can.continuedFraction}
      Its steps are those of a <button class="link" onclick={() => showTab('cycle-fraction')}>
        continued fraction
      </button>.
    {/if}
  </p>
</div>
<div class="columns narrow">
  <NormChart {...shared} />
  <Staircase {...shared} />
</div>
<QueryState query={chosen}>
  {#snippet children(ideal)}
    <div class="row spread">
      <span>
        <Formula tex={`\\beta_{${ideal.position}}`} /> = <Minimum {field} symbol={report.symbol} {ideal} />
      </span>
      <button class="link" onclick={() => showOnRing({ cycle: 0, position })}>Show it on its ring</button>
    </div>
  {/snippet}
</QueryState>
{#if principal.answer}<MinimaTable {...shared} />{/if}

<style>
  .terms {
    max-width: none;
    font-size: 1.3rem;
  }
  strong {
    text-decoration: underline 2px var(--class-2);
    text-underline-offset: 0.2em;
  }
  .columns {
    margin-bottom: var(--space-2);
  }
</style>
