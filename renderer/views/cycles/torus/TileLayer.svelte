<!-- The tiles of a view and of a border round it. Panning slides what is painted, until the engine has the next. -->
<script lang="ts">
  import type { FieldRef } from '../../../../src/answers/session';
  import type { TilingSummary } from '../../../../src/answers/tori/requests';
  import type { CyclePlace } from '../../../../src/reduction/class-set';
  import QueryState from '../../../components/QueryState.svelte';
  import { query } from '../../../state';
  import { integer } from '../../../wording';
  import type { Size } from '../rings/geometry';
  import { Painter } from './painter.svelte';
  import { type Camera, polygonAt, polygonOf, tileLimit, viewOf } from './plane';
  import { arrowLines, type TorusMarks } from './product-marks';
  import TileCanvas from './TileCanvas.svelte';

  interface Props {
    field: FieldRef;
    summary: TilingSummary;
    rank: number;
    camera: Camera;
    size: Size;
    chosen: CyclePlace | null;
    marks?: TorusMarks;
    /** Of the chosen tile's copies, the one nearest to this is marked. */
    here: number[] | null;
    /** In the plane. */
    pointer: [number, number] | null;
  }

  const { field, summary, rank, camera, size, chosen, marks, here, pointer }: Props = $props();
  const id = $props.id();

  const BORDERED = 1.5;

  const painted = $derived({
    width: Math.round(BORDERED * size.width),
    height: Math.round(BORDERED * size.height),
  });
  const wanted = $derived.by(() => {
    const step = camera.span / 4;
    const [x, y] = [camera.x, camera.y].map((value) => step * Math.round(value / step));
    return viewOf({ ...camera, x, y, span: (camera.span * painted.height) / size.height }, painted);
  });

  // One request at a time, so that pictures keep coming during a drag.
  let asked = $state.raw<typeof wanted | null>(null);
  const tiles = query(
    'tiles',
    () => asked && { field, cycle: summary.cycle, view: asked, limit: tileLimit(rank) },
    { keep: true },
  );
  $effect(() => {
    if (tiles.status !== 'working' && !painting.busy && JSON.stringify(asked) !== JSON.stringify(wanted))
      asked = wanted;
  });

  const painting = new Painter(() => {
    const [found, { cycle, view } = {}] = [tiles.answer, tiles.asked ?? undefined];
    if (!found || !view || cycle !== summary.cycle) return null;
    return { summary, found, view, size: painted, detail: painted.width / (view.right - view.left) };
  });
  const { picture } = $derived(painting);
  const found = $derived(picture?.summary.cycle === summary.cycle ? picture.found : null);
  const view = $derived(picture?.view ?? null);
  const paintedScale = $derived(picture?.detail ?? 1);
  const transform = $derived.by(() => {
    const [shown, scale] = [viewOf(camera, size), size.height / camera.span];
    if (!view) return 'none';
    const [x, y] = [view.left - shown.left, shown.top - view.top].map((offset) => Math.round(offset * scale));
    return `translate(${x}px, ${y}px) scale(${scale / paintedScale})`;
  });
  const hovered = $derived(found && pointer ? polygonAt(found, ...pointer) : -1);

  /** The tile at a point of the plane, and where that copy's minimum lies. */
  export function tileAt(x: number, y: number): { position: number; centre: number[] } | null {
    const index = found ? polygonAt(found, x, y) : -1;
    return found && index >= 0
      ? { position: found.tiles[index], centre: [...found.centres.subarray(3 * index, 3 * index + rank)] }
      : null;
  }

  const marked = $derived.by(() => {
    if (!found || !here || chosen?.cycle !== summary.cycle) return -1;
    const { tiles, centres } = found;
    const away = (index: number): number =>
      Math.hypot(centres[3 * index] - here[0], centres[3 * index + 1] - here[1]);
    return (
      [...tiles.keys()]
        .filter((index) => tiles[index] === chosen.position)
        .sort((a, b) => away(a) - away(b))[0] ?? -1
    );
  });

  /** Of x and y in turn. */
  const inPixels = (value: number, i: number): string =>
    (paintedScale * (i % 2 === 0 ? value - view!.left : view!.top - value)).toFixed(1);

  function outline(index: number): string {
    if (!found || !view || index < 0) return '';
    return `M${Array.from(polygonOf(found, index), inPixels).join(' ')}Z`;
  }
</script>

<div class="layer" style:transform aria-busy={painting.busy}>
  {#if picture}<TileCanvas {picture} />{/if}
  <svg width={painted.width} height={painted.height} aria-hidden="true">
    <path class="hovered" d={outline(hovered)} />
    <clipPath {id}><path d={outline(marked)} /></clipPath>
    <path class="chosen" d={outline(marked)} />
    <path class="inside" d={outline(marked)} clip-path="url(#{id})" />
    {#if marks && view}
      {#each arrowLines(marks, paintedScale) as line, index (index)}
        {@const d = `M${line.flatMap(([x, y]) => [x, y].map(inPixels)).join(' ')}`}
        <path class="halo" {d} />
        <path class="arrow" {d} stroke-dasharray={index === 0 && marks.arrow?.dashed ? '5 4' : undefined} />
      {/each}
      {#each marks.flags as { at, text } (text)}
        {@const [x, y] = at.map(inPixels)}
        <circle cx={x} cy={y} r="4.5" /><text {x} {y} dy="-10">{text}</text>
      {/each}
    {/if}
  </svg>
</div>
<div class="state"><QueryState query={tiles} /></div>
{#if found && (hovered >= 0 || found.omittedPast !== null)}
  <div class="hint" aria-hidden="true">
    {#if hovered >= 0}ideal {integer(found.tiles[hovered])}, minimum of norm {integer(found.norms[hovered])}
    {:else}norms up to {integer(found.omittedPast ?? 0)}; zoom in for the smaller tiles{/if}
  </div>
{/if}

<style>
  .layer,
  svg {
    position: absolute;
    top: 0;
    left: 0;
    transform-origin: 0 0;
  }
  .layer {
    will-change: transform;
  }
  path {
    fill: none;
    stroke-linejoin: round;
  }
  .hovered {
    fill: rgb(255 255 255 / 0.28);
  }
  .chosen {
    fill: rgb(255 255 255 / 0.3);
    stroke: #7a1f00;
    stroke-width: 1.5;
  }
  .inside {
    stroke: #7a1f00;
    stroke-width: 5;
  }
  .halo {
    stroke: rgb(255 255 255 / 0.75);
    stroke-width: 5;
  }
  .arrow {
    stroke: #1c1c22;
    stroke-width: 2;
  }
  circle,
  text {
    fill: #1c1c22;
    stroke: #fff;
    stroke-width: 3.5;
    stroke-linejoin: round;
    paint-order: stroke;
  }
  text {
    font: italic 600 18px var(--font-text);
    text-anchor: middle;
  }
  .state {
    position: relative;
  }
  .hint {
    padding-left: var(--space-2);
    border-top-right-radius: var(--radius);
  }
</style>
