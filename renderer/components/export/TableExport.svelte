<!-- The first rows of a table as a paper will have them, beside the choice of its columns and decimals. -->
<script lang="ts">
  import { captionOf } from '../../../src/output/about';
  import { texFormula } from '../../../src/output/formula/read';
  import { shorten } from '../../../src/output/notation';
  import { withFormulas } from '../../../src/output/pieces';
  import { type Cell, type Column, plainCell } from '../../../src/output/table';
  import { cellFormula, cellText, isNumeric } from '../../../src/output/tables/cells';
  import { MOST_DECIMALS, tableChoice } from '../../../src/output/tables/options';
  import { excessWarning, type PageFit, pageFit } from '../../../src/output/tables/page-fit';
  import type { PagedTable } from '../../../src/output/tables/paged-table';
  import { counted } from '../../wording';
  import Formula from '../Math.svelte';
  import Prose from '../Prose.svelte';
  import TextBox from '../TextBox.svelte';
  import CaptionBox from './CaptionBox.svelte';
  import { type Choices, fitting, type TableChoices } from './choices.svelte';

  /** `rows` are a sample, which begins with the first. */
  const { table, rows, choices }: { table: PagedTable; rows: Cell[][]; choices: Choices<TableChoices> } =
    $props();

  const PREVIEW_ROWS = 12;
  const LONGEST_CELL = 60;

  const options = $derived(
    fitting(
      choices.value,
      table.columns.map(({ key }) => key),
    ),
  );
  const { heading, pick } = $derived(tableChoice(table, options));
  const chosen = $derived(heading.columns.map(({ key }) => key));

  const fitOf = (count: number): PageFit => pageFit(heading.columns.slice(0, count), rows.map(pick));
  const tooWide = $derived(excessWarning(fitOf(chosen.length)));

  function keepThoseThatFit(): void {
    const last = chosen.findLastIndex((_, i) => i === 0 || fitOf(i + 1).excess === 0);
    choices.change({ columns: chosen.slice(0, last + 1) });
  }

  /** A column that is ticked goes last, which is how they are put in order. */
  const toggle = (key: string): void =>
    choices.change({
      columns: chosen.includes(key) ? chosen.filter((other) => other !== key) : [...chosen, key],
    });

  function setDecimals(key: string, places: number | null): void {
    const others = Object.entries(options.decimals ?? {}).filter(([other]) => other !== key);
    const own = places === null ? [] : [[key, Math.max(0, Math.min(MOST_DECIMALS, Math.round(places)))]];
    choices.change({ decimals: Object.fromEntries([...others, ...own]) });
  }

  function shown(cell: Cell, column: Column): string {
    const text = cellText(cell, column);
    if (isNumeric(cell, column)) return shorten(text, LONGEST_CELL).plain;
    return text.length > LONGEST_CELL ? `${text.slice(0, LONGEST_CELL)}…` : text;
  }
</script>

{#snippet set(plain: string, tex: string | null)}{#if tex}<Formula
      formula={{ plain, tex }}
    />{:else}{plain}{/if}{/snippet}

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div class="preview" role="group" aria-label="Preview" tabindex="0">
  <table class="book">
    <thead>
      <tr>
        {#each heading.columns as { key, label, tex, type } (key)}<th class={type}>
            {@render set(label, tex ?? texFormula(label))}
          </th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each rows.slice(0, PREVIEW_ROWS) as row, index (index)}
        <tr>
          {#each pick(row) as cell, place (place)}
            {@const column = heading.columns[place]}
            <td class={column.type}>
              {@render set(
                shown(cell, column),
                String(plainCell(cell)).length > LONGEST_CELL ? null : cellFormula(cell, column),
              )}
            </td>
          {/each}
        </tr>
      {/each}
    </tbody>
    <caption class="caption">
      <Prose text={{ parts: withFormulas(captionOf(heading), heading.about) }} />
      {#if table.count > PREVIEW_ROWS}<br />These are the first of {counted(table.count, 'row')}.{/if}
    </caption>
  </table>
</div>
<div class="choices">
  {#if tooWide}
    <p class="callout warning">
      {tooWide}
      <button class="link" onclick={keepThoseThatFit}>Keep the first that fit</button>
    </p>
  {/if}
  <CaptionBox {choices} usual={captionOf(table)} />
  <span>Columns</span>
  <div role="group" aria-label="Columns, in the order ticked">
    {#each table.columns as { key, label, type } (key)}
      <div class="row spread">
        <label>
          <input
            type="checkbox"
            disabled={chosen.join() === key}
            bind:checked={() => chosen.includes(key), () => toggle(key)}
          />
          {label}
        </label>
        {#if type === 'real' && chosen.includes(key)}
          <span>
            <TextBox
              type="number"
              min="0"
              max={MOST_DECIMALS}
              placeholder="6"
              label="Decimals of {label}"
              value={String(options.decimals?.[key] ?? '')}
              onsend={(text) => setDecimals(key, text ? Number(text) : null)}
            />
            places
          </span>
        {/if}
      </div>
    {/each}
    <p class="muted">They come in the order ticked. CSV and JSON keep every digit.</p>
  </div>
</div>

<style>
  table {
    margin: auto;
    font-size: 0.95rem;
    white-space: nowrap;
  }
  table.book :is(th, td) {
    padding: 0.15rem 0.6rem;
  }
  table.book :is(.integer, .real) {
    text-align: right;
  }
  caption {
    padding-top: var(--space-2);
    caption-side: bottom;
    white-space: normal;
    overflow-wrap: anywhere;
  }
  .choices :global([type='number']) {
    width: 3.6rem;
    padding-block: 0.1rem;
  }
  .callout {
    grid-column: 1 / -1;
    margin: 0;
  }
  label {
    padding-block: 0.1rem;
  }
  p {
    margin-top: var(--space-2);
  }
</style>
