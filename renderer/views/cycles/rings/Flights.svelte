<!-- Multiplication in motion: a copy of each ring travels to the ring that it is carried onto, turning as it goes. -->
<script lang="ts">
  import type { RingDrawing } from './drawing';
  import type { Point } from './geometry';

  const { rings, centreOf }: { rings: RingDrawing[]; centreOf(index: number): Point } = $props();
</script>

{#each rings as { summary, frame, marks, move, dotRadius } (summary.cycle)}
  {#if move}
    {@const { centre, radius, circumference } = frame}
    {@const target = centreOf(move.index)}
    <g
      aria-hidden="true"
      style:color="var(--class-{summary.colour})"
      style:transform-origin="{centre.x}px {centre.y}px"
      style:--landed="translate({target.x - centre.x}px, {target.y - centre.y}px) rotate({move.turn /
        circumference}turn)"
    >
      <circle cx={centre.x} cy={centre.y} r={radius} />
      <path d="M{centre.x} {centre.y - radius - 7}v14" stroke-width="2" />
      <path d={marks.map(({ x, y }) => `M${x} ${y}h0`).join('')} stroke-width={2 * dotRadius} />
    </g>
  {/if}
{/each}

<style>
  g {
    fill: none;
    stroke: currentColor;
    stroke-linecap: round;
    opacity: 0;
    pointer-events: none;
    animation: fly 3.2s ease-in-out;
  }
  @keyframes fly {
    0% {
      opacity: 0.9;
    }
    60%,
    85% {
      opacity: 0.9;
      transform: var(--landed);
    }
    100% {
      transform: var(--landed);
    }
  }
  @media (prefers-reduced-motion: reduce) {
    g {
      animation-timing-function: step-start;
    }
  }
</style>
