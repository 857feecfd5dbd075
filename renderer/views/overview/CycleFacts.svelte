<!-- The cycles or the tori in figures, and the first few rings or the principal torus. -->
<script lang="ts">
  import Term from '../../components/Term.svelte';
  import { showOnRing, showTab } from '../../state';
  import { decimal, integer } from '../../wording';
  import { gridFor } from '../cycles/rings/geometry';
  import RingGrid from '../cycles/rings/RingGrid.svelte';
  import Thumbnail from '../cycles/torus/Thumbnail.svelte';
  import type { FieldTabProps } from '../kinds';

  const { field, report }: FieldTabProps = $props();

  const RING_WIDTH = 112;
  let [width, height] = $state([0, 0]);

  const { cycles, tori, can } = $derived(report);
  const shown = $derived(Math.min(cycles?.count ?? 0, Math.max(1, Math.floor(width / RING_WIDTH))));
</script>

{#snippet link(tab: string, words: string)}<button class="link" onclick={() => showTab(tab)}>
    {words}
  </button>{/snippet}

<section class="stack" bind:clientWidth={width}>
  <h2>Reduced {report.maximalOrder ? 'invertible ' : ''}ideals</h2>
  {#if cycles}
    <div class="rings" bind:clientHeight={height}>
      {#if width > 0}
        {@const size = { width, height }}
        <RingGrid {field} {report} {size} grid={gridFor([shown], size)} onchoose={showOnRing} />
      {/if}
    </div>
    <dl class="facts">
      <dt><Term name="cycle">Cycles</Term></dt>
      <dd>
        {integer(cycles.count)}&ensp;{@render link(
          'cycles',
          shown < cycles.count ? 'see them all' : 'explore',
        )}
      </dd>
      <dt><Term name="reduced ideal">Reduced ideals</Term></dt>
      <dd>{integer(cycles.reducedIdeals)}</dd>
      <dt><Term name="period">Period</Term></dt>
      <dd>
        {integer(cycles.period)}
        {#if can.continuedFraction}&ensp;{@render link('cycle-fraction', 'as a continued fraction')}{/if}
      </dd>
      {#if cycles.lengthBounds}
        {@const [below, above] = cycles.lengthBounds.map((bound) => decimal(bound, 2))}
        <dt><Term name="length">Length bounds</Term></dt>
        <dd>
          a <Term name="primitive" /> ideal is reduced if <i>L</i>&nbsp;&lt;&nbsp;{below}, and is not if
          <i>L</i>&nbsp;&gt;&nbsp;{above}
        </dd>
      {/if}
    </dl>
  {:else if tori}
    {#if width > 0}<Thumbnail {field} cycle={0} size={{ width, height: 130 }} />{/if}
    <dl class="facts">
      <dt><Term name="torus">Tori</Term></dt>
      <dd>{integer(tori.count)}&ensp;{@render link('cycles', 'explore')}</dd>
      <dt><Term name="reduced ideal">Reduced ideals</Term></dt>
      <dd>{integer(tori.reducedIdeals)}</dd>
    </dl>
  {:else}
    <p>{report.unwalked?.reason}</p>
    {#if can.tori}<p>{@render link('cycles', 'See those around the ring of integers')}</p>
    {:else if report.unwalked?.jumpable}<p>
        {@render link('cycles', 'Jump to any distance on the principal cycle')}
      </p>{/if}
  {/if}
</section>

<style>
  .rings {
    position: relative;
    height: 11.5rem;
  }
</style>
