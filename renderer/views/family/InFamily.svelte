<!-- A line of Overview's facts, where the radicand lies in a family with a theorem. -->
<script lang="ts">
  import Prose from '../../components/Prose.svelte';
  import { query } from '../../state';
  import { openFamily } from './open';

  const { text }: { text: string } = $props();

  const found = query('familyThrough', () => ({ text }), { lane: 'tools' });
  const passing = $derived(found.answer?.passing);
</script>

{#if passing}
  <dt>Family</dt>
  <dd>
    <Prose text={passing.sentence} />
    <button class="link" onclick={() => openFamily(passing.text, passing.k)}>The theorem</button>
  </dd>
{/if}
