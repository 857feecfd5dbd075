<!-- The picture of one class: its torus, unrolled without end. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { z } from 'zod';
  import type { TileDetail, TilingSummary } from '../../../../src/answers/tori/requests';
  import type { Figure } from '../../../../src/output/figures/figure';
  import { superscript } from '../../../../src/output/notation';
  import { spaceCoordinates } from '../../../../src/reduction/tori/tiling';
  import ExportMenu from '../../../components/ExportMenu.svelte';
  import Formula from '../../../components/Math.svelte';
  import Term from '../../../components/Term.svelte';
  import { host } from '../../../hosts';
  import { setting } from '../../../state';
  import { classFormula, counted, decimal, integer } from '../../../wording';
  import { titleFor, unitRank } from '../../field-facts';
  import type { FieldTabProps } from '../../kinds';
  import {
    type Camera,
    cellRange,
    homeCamera,
    largestSpan,
    nearestCopy,
    SMALLEST_SPAN,
    tileLimit,
    viewOf,
  } from './plane';
  import TileLayer from './TileLayer.svelte';
  import { LIGHT_TILES, tilingFigure } from './tiling-figure';

  interface Props extends FieldTabProps {
    summary: TilingSummary;
    chosen: TileDetail | null;
    onchoose(position: number): void;
    onchangeclass(steps: number): void;
  }

  const { field, report, summary, chosen, onchoose, onchangeclass }: Props = $props();

  const ZOOM_STEP = 2;
  const DRAG_THRESHOLD = 4;
  const EXPORT_WIDTH = 616;

  const cameraSchema = z.object({
    x: z.number(),
    y: z.number(),
    span: z.number().positive(),
    level: z.number(),
  });
  const stored = setting('torus.camera', cameraSchema.nullable(), null);
  let [width, height] = $state([0, 0]);
  let layer = $state<TileLayer>();
  let pointer = $state.raw<[number, number] | null>(null);
  /** Set during a drag, which is saved when it ends. */
  let dragged = $state.raw<Camera | null>(null);

  const rank = $derived(unitRank(report));
  const size = $derived({ width: Math.max(1, width), height: Math.max(1, height) });
  const most = $derived(largestSpan(summary, size));
  const camera = $derived.by(() => {
    const wanted = dragged ?? stored.value ?? homeCamera(summary, size);
    return { ...wanted, span: Math.max(SMALLEST_SPAN, Math.min(most, wanted.span)) };
  });
  const levels = $derived(
    summary.units.length === 3 ? cellRange(summary.units, 2) : [-camera.span / 2, camera.span / 2],
  );

  function zoom(factor: number, [x, y] = [camera.x, camera.y]): void {
    const span = Math.max(SMALLEST_SPAN, Math.min(most, camera.span / factor));
    const shrink = span / camera.span;
    stored.value = { ...camera, span, x: x + shrink * (camera.x - x), y: y + shrink * (camera.y - y) };
  }

  // Where the copy of the chosen tile lies from which the keys walk on.
  let here = $state.raw<number[] | null>(null);

  /** Marks a copy, and brings it into view. */
  function follow(point: number[]): void {
    const [x, y, level = 0] = (here = point);
    const view = viewOf({ ...camera, span: 0.85 * camera.span }, size);
    const isInView = x > view.left && x < view.right && y > view.bottom && y < view.top;
    if (!isInView || level !== camera.level) stored.value = { ...camera, level, ...(!isInView && { x, y }) };
  }

  // An ideal that was chosen elsewhere is marked near the middle. Opening keeps the saved view.
  let expected: string | null = null;
  let opened = false;
  $effect(() => {
    if (!chosen) return;
    untrack(() => {
      const key = `${chosen.cycle} ${chosen.position}`;
      const point = nearestCopy(summary.units, spaceCoordinates(chosen.logs), [
        camera.x,
        camera.y,
        camera.level,
      ]);
      const keepsView = chosen.position === 0 && stored.value === null;
      if (key === expected) return;
      if (keepsView || (!opened && stored.value !== null)) here = point;
      else follow(point);
      expected = key;
    });
    opened = true;
  });

  function choose(position: number): void {
    expected = `${summary.cycle} ${position}`;
    onchoose(position);
  }

  /** To a neighbour of the chosen tile, across the edge that they share. */
  export function stepTo({ position, logs }: TileDetail['neighbours'][number]): void {
    if (position === null || expected !== `${chosen?.cycle} ${chosen?.position}`) return;
    follow(spaceCoordinates(logs).map((x, k) => x + (here?.[k] ?? 0)));
    choose(position);
  }

  function walk(across: number, up: number): void {
    const alignment = ({ logs }: { logs: number[] }): number => {
      const step = spaceCoordinates(logs);
      return (step[0] * across + step[1] * up) / Math.hypot(...step);
    };
    const [best] = (chosen?.neighbours ?? [])
      .filter(({ position }) => position !== null)
      .sort((a, b) => alignment(b) - alignment(a));
    if (best && alignment(best) > 0) stepTo(best);
  }

  const ARROWS: Record<string, [number, number]> = {
    ArrowLeft: [-1, 0],
    ArrowRight: [1, 0],
    ArrowUp: [0, 1],
    ArrowDown: [0, -1],
  };
  const keys: Record<string, () => void> = {
    '+': () => zoom(ZOOM_STEP),
    '=': () => zoom(ZOOM_STEP),
    '-': () => zoom(1 / ZOOM_STEP),
    '0': () => (stored.value = null),
    Home: () => onchoose(0),
    PageUp: () => onchangeclass(-1),
    PageDown: () => onchangeclass(1),
  };

  function onkeydown(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    if (event.ctrlKey || event.metaKey || event.altKey || !(arrow || Object.hasOwn(keys, event.key))) return;
    event.preventDefault();
    if (!arrow) keys[event.key]();
    else if (!event.shiftKey) walk(...arrow);
    else
      stored.value = {
        ...camera,
        x: camera.x + (arrow[0] * camera.span) / 4,
        y: camera.y + (arrow[1] * camera.span) / 4,
      };
  }

  type Pointing = MouseEvent & { currentTarget: HTMLElement };

  function inPlane({ clientX, clientY, currentTarget }: Pointing): [number, number] {
    const [{ left, top }, view, scale] = [
      currentTarget.getBoundingClientRect(),
      viewOf(camera, size),
      size.height / camera.span,
    ];
    return [view.left + (clientX - left) / scale, view.top - (clientY - top) / scale];
  }

  let grabbed: { x: number; y: number; camera: Camera } | null = null;

  function onpointermove(event: PointerEvent & Pointing): void {
    const [across, down] = [event.clientX - (grabbed?.x ?? 0), event.clientY - (grabbed?.y ?? 0)];
    const drags = grabbed && event.buttons === 1 && (dragged || Math.hypot(across, down) > DRAG_THRESHOLD);
    pointer = drags ? null : inPlane(event);
    if (!grabbed || !drags) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    const unit = camera.span / size.height;
    dragged = { ...grabbed.camera, x: grabbed.camera.x - across * unit, y: grabbed.camera.y + down * unit };
  }

  function onpointerup(event: Pointing): void {
    const tile = grabbed && !dragged ? layer?.tileAt(...inPlane(event)) : null;
    if (dragged) stored.value = dragged;
    if (tile) {
      here = tile.centre;
      choose(tile.position);
    }
    [grabbed, dragged] = [null, null];
  }

  /** A pinch on a touchpad arrives as the wheel with Ctrl. */
  function onwheel(event: WheelEvent & Pointing): void {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    zoom(2 ** (-event.deltaY / 200), inPlane(event));
  }

  async function figure(): Promise<Figure> {
    const view = viewOf(camera, size);
    const found = await host.engine.request('tiles', {
      field,
      cycle: summary.cycle,
      view,
      limit: tileLimit(rank),
    });
    const part = [
      summary.units.length > 0
        ? `Class ${classFormula(summary.class).plain}, with ${counted(summary.size, 'reduced ideal')}`
        : 'A patch around the ring of integers',
      ...(rank === 3 ? [`sliced at level ${decimal(view.level, 2)}`] : []),
      ...(found.omittedPast === null ? [] : [`tiles of norm up to ${integer(found.omittedPast)}`]),
    ].join(', ');
    const scale = EXPORT_WIDTH / (view.right - view.left);
    return {
      ...tilingFigure(titleFor('Torus', report), summary, found, view, scale, LIGHT_TILES),
      about: { part },
    };
  }
