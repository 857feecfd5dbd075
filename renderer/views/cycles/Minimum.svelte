<!-- The minimum that leads to an ideal. A long one is computed only when asked for. -->
<script lang="ts">
  import type { IdealDetail } from '../../../src/answers/cycles/requests';
  import type { FieldRef } from '../../../src/answers/session';
  import type { Formula } from '../../../src/output/notation';
  import Element from '../../components/Element.svelte';
  import QueryState from '../../components/QueryState.svelte';
  import { query } from '../../state';
  import { integer } from '../../wording';

  const { field, symbol, ideal }: { field: FieldRef; symbol: Formula; ideal: IdealDetail } = $props();

  let askedFor = $state.raw<IdealDetail | null>(null);
  const written = query('minima', () =>
    askedFor === ideal ? { field, cycle: ideal.cycle, from: ideal.position ?? 0, count: 1 } : null,
  );
</script>

{#if ideal.minimum}
  <Element element={ideal.minimum} {symbol} maxDigits={14} />
{:else if written.status === 'empty'}
  about {integer(ideal.minimumDigits)} digits <button onclick={() => (askedFor = ideal)}>Write out</button>
{:else}
  <QueryState query={written}>
    {#snippet children([{ element }])}<Element {element} {symbol} maxDigits={14} />{/snippet}
  </QueryState>
{/if}
