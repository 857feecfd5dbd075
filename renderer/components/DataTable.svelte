<!-- A table of any length, with selection, sorting and export. Give `rows`, or `count` with `fetchRows` or `rowAt`. -->
<script lang="ts" module>
  export interface Sort {
    key: string;
    descending: boolean;
  }
</script>

<script lang="ts">
  import { type Snippet, tick, untrack } from 'svelte';
  import { LIMITS, limitText } from '../../src/arithmetic/limits';
  import type { About } from '../../src/output/about';
  import { shorten } from '../../src/output/notation';
  import { type Cell, type Column, plainCell } from '../../src/output/table';
  import { cellText, isNumeric } from '../../src/output/tables/cells';
  import { compareCells } from '../../src/output/tables/compare';
  import type { PagedTable } from '../../src/output/tables/paged-table';
  import { printing } from '../state';
  import ColumnHeading from './ColumnHeading.svelte';
  import ExportMenu from './ExportMenu.svelte';
  import LongNumber from './LongNumber.svelte';
  import { TablePages } from './table-pages.svelte';
  import VirtualGrid from './VirtualGrid.svelte';

  interface Props {
    /** Names the table for screen readers and its exported file; it is not drawn. */
    title: string;
    /** The choices of its export are kept under this, where the title may change. */
    id?: string;
    about?: About;
    columns: Column[];
    rows?: Cell[][];
    count?: number;
    /** Rows from the engine. Fetched rows are forgotten when this function, `count` or `version` changes. */
    fetchRows?: PagedTable['page'];
    version?: unknown;
    /** Rows that can be had at once. `forReading` is false for CSV and JSON. */
    rowAt?(index: number, forReading: boolean): Cell[];
    /** An index into the rows as given, whatever the sorting. The table scrolls to it. */
    selected?: number | null;
    onselect?(index: number): void;
    /** With it, Escape or a click on the selected row selects none. */
    ondeselect?(): void;
    /** The first row in view. */
    first?: number;
    /** Says which rows these are. When it changes, the table goes back to its top. */
    listing?: string;
    /** Why a row has no values. It stands in place of the cells from one column on. */
    failure?: { from: number; at(index: number): string | null };
    /** Enter, or a double click. */
    onactivate?(index: number): void;
    /** `rows` are sorted here. With `rowAt` or `fetchRows` the owner sorts, as `sort` says. */
    sortable?: boolean;
    sort?: Sort | null;
    /** The most rows in view. */
    height?: number;
    /** Longer integers are shortened on the screen; a click copies them whole. */
    maxDigits?: number;
    /** What to export, if not these columns and rows. */
    exported?: (forReading: boolean) => PagedTable;
    /** Draws a cell; `plain` draws it as usual. */
    cell?: Snippet<[{ value: Cell; column: Column; index: number; plain: Snippet }]>;
    /** Goes after a heading: a button of the class `heading-menu`. */
    menu?: Snippet<[Column]>;
    /** Goes under the table, in place of the number of rows. */
    caption?: Snippet;
  }

  let {
    title,
    id,
    about,
    columns,
    rows,
    count: givenCount = 0,
    fetchRows,
    version,
    rowAt,
    selected = $bindable(null),
    onselect,
    ondeselect,
    first = $bindable(0),
    listing,
    failure,
    onactivate,
    sortable = false,
    sort = $bindable(null),
    height: heightOnScreen = 12,
    maxDigits = 24,
    exported,
    cell,
    menu,
    caption,
  }: Props = $props();

  const LONGEST_TEXT = 60;

  let grid: VirtualGrid;
  const count = $derived(rows?.length ?? givenCount);
  const height = $derived(printing.isOn ? LIMITS.printedRows : heightOnScreen);
  const order = $derived.by(() => {
    const k = columns.findIndex(({ key }) => key === sort?.key);
    if (!rows || k < 0) return null;
    const direction = sort?.descending ? -1 : 1;
    return [...rows.keys()].sort((a, b) => direction * compareCells(rows[a][k], rows[b][k], columns[k]));
  });
  const indexAt = (position: number): number => order?.[position] ?? position;

  // Derived first, so that the pages are kept while a prop is set again to the same value.
  const source = $derived(fetchRows);
  const edition = $derived(version);
  const pages = $derived(source && (void edition, new TablePages(source, count)));
  $effect(() => {
    const own = pages;
    return () => own?.close();
  });
  $effect(() => {
    const [own, shown] = [pages, Math.min(height, count)];
    const from = printing.isOn ? 0 : Math.min(first, count - shown);
    untrack(() => own?.show(from, shown));
  });

  const cellsAt = (position: number, forReading = true): Cell[] | undefined =>
    position < count
      ? (rows?.[indexAt(position)] ?? rowAt?.(position, forReading) ?? pages?.row(position))
      : undefined;

  function shownText(value: Cell, column: Column): string {
    const text = cellText(value, column);
    if (isNumeric(value, column))
      return column.type === 'integer' ? shorten(text, maxDigits).plain : text.replaceAll('-', '−');
    return text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT - 1)}…` : text;
  }

  /** A column never narrows again, so that the table holds still while it scrolls. */
  function keepWidth(header: HTMLElement): () => void {
    let widest = 0;
    const observer = new ResizeObserver(() => {
      const table = header.closest('table')!;
      // A table that is stretched to fill its place says nothing about what a column needs.
      if (table.offsetWidth <= table.parentElement!.offsetWidth || header.offsetWidth <= widest) return;
      header.style.minWidth = `${(widest = header.offsetWidth)}px`;
    });
    observer.observe(header);
    return () => observer.disconnect();
  }

  function sortBy(key: string): void {
    if (sort?.key !== key) sort = { key, descending: false };
    else sort = sort.descending ? null : { key, descending: true };
    toTop();
  }

  /** After the grid has followed the selected row to its new place. */
  const toTop = (): void => void tick().then(() => grid?.scrollToRow(0));

  let listed = untrack(() => listing);
  $effect(() => {
    if (listed !== listing) toTop();
    listed = listing;
  });

  function select(position: number): void {
    const index = indexAt(position);
    selected = index;
    onselect?.(index);
  }

  function allRows(forReading: boolean): PagedTable {
    const ready = (from: number, length: number): Cell[][] =>
      Array.from({ length }, (_, i) => cellsAt(from + i, forReading)!);
    return { title, about, columns, count, page: fetchRows ?? ready };
  }
</script>

<div class="data-table stack tight" class:dense={columns.length > 10} class:menus={menu}>
  <VirtualGrid
    label={title}
    {count}
    {height}
    selected={selected !== null && order ? order.indexOf(selected) : selected}
    bind:first
    bind:this={grid}
    {ondeselect}
    onselect={select}
    onactivate={(position) => onactivate?.(indexAt(position))}
  >
    {#snippet head()}
      {#each columns as column (column.key)}
        {@const { key, label, type } = column}
        {@const direction = sort?.key === key ? (sort.descending ? 'descending' : 'ascending') : undefined}
        <th
          role="columnheader"
          class={type}
          class:words={/^[A-Z][a-z]+ [a-z]+$/.test(label)}
          aria-sort={direction}
          {@attach keepWidth}
        >
          <ColumnHeading {column} onclick={sortable ? () => sortBy(key) : undefined} />{@render menu?.(
            column,
          )}
        </th>
      {/each}
    {/snippet}
    {#snippet row(position)}
      {@const cells = cellsAt(position)}
      {@const cause = cells && failure?.at(indexAt(position))}
      {#each cause ? columns.slice(0, failure!.from) : columns as column, k (column.key)}
        {@const value = cells?.[k] ?? null}
        {#snippet plain()}
          {@const text = shownText(value, column)}
          {#if !text.includes('…')}{text}
          {:else if isNumeric(value, column)}<LongNumber value={plainCell(value)!} {maxDigits} />
          {:else}<span title={String(plainCell(value)).slice(0, 2000)}>{text}</span>{/if}
        {/snippet}
        <td role="gridcell" class={column.type}>
          {#if !cells}<span class="muted">·</span>
          {:else if cell}{@render cell({ value, column, index: indexAt(position), plain })}
          {:else}{@render plain()}{/if}
        </td>
      {/each}
      {#if cause}
        <td
          role="gridcell"
          class="text error cause ellipsis"
          colspan={columns.length - failure!.from}
          title={cause}
        >
          Failed: {cause}
        </td>
      {/if}
    {/snippet}
  </VirtualGrid>
  {#if printing.isOn && count > height}
    <p class="caption">These are the first {limitText(height)} rows. Export gives all of them.</p>
  {/if}
  {#if printing.isOn && pages?.loading}<span aria-busy="true"></span>{/if}
  {#if pages?.error}<p class="error" role="alert">{pages.error.message}</p>{/if}
  <div class="strip spread">
    <span class="caption">
      {#if caption}{@render caption()}{:else}{count.toLocaleString('en-US')}
        {count === 1 ? 'row' : 'rows'}{/if}
    </span>
    <ExportMenu table={exported ?? allRows} name="table: {title}" {id} />
  </div>
</div>

<style>
  th,
  td {
    padding: 0 0.6rem;
    font-weight: 400;
    text-align: right;
  }
  .text {
    text-align: left;
  }
  .cause {
    max-width: 0;
  }
  th {
    border-bottom: 1px solid var(--rule-strong);
    color: var(--muted);
  }
  th[aria-sort] {
    color: var(--accent);
  }
  th[aria-sort='ascending'] > :global(.heading::after) {
    content: '\a0↑' / '';
  }
  th[aria-sort='descending'] > :global(.heading::after) {
    content: '\a0↓' / '';
  }
  /* The button stands in the gap after its heading, and takes no room. */
  .menus :is(th, td) {
    padding: 0 1rem 0 0.3rem;
  }
  th > :global(.heading-menu) {
    width: 0.8rem;
    margin-right: -0.8rem;
    padding: 0.3rem 0;
    border: 0;
    background: none;
    line-height: 1;
    opacity: 0.3;
  }
  th:hover > :global(.heading-menu),
  th > :global(.heading-menu:is(.set, :focus-visible)) {
    color: var(--accent);
    opacity: 1;
  }
  @media (width < 1300px) {
    .dense :is(th, td) {
      padding: 0 0.35rem;
      font-size: 0.875rem;
      line-height: 0.95;
    }
    .dense.menus :is(th, td) {
      padding: 0 0.8rem 0 0.25rem;
    }
    .dense .words {
      white-space: normal;
    }
  }
  @media (width < 1150px) {
    .dense.menus :is(th, td) {
      padding: 0 0.3rem;
    }
    .dense.menus th:last-child,
    .dense.menus td:last-child {
      padding-right: 0.8rem;
    }
    .dense th:not(:hover) > :global(.heading-menu:not(.set, :focus-visible)) {
      opacity: 0;
    }
  }
</style>
