<!-- The picture of the cycles, from all the rings down to single steps on one of them. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { z } from 'zod';
  import type { CyclesReport } from '../../../../src/answers/field/overview';
  import { classIndex, layoutLegend } from '../../../../src/output/class-layout';
  import type { Figure } from '../../../../src/output/figures/figure';
  import { basisFormula, superscript } from '../../../../src/output/notation';
  import ExportMenu from '../../../components/ExportMenu.svelte';
  import Term from '../../../components/Term.svelte';
  import { factorTerms } from '../../factor-terms';
  import { query, setting } from '../../../state';
  import { counted, decimal, integer } from '../../../wording';
  import { titleFor } from '../../field-facts';
  import type { FieldTabProps } from '../../kinds';
  import type { ChosenIdeal } from '../chosen-ideal.svelte';
  import { arcFigure, ringsShown, wholeRingsFigure } from './figure';
  import { gridFor, largestZoom, magnifiedFrame, offsetFromTop } from './geometry';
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
  const flags = $derived(
    product
      ? [
          { ...product.multiplier, text: 'I' },
          { ...product.chosen, text: 'J' },
          { ...product.product, text: 'IJ' },
        ]
      : [],
  );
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
    '+': () => zoomIn(ideal?.distance),
    '=': () => zoomIn(ideal?.distance),
    '-': zoomOut,
    m: toggleMultiplier,
    '0': () => setZoom(0),
  };

  function onkeydown(event: KeyboardEvent): void {
    if (!Object.hasOwn(keys, event.key) || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    keys[event.key]();
  }

  /** A pinch on a touchpad arrives as the wheel with Ctrl. */
  function onwheel(event: WheelEvent): void {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    if (zoom >= 1) setZoom(Math.max(1, zoom * 2 ** (-event.deltaY / 100)));
    else if (event.deltaY < 0) setZoom(1);
  }

  function figure(): Figure {
    const [title, rings] = [titleFor('Cycles', report), picture?.inView() ?? []];
    const frame = zoom > 1 ? magnifiedFrame(size, regulator, view) : null;
    const drawn = frame
      ? arcFigure(title, rings, frame, size, cycles.normBound, flags)
      : wholeRingsFigure(title, rings, inGrid ? grid.layout : null, regulator, cycles.normBound, flags);
    const named = product && basisFormula(product.multiplier.ideal.basis, { symbol: report.symbol }).plain;
    const shown = ringsShown(rings, cycles.count, frame) + (named ? `, multiplied by I = ${named}` : '');
    return { ...drawn, about: { part: legend ? `${shown}. ${legend.slice(0, -1)}` : shown } };
  }
</script>

<figure class="stack">
  <div class="row spread">
    <span>
      {counted(cycles.count, 'cycle')} of circumference <i>R</i> = {decimal(regulator, 3)}
    </span>
    <span class="row controls">
      {#if chosen.multiplier && inGrid}
        <button title="Move each ring onto its image" onclick={() => (picture as RingGrid).play()}>
          Play
        </button>
      {/if}
      <button
        aria-pressed={!!chosen.multiplier}
        title="Multiply every ring by the chosen ideal (M)"
        onclick={toggleMultiplier}
      >
        Multiply
      </button>
      <button aria-label="Zoom out" title="Zoom out (−)" disabled={zoom <= least} onclick={zoomOut}>−</button>
      <button
        aria-label="Zoom in"
        title="Zoom in (+)"
        disabled={zoom >= most}
        onclick={() => zoomIn(ideal?.distance)}
      >
        +
      </button>
      <ExportMenu {figure} name="rings" />
    </span>
  </div>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
  <div
    class="picture"
    style:height="{shownHeight}px"
    role="application"
    aria-label="Rings"
    aria-describedby="rings-caption"
    tabindex="0"
    bind:clientWidth={width}
    {onkeydown}
    {onwheel}
  >
    <div class="room" class:many={cycles.count > 3} bind:clientHeight={height}></div>
    {#if width > 0 && inGrid}
      <RingGrid
        bind:this={picture}
        {field}
        normBound={cycles.normBound}
        {grid}
        multiplier={chosen.multiplier}
        {flags}
        {regulator}
        size={{ width, height: shownHeight }}
        chosen={ideal}
        onchoose={chosen.choose}
        onmagnify={zoomIn}
        {onsettled}
      />
    {:else if width > 0 && chosen.summary}
      <MagnifiedRing
        bind:this={picture}
        {field}
        {regulator}
        {size}
        {view}
        {flags}
        summary={chosen.summary}
        normBound={cycles.normBound}
        chosen={ideal}
        onchoose={chosen.choose}
        onmagnify={zoomIn}
        onpan={(at) => setZoom(zoom, at)}
        {onsettled}
      />
    {/if}
    {#if zoom > 1}
      <button class="reset" onclick={() => setZoom(0)} title="Show the whole picture (0)">
        ×{integer(Math.round(zoom))}, reset
      </button>
    {/if}
  </div>
  <figcaption id="rings-caption" class="caption">
    {#if chosen.multiplier}
      Multiplying by <i>I</i> carries each ring onto the one named inside it, and turns it by the length of its
      arrow, which has the colour of that ring.
    {:else}
      Each <Term name="reduced ideal" /> lies at its <Term name="distance" />, clockwise from the top. Its
      spoke, and its label where there is room, show <i>L</i>{superscript(report.degree)}/<i>N</i>: on the
      principal ring, the norm of its <Term name="minimum" />.
      {#if hasFactors}A diamond marks a <Term definition={factorTerms['principal factor']}>
          principal factor
        </Term>.{/if}
    {/if}
    {legend}
    {#if most > 4}A crowded ring shows an even sample; zoom in, and drag, to see every ideal.{/if}
    The arrow keys walk the cycles.
  </figcaption>
</figure>

<style>
  figure {
    gap: var(--space-1);
  }
  .controls {
    gap: var(--space-1);
  }
  .controls button {
    min-width: 1.9rem;
  }
  .picture {
    position: relative;
    margin-block: var(--space-2);
    border-radius: var(--radius);
  }
  /* Measures the most height that the picture may take. */
  .room {
    position: absolute;
    height: clamp(15rem, 37vh, 30rem);
  }
  .reset {
    position: absolute;
    top: var(--space-1);
    right: 0;
  }
  .many {
    height: clamp(16rem, 46vh, 36rem);
  }
</style>
