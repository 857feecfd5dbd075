<!-- Shows painted tiles, with their labels. -->
<script lang="ts">
  import { PAPER, resolveColour } from '../../../../src/output/figures/figure';
  import { token } from '../../../state';
  import type { TilePicture } from './painter.svelte';

  const { picture }: { picture: TilePicture } = $props();

  const font = `13px ${token('--font-text')}`;

  function show(canvas: HTMLCanvasElement): () => void {
    const { bitmap, labels, pixelRatio } = picture;
    [canvas.width, canvas.height] = [bitmap.width, bitmap.height];
    const context = canvas.getContext('2d')!;
    context.drawImage(bitmap, 0, 0);
    context.scale(pixelRatio, pixelRatio);
    [context.font, context.textAlign] = [font, 'center'];
    for (const { x, y, text, colour = 'ink' } of labels) {
      context.fillStyle = resolveColour(colour, PAPER);
      context.fillText(text, x, y + 4.5);
    }
    return () => bitmap.close();
  }
</script>

<canvas
  style:width="{picture.size.width}px"
  style:height="{picture.size.height}px"
  aria-hidden="true"
  {@attach show}
></canvas>

<style>
  canvas {
    display: block;
  }
</style>
