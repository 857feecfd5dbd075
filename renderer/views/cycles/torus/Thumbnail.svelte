<!-- A class's torus, small and still. -->
<script lang="ts">
  import type { FieldRef } from '../../../../src/answers/session';
  import { query, theme } from '../../../state';
  import type { Size } from '../rings/geometry';
  import { homeCamera, viewOf } from './plane';
  import TileCanvas from './TileCanvas.svelte';
  import { DARK_TILES, LIGHT_TILES, tilingFigure } from './tiling-figure';

  const { field, cycle, size }: { field: FieldRef; cycle: number; size: Size } = $props();

  const summary = query('tilingSummary', () => ({ field, cycle }));
  const camera = $derived(summary.answer && homeCamera(summary.answer, size));
  const view = $derived(camera && viewOf({ ...camera, span: Math.min(camera.span, 18) }, size));
  const tiles = query('tiles', () => view && { field, cycle, view, limit: 1500 });
</script>

<span
  style:width="{size.width}px"
  style:height="{size.height}px"
  aria-busy={[summary.status, tiles.status].includes('working')}
>
  {#if summary.answer && tiles.answer && view}
    {@const scale = size.height / (view.top - view.bottom)}
    <TileCanvas
      {size}
      figure={tilingFigure(
        '',
        { ...summary.answer, units: [] },
        tiles.answer,
        view,
        Math.min(Math.max(scale, 5), 21),
        theme.dark ? DARK_TILES : LIGHT_TILES,
      )}
    />
  {/if}
</span>

<style>
  span {
    display: block;
    overflow: hidden;
    border-radius: 3px;
    background: var(--sunken);
  }
</style>
