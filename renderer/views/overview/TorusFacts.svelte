<!-- The reduced ideals of unit rank 2 and 3 in figures, and the principal torus. -->
<script lang="ts">
  import Term from '../../components/Term.svelte';
  import { showTab } from '../../state';
  import { integer } from '../../wording';
  import Thumbnail from '../cycles/torus/Thumbnail.svelte';
  import type { FieldTabProps } from '../kinds';

  const { field, report }: FieldTabProps = $props();

  let width = $state(0);
</script>

<section class="stack" bind:clientWidth={width}>
  <h2>Reduced ideals</h2>
  {#if report.tori}
    {#if width > 0}<Thumbnail {field} cycle={0} size={{ width, height: 130 }} />{/if}
    <dl class="facts">
      <dt><Term name="torus">Tori</Term></dt>
      <dd>
        {integer(report.tori.count)}&ensp;<button class="link" onclick={() => showTab('cycles')}>
          explore
        </button>
      </dd>
      <dt><Term name="reduced ideal">Reduced ideals</Term></dt>
      <dd>{integer(report.tori.reducedIdeals)}</dd>
    </dl>
  {:else}
    <p>{report.unwalked?.reason}</p>
    <p>
      <button class="link" onclick={() => showTab('cycles')}>See those around the ring of integers</button>
    </p>
  {/if}
</section>
