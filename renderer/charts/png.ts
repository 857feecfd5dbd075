import { PAPER } from '../../src/output/figures/figure';
import type { Rasteriser } from '../../src/output/figures/png';
import type { PathShape, Scene } from '../../src/output/figures/shapes';

/** Sizes the canvas and paints a scene whose text has been made outlines. */
export function paintScene(canvas: HTMLCanvasElement | OffscreenCanvas, scene: Scene, scale: number): void {
  [canvas.width, canvas.height] = [scene.width, scene.height].map((side) => Math.round(side * scale));
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  context.fillStyle = PAPER.paper;
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.lineJoin = 'round';
  for (const { path, colour, width, dash = [], transform } of scene.shapes as PathShape[]) {
    context.setTransform(scale, 0, 0, scale, 0, 0);
    if (transform) context.transform(...transform);
    context.fillStyle = context.strokeStyle = colour;
    if (width) {
      context.lineWidth = width;
      context.setLineDash(dash);
      context.stroke(new Path2D(path));
    } else {
      // Filling takes time quadratic in the number of overlapping pieces of one path. A glyph's pieces make its holes.
      for (const piece of transform ? [path] : path.split(/(?=M)/)) context.fill(new Path2D(piece));
    }
  }
}

export const rasteriseOnCanvas: Rasteriser = async (scene, scale) => {
  const canvas = new OffscreenCanvas(1, 1);
  paintScene(canvas, scene, scale);
  return new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer());
};
