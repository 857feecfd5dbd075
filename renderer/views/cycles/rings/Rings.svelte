<!-- The picture of the cycles, from all the rings down to single steps on one of them. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { z } from 'zod';
  import type { CyclesReport } from '../../../../src/answers/field/overview';
  import { LIMITS } from '../../../../src/arithmetic/limits';
  import { classIndex, layoutLegend } from '../../../../src/output/class-layout';
  import type { Figure } from '../../../../src/output/figures/figure';
  import { basisFormula, superscript } from '../../../../src/output/notation';
  import Term from '../../../components/Term.svelte';
  import { query, setting } from '../../../state';
  import { counted, decimal, integer } from '../../../wording';
  import { titleFor } from '../../field-facts';
  import type { FieldTabProps } from '../../kinds';
  import { type ChosenIdeal, termsOf } from '../chosen-ideal.svelte';
  import Viewport from '../Viewport.svelte';
  import { arcFigure, ringsShown, wholeRingsFigure } from './figure';
  import {
    gridFor,
    largestZoom,
    magnifiedFrame,
    offsetFromTop,
    pixelsPerUnit,
    type Point,
    wrap,
  } from './geometry';
  import MagnifiedRing from './MagnifiedRing.svelte';
  import RingGrid from './RingGrid.svelte';

  interface Props extends FieldTabProps {
    cycles: CyclesReport;
    chosen: ChosenIdeal;
    /** There is something to look at. */
    onsettled(): void;
  }

  const { field, report, cycles, chosen, onsettled }: Props = $props();

  const ZOOM_STEP = 4;
  const stored = setting('cycles.zoom', z.object({ zoom: z.number().min(0), at: z.number().min(0) }), {
    zoom: 0,
    at: 0,
  });

  let [width, height] = $state([0, 0]);
  let picture = $state<RingGrid | MagnifiedRing>();

  const principal = query('cycleList', () => ({ field, from: 0, count: 1 }));
  const hasFactors = $derived(!!principal.answer?.[0].principalFactors?.length);
  const size = $derived({ width, height });
  const { regulator } = $derived(report);
  const invariants = $derived(report.classGroup.map(Number));
  const least = $derived(cycles.count === 1 ? 1 : 0);
  const most = $derived(largestZoom(size, regulator));
  const zoom = $derived(Math.max(least, Math.min(most, stored.value.zoom)));
  const view = $derived({ zoom, at: stored.value.at });
  const answer = $derived(chosen.detail.answer);
  const ideal = $derived(
    answer && {
      cycle: answer.cycle,
      position: answer.position ?? 0,
      distance: answer.distance,
      index: classIndex(invariants, answer.class),
    },
  );
  const inGrid = $derived(zoom < 1 || (zoom === 1 && cycles.count === 1));
  const grid = $derived(gridFor(invariants, size));
  const shownHeight = $derived(inGrid && width > 0 ? Math.min(height, grid.height) : height);
  const legend = $derived(inGrid && width > 0 ? layoutLegend(grid.layout) : '');
  const product = $derived(chosen.product.answer);
  const flags = $derived(termsOf(product).map(([text, term]) => ({ ...term, text })));
  const toggleMultiplier = (): void => chosen.multiplyBy(chosen.multiplier ? null : chosen.place);

  function setZoom(wanted: number, at = zoom > 1 ? view.at : (ideal?.distance ?? 0)): void {
    stored.value = { zoom: Math.max(least, Math.min(most, wanted)), at };
  }
  const zoomIn = (at?: number): void => setZoom(zoom < 1 ? 1 : zoom * ZOOM_STEP, at);
  const zoomOut = (): void => setZoom(zoom <= 1 ? 0 : Math.max(1, zoom / ZOOM_STEP));

  // A magnified ring turns to keep up with the chosen ideal; not on opening, which shows the saved view.
  let opened = false;
  $effect(() => {
    if (!ideal) return;
    untrack(() => {
      const frame = magnifiedFrame(size, regulator, view);
      const outOfView = zoom > 1 && Math.abs(offsetFromTop(frame, ideal.distance)) > 0.55 * frame.reach;
      if (opened && outOfView) setZoom(zoom, ideal.distance);
    });
    opened = true;
  });

  const keys: Record<string, () => void> = {
    ArrowUp: () => chosen.changeCycle(-1),
    ArrowDown: () => chosen.changeCycle(1),
    Home: () => chosen.walk(-chosen.place.position),
    End: () => chosen.walk(-chosen.place.position - 1),
  };

  function onzoom(steps: number, wheel?: Point): void {
    if (!wheel) return steps > 0 ? zoomIn(ideal?.distance) : zoomOut();
    if (zoom >= 1) setZoom(Math.max(1, zoom * ZOOM_STEP ** steps));
    else if (steps > 0) setZoom(1);
  }

  const turn = ({ x }: Point): void =>
    setZoom(zoom, wrap(view.at - x / pixelsPerUnit(magnifiedFrame(size, regulator, view)), regulator));

  const shared = $derived({ field, report, onsettled, onchoose: chosen.choose, onmagnify: zoomIn });

  async function figure(): Promise<Figure> {
    const title = titleFor('Cycles', report);
    const isWhole = inGrid && cycles.count <= LIMITS.exportedRings;
    const rings = (isWhole ? await (picture as RingGrid)?.all(cycles.count) : picture?.inView()) ?? [];
    const frame = zoom > 1 ? magnifiedFrame(size, regulator, view) : null;
    const drawn = frame
      ? arcFigure(title, rings, frame, size, cycles.normBound, flags)
      : wholeRingsFigure(title, rings, inGrid ? grid.layout : null, regulator, cycles.normBound, flags);
    const named = product && basisFormula(product.multiplier.ideal.basis, { symbol: report.symbol }).plain;
    const shown = ringsShown(rings, cycles.count, frame) + (named ? `, multiplied by I = ${named}` : '');
    return { ...drawn, about: { part: legend ? `${shown}. ${legend.slice(0, -1)}` : shown } };
  }
