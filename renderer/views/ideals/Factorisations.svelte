<!-- The calculator's element as a product of irreducibles, in every way. -->
<script lang="ts">
  import type { FieldRef } from '../../../src/answers/session';
  import Chart from '../../charts/Chart.svelte';
  import Argument from '../../components/Argument.svelte';
  import { linkTerms } from '../../components/argument-terms';
  import ExportMenu from '../../components/ExportMenu.svelte';
  import Prose from '../../components/Prose.svelte';
  import QueryState from '../../components/QueryState.svelte';
  import { query } from '../../state';

  /** `element` is as GP writes it. */
  const { field, element }: { field: FieldRef; element: string } = $props();

  const ROW_HEIGHT = 74;
  /** More identities than this would push the rest of the calculator out of sight. */
  const MOST_UNFOLDED = 8;

  linkTerms();
  let open = $state(false);
  const found = query('factor', () => ({ field, text: element }));
</script>

<QueryState query={found}>
  {#snippet children({ argument, identities, figure })}
    {@const [verdict, table, primes] = argument.sections}
    <section class="stack" aria-label="Factorisations">
      {#if identities.length > 0 && identities.length <= MOST_UNFOLDED}
        <ul class="plain">
          {#each identities as identity, index (index)}<li><Prose text={identity} /></li>{/each}
        </ul>
      {/if}
      {#if typeof figure !== 'string'}
        <Chart {figure} id="beads" zoom={false} height={ROW_HEIGHT * (figure.y.max! - figure.y.min!) + 16} />
        {#if figure.about?.part}<p class="caption">The picture has {figure.about.part}.</p>{/if}
      {/if}
      <Argument sections={[verdict]} />
      <details class="more" bind:open>
        <summary>
          {identities.length > MOST_UNFOLDED
            ? `All ${identities.length} factorisations`
            : 'How it comes from the prime ideals'}
        </summary>
        {#if open}
          <div class="stack">
            <Argument sections={[primes, table]} />
            <ExportMenu name="factorisations" {argument} />
          </div>
        {/if}
      </details>
    </section>
  {/snippet}
</QueryState>

<style>
  ul {
    display: grid;
    gap: var(--space-1);
    padding: 0 0 0 1.5rem;
    overflow-wrap: anywhere;
  }
  li {
    text-indent: -1.5rem;
  }
  li :global(*) {
    text-indent: 0;
  }
  section {
    padding-bottom: var(--space-2);
    border-bottom: 1px solid var(--rule);
  }
</style>
