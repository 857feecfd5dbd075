<!-- Draws rings, marks the chosen ideal, and finds the ideal under the pointer. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { decimal, integer } from '../../../wording';
  import { type LayerProps, markNear, type RingDrawing } from './drawing';
  import { type Point, pointAt } from './geometry';
  import Ring from './Ring.svelte';

  interface Props extends LayerProps {
    rings: RingDrawing[];
    /** How far the rings have scrolled since they were placed. */
    scrolled?: number;
    /** Drawn over the rings. */
    children?: Snippet;
  }

  const { rings, size, scrolled = 0, chosen, onchoose, onmagnify, children }: Props = $props();

  let pointer = $state.raw<Point | null>(null);
  const hovered = $derived(pointer && markNear(rings, { x: pointer.x, y: pointer.y + scrolled }));
  const chosenRing = $derived(rings.find(({ summary }) => summary.cycle === chosen?.cycle));

  function follow({ clientX, clientY, currentTarget }: MouseEvent & { currentTarget: Element }): void {
    const { left, top } = currentTarget.getBoundingClientRect();
    pointer = { x: clientX - left, y: clientY - top };
  }

  function onclick(event: MouseEvent & { currentTarget: Element }): void {
    follow(event);
    if (!hovered) return;
    const { ring, mark } = hovered;
    if (event.detail === 1) onchoose({ cycle: ring.summary.cycle, position: mark.position });
    else onmagnify?.(mark.distance);
  }
</script>

<!-- The keys are taken by the view round this picture. -->
<!-- svelte-ignore a11y_click_events_have_key_events, a11y_no_noninteractive_element_interactions -->
<svg
  role="group"
  aria-label="Cycles as rings"
  class:pointing={hovered}
  width={size.width}
  height={size.height}
  onpointermove={follow}
  onpointerleave={() => (pointer = null)}
  {onclick}
>
  <g transform="translate(0 {-scrolled})">
    {#each rings as ring (ring.summary.cycle)}<Ring {ring} />{/each}
    {@render children?.()}
    {#if hovered}<circle
        class="hovered"
        cx={hovered.mark.x}
        cy={hovered.mark.y}
        r={hovered.ring.dotRadius + 3.5}
      />{/if}
    {#if chosen && chosenRing}
      {@const { x, y } = pointAt(chosenRing.frame, chosen.distance)}
      <circle class="chosen" cx={x} cy={y} r={Math.max(3, chosenRing.dotRadius) + 3} />
    {/if}
  </g>
</svg>
{#if hovered}
  {@const { position, distance, norm } = hovered.mark}
  <div class="hint" aria-hidden="true">
    ideal {integer(position)}, distance {decimal(distance, 3)}, minimum of norm {norm}
  </div>
{/if}

<style>
  svg {
    display: block;
    overflow: visible;
    user-select: none;
  }
  .pointing {
    cursor: pointer;
  }
  circle {
    fill: none;
  }
  .hovered {
    stroke: var(--rule-strong);
  }
  .chosen {
    stroke: var(--ink);
    stroke-width: 1.75;
  }
</style>
