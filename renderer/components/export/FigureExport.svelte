<!-- A figure as it will be saved, beside what its author can choose. -->
<script lang="ts">
  import { withFigureOptions } from '../../../src/answers/figures/export';
  import { variableOf } from '../../../src/answers/figures/guides';
  import { captionOf } from '../../../src/output/about';
  import { withPartInView } from '../../../src/output/figures/data';
  import type { Figure } from '../../../src/output/figures/figure';
  import {
    DEFAULT_DPI,
    DEFAULT_FONT_SIZE,
    type FigureOptions,
    WIDTHS,
  } from '../../../src/output/figures/options';
  import { paintScene } from '../../charts/png';
  import TextBox from '../TextBox.svelte';
  import CaptionBox from './CaptionBox.svelte';
  import type { Choices } from './choices.svelte';

  const { figure, choices }: { figure: Figure; choices: Choices<FigureOptions> } = $props();

  const PRESETS = {
    'One column': WIDTHS['one-column'],
    'Text width': WIDTHS.text,
    'Two columns': WIDTHS['two-column'],
  };
  /** The preview is larger than life, and waits for a pause in the typing. */
  const MAGNIFIED = 1.25;
  const PAUSE_MS = 120;

  let canvas: HTMLCanvasElement;
  let [fault, busy] = $state(['', true]);
  const options = $derived(choices.value);

  async function paint(chosen: FigureOptions): Promise<void> {
    try {
      const { outlinedScene } = await import('../../../src/output/figures/write-figure');
      if (chosen !== options) return;
      const scene = outlinedScene(withFigureOptions(figure, chosen));
      paintScene(canvas, scene, 2 * MAGNIFIED);
      [canvas.style.width, fault] = [`${MAGNIFIED * scene.width}px`, ''];
    } catch (error) {
      fault = (error as Error).message;
    }
    busy = false;
  }

  $effect(() => {
    const timer = setTimeout(paint, PAUSE_MS, options);
    busy = true;
    return () => clearTimeout(timer);
  });
</script>

{#snippet words(key: 'title' | 'xLabel' | 'yLabel' | 'curve', label: string, placeholder: string)}
  <label for="export-{key}">{label}</label>
  <TextBox
    id="export-{key}"
    {label}
    {placeholder}
    value={options[key]}
    onsend={(text) => choices.change({ [key]: text || undefined })}
  />
{/snippet}

{#snippet amount(key: 'width' | 'height' | 'fontSize' | 'dpi', label: string, placeholder: string | number)}
  <TextBox
    type="number"
    step="any"
    {label}
    placeholder={String(placeholder)}
    value={String(options[key] ?? '')}
    onsend={(text) => choices.change({ [key]: text ? Number(text) : undefined })}
  />
{/snippet}

<div class="preview" aria-busy={busy}>
  <div class="paper" class:stale={fault} role="img" aria-label="Preview">
    <canvas bind:this={canvas}></canvas>
  </div>
  {#if fault}<p class="callout error" role="alert">{fault}</p>{/if}
</div>
<div class="choices">
  {@render words('title', 'Title', 'none; $\\TeX$ goes between dollars')}
  <CaptionBox {choices} usual={captionOf(withPartInView(figure))} />
  {#if !figure.hideAxes}
    {@render words('xLabel', 'x axis', figure.x.rich ?? figure.x.label)}
    {@render words('yLabel', 'y axis', figure.y.rich ?? figure.y.label)}
  {/if}
  {#if !figure.hideAxes && !figure.x.categories}
    {@render words(
      'curve',
      'Curve',
      `such as log(${variableOf(figure.x, 'x')})^2, or with a range: …, 10..99`,
    )}
    <label for="export-fit">Fit</label>
    <select
      id="export-fit"
      bind:value={() => options.fit ?? '', (fit) => choices.change({ fit: fit || undefined })}
    >
      <option value="">None</option>
      <option value="line">A line</option>
      <option value="power">A power law</option>
    </select>
  {/if}
  <span>Size</span>
  <span class="row tight">
    {@render amount('width', 'Width in cm', WIDTHS.text)} × {@render amount('height', 'Height in cm', 'auto')} cm
    <span class="row tight">
      {#each Object.entries(PRESETS) as [label, width] (label)}
        <button
          aria-pressed={(options.width ?? WIDTHS.text) === width}
          onclick={() => choices.change({ width })}
        >
          {label}
        </button>
      {/each}
    </span>
  </span>
  <span>Type</span>
  <span class="row tight">
    {@render amount('fontSize', 'Font size in points', DEFAULT_FONT_SIZE)} pt&ensp;
    <label>
      <input
        type="checkbox"
        bind:checked={() => !!options.greyscale, (greyscale) => choices.change({ greyscale })}
      /> Greyscale
    </label>
  </span>
  <span>PNG</span>
  <span class="row tight">{@render amount('dpi', 'Dots an inch', DEFAULT_DPI)} dpi</span>
</div>

<style>
  canvas {
    display: block;
    max-width: 100%;
  }
  .paper {
    margin: auto;
    max-width: 100%;
    padding: var(--space-3);
    background: white;
    box-shadow: 0 0 0 1px var(--rule);
  }
  .stale {
    opacity: 0.3;
  }
  .callout {
    position: sticky;
    bottom: 0;
  }
  .choices :global([type='number']) {
    width: 4.8rem;
  }
  button {
    padding-inline: 0.45rem;
  }
</style>
