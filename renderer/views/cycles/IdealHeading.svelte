<!-- The heading of an inspector, on a ring or a torus. -->
<script lang="ts">
  import Math from '../../components/Math.svelte';
  import { classFormula, integer } from '../../wording';

  const { position, exponents }: { position: number; exponents: string[] } = $props();
</script>

<h2 aria-live="polite">
  Ideal {integer(position)} <span class="muted">of class <Math formula={classFormula(exponents)} /></span>
</h2>

<style>
  span {
    font-weight: 400;
  }
</style>
