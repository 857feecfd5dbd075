<!-- One ring for each class. Only the rows in view are asked for and drawn. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { RingData } from '../../../../src/answers/cycles/rings';
  import type { CyclePlace } from '../../../../src/reduction/class-set';
  import QueryState from '../../../components/QueryState.svelte';
  import { host } from '../../../hosts';
  import { query } from '../../../state';
  import { drawRing, markLimit, type PictureProps, type RingDrawing } from './drawing';
  import Flights from './Flights.svelte';
  import { classesInView, frameInGrid, type Grid, rowTop, SCROLLBAR } from './geometry';
  import RingLayer from './RingLayer.svelte';

  /** `multiplier` is the ideal that every ring is multiplied by. */
  type Props = PictureProps & { grid: Grid; multiplier?: CyclePlace | null };
  const { field, report, size, grid, chosen, multiplier, flags = [], onsettled, ...layer }: Props = $props();
  const { regulator } = $derived(report);

  let scroller: HTMLElement;
  let scrolled = $state(0);
  let flights = $state(0);

  const scrolls = $derived(grid.height > size.height + 1);
  const inner = $derived({ width: size.width - (scrolls ? SCROLLBAR : 0), height: size.height });
  const classes = $derived(classesInView(grid, scrolled, size.height));
  const limit = $derived(markLimit(frameInGrid(grid, 0, regulator)));

  const asking = query('rings', () => ({ field, classes, limit, multiplier }), { keep: true });
  const data = $derived(asking.answer ?? []);

  // Placed from the first row asked for: SVG loses precision a million pixels down.
  const origin = $derived(rowTop(grid, data[0]?.summary.index ?? 0));
  const draw = (ring: RingData, emphasis?: Parameters<typeof drawRing>[3]): RingDrawing =>
    drawRing(
      frameInGrid(grid, ring.summary.index, regulator, origin),
      ring,
      report.cycles!.normBound,
      emphasis,
    );
  const plain = $derived(data.map((ring) => draw(ring)));
  // Only the rings with something singled out are drawn again as the choice moves.
  const rings = $derived(
    plain.map((ring, i) =>
      [chosen, ...flags].some((place) => place?.cycle === ring.summary.cycle)
        ? draw(data[i], { chosen, flags })
        : ring,
    ),
  );

  export const inView = (): RingData[] =>
    data.filter(({ summary }) => {
      const { y } = frameInGrid(grid, summary.index, regulator, scrolled).centre;
      return y > 0 && y < size.height;
    });

  /** Every ring, on the screen or not. */
  export const all = (count: number): Promise<RingData[]> =>
    host.engine.request('rings', { field, classes: [...Array(count).keys()], limit, multiplier });

  export const play = (): void => void flights++;

  $effect(() => {
    if (asking.status !== 'working') onsettled?.();
  });

  $effect(() => {
    if (!chosen) return;
    const top = untrack(() => rowTop(grid, chosen.index));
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
      <QueryState query={asking}>
        <RingLayer {rings} size={inner} scrolled={scrolled - origin} {chosen} {...layer}>
          {#key flights}
            {#if flights > 0}
              <g onanimationend={() => (flights = 0)}>
                <Flights
                  rings={plain}
                  centreOf={(index) => frameInGrid(grid, index, regulator, origin).centre}
                />
              </g>
            {/if}
          {/key}
        </RingLayer>
      </QueryState>
    </div>
  </div>
</div>

<style>
  .scroller {
    position: absolute;
    inset: 0;
  }
  .scrolls {
    overflow: hidden scroll;
  }
  .window {
    position: sticky;
    top: 0;
  }
  .scroller:not(.scrolls) {
    outline: none;
  }
</style>
