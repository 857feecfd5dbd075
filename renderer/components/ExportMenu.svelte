<!-- Saves a figure, a table or both in every format. Pass functions where building them takes time. -->
<script lang="ts">
  import type { About } from '../../src/output/about';
  import { figureTable } from '../../src/output/figures/data';
  import type { Figure } from '../../src/output/figures/figure';
  import type { Table } from '../../src/output/table';
  import { exportTable, paged, type PagedTable } from '../../src/output/tables/paged-table';
  import { type FigureExport, fileName, PNG_EXPORTS, TABLE_EXPORTS, VECTOR_EXPORTS } from '../charts/exports';
  import { host } from '../hosts';
  import { nextTask } from '../next-task';
  import { notify, notifyError } from '../state';
  import { exportScope } from './export-scope';
  import Popover from './Popover.svelte';

  /** `forReading` is false for CSV and JSON, which programs read. */
  type Lazy<Value> = Value | ((forReading: boolean) => Value | Promise<Value>);

  interface Props {
    figure?: Lazy<Figure>;
    /** With a figure, it replaces the figure's own data. */
    table?: Lazy<Table | PagedTable>;
    /** Further files, each made by its own function. */
    texts?: { label: string; extension: string; name: string; write(): string | Promise<string> }[];
    /** Tells this menu from others for screen readers: "Export NAME". */
    name?: string;
    /** In place of "Export", where two menus stand together. */
    label?: string;
  }

  const { figure, table, texts, label: own, name = figure ? 'figure' : 'table' }: Props = $props();

  let running = $state.raw<{ controller: AbortController; fraction?: number } | null>(null);
  $effect(() => () => running?.controller.abort());

  const scope = exportScope();

  /** Everything that is saved passes through here, and so learns what the page is about. */
  async function get<Value extends { about?: About }>(value: Lazy<Value>, forReading = true): Promise<Value> {
    const about = scope();
    const own = await (typeof value === 'function' ? value(forReading) : value);
    return { ...own, about: { ...about, ...own.about } };
  }

  type File = { name: string; data: string | Uint8Array };

  async function save(make: (controller: AbortController) => Promise<File>): Promise<void> {
    const controller = new AbortController();
    running = { controller };
    try {
      const file = await make(controller);
      if (!controller.signal.aborted && (await host.saveFile(file))) notify('Exported.');
    } catch (error) {
      if (!controller.signal.aborted) notifyError(error);
    } finally {
      if (running?.controller === controller) running = null;
    }
  }

  const saveFigure = ({ extension, write }: FigureExport): Promise<void> =>
    save(async () => {
      const drawn = await get(figure!);
      return { name: fileName(drawn.title, extension), data: await write(drawn) };
    });

  const saveTable = ({ extension, format }: (typeof TABLE_EXPORTS)[number]): Promise<void> =>
    save(async (controller) => {
      const source = table
        ? await get(table, format !== 'csv' && format !== 'json')
        : figureTable(await get(figure!));
      const pause = (fraction: number): Promise<void> => {
        running = { controller, fraction };
        return nextTask();
      };
      const data = await exportTable(
        'rows' in source ? paged(source) : source,
        format,
        controller.signal,
        pause,
      );
      return { name: fileName(source.title, extension), data };
    });
</script>

{#snippet choices<Choice extends { label: string }>(
  heading: string,
  list: readonly Choice[],
  run: (choice: Choice) => void,
)}
  <span class="muted">{heading}</span>
  <span class="choices" role="group" aria-label={heading}>
    {#each list as choice (choice.label)}
      <button disabled={running !== null} onclick={() => run(choice)}>{choice.label}</button>
    {/each}
  </span>
{/snippet}

<span class="export">
  {#if running}
    {@const { controller, fraction } = running}
    {#if fraction !== undefined && fraction < 1}
      <progress aria-label="Exporting" value={fraction}></progress>
      <button class="quiet" onclick={() => controller.abort()}>Cancel</button>
    {/if}
  {/if}
  <Popover kind="quiet">
    {#snippet label()}{#if own}{own}{:else}Export<span class="visually-hidden">
          &nbsp;{name}
        </span>{/if}{/snippet}
    {#snippet children(close)}
      <span class="menu">
        {#if figure}
          {@render choices('Vector', VECTOR_EXPORTS, (choice) => (close(), saveFigure(choice)))}
          {@render choices('PNG', PNG_EXPORTS, (choice) => (close(), saveFigure(choice)))}
        {/if}
        {#if texts}{@render choices(
            'Text',
            texts,
            ({ name, extension, write }) => (
              close(),
              save(async () => ({ name: fileName(name, extension), data: await write() }))
            ),
          )}{/if}
        {#if figure || table}{@render choices(
            figure ? 'Data' : 'All rows',
            TABLE_EXPORTS,
            (choice) => (close(), saveTable(choice)),
          )}{/if}
      </span>
    {/snippet}
  </Popover>
</span>

<style>
  .export,
  .choices {
    position: relative;
    display: inline-flex;
    align-items: center;
    gap: var(--space-1);
  }
  .menu {
    display: grid;
    grid-template-columns: auto auto;
    align-items: center;
    gap: var(--space-2) var(--space-3);
    padding: var(--space-2);
    font: var(--text-small) var(--font-ui);
  }
</style>
