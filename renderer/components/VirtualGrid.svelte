<!-- A table that draws only the rows in view, with one selected row and the usual keys. DataTable fills it. -->
<script lang="ts">
  import { type Snippet, untrack } from 'svelte';
  import { printing } from '../state';

  interface Props {
    label: string;
    count: number;
    /** How many rows fit. */
    height: number;
    selected: number | null;
    /** The first row in view. A grid that starts past the top stays there, wherever the selected row is. */
    first: number;
    onselect(position: number): void;
    /** With it, Escape or a click on the selected row selects none. */
    ondeselect?(): void;
    /** Enter, or a double click. */
    onactivate?(position: number): void;
    head: Snippet;
    row: Snippet<[position: number]>;
  }

  let {
    label,
    count,
    height,
    selected,
    first = $bindable(),
    onselect,
    ondeselect,
    onactivate,
    head,
    row,
  }: Props = $props();
  const id = $props.id();

  const ROW = 29;
  /** Browsers stop at about 2²⁵ device pixels; past this, a pixel of scrolling stands for more. */
  const MOST_SCROLL = 4e6;

  let scroller: HTMLElement;
  let expectedTop = 0;
  let offsetHeight = $state(2);
  let clientHeight = $state(0);
  /** The borders, and the horizontal scroll bar if there is one. */
  const bars = $derived(offsetHeight - clientHeight);
  const shown = $derived(Math.min(count, height));
  const lastFirst = $derived(count - shown);
  const pixelsPerRow = $derived(Math.min(ROW, MOST_SCROLL / lastFirst));
  const positions = $derived(
    Array.from({ length: shown }, (_, i) => (printing.isOn ? 0 : Math.min(first, lastFirst)) + i),
  );

  export function scrollToRow(position: number): void {
    first = Math.max(0, Math.min(lastFirst, position));
    scroller.scrollTop = first * pixelsPerRow;
    expectedTop = scroller.scrollTop;
  }

  function reveal(position: number): void {
    if (position >= first && position < first + shown) return;
    if (position === first + shown) scrollToRow(first + 1);
    else scrollToRow(position === first - 1 ? position : position - (shown >> 1));
  }

  function onscroll(): void {
    const { scrollTop, scrollHeight } = scroller;
    if (scrollTop === expectedTop || printing.isOn) return;
    expectedTop = scrollTop;
    first = Math.min(
      lastFirst,
      Math.round((lastFirst * scrollTop) / Math.max(1, scrollHeight - clientHeight)),
    );
  }

  /** Where a pixel is many rows, the wheel would leap over whole screens. */
  function onwheel(event: WheelEvent): void {
    if (pixelsPerRow === ROW || event.deltaY === 0 || event.shiftKey) return;
    event.preventDefault();
    scrollToRow(first + Math.sign(event.deltaY) * Math.ceil(Math.abs(event.deltaY) / ROW));
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.target !== event.currentTarget || event.altKey || count === 0) return;
    const moves = { ArrowDown: 1, ArrowUp: -1, PageDown: shown, PageUp: -shown, End: count, Home: -count };
    if (event.key in moves) {
      const move = moves[event.key as keyof typeof moves];
      const target = selected === null && Math.abs(move) === 1 ? first : (selected ?? first) + move;
      const position = Math.max(0, Math.min(count - 1, target));
      onselect(position);
      reveal(position);
    } else if (event.key === 'Enter' && selected !== null) onactivate?.(selected);
    else if (event.key === 'Escape' && selected !== null && ondeselect) ondeselect();
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  let wasPrinted = false;
  $effect(() => {
    if (printing.isOn) return void (wasPrinted = true);
    if (first > lastFirst || wasPrinted) scrollToRow(first);
    wasPrinted = false;
  });

  // Paper does not scroll sideways, so a wide table is made smaller.
  $effect(() => {
    if (!printing.isOn) return;
    const table = scroller.querySelector('table')!;
    const fit = (): void => {
      table.style.zoom = '';
      table.style.zoom = String(Math.min(1, scroller.clientWidth / table.offsetWidth));
    };
    fit();
    addEventListener('beforeprint', fit);
    return () => (removeEventListener('beforeprint', fit), (table.style.zoom = ''));
  });

  let isNew = true;
  $effect(() => {
    const position = selected;
    untrack(() => {
      // The grid has its true height only once its bars have been measured.
      if (isNew && first > 0) requestAnimationFrame(() => scroller && scrollToRow(first));
      else if (position !== null) reveal(position);
    });
    isNew = false;
  });
</script>

<div
  class="scroller"
  role="grid"
  tabindex="0"
  aria-label={label}
  aria-rowcount={count + 1}
  aria-activedescendant={selected !== null && positions.includes(selected) ? `${id}-${selected}` : undefined}
  style:--row="{ROW}px"
  class:whole={printing.isOn}
  style:height={printing.isOn ? undefined : `${(shown + 1) * ROW + bars}px`}
  bind:offsetHeight
  bind:clientHeight
  bind:this={scroller}
  {onscroll}
  {onwheel}
  {onkeydown}
>
  <div>
    <table role="presentation">
      <thead role="presentation">
        <!-- svelte-ignore a11y_no_redundant_roles --><tr role="row" aria-rowindex="1">{@render head()}</tr>
      </thead>
      <tbody role="presentation">
        {#each positions as position, slot (slot)}
          <!-- svelte-ignore a11y_no_redundant_roles -->
          <tr
            role="row"
            id="{id}-{position}"
            aria-rowindex={position + 2}
            aria-selected={position === selected}
            onclick={({ detail }) =>
              ondeselect && position === selected && detail === 1 ? ondeselect() : onselect(position)}
            ondblclick={() => onactivate?.(position)}
          >
            {@render row(position)}
          </tr>
        {/each}
      </tbody>
    </table>
    <div class="unprinted" style:height="{lastFirst * pixelsPerRow}px"></div>
  </div>
</div>

<style>
  .scroller {
    flex: none;
    overflow: auto;
    overflow-anchor: none;
    border-block: 1px solid var(--ink);
  }
  table {
    position: sticky;
    top: 0;
    min-width: 100%;
    border-spacing: 0;
    font-size: 0.98rem;
    line-height: 1.2;
    white-space: nowrap;
  }
  .whole {
    overflow: visible;
  }
  .whole table {
    position: static;
  }
  .whole tr {
    height: 1.5em;
  }
  tr {
    height: var(--row);
  }
  tbody tr:hover {
    background: var(--sunken);
  }
  tbody tr[aria-selected='true'] {
    background: var(--accent-soft);
  }
</style>
