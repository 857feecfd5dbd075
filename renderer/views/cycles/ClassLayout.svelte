<!-- A picture of the classes over a table, with the inspector beside them. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { ProductReport } from '../../../src/answers/cycles/rings';
  import type { FieldReport } from '../../../src/answers/field/overview';
  import type { TorusProduct } from '../../../src/answers/tori/product';
  import QueryState from '../../components/QueryState.svelte';
  import type { Query } from '../../state';
  import Product from './Product.svelte';
  import { type Choice, type TableKind, tableKind } from './chosen-ideal.svelte';

  interface Props {
    report: FieldReport;
    chosen: Choice;
    /** While it asks anything, it takes the inspector's place. */
    product: Query<ProductReport | TorusProduct>;
    /** What the table can list. */
    choices: Partial<Record<TableKind, string>>;
    picture: Snippet;
    /** The table. */
    children: Snippet;
    inspector: Snippet;
  }

  const { report, chosen, product, choices, picture, children, inspector }: Props = $props();
  const table = tableKind();
</script>

<div class="layout">
  <div class="stack">
    {@render picture()}
    {#if Object.keys(choices).length > 1}
      <span class="strip tight" role="group" aria-label="What the table lists">
        {#each Object.entries(choices) as [kind, label] (kind)}
          <button aria-pressed={table.value === kind} onclick={() => (table.value = kind as TableKind)}>
            {label}
          </button>
        {/each}
      </span>
    {/if}
    {@render children()}
  </div>
  <section class="stack" aria-label="Chosen ideal">
    {#if product.status === 'empty'}{@render inspector()}
    {:else}
      <QueryState query={product}>
        {#snippet children(answer)}<Product {report} {answer} choice={chosen} />{/snippet}
      </QueryState>
    {/if}
  </section>
</div>

<style>
  .layout {
    display: grid;
    grid-template-columns: minmax(0, 1fr) clamp(17.5rem, 30%, 27rem);
    gap: var(--space-5);
  }
  section {
    padding-left: var(--space-5);
    border-left: 1px solid var(--rule);
  }
  @media (max-width: 960px) {
    .layout {
      grid-template-columns: minmax(0, 1fr);
    }
    section {
      padding-left: 0;
      border-left: 0;
    }
  }
</style>
