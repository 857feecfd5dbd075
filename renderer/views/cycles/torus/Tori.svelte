<!-- A torus, the table of its ideals and the inspector, all showing one chosen ideal. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { describeExports } from '../../../components/export-scope';
  import QueryState from '../../../components/QueryState.svelte';
  import { query } from '../../../state';
  import type { FieldTabProps } from '../../kinds';
  import IdealTable from '../IdealTable.svelte';
  import { Choice, tableKind } from '../chosen-ideal.svelte';
  import ClassLayout from '../ClassLayout.svelte';
  import CycleTable from '../CycleTable.svelte';
  import ClassChooser from './ClassChooser.svelte';
  import TileInspector from './TileInspector.svelte';
  import Torus from './Torus.svelte';

  const { field, report }: FieldTabProps = $props();

  const MOST_THUMBNAILS = 48;
  const ROWS = 6;

  const chosen = untrack(() => new Choice(report.tori?.count ?? 1));
  const table = tableKind();
  let torus = $state<Torus>();
  let expanded = $state.raw<object | null>(null);

  const { count, cycle, multiplier } = $derived(chosen);
  const tiling = query('tilingSummary', () => ({ field, cycle }), { keep: true });
  const place = $derived(tiling.answer?.cycle === cycle ? chosen.placeWithin(tiling.answer.size) : null);
  const detail = query('tileDetail', () => place && { field, ...place, expand: expanded === place }, {
    keep: true,
  });

  const product = query(
    'torusProduct',
    () => report.tori && multiplier && { field, multiplier, chosen: place ?? { cycle, position: 0 } },
    { keep: true },
  );

  // A patch needs no class group.
  describeExports(() => (report.tori ? {} : { proof: undefined }));
</script>

<QueryState query={tiling}>
  {#snippet children(summary)}
    {@const choices = count > 1 ? { ideals: 'Ideals of this class', cycles: 'All classes' } : {}}
    <ClassLayout {report} {chosen} {product} {choices}>
      {#snippet picture()}
        {#if count > 1 && count <= MOST_THUMBNAILS}
          <ClassChooser
            {field}
            {chosen}
            orders={report.classGroup}
            factor={product.answer?.multiplier.class}
          />
        {/if}
        <Torus
          bind:this={torus}
          {field}
          {report}
          {summary}
          chosen={detail.answer}
          product={product.answer}
          onmultiply={report.tori ? () => chosen.multiplyBy(multiplier ? null : place) : undefined}
          choice={chosen}
        />
      {/snippet}
      {#if count > 1 && table.value === 'cycles'}
        <CycleTable {field} {report} {chosen} height={ROWS} />
      {:else}
        <IdealTable {field} {report} {chosen} {summary} height={ROWS} />
      {/if}
      {#snippet inspector()}
        <QueryState query={detail}>
          {#snippet children(ideal)}
            <TileInspector
              {report}
              {summary}
              {ideal}
              onstep={(neighbour) => torus?.stepTo(neighbour)}
              onexpand={() => (expanded = place)}
            />
          {/snippet}
        </QueryState>
      {/snippet}
    </ClassLayout>
  {/snippet}
</QueryState>
