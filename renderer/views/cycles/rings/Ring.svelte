<script lang="ts">
  import { classFormula, counted, decimal } from '../../../wording';
  import ClassLabel from './ClassLabel.svelte';
  import { LABEL_SIZE, type RingDrawing } from './drawing';
  import type { Point } from './geometry';

  const { ring }: { ring: RingDrawing } = $props();

  const at = ({ x, y }: Point): string => `${Math.round(10 * x) / 10} ${Math.round(10 * y) / 10}`;
  const { summary, frame, marks, dotRadius, title, move } = $derived(ring);
  /** A smaller count could not be read. The table has it. */
  const SMALLEST_TEXT = 8.5;
  const motion = $derived(
    move ? `, carried to ${classFormula(move.class).plain} and turned by ${decimal(move.turn, 3)}` : '',
  );
</script>

<g
  role="img"
  aria-label="Ring of class {classFormula(summary.class).plain}: {counted(summary.size, 'ideal')}{motion}"
  style:color="var(--class-{summary.colour})"
>
  {#if title}<circle cx={frame.centre.x} cy={frame.centre.y} r={frame.radius} />{/if}
  <path
    class="spokes"
    class:dense={dotRadius === 0}
    d={marks.map((mark) => `M${at(mark)}L${at(mark.foot)}`).join('')}
  />
  <path class="outline" d="M{ring.outline.map(at).join('L')}" />
  {#if dotRadius > 0}
    {@const dots = marks.map((mark) => `M${at(mark)}h0`).join('')}
    <path class="halo" d={dots} stroke-width={2.7 * dotRadius} />
    <path d={dots} stroke-width={2 * dotRadius} />
  {/if}
  {#each ring.diamonds as corners, index (index)}
    <path class="diamond" d="M{corners.map(at).join('L')}Z" />
  {/each}
  {#each ring.labels as { x, y, text }, index (index)}
    <text {x} {y} font-size={LABEL_SIZE}>{text}</text>
  {/each}
  {#each ring.ticks as { x, y, text, from, to } (text)}
    <path class="tick" d="M{at(from)}L{at(to)}" />
    <text class="soft" {x} {y} font-size={LABEL_SIZE}>{text}</text>
  {/each}
  {#if move}
    <path
      class="arrow"
      style:color="var(--class-{move.colour})"
      d={ring.arrow.map((line) => `M${line.map(at).join('L')}`).join('')}
    />
  {/if}
  {#each ring.flags as { x, y, text, at: point } (text)}
    <path class="flagged" d="M{at(point)}h0" stroke-width={Math.max(7, 2 * dotRadius)} />
    <text class="flag" {x} {y}>{text}</text>
  {/each}
  {#if title}
    {@const [name, { x, y, size, text }] = title}
    {@const isAlone = size < SMALLEST_TEXT && !move}
    <ClassLabel
      exponents={summary.class}
      {x}
      y={(isAlone ? frame.centre.y : name.y) + 0.25 * name.size}
      size={name.size}
    />
    {#if !isAlone}<text class="soft" {x} {y} font-size={size}>{text}</text>{/if}
  {/if}
</g>

<style>
  path {
    fill: none;
    stroke: currentColor;
    stroke-linecap: round;
  }
  circle {
    fill: currentColor;
    opacity: 0.055;
  }
  .outline {
    stroke-width: 1.75;
  }
  .spokes {
    stroke-width: 1.5;
    opacity: 0.5;
  }
  .spokes.dense {
    stroke-width: 0.8;
    opacity: 0.7;
  }
  .halo {
    stroke: var(--paper);
  }
  .diamond {
    stroke: var(--class-2);
    stroke-width: 2;
  }
  .arrow {
    stroke-width: 1.5;
  }
  .flagged {
    stroke: var(--ink);
  }
  .flag {
    font: italic 600 15px var(--font-text);
    stroke: var(--paper);
    stroke-width: 3;
    paint-order: stroke;
  }
  .tick {
    stroke: var(--rule-strong);
  }
  text {
    fill: var(--ink);
    text-anchor: middle;
    dominant-baseline: central;
  }
  .soft {
    fill: var(--muted);
  }
</style>
