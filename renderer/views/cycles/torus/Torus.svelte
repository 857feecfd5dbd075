<!-- The picture of one class: its torus, unrolled without end. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { z } from 'zod';
  import type { TorusProduct } from '../../../../src/answers/tori/product';
  import type { TileDetail, TilingSummary } from '../../../../src/answers/tori/requests';
  import type { Figure } from '../../../../src/output/figures/figure';
  import { superscript } from '../../../../src/output/notation';
  import { spaceCoordinates } from '../../../../src/reduction/tori/tiling';
  import ExportMenu from '../../../components/ExportMenu.svelte';
  import Formula from '../../../components/Math.svelte';
  import Term from '../../../components/Term.svelte';
  import { query, setting } from '../../../state';
  import { classFormula, counted, decimal } from '../../../wording';
  import type { FieldTabProps } from '../../kinds';
  import type { Choice } from '../chosen-ideal.svelte';
  import type { Point } from '../rings/geometry';
  import Viewport from '../Viewport.svelte';
  import { exportedFigure } from './exported-figure';
  import {
    type Camera,
    cellRange,
    homeCamera,
    largestSpan,
    nearestCopy,
    SMALLEST_SPAN,
    viewOf,
  } from './plane';
  import { productMarks, type TorusMarks } from './product-marks';
  import TileLayer from './TileLayer.svelte';

  interface Props extends FieldTabProps {
    summary: TilingSummary;
    chosen: TileDetail | null;
    /** While the classes are multiplied by an ideal. */
    product: TorusProduct | null;
    onmultiply?(): void;
    choice: Choice;
  }

  const { field, report, summary, chosen, product, onmultiply, choice }: Props = $props();

  const ZOOM_STEP = 2;
  /** Between a torus and its image. */
  const GAP = 10;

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

  const rank = $derived(report.units.length);
  const size = $derived({
    width: Math.max(1, product ? Math.floor((width - GAP) / 2) : width),
    height: Math.max(1, height),
  });
  const most = $derived(largestSpan(summary, size));
  const camera = $derived.by(() => {
    const wanted = dragged ?? stored.value ?? homeCamera(summary, size);
    return { ...wanted, span: Math.max(SMALLEST_SPAN, Math.min(most, wanted.span)) };
  });
  const scale = $derived(size.height / camera.span);
  const levels = $derived(
    summary.units.length === 3 ? cellRange(summary.units, 2) : [-camera.span / 2, camera.span / 2],
  );

  const panned = (x: number, y: number): Camera => ({ ...camera, x: camera.x + x, y: camera.y + y });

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
    choice.choosePosition(position);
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

  const along =
    (across: number, up: number) =>
    ({ shiftKey }: KeyboardEvent): void => {
      if (shiftKey) stored.value = panned((across * camera.span) / 4, (up * camera.span) / 4);
      else walk(across, up);
    };
  const keys = {
    ArrowLeft: along(-1, 0),
    ArrowRight: along(1, 0),
    ArrowUp: along(0, 1),
    ArrowDown: along(0, -1),
    Home: () => choice.choosePosition(0),
    PageUp: () => choice.chooseClass(choice.cycle - 1),
    PageDown: () => choice.chooseClass(choice.cycle + 1),
  };

  /** Null over the image of a multiplication. */
  function inPlane({ x, y }: Point): [number, number] | null {
    const view = viewOf(camera, size);
    return x > size.width ? null : [view.left + x / scale, view.top - y / scale];
  }

  function onpick(point: Point): void {
    const at = inPlane(point);
    const tile = at && layer?.tileAt(...at);
    if (!tile) return;
    here = tile.centre;
    choose(tile.position);
  }

  const imageTiling = query('tilingSummary', () => product && { field, cycle: product.product.cycle }, {
    keep: true,
  });
  const marks = $derived(
    product?.chosen.cycle === summary.cycle && here ? productMarks(product, summary.units, here) : null,
  );
  const imageCamera = $derived(
    marks && { ...panned(marks.shift[0], marks.shift[1]), level: marks.landing[2] ?? 0 },
  );
  // Multiplying halves the picture, which must not leave J outside it.
  const isHalved = $derived(product !== null);
  $effect(() => {
    if (isHalved) untrack(() => here && follow(here));
  });
  let flying = $state(false);

  const figureOf = (tiling: TilingSummary, from: Camera, own?: TorusMarks): Promise<Figure> =>
    exportedFigure({ field, report, product }, tiling, viewOf(from, size), own);
