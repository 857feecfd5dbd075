<!-- Every class as a small torus, in the order of the exponents. Each coset of the first generator stands together. -->
<script lang="ts">
  import type { CycleSummary } from '../../../../src/answers/cycles/summary';
  import type { FieldRef } from '../../../../src/answers/session';
  import { classProduct } from '../../../../src/output/class-layout';
  import Formula from '../../../components/Math.svelte';
  import { query } from '../../../state';
  import { classFormula } from '../../../wording';
  import type { Choice } from '../chosen-ideal.svelte';
  import Thumbnail from './Thumbnail.svelte';

  interface Props {
    field: FieldRef;
    chosen: Choice;
    /** Of the group's generators. */
    orders: string[];
    /** The class that every one is multiplied by, if any. */
    factor?: string[];
  }

  const { field, chosen, orders, factor }: Props = $props();

  const list = query('cycleList', () => ({ field, from: 0, count: chosen.count }));
  const cosets = $derived.by(() => {
    const byCoset: Record<string, CycleSummary[]> = {};
    const inOrder = (list.answer ?? []).toSorted((a, b) =>
      a.class.reduceRight((order, x, i) => order || Number(x) - Number(b.class[i]), 0),
    );
    for (const summary of inOrder) (byCoset[`of ${summary.class.slice(1)}`] ??= []).push(summary);
    return Object.values(byCoset);
  });
</script>

<div class="cosets strip" role="group" aria-label="Classes">
  {#each cosets as coset, index (index)}
    <div class="strip tight">
      {#each coset as { cycle, class: exponents } (cycle)}
        <button aria-pressed={cycle === chosen.cycle} onclick={() => chosen.chooseClass(cycle)}>
          <Thumbnail {field} {cycle} size={{ width: 64, height: 40 }} />
          <span>
            <Formula formula={classFormula(exponents)} />
            {#if factor}→ <Formula
                formula={classFormula(classProduct(orders.map(Number), exponents, factor))}
              />{/if}
          </span>
        </button>
      {/each}
    </div>
  {/each}
</div>

<style>
  .cosets {
    overflow-x: auto;
    padding: 3px;
    gap: var(--space-4);
  }
  button {
    display: grid;
    justify-items: center;
    height: auto;
    padding: 2px 2px 0;
  }
</style>
