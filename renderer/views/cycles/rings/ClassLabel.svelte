<!-- g₁²g₂ in KaTeX's faces, but as SVG text: typesetting dozens of labels would hold up the rings. -->
<script lang="ts">
  const { exponents, x, y, size }: { exponents: string[]; x: number; y: number; size: number } = $props();

  const several = $derived(exponents.length > 1);
</script>

<text {x} {y} font-size={size}>
  {#each [...exponents.entries()].filter(([, exponent]) => exponent !== '0') as [index, exponent] (index)}<tspan
      class="letter"
    >
      g
    </tspan>{#if several}<tspan class="index">{index + 1}</tspan>{/if}{#if exponent !== '1'}<tspan
        class="exponent"
        dx={size * (several ? -0.3 : 0.04)}
      >
        {exponent}
      </tspan>{/if}{:else}1{/each}
</text>

<style>
  text {
    fill: var(--ink);
    font-family: KaTeX_Main, serif;
    text-anchor: middle;
  }
  .letter {
    font-family: KaTeX_Math, serif;
    font-style: italic;
  }
  .index,
  .exponent {
    font-size: 70%;
  }
  .index {
    baseline-shift: -0.35em;
  }
  .exponent {
    baseline-shift: 0.6em;
  }
</style>
