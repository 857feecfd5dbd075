<!-- Paints the areas, points and labels of a figure without axes. -->
<script lang="ts">
  import { type Figure, PAPER, resolveColour, seriesSize } from '../../../../src/output/figures/figure';
  import { token } from '../../../state';
  import type { Size } from '../rings/geometry';

  const { figure, size }: { figure: Figure; size: Size } = $props();

  let canvas: HTMLCanvasElement;

  $effect(() => {
    const { width, height } = size;
    [canvas.width, canvas.height] = [width, height].map((side) => Math.round(side * devicePixelRatio));
    const context = canvas.getContext('2d')!;
    context.scale(devicePixelRatio, devicePixelRatio);
    const scale = width / (figure.x.max! - figure.x.min!);
    const across = (x: number): number => (x - figure.x.min!) * scale;
    const down = (y: number): number => (figure.y.max! - y) * scale;
    context.lineJoin = 'round';
    for (const series of figure.series) {
      const { kind, x, y, hollow, colour = 'ink' } = series;
      context.fillStyle = context.strokeStyle = resolveColour(colour, PAPER);
      context.lineWidth = seriesSize(series);
      // One shape at a time: a path of thousands takes far longer.
      context.beginPath();
      for (let i = 0; i <= x.length; i++) {
        if (kind === 'points' && i < x.length)
          context.arc(across(x[i]), down(y[i]), seriesSize(series), 0, 2 * Math.PI);
        else if (Number.isFinite(x[i])) {
          context.lineTo(across(x[i]), down(y[i]));
          continue;
        }
        context.closePath();
        if (hollow) context.stroke();
        else context.fill();
        context.beginPath();
      }
    }
    context.font = `13px ${token('--font-text')}`;
    context.textAlign = 'center';
    for (const { x, y, text, colour = 'ink' } of figure.labels ?? []) {
      context.fillStyle = resolveColour(colour, PAPER);
      context.fillText(text, across(x), down(y) + 4.5);
    }
  });
</script>

<canvas bind:this={canvas} style:width="{size.width}px" style:height="{size.height}px" aria-hidden="true"
></canvas>

<style>
  canvas {
    display: block;
  }
</style>
