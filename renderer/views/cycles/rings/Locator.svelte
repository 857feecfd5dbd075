<!-- Where on its ring a magnified arc lies. `at` and `reach` are shares of the whole ring. -->
<script lang="ts">
  const { at, reach, colour }: { at: number; reach: number; colour: number } = $props();
</script>

<svg viewBox="-20 -20 40 40" aria-hidden="true">
  <circle r="15" />
  <circle
    class="arc"
    r="15"
    pathLength="1"
    stroke-dasharray="{Math.max(0.001, 2 * reach)} 1"
    transform="rotate({360 * (at - reach) - 90})"
    style:stroke="var(--class-{colour})"
  />
</svg>

<style>
  svg {
    width: 2.75rem;
    pointer-events: none;
  }
  circle {
    fill: none;
    stroke: var(--rule-strong);
  }
  .arc {
    stroke-width: 5;
    stroke-linecap: round;
  }
</style>
