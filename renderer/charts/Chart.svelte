<!-- A figure on the screen. Drag or Ctrl+wheel zooms and Shift+drag pans; so do + − 0 and the arrows. -->
<script lang="ts">
  import { Chart, type ChartOptions } from 'chart.js';
  import { type Snippet, untrack } from 'svelte';
  import { guidesOf } from '../../src/answers/figures/guides';
  import { unlessRefused } from '../../src/arithmetic/errors';
  import { shownRange, stretched, withAspect } from '../../src/output/figures/axes';
  import {
    type Figure,
    type FigurePoint,
    type FigureRange,
    resolveColour,
  } from '../../src/output/figures/figure';
  import { figureChoices } from '../components/export/choices.svelte';
  import ExportMenu from '../components/ExportMenu.svelte';
  import { printing, theme as pageTheme } from '../state';
  import {
    datasetsOf,
    type FigureChart,
    labelPlugin,
    type PlottedPoint,
    scaleOptions,
    screenTheme,
  } from './chart-config';

  interface Props {
    figure: Figure;
    /** The workspace keeps the choices of its export under this, or else under its title. */
    id?: string;
    /** Of the plot, in pixels. */
    height?: number;
    /** With `x`, the y axis follows the data in view. */
    zoom?: 'x' | 'xy' | false;
    /** Null shows everything. Bind it to link charts, or to keep the zoom in the workspace. */
    range?: Partial<FigureRange> | null;
    onselect?(point: FigurePoint): void;
    /** A point to ring on the screen. Moving it is cheap, where a new figure is not. */
    marker?: [x: number, y: number] | null;
    /** The tooltip, if not the two coordinates. */
    describe?(point: FigurePoint): string;
    /** Goes under the plot. */
    caption?: Snippet;
  }

  let {
    figure,
    id,
    height = 280,
    zoom = 'xy',
    range = $bindable(null),
    onselect,
    marker = null,
    describe,
    caption,
  }: Props = $props();

  let canvas: HTMLCanvasElement;
  let width = $state(0);
  let inView = $state(false);
  let chart: FigureChart | undefined;
  /** The canvas lags behind `figure`, and until it catches up its points name nothing. */
  let drawn: Figure | undefined;
  const theme = $derived((void pageTheme.dark, screenTheme()));
  const exportId = $derived(`figure: ${id ?? figure.title}`);
  const choices = figureChoices(() => exportId);
  const { curve, fit } = $derived(choices.value);
  /** The curve and the fit of its export show here too. The dialog says what is wrong with them. */
  const guided = $derived.by(() => {
    if (!curve && !fit) return figure;
    const guides = unlessRefused(() => guidesOf(figure, { curve, fit }, shownRange(figure, range)));
    return guides ? { ...figure, series: [...figure.series, ...guides] } : figure;
  });
  const legend = $derived([...guided.series.entries()].filter(([, { name }]) => name));

  function onScreen(): FigureRange {
    if (!chart) return shownRange(figure, range);
    const { x, y } = chart.scales;
    return { x: [x.min, x.max], y: [y.min, y.max] };
  }

  function setRange(next: FigureRange | null): void {
    const distinct = ([min, max]: number[]): boolean =>
      max - min > 1e-13 * Math.abs(max) && max - min < 1e300;
    if (next && !(distinct(next.x) && distinct(next.y))) return draw();
    range = next && (zoom === 'x' ? { x: next.x } : next);
  }

  function move(factor: number, across = 0, up = 0): void {
    const { x, y } = onScreen();
    setRange({
      x: stretched(figure.x, x, factor, across),
      y: zoom === 'x' ? y : stretched(figure.y, y, factor, up),
    });
  }

  function onkeydown(event: KeyboardEvent): void {
    const pans = { ArrowLeft: [-0.2, 0], ArrowRight: [0.2, 0], ArrowUp: [0, 0.2], ArrowDown: [0, -0.2] };
    if (!zoom || event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key === '0') setRange(null);
    else if (['+', '=', '-'].includes(event.key)) move(event.key === '-' ? 2 : 0.5);
    else if (range && event.key in pans) move(1, ...pans[event.key as keyof typeof pans]);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  function tooltip(point: PlottedPoint): string {
    const coordinate = (name: 'x' | 'y'): string => {
      const [{ label, categories }, value] = [figure[name], point[name]];
      const text = categories?.[value] ?? (Number.isInteger(value) ? value : Number(value.toPrecision(7)));
      return `${label || name}: ${text}`;
    };
    return (
      (point.series < figure.series.length ? describe?.(point) : undefined) ??
      `${coordinate('x')},  ${coordinate('y')}`
    );
  }

  function options(shown: FigureRange): ChartOptions<'scatter' | 'bar'> {
    const mode = zoom || 'xy';
    const settle = (): void => setRange(onScreen());
    return {
      animation: false,
      maintainAspectRatio: false,
      layout: { autoPadding: false, padding: { top: 6, right: 8 } },
      interaction: { mode: 'nearest', intersect: true, axis: 'xy' },
      scales: { x: scaleOptions(figure, 'x', shown, theme), y: scaleOptions(figure, 'y', shown, theme) },
      onHover: (_, found) => (canvas.style.cursor = onselect && found.length > 0 ? 'pointer' : ''),
      onClick(_, [found], { data }) {
        if (!found || drawn !== figure) return;
        const { series, index } = data.datasets[found.datasetIndex].data[found.index] as PlottedPoint;
        if (series < figure.series.length) onselect?.({ series, index });
      },
      plugins: {
        tooltip: {
          displayColors: false,
          filter: (_, i) => i === 0 && drawn === figure,
          callbacks: { title: () => '', label: ({ raw }) => tooltip(raw as PlottedPoint) },
        },
        zoom: {
          pan: { enabled: zoom !== false, mode, modifierKey: 'shift', onPanComplete: settle },
          zoom: {
            mode,
            wheel: { enabled: zoom !== false, modifierKey: 'ctrl' },
            drag: { enabled: zoom !== false, threshold: 8, backgroundColor: `${theme.palette[0]}30` },
            onZoomComplete: settle,
          },
        },
      },
    };
  }

  function draw(): void {
    drawn = figure;
    const wanted = shownRange(figure, range);
    chart ??= new Chart(canvas, {
      type: 'scatter',
      data: { datasets: [] },
      options: options(wanted),
      plugins: [labelPlugin(() => ({ figure, theme, marker }))],
    }) as FigureChart;
    // The plot's size is known only after a layout, and equal aspect depends on it.
    for (let pass = figure.equalAspect ? 0 : 1; pass < 2; pass++) {
      const shown = withAspect(figure, wanted, chart.chartArea.width, chart.chartArea.height);
      chart.options = options(shown);
      chart.data.datasets = pass === 0 ? [] : datasetsOf(guided, shown, theme);
      chart.update();
    }
  }

  // In a task of its own, after the frame that answers the user.
  $effect(() => {
    void [guided, range?.x, range?.y, theme, zoom, figure.equalAspect && width];
    if (printing.isOn) return untrack(() => (chart?.resize(), draw()));
    if (!inView) return;
    let timer: ReturnType<typeof setTimeout>;
    const frame = requestAnimationFrame(() => (timer = setTimeout(draw)));
    return () => {
      cancelAnimationFrame(frame);
      clearTimeout(timer);
    };
  });
  $effect(() => {
    void marker;
    const frame = requestAnimationFrame(() => chart?.draw());
    return () => cancelAnimationFrame(frame);
  });
  $effect(() => {
    const observer = new IntersectionObserver((changes) => (inView = changes.at(-1)!.isIntersecting));
    observer.observe(canvas);
    return () => {
      observer.disconnect();
      chart?.destroy();
    };
  });

  function exported(): Figure {
    const { x, y } = shownRange(figure, range);
    // A selection belongs to the screen. It is emptied and not removed, since a series' place gives its colour.
    const series = figure.series.map((one) =>
      one.overlay && one.kind === 'points' && !one.name ? { ...one, x: [], y: [] } : one,
    );
    return {
      ...figure,
      series,
      x: { ...figure.x, min: x[0], max: x[1] },
      y: { ...figure.y, min: y[0], max: y[1] },
    };
  }
</script>

<figure>
  <div class="bar">
    <span class="legend row caption">
      {#each legend as [position, { name, kind, colour, dashed, hollow }] (position)}
        <span>
          <i class={kind} class:dashed class:hollow style:color={resolveColour(colour ?? position, theme)}
          ></i>{name}
        </span>
      {/each}
      {#if figure.note}<span class="badge warning">{figure.note}</span>{/if}
    </span>
    {#if zoom}
      <span class="zoom" role="toolbar" tabindex="-1" aria-label="Zoom: {figure.title}" {onkeydown}>
        {#if range}<button class="quiet" onclick={() => setRange(null)}>Reset</button>{/if}
        <button class="quiet" aria-label="Zoom out" onclick={() => move(2)}>−</button>
        <button
          class="quiet"
          aria-label="Zoom in"
          title="Or drag across the plot. Shift+drag and the arrow keys pan."
          onclick={() => move(0.5)}
        >
          +
        </button>
      </span>
    {/if}
    <ExportMenu figure={exported} name="figure: {figure.title}" id={exportId} />
  </div>
  <div class="plot" role="img" aria-label={figure.title} style:height="{height}px" bind:clientWidth={width}>
    <canvas bind:this={canvas} ondblclick={() => range && setRange(null)}></canvas>
  </div>
  {#if caption}<figcaption class="caption">{@render caption()}</figcaption>{/if}
</figure>

<style>
  figure {
    min-width: 0;
  }
  .bar,
  .zoom {
    display: flex;
    align-items: center;
  }
  .legend {
    flex: 1;
    gap: 0 var(--space-3);
  }
  i {
    display: inline-block;
    width: 8px;
    height: 8px;
    margin-right: 5px;
    border-radius: 50%;
    background: currentColor;
  }
  i.hollow {
    border: 1.5px solid;
    background: none;
  }
  i.line,
  i.steps {
    width: 16px;
    height: 5px;
    border-top: 2px solid;
    border-radius: 0;
    background: none;
  }
  i.dashed {
    border-top-style: dashed;
  }
  .plot {
    position: relative;
    overflow: hidden;
  }
</style>