</script>

<Viewport
  name="Rings"
  height="{shownHeight}px"
  bind:width
  {keys}
  canZoom={{ out: zoom > least, in: zoom < most }}
  {onzoom}
  onreset={zoom > least ? () => setZoom(0) : undefined}
  ondrag={zoom > 1 ? turn : undefined}
  multiplying={!!chosen.multiplier}
  onmultiply={toggleMultiplier}
  onplay={inGrid ? () => (picture as RingGrid).play() : undefined}
  {figure}
>
  {#snippet summary()}
    {counted(cycles.count, 'cycle')} of circumference <i>R</i> = {decimal(regulator, 3)}
    {#if zoom > 1}<span class="muted">&ensp;×{integer(Math.round(zoom))}</span>{/if}
  {/snippet}
  <div class="room" class:many={cycles.count > 3} bind:clientHeight={height}></div>
  {#if width > 0 && inGrid}
    <RingGrid
      bind:this={picture}
      {...shared}
      {grid}
      {flags}
      multiplier={chosen.multiplier}
      size={{ width, height: shownHeight }}
      chosen={ideal}
    />
  {:else if width > 0 && chosen.summary}
    <MagnifiedRing
      bind:this={picture}
      {...shared}
      {size}
      {view}
      {flags}
      summary={chosen.summary}
      chosen={ideal}
    />
  {/if}
  {#snippet caption()}
    {#if chosen.multiplier}
      Multiplying by <i>I</i> carries each ring onto the one named inside it, and turns it by the length of its
      arrow, which has the colour of that ring.
    {:else}
      Each <Term name="reduced ideal" /> lies at its <Term name="distance" />, clockwise from the top. Its
      spoke, and its label where there is room, show <i>L</i>{superscript(report.degree)}/<i>N</i>: on the
      principal ring, the norm of its <Term name="minimum" />.
      {#if hasFactors}A diamond marks a <Term name="principal factor" />.{/if}
    {/if}
    {legend}
    {#if most > 4}A crowded ring shows an even sample; zoom in, and drag, to see every ideal.{/if}
    The arrow keys walk the cycles.
  {/snippet}
</Viewport>

<style>
  /* Measures the most height that the picture may take. */
  .room {
    position: absolute;
    height: clamp(15rem, 37vh, 30rem);
  }
  .many {
    height: clamp(16rem, 46vh, 36rem);
  }
</style>
