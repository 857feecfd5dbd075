<!-- The frame round the rings or a torus: its buttons, keys, wheel and dragging. What they move is the picture's affair. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Figure } from '../../../src/output/figures/figure';
  import ExportMenu from '../../components/ExportMenu.svelte';
  import type { Point } from './rings/geometry';

  interface Props {
    name: 'Rings' | 'Torus';
    /** Of the picture, as CSS. */
    height: string;
    width: number;
    /** Besides those that zoom, reset and multiply. */
    keys: Record<string, (event: KeyboardEvent) => void>;
    canZoom: { out: boolean; in: boolean };
    /** A button or a key gives ±1 and no point. The wheel gives parts of a step, about the pointer. */
    onzoom(steps: number, about?: Point): void;
    /** Left out while the first view is showing. */
    onreset?(): void;
    /** Left out where there is nothing to drag. `moved` is since the last call. */
    ondrag?(moved: Point): void;
    ondragend?(): void;
    /** The pointer, in pixels of the picture; null when it leaves or drags. */
    onpoint?(point: Point | null): void;
    onpick?(point: Point): void;
    multiplying: boolean;
    /** Left out where there is no class group to multiply in. */
    onmultiply?(): void;
    onplay?(): void;
    figure(): Figure | Promise<Figure>;
    summary: Snippet;
    controls?: Snippet;
    children: Snippet;
    caption: Snippet;
  }

  let {
    name,
    height,
    width = $bindable(),
    keys,
    canZoom,
    onzoom,
    onreset,
    ondrag,
    ondragend,
    onpoint,
    onpick,
    multiplying,
    onmultiply,
    onplay,
    figure,
    summary,
    controls,
    children,
    caption,
  }: Props = $props();
  const id = $props.id();

  const DRAG_THRESHOLD = 4;
  const WHEEL_STEP = 200;

  type Pointing = MouseEvent & { currentTarget: HTMLElement };

  /** Where the pointer was pressed, or was last seen in a drag. */
  let held: Point | null = null;
  let dragging = $state(false);

  function pointOf({ clientX, clientY, currentTarget }: Pointing): Point {
    const { left, top } = currentTarget.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  }

  function onkeydown(event: KeyboardEvent): void {
    const own: Partial<Props['keys']> = {
      ...keys,
      '+': () => onzoom(1),
      '=': () => onzoom(1),
      '-': () => onzoom(-1),
      '0': () => onreset?.(),
      m: onmultiply,
    };
    const run = Object.hasOwn(own, event.key) && own[event.key];
    if (
      !run ||
      event.ctrlKey ||
      event.metaKey ||
      event.altKey ||
      (event.target as Element).closest('button, dialog')
    )
      return;
    event.preventDefault();
    run(event);
  }

  /** A pinch on a touchpad arrives as the wheel with Ctrl. */
  function onwheel(event: WheelEvent & Pointing): void {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    onzoom(-event.deltaY / WHEEL_STEP, pointOf(event));
  }

  function onpointermove(event: PointerEvent & Pointing): void {
    const moved = held && { x: event.clientX - held.x, y: event.clientY - held.y };
    if (!ondrag || !moved || event.buttons !== 1) return onpoint?.(pointOf(event));
    if (!dragging && Math.hypot(moved.x, moved.y) <= DRAG_THRESHOLD) return;
    // Capturing the pointer also keeps the drag from ending in a click on what lies under it.
    event.currentTarget.setPointerCapture(event.pointerId);
    [held, dragging] = [{ x: event.clientX, y: event.clientY }, true];
    onpoint?.(null);
    ondrag(moved);
  }

  function release(event: PointerEvent & Pointing): void {
    if (dragging) ondragend?.();
    else if (held && event.type === 'pointerup') onpick?.(pointOf(event));
    [held, dragging] = [null, false];
  }
</script>

<figure class="stack tight">
  <div class="row spread">
    <span>{@render summary()}</span>
    <span class="row tight controls">
      {@render controls?.()}
      {#if multiplying && onplay}<button title="Move each class onto its image" onclick={onplay}>
          Play
        </button>{/if}
      {#if onmultiply}
        <button
          aria-pressed={multiplying}
          title="Multiply every class by the chosen ideal (M)"
          onclick={onmultiply}
        >
          Multiply
        </button>
      {/if}
      {#if onreset}<button title="Show the first view (0)" onclick={onreset}>Reset</button>{/if}
      <button aria-label="Zoom out" title="Zoom out (−)" disabled={!canZoom.out} onclick={() => onzoom(-1)}>
        −
      </button>
      <button aria-label="Zoom in" title="Zoom in (+)" disabled={!canZoom.in} onclick={() => onzoom(1)}>
        +
      </button>
      <ExportMenu {figure} name={name.toLowerCase()} />
    </span>
  </div>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
  <div
    class="picture"
    class:draggable={ondrag}
    class:dragging
    style:height
    role="application"
    aria-label={name}
    aria-describedby={id}
    tabindex="0"
    bind:clientWidth={width}
    {onkeydown}
    {onwheel}
    {onpointermove}
    onpointerdown={({ clientX, clientY, button }) =>
      (held = button === 0 ? { x: clientX, y: clientY } : null)}
    onpointerup={release}
    onpointercancel={release}
    onpointerleave={() => onpoint?.(null)}
  >
    {@render children()}
  </div>
  <figcaption {id} class="caption">{@render caption()}</figcaption>
</figure>

<style>
  .controls {
    margin-left: auto;
  }
  .controls button {
    min-width: 1.9rem;
  }
  .picture {
    position: relative;
    margin-block: var(--space-1);
    border-radius: var(--radius);
    user-select: none;
  }
  .draggable {
    cursor: grab;
    touch-action: none;
  }
  .dragging {
    cursor: grabbing;
  }
</style>
