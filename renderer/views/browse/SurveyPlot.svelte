<!-- One plot of a survey. It is drawn a little after the table has answered. -->
<script lang="ts">
  import { type Snippet, untrack } from 'svelte';
  import type { FigurePoint } from '../../../src/output/figures/figure';
  import type { Sheet } from '../../../src/survey/browse/sheet';
  import { ExpressionError } from '../../../src/survey/language/syntax';
  import { drawPlot } from '../../../src/survey/plots/draw';
  import { type Plot, type PlotSpec, readPlotPart } from '../../../src/survey/plots/plot';
  import Chart from '../../charts/Chart.svelte';
  import { exportScope } from '../../components/export-scope';
  import { nextTask } from '../../next-task';
  import { need } from './needs.svelte';
  import { attempt, prepare } from './question.svelte';

  interface Props {
    sheet: Sheet;
    rows: number[];
    spec: PlotSpec;
    range?: PlotSpec['range'];
    zoom?: 'x' | 'xy' | false;
    chosen?: number | null;
    onchoose?(row: number): void;
    oncondition(condition: string): void;
    /** Goes above the plot. */
    head?: Snippet<[title: string]>;
  }

  let {
    sheet,
    rows,
    spec,
    range = $bindable(null),
    zoom = false,
    chosen = null,
    onchoose,
    oncondition,
    head,
  }: Props = $props();

  const HEIGHT = 250;
  /** The table answers first, and typing a filter does not draw the plots at each key. */
  const DELAY_MS = 200;

  /** Or why there is none. */
  let plot = $state.raw<Plot | string | null>(null);
  let timer: ReturnType<typeof setTimeout> | undefined;
  let edition = 0;
  // A zoom changes the spec, but not what is drawn.
  const drawing = $derived(JSON.stringify({ ...spec, range: null }));

  const formulas = $derived(
    attempt(() =>
      (['x', 'y', 'colour'] as const).map((part) =>
        readPlotPart(spec.kind, part, spec[part] ?? '', sheet.scope),
      ),
    ),
  );
  need(() => (formulas instanceof ExpressionError ? [] : formulas.flat().flatMap(({ needs }) => needs)));

  const scope = exportScope();

  async function draw(): Promise<void> {
    timer = undefined;
    const [own, input] = [++edition, { sheet, rows, spec }];
    // The plot lags behind the page, so it keeps what was said of its own rows.
    const [parts, about] = [formulas, scope()];
    if (parts instanceof ExpressionError) return void (plot = parts.message);
    const [[x], ys, [colour]] = parts;
    if (!x || (ys.length === 0 && spec.kind !== 'bars'))
      return void (plot = `Give an expression for ${x ? 'y' : 'x'}.`);
    await prepare(input.sheet, parts.flat(), () => own === edition);
    await nextTask();
    if (own !== edition) return;
    const failure = parts
      .flat()
      .map((formula) => input.sheet.of(formula).error)
      .find(Boolean);
    if (failure) return void (plot = failure.message);
    const drawn = drawPlot({ ...input, x, ys, colour });
    const incomplete = [...about.incomplete!, ...input.sheet.shortfalls(parts.flat())];
    if (typeof drawn === 'object')
      drawn.figure.about = { part: about.part, incomplete, ...drawn.figure.about };
    plot = drawn;
  }

  $effect(() => {
    void [rows, sheet, drawing];
    timer ??= setTimeout(draw, untrack(() => plot) ? DELAY_MS + rows.length / 200 : 0);
  });
  $effect(() => () => (clearTimeout(timer), edition++));

  function select({ rowAt, conditionAt }: Plot, point: FigurePoint): void {
    const [row, condition] = [rowAt?.(point), conditionAt?.(point)];
    if (row !== undefined) onchoose?.(row);
    if (condition) oncondition(condition);
  }
</script>

<div class="plot">
  {@render head?.(plot && typeof plot === 'object' ? plot.figure.title : 'Plot')}
  {#if plot && typeof plot === 'object'}
    {@const drawn = plot}
    <Chart
      figure={drawn.figure}
      height={HEIGHT}
      {zoom}
      bind:range
      marker={chosen === null ? null : drawn.place?.(chosen)}
      describe={drawn.describe}
      onselect={drawn.rowAt || drawn.conditionAt ? (point) => select(drawn, point) : undefined}
    />
  {:else}
    <p class="callout muted" style:height="{HEIGHT + 30}px" aria-busy={plot === null}>{plot}</p>
  {/if}
</div>
