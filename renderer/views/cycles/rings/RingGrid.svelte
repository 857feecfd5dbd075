<!-- One ring for each class. Only the rows in view are asked for and drawn. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { CyclesReport } from '../../../../src/answers/field/overview';
  import type { FieldRef } from '../../../../src/answers/session';
  import type { CyclePlace } from '../../../../src/reduction/class-set';
  import QueryState from '../../../components/QueryState.svelte';
  import { query } from '../../../state';
  import { drawRing, markLimit, type RingData, type RingDrawing } from './drawing';
  import { cyclesInView, frameInGrid, gridFor, rowTop, type Size } from './geometry';
  import RingLayer from './RingLayer.svelte';

  interface Props {
    field: FieldRef;
    cycles: CyclesReport;
    regulator: number;
    size: Size;
    /** Only the first so many. */
    count?: number;
    chosen?: (CyclePlace & { distance: number }) | null;
    onchoose(place: CyclePlace): void;
    onmagnify?(distance: number): void;
    /** The rings have come, or failed to. */
    onsettled?(): void;
  }

  const {
    field,
    cycles,
    regulator,
    size,
    count = cycles.count,
    chosen,
    onchoose,
    onmagnify,
    onsettled,
  }: Props = $props();

  const SCROLLBAR = 12;
  let scroller: HTMLElement;
  let scrolled = $state(0);

  const scrolls = $derived(gridFor(count, size).height > size.height + 1);
  const inner = $derived({ width: size.width - (scrolls ? SCROLLBAR : 0), height: size.height });
  const grid = $derived(gridFor(count, inner));
  const wanted = $derived(cyclesInView(grid, scrolled, size.height));
  const limit = $derived(markLimit(frameInGrid(grid, 0, regulator)));

  const summaries = query('cycleList', () => ({ field, from: wanted[0] ?? 0, count: wanted.length }), {
    keep: true,
  });
  const marks = query('cycleMarks', () => ({ field, cycles: wanted, limit }), { keep: true });

  // Placed from the first row asked for: SVG loses precision a million pixels down.
  const origin = $derived(rowTop(grid, marks.asked?.cycles[0] ?? 0));
  const data = $derived(
    (summaries.answer ?? []).flatMap((summary): RingData[] => {
      const own = marks.answer?.[marks.asked?.cycles.indexOf(summary.cycle) ?? -1];
      return own ? [{ summary, parts: [own] }] : [];
    }),
  );
  const draw = (ring: RingData, place?: CyclePlace): RingDrawing =>
    drawRing(frameInGrid(grid, ring.summary.cycle, regulator, origin), ring, cycles.normBound, place);
  const plain = $derived(data.map((ring) => draw(ring)));
  // Only the chosen ring is drawn again as the choice moves.
  const rings = $derived(
    plain.map((ring, i) => (ring.summary.cycle === chosen?.cycle ? draw(data[i], chosen) : ring)),
  );

  export const inView = (): RingData[] =>
    data.filter(({ summary }) => {
      const { y } = frameInGrid(grid, summary.cycle, regulator, scrolled).centre;
      return y > 0 && y < size.height;
    });

  $effect(() => {
    if (marks.status !== 'working') onsettled?.();
  });

  $effect(() => {
    if (!chosen) return;
    const top = untrack(() => rowTop(grid, chosen.cycle));
    const lowest = untrack(() => top + grid.cell.height - size.height);
    if (scroller.scrollTop > top || scroller.scrollTop < lowest) {
      scroller.scrollTop = Math.min(top, Math.max(lowest, scroller.scrollTop));
    }
  });
</script>

<!-- Page Up and Page Down scroll it once it has the focus. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div
  class="scroller"
  class:scrolls
  tabindex={scrolls ? 0 : -1}
  bind:this={scroller}
  onscroll={() => (scrolled = scroller.scrollTop)}
>
  <div style:height="{grid.height}px">
    <div class="window">
      <QueryState query={marks}>
        <RingLayer {rings} size={inner} scrolled={scrolled - origin} {chosen} {onchoose} {onmagnify} />
      </QueryState>
    </div>
  </div>
</div>

<style>
  .scroller {
    position: absolute;
    inset: 0;
    overflow: hidden;
  }
  .scrolls {
    overflow-y: scroll;
  }
  .window {
    position: sticky;
    top: 0;
  }
  .scroller:not(.scrolls) {
    outline: none;
  }
</style>