</script>

{#snippet heading()}
  {#if summary.units.length === 0}{counted(summary.size, 'reduced ideal')} around the ring of integers
  {:else}
    Class <Formula formula={classFormula(summary.class)} />{#if product}&nbsp;is carried onto <Formula
        formula={classFormula(product.product.class)}
      />{:else}: {counted(summary.size, 'reduced ideal')}, <i>R</i> = {decimal(report.regulator, 3)}{/if}
  {/if}
{/snippet}

<Viewport
  name="Torus"
  height="clamp(16rem, 48vh, 40rem)"
  bind:width
  {keys}
  canZoom={{ out: camera.span < most, in: camera.span > SMALLEST_SPAN }}
  onzoom={(steps, about) => zoom(ZOOM_STEP ** steps, (about && inPlane(about)) ?? undefined)}
  onreset={stored.value ? () => (stored.value = null) : undefined}
  ondrag={({ x, y }) => (dragged = panned(-x / scale, y / scale))}
  ondragend={() => ([stored.value, dragged] = [dragged, null])}
  onpoint={(point) => (pointer = point && inPlane(point))}
  {onpick}
  multiplying={product !== null}
  {onmultiply}
  onplay={() => (flying = true)}
  figure={() => figureOf(summary, camera, marks?.source)}
  summary={heading}
>
  {#snippet controls()}
    {#if rank === 3}
      <label class="row">
        Slice
        <input
          type="range"
          min={levels[0]}
          max={levels[1]}
          step={(levels[1] - levels[0]) / 200}
          value={camera.level}
          oninput={({ currentTarget }) => (stored.value = { ...camera, level: currentTarget.valueAsNumber })}
        />
      </label>
    {/if}
  {/snippet}
  <div
    class="pane"
    class:flying
    style:width="{size.width}px"
    style:--across="{width - size.width}px"
    bind:clientHeight={height}
    onanimationend={() => (flying = false)}
  >
    {#if width > 0}<TileLayer
        bind:this={layer}
        {field}
        {summary}
        {rank}
        {camera}
        {size}
        {chosen}
        marks={marks?.source}
        {here}
        {pointer}
      />{/if}
  </div>
  {#if product && marks && imageCamera && imageTiling.answer}
    <div class="pane image" style:width="{size.width}px">
      <TileLayer
        {field}
        summary={imageTiling.answer}
        {rank}
        camera={imageCamera}
        {size}
        chosen={product.product}
        marks={marks.image}
        here={marks.landing}
        pointer={null}
      />
    </div>
  {/if}
  {#snippet caption()}
    {#if product}
      Multiplying by <i>I</i> shifts the whole torus on the left by the arrow, onto the one on the right.
      Reducing then moves the product along the dashed arrow, to <i>IJ</i>.
      <ExportMenu
        figure={() => figureOf(imageTiling.answer!, imageCamera!, marks?.image)}
        name="the image"
        label="Export the image"
      />
    {:else}
      Each <Term name="tile" /> is a <Term name="reduced ideal" />, darker for a larger <i>L</i>{superscript(
        report.degree,
      )}/<i>N</i>{summary.cycle === 0 ? '; the ring of integers is orange' : ''}.
      {#if summary.units.length > 0}The units repeat the outlined {rank === 3
          ? 'section of the'
          : 'cell, which is the'}
        <Term name="torus" />.{/if}
      Drag to pan; the arrow keys walk from tile to tile.
    {/if}
  {/snippet}
</Viewport>

<style>
  input {
    width: 7rem;
    margin-right: var(--space-2);
    padding: 0;
  }
  .pane {
    position: absolute;
    height: 100%;
    overflow: clip;
    border-radius: var(--radius);
    background: var(--sunken);
  }
  .image {
    right: 0;
  }
  .flying {
    z-index: 1;
    animation: fly 3.2s ease-in-out;
  }
  @keyframes fly {
    55%,
    85% {
      opacity: 0.55;
      transform: translateX(var(--across));
    }
  }
  @media (prefers-reduced-motion: reduce) {
    .flying {
      animation-timing-function: step-start;
    }
  }
</style>
