<!-- Saves a figure, a table or an argument, after a preview. Pass functions where building them takes time. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { writeFigure } from '../../src/answers/figures/export';
  import { type About, shortfallOf } from '../../src/output/about';
  import type { Argument } from '../../src/output/argument/argument';
  import { figureTable } from '../../src/output/figures/data';
  import type { Figure } from '../../src/output/figures/figure';
  import type { FigureFormat } from '../../src/output/figures/options';
  import type { Cell, Table } from '../../src/output/table';
  import { tableChoice } from '../../src/output/tables/options';
  import { exportTable, paged, type PagedTable, sampleOf } from '../../src/output/tables/paged-table';
  import { FIGURE_EXPORTS, fileName, TABLE_EXPORTS } from '../charts/exports';
  import { rasteriseOnCanvas } from '../charts/png';
  import { host } from '../hosts';
  import { nextTask } from '../next-task';
  import { notify, notifyError } from '../state';
  import { argumentFiles, type OfferedFile } from './argument-files';
  import { exportScope } from './export-scope';
  import { figureChoices, fitting, tableChoices } from './export/choices.svelte';
  import ExportDialog from './export/ExportDialog.svelte';
  import FigureExport from './export/FigureExport.svelte';
  import TableExport from './export/TableExport.svelte';
  import Popover from './Popover.svelte';

  /** `forReading` is false for CSV and JSON, which programs read. */
  type Lazy<Value> = Value | ((forReading: boolean) => Value | Promise<Value>);
  type File = { name: string; data: string | Uint8Array };

  interface Props {
    figure?: Lazy<Figure>;
    /** With a figure, it replaces the figure's own data. */
    table?: Lazy<Table | PagedTable>;
    argument?: Argument;
    /** Further files, each made by its own function. */
    files?: OfferedFile[];
    /** Tells this menu from others for screen readers: "Export NAME". */
    name?: string;
    /** The workspace keeps the choices under this, or else under the name. */
    id?: string;
    /** In place of "Export", where two menus stand together. */
    label?: string;
  }

  const {
    figure,
    table,
    argument,
    files = [],
    label,
    name = figure ? 'figure' : 'table',
    id,
  }: Props = $props();
  const texts = $derived([...(argument ? argumentFiles(argument) : []), ...files]);

  let dialog = $state<ExportDialog>();
  let shown = $state.raw<{ figure: Figure } | { table: PagedTable; rows: Cell[][] } | null>(null);
  let [isOpen, fault] = $state([false, '']);
  let running = $state.raw<{ controller: AbortController; fraction?: number } | null>(null);
  $effect(() => () => running?.controller.abort());

  const scope = exportScope();
  const [ofFigure, ofTable] = untrack(
    () => [figureChoices(() => id ?? name), tableChoices(() => id ?? name)] as const,
  );

  /** Everything that is saved passes through here, and so learns what the page is about. */
  async function get<Value extends { about?: About }>(value: Lazy<Value>, forReading = true): Promise<Value> {
    const about = scope();
    const own = await (typeof value === 'function' ? value(forReading) : value);
    const formulas = [...(about.formulas ?? []), ...(own.about?.formulas ?? [])];
    return { ...own, about: { ...about, ...own.about, formulas } };
  }

  async function getTable(forReading: boolean): Promise<PagedTable> {
    const source = table ? await get(table, forReading) : figureTable(await get(figure!));
    return 'rows' in source ? paged(source) : source;
  }

  async function open(): Promise<void> {
    [isOpen, shown, fault] = [true, null, ''];
    try {
      if (figure) return void (shown = { figure: await get(figure) });
      const source = await getTable(true);
      shown = { table: source, rows: await sampleOf(source, new AbortController().signal) };
    } catch (error) {
      fault = (error as Error).message;
    }
  }

  async function save(make: (controller: AbortController) => Promise<File>): Promise<void> {
    const controller = new AbortController();
    [running, fault] = [{ controller }, ''];
    try {
      const file = await make(controller);
      if (controller.signal.aborted || !(await host.saveFile(file))) return;
      dialog?.close();
      notify('Exported.');
    } catch (error) {
      if (controller.signal.aborted) return;
      if (isOpen) fault = (error as Error).message;
      else notifyError(error);
    } finally {
      if (running?.controller === controller) running = null;
    }
  }

  const saveText = ({ name, extension, write }: OfferedFile): Promise<void> =>
    save(async () => ({ name: fileName(name, extension), data: await write() }));

  const saveFigure = ({ extension }: { extension: FigureFormat }): Promise<void> =>
    save(async () => {
      const drawn = shown && 'figure' in shown ? shown.figure : await get(figure!);
      const data = await writeFigure(drawn, extension, ofFigure.value, rasteriseOnCanvas);
      return { name: fileName(drawn.title, extension), data };
    });

  /** CSV and JSON may have other columns than a reader's table, and keep their usual ones unless they have each chosen one. */
  function withChoices(source: PagedTable, forReading: boolean): PagedTable {
    const [{ columns }, keys] = [ofTable.value, source.columns.map(({ key }) => key)];
    const shared = { columns: columns?.every((key) => keys.includes(key)) ? columns : undefined };
    const { heading, pick } = tableChoice(
      source,
      figure ? {} : forReading ? fitting(ofTable.value, keys) : shared,
    );
    return { ...heading, page: async (...range) => (await source.page(...range)).map(pick) };
  }

  const saveTable = ({ extension, format }: (typeof TABLE_EXPORTS)[number]): Promise<void> =>
    save(async (controller) => {
      const forReading = format !== 'csv' && format !== 'json';
      const source = withChoices(await getTable(forReading), forReading);
      const pause = (fraction: number): Promise<void> => {
        running = { controller, fraction };
        return nextTask();
      };
      return {
        name: fileName(source.title + (shortfallOf(source.about) && ' incomplete'), extension),
        data: await exportTable(source, format, controller.signal, pause),
      };
    });

  const shortfall = $derived(shown && shortfallOf(('figure' in shown ? shown.figure : shown.table).about));

  function onclose(): void {
    running?.controller.abort();
    [isOpen, shown] = [false, null];
  }
