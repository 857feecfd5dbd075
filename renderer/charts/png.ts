import { type Figure, PAPER } from '../../src/output/figures/figure';
import { sceneOf } from '../../src/output/figures/scene';
import { FONT_FAMILY } from '../../src/output/figures/svg';

/** The picture that the SVG writer draws, at `scale` pixels for each of its own. */
export async function writePng(figure: Figure, scale: number): Promise<Uint8Array> {
  const { width, height, shapes } = sceneOf(figure);
  const canvas = new OffscreenCanvas(width * scale, height * scale);
  const context = canvas.getContext('2d')!;
  context.scale(scale, scale);
  context.lineJoin = 'round';
  context.fillStyle = PAPER.paper;
  context.fillRect(0, 0, width, height);
  for (const shape of shapes) {
    context.save();
    context.fillStyle = context.strokeStyle = shape.colour;
    if (shape.kind === 'text') {
      context.font = `${shape.size}px ${FONT_FAMILY}`;
      context.textAlign = shape.anchor === 'middle' ? 'center' : shape.anchor;
      context.translate(...shape.at);
      context.rotate(shape.upright ? -Math.PI / 2 : 0);
      context.fillText(shape.text, 0, 0);
    } else if (shape.width) {
      context.lineWidth = shape.width;
      context.setLineDash(shape.dash ?? []);
      context.stroke(new Path2D(shape.path));
    } else {
      // Filling takes time quadratic in the number of overlapping pieces of one path.
      for (const piece of shape.path.split(/(?=M)/)) context.fill(new Path2D(piece));
    }
    context.restore();
  }
  return new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer());
}
