<!-- The rings, the table and the inspector, all showing one chosen ideal. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { innerHeight } from 'svelte/reactivity/window';
  import type { CyclesReport } from '../../../src/answers/field/overview';
  import QueryState from '../../components/QueryState.svelte';
  import type { FieldTabProps } from '../kinds';
  import { ChosenIdeal, tableKind } from './chosen-ideal.svelte';
  import ClassLayout from './ClassLayout.svelte';
  import CycleFraction from './CycleFraction.svelte';
  import CycleTable from './CycleTable.svelte';
  import IdealTable from './IdealTable.svelte';
  import Inspector from './Inspector.svelte';
  import Rings from './rings/Rings.svelte';

  const { field, report, cycles }: FieldTabProps & { cycles: CyclesReport } = $props();

  /** As many rows as fit under the rings, which take about two fifths of the window. */
  const rows = $derived(
    Math.max(5, Math.round(((innerHeight.current ?? 0) * (cycles.count > 3 ? 0.54 : 0.63) - 410) / 29)),
  );

  const chosen = untrack(() => new ChosenIdeal(field, cycles.count));
  const table = tableKind();
  const choices = $derived({
    ideals: 'Ideals of this cycle',
    ...(report.can.continuedFraction && { fraction: 'Its continued fraction' }),
    cycles: 'All cycles',
  });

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

<ClassLayout {report} {chosen} {choices} product={chosen.product}>
  {#snippet picture()}<Rings {field} {report} {cycles} {chosen} {onsettled} />{/snippet}
  {#if !ringsPainted}<span aria-busy="true"></span>
  {:else if table.value === 'cycles'}
    <CycleTable {field} {report} {chosen} height={rows} />
  {:else if table.value === 'fraction' && report.can.continuedFraction}
    <CycleFraction {field} {report} {chosen} height={rows} />
  {:else}
    <IdealTable {field} {report} {chosen} summary={chosen.summary} height={rows} />
  {/if}
  {#snippet inspector()}
    <QueryState query={chosen.detail}>
      {#snippet children(ideal)}
        {#if ringsPainted}<Inspector {field} {report} {ideal} {chosen} />{/if}
      {/snippet}
    </QueryState>
  {/snippet}
</ClassLayout>
