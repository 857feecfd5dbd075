<!-- One ring, whole or as an arc. Each view of it is walked again by the engine, at the detail it can show. -->
<script lang="ts">
  import type { CycleSummary } from '../../../../src/answers/cycles/requests';
  import type { RingData } from '../../../../src/answers/cycles/rings';
  import type { FieldRef } from '../../../../src/answers/session';
  import type { CyclePlace } from '../../../../src/reduction/class-set';
  import QueryState from '../../../components/QueryState.svelte';
  import { query } from '../../../state';
  import { drawRing, type Flag, markLimit } from './drawing';
  import { magnifiedFrame, pixelsPerUnit, rangesInView, type RingView, type Size, wrap } from './geometry';
  import Locator from './Locator.svelte';
  import RingLayer from './RingLayer.svelte';

  interface Props {
    field: FieldRef;
    summary: CycleSummary;
    normBound: number;
    regulator: number;
    size: Size;
    view: RingView;
    chosen: (CyclePlace & { distance: number }) | null;
    flags: Flag[];
    onchoose(place: CyclePlace): void;
    onmagnify(distance: number): void;
    onpan(at: number): void;
    onsettled(): void;
  }

  const {
    field,
    summary,
    normBound,
    regulator,
    size,
    view,
    chosen,
    flags,
    onchoose,
    onmagnify,
    onpan,
    onsettled,
  }: Props = $props();

  const DRAG_THRESHOLD = 4;

  const frame = $derived(magnifiedFrame(size, regulator, view));
  const ranges = $derived(rangesInView(frame));
  const parts = [0, 1].map((index) =>
    query(
      'cycleMarks',
      () => {
        const range = ranges[index];
        if (!range) return null;
        const limit = Math.ceil((markLimit(frame) * (range.to - range.from)) / (2 * frame.reach)) + 2;
        return { field, cycles: [summary.cycle], ...range, limit };
      },
      { keep: true },
    ),
  );
  const marks = $derived(
    parts.flatMap(({ answer, asked }) => (asked?.cycles[0] === summary.cycle && answer) || []),
  );
  const rings = $derived([drawRing(frame, { summary, parts: marks }, normBound, { chosen, flags })]);

  export const inView = (): RingData[] => [{ summary, parts: marks }];

  $effect(() => {
    if (parts[0].status !== 'working') onsettled();
  });

  let grabbed: { x: number; at: number } | null = null;

  function drag(event: PointerEvent & { currentTarget: HTMLElement }): void {
    if (!grabbed || view.zoom <= 1 || event.buttons !== 1) return;
    const moved = event.clientX - grabbed.x;
    // Capturing the pointer also keeps the drag from ending in a click on an ideal.
    if (Math.abs(moved) > DRAG_THRESHOLD) event.currentTarget.setPointerCapture(event.pointerId);
    if (event.currentTarget.hasPointerCapture(event.pointerId)) {
      onpan(wrap(grabbed.at - moved / pixelsPerUnit(frame), regulator));
    }
  }
</script>

<div
  role="presentation"
  class:draggable={view.zoom > 1}
  onpointerdown={({ clientX }) => (grabbed = { x: clientX, at: view.at })}
  onpointermove={drag}
  onpointerup={() => (grabbed = null)}
>
  <QueryState query={parts[0]}><RingLayer {rings} {size} {chosen} {onchoose} {onmagnify} /></QueryState>
  {#if view.zoom > 1}
    <span>
      <Locator at={view.at / regulator} reach={frame.reach / regulator} colour={summary.colour} />
    </span>
  {/if}
</div>

<style>
  div {
    position: absolute;
    inset: 0;
    overflow: hidden;
  }
  span {
    position: absolute;
    top: 0;
    left: 0;
  }
  .draggable {
    cursor: grab;
    touch-action: pan-y;
  }
</style>
