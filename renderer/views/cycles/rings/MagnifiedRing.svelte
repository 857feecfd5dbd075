<!-- One ring, whole or as an arc. Each view of it is walked again by the engine, at the detail it can show. -->
<script lang="ts">
  import type { RingData } from '../../../../src/answers/cycles/rings';
  import type { CycleSummary } from '../../../../src/answers/cycles/summary';
  import type { FieldRef } from '../../../../src/answers/session';
  import type { CyclePlace } from '../../../../src/reduction/class-set';
  import QueryState from '../../../components/QueryState.svelte';
  import { query } from '../../../state';
  import { drawRing, type Flag, markLimit } from './drawing';
  import { magnifiedFrame, rangesInView, type RingView, type Size } from './geometry';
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
    onsettled,
  }: Props = $props();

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
</script>

<div>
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
</style>
