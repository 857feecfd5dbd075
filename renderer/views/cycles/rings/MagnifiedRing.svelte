<!-- One ring, whole or as an arc. Each view of it is walked again by the engine, at the detail it can show. -->
<script lang="ts">
  import type { RingData } from '../../../../src/answers/cycles/rings';
  import type { CycleSummary } from '../../../../src/answers/cycles/summary';
  import QueryState from '../../../components/QueryState.svelte';
  import { query } from '../../../state';
  import { drawRing, markLimit, type PictureProps } from './drawing';
  import { magnifiedFrame, rangesInView, type RingView } from './geometry';
  import Locator from './Locator.svelte';
  import RingLayer from './RingLayer.svelte';

  type Props = PictureProps & { summary: CycleSummary; view: RingView };
  const { field, report, summary, size, view, chosen, flags, onsettled, ...layer }: Props = $props();
  const { regulator, cycles } = $derived(report);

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
  const rings = $derived([drawRing(frame, { summary, parts: marks }, cycles!.normBound, { chosen, flags })]);

  export const inView = (): RingData[] => [{ summary, parts: marks }];

  $effect(() => {
    if (parts[0].status !== 'working') onsettled?.();
  });
</script>

<div>
  <QueryState query={parts[0]}><RingLayer {rings} {size} {chosen} {...layer} /></QueryState>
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
