<!-- A class's torus, small and still. -->
<script lang="ts">
  import type { FieldRef } from '../../../../src/answers/session';
  import { query } from '../../../state';
  import type { Size } from '../rings/geometry';
  import { Painter } from './painter.svelte';
  import { homeCamera, viewOf } from './plane';
  import TileCanvas from './TileCanvas.svelte';

  const { field, cycle, size }: { field: FieldRef; cycle: number; size: Size } = $props();

  const summary = query('tilingSummary', () => ({ field, cycle }));
  const camera = $derived(summary.answer && homeCamera(summary.answer, size));
  const view = $derived(camera && viewOf({ ...camera, span: Math.min(camera.span, 18) }, size));
  const tiles = query('tiles', () => view && { field, cycle, view, limit: 1500 });
  const painting = new Painter(() => {
    if (!summary.answer || !tiles.answer || !view) return null;
    const detail = Math.min(Math.max(size.height / (view.top - view.bottom), 5), 21);
    return { summary: { ...summary.answer, units: [] }, found: tiles.answer, view, size, detail };
  });
</script>

<span
  style:width="{size.width}px"
  style:height="{size.height}px"
  aria-busy={painting.busy || [summary.status, tiles.status].includes('working')}
>
  {#if painting.picture}<TileCanvas picture={painting.picture} />{/if}
</span>

<style>
  span {
    display: block;
    overflow: hidden;
    border-radius: 3px;
    background: var(--sunken);
  }
</style>
