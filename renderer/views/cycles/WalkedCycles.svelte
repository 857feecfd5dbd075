<!-- The rings, the table and the inspector, all showing one chosen ideal. -->
<script lang="ts">
  import { innerHeight } from 'svelte/reactivity/window';
  import { z } from 'zod';
  import type { CyclesReport } from '../../../src/answers/field/overview';
  import QueryState from '../../components/QueryState.svelte';
  import { setting } from '../../state';
  import type { FieldTabProps } from '../kinds';
  import { chosenIdeal } from './chosen-ideal.svelte';
  import CycleTable from './CycleTable.svelte';
  import IdealTable from './IdealTable.svelte';
  import Inspector from './Inspector.svelte';
  import Rings from './rings/Rings.svelte';

  const { field, report, cycles }: FieldTabProps & { cycles: CyclesReport } = $props();

  /** As many rows as fit under the rings, which take about two fifths of the window. */
  const rows = $derived(
    Math.max(5, Math.round(((innerHeight.current ?? 0) * (cycles.count > 3 ? 0.54 : 0.63) - 410) / 29)),
  );

  const chosen = chosenIdeal(
    () => field,
    () => cycles,
  );
  const table = setting('cycles.table', z.enum(['ideals', 'cycles']), 'ideals');

  // The rings are painted first, so that a typed field shows at once.
  let ringsPainted = $state(false);
  const onsettled = (): void => void requestAnimationFrame(() => setTimeout(() => (ringsPainted = true)));

  /** From anywhere that has no use of its own for these keys. */
  function onkeydown(event: KeyboardEvent): void {
    const steps = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    const taken = event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey;
    if (!steps || taken || (event.target as Element).closest('input, textarea, select, dialog, [popover]'))
      return;
    event.preventDefault();
    chosen.walk(steps * (event.shiftKey ? 10 : 1));
  }
</script>

<svelte:window {onkeydown} />

<div class="layout">
  <div class="stack">
    <Rings {field} {report} {cycles} {chosen} {onsettled} />
    <span role="group" aria-label="What the table lists">
      <button aria-pressed={table.value === 'ideals'} onclick={() => (table.value = 'ideals')}>
        Ideals of this cycle
      </button>
      <button aria-pressed={table.value === 'cycles'} onclick={() => (table.value = 'cycles')}>
        All cycles
      </button>
    </span>
    {#if !ringsPainted}<span aria-busy="true"></span>
    {:else if table.value === 'cycles'}
      <CycleTable {field} {report} count={cycles.count} {chosen} height={rows} />
    {:else}
      <IdealTable {field} {report} {chosen} height={rows} />
    {/if}
  </div>
  <section class="stack" aria-label="Chosen ideal">
    <QueryState query={chosen.detail}>
      {#snippet children(ideal)}{#if ringsPainted}<Inspector
            {field}
            {report}
            {ideal}
            {chosen}
          />{/if}{/snippet}
    </QueryState>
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