</script>

<figure class="stack">
  <div class="row spread">
    <span>
      {#if summary.units.length === 0}{counted(summary.size, 'reduced ideal')} around the ring of integers
      {:else}Class <Formula formula={classFormula(summary.class)} />: {counted(
          summary.size,
          'reduced ideal',
        )}, <i>R</i> = {decimal(report.regulator, 3)}{/if}
    </span>
    <span class="row controls">
      {#if rank === 3}
        <label class="row">
          Slice
          <input
            type="range"
            min={levels[0]}
            max={levels[1]}
            step={(levels[1] - levels[0]) / 200}
            value={camera.level}
            oninput={({ currentTarget }) =>
              (stored.value = { ...camera, level: currentTarget.valueAsNumber })}
          />
        </label>
      {/if}
      <button
        aria-label="Zoom out"
        title="Zoom out (−)"
        disabled={camera.span >= most}
        onclick={() => zoom(1 / ZOOM_STEP)}
      >
        −
      </button>
      <button
        aria-label="Zoom in"
        title="Zoom in (+)"
        disabled={camera.span <= SMALLEST_SPAN}
        onclick={() => zoom(ZOOM_STEP)}
      >
        +
      </button>
      <button
        title="Show the first view (0)"
        disabled={stored.value === null}
        onclick={() => (stored.value = null)}
      >
        Reset
      </button>
      <ExportMenu {figure} name="torus" />
    </span>
  </div>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
  <div
    class="picture"
    class:dragged
    role="application"
    aria-label="Torus"
    aria-describedby="torus-caption"
    tabindex="0"
    bind:clientWidth={width}
    bind:clientHeight={height}
    {onkeydown}
    {onwheel}
    {onpointermove}
    {onpointerup}
    onpointerdown={({ clientX, clientY }) => (grabbed = { x: clientX, y: clientY, camera })}
    onpointerleave={() => (pointer = null)}
  >
    {#if width > 0}<TileLayer
        bind:this={layer}
        {field}
        {summary}
        {rank}
        {camera}
        {size}
        {chosen}
        {here}
        {pointer}
      />{/if}
  </div>
  <figcaption id="torus-caption" class="caption">
    Each <Term name="tile" /> is a <Term name="reduced ideal" />, darker for a larger <i>L</i>{superscript(
      report.degree,
    )}/<i>N</i>{summary.cycle === 0 ? '; the ring of integers is orange' : ''}.
    {#if summary.units.length > 0}The units repeat the outlined {rank === 3
        ? 'section of the'
        : 'cell, which is the'}
      <Term name="torus" />.{/if}
    Drag to pan; the arrow keys walk from tile to tile.
  </figcaption>
</figure>

<style>
  figure,
  .controls {
    gap: var(--space-1);
  }
  .controls button {
    min-width: 1.9rem;
  }
  .controls input {
    width: 9rem;
    margin-right: var(--space-2);
    padding: 0;
  }
  .picture {
    position: relative;
    height: clamp(16rem, 48vh, 40rem);
    overflow: clip;
    border-radius: var(--radius);
    background: var(--sunken);
    cursor: pointer;
    touch-action: none;
    user-select: none;
  }
  .dragged {
    cursor: grabbing;
  }
</style>