</script>

{#snippet choices<Choice extends { label: string }>(
  heading: string,
  list: readonly Choice[],
  run: (choice: Choice) => void,
)}
  <span class="choices" role="group" aria-label={heading}>
    <span class="muted">{heading}</span>
    {#each list as choice (choice.label)}
      <button onclick={() => running || run(choice)}>{choice.label}</button>
    {/each}
  </span>
{/snippet}

{#snippet words()}{#if label}{label}{:else}Export<span class="visually-hidden">
      &nbsp;{name}
    </span>{/if}{/snippet}

<span class="export">
  {#if figure || table}
    <button type="button" class="quiet" aria-haspopup="dialog" onclick={open}>{@render words()}</button>
  {:else}
    <Popover kind="quiet" label={words} isMenu>{@render choices('Save as', texts, saveText)}</Popover>
  {/if}
</span>
{#if isOpen}
  <ExportDialog bind:this={dialog} {name} {onclose}>
    {#if !shown}<div class="preview" aria-busy={!fault}></div>
    {:else if 'figure' in shown}<FigureExport figure={shown.figure} choices={ofFigure} />
    {:else}<TableExport {...shown} choices={ofTable} />{/if}
    {#snippet formats()}
      {#if shortfall}<p class="callout warning" role="status">{shortfall} The file will say so.</p>{/if}
      {#if fault}<p class="error" role="alert">{fault}</p>{/if}
      {#if figure}{@render choices('Save the figure as', FIGURE_EXPORTS, saveFigure)}{/if}
      {@render choices(figure ? 'Its data as' : 'Save every row as', TABLE_EXPORTS, saveTable)}
      {#if texts.length > 0}{@render choices('The text as', texts, saveText)}{/if}
      {#if running?.fraction !== undefined && running.fraction < 1}
        {@const { controller, fraction } = running}
        <span class="choices">
          <progress aria-label="Exporting" value={fraction}></progress>
          <button onclick={() => controller.abort()}>Cancel</button>
        </span>
      {/if}
    {/snippet}
  </ExportDialog>
{/if}

<style>
  .export,
  .choices {
    position: relative;
    display: inline-flex;
    align-items: center;
    gap: var(--space-1);
  }
  .choices .muted {
    margin: 0 var(--space-1);
  }
  .error {
    width: 100%;
    max-width: none;
  }
</style>
