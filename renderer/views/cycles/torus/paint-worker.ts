// Paints tiles off the page's thread: thousands of polygons take many frames, and a drag must not wait for them.
import type { TilingSummary } from '../../../../src/answers/tori/requests';
import { type Label, PAPER, resolveColour, seriesSize } from '../../../../src/output/figures/figure';
import type { PlaneView, TilesInView } from '../../../../src/reduction/tori/tiles-in-view';
import type { Size } from '../rings/geometry';
import { DARK_TILES, LIGHT_TILES, tilingFigure } from './tiling-figure';

export interface PaintJob {
  summary: TilingSummary;
  found: TilesInView;
  view: PlaneView;
  size: Size;
  /** The pixels for a unit of the plane that decide which details are drawn. */
  detail: number;
  dark: boolean;
  pixelRatio: number;
}

/** The labels are left to the page, which has the font. They are placed in pixels. */
export interface Painting {
  bitmap: ImageBitmap;
  labels: Label[];
}

function paint({ summary, found, view, size, detail, dark, pixelRatio }: PaintJob): Painting {
  const { series: layers, labels = [] } = tilingFigure(
    '',
    summary,
    found,
    view,
    detail,
    dark ? DARK_TILES : LIGHT_TILES,
  );
  const canvas = new OffscreenCanvas(
    Math.round(size.width * pixelRatio),
    Math.round(size.height * pixelRatio),
  );
  const context = canvas.getContext('2d')!;
  context.scale(pixelRatio, pixelRatio);
  const scale = size.width / (view.right - view.left);
  const across = (x: number): number => (x - view.left) * scale;
  const down = (y: number): number => (view.top - y) * scale;
  context.lineJoin = 'round';
  for (const series of layers) {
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
  return {
    bitmap: canvas.transferToImageBitmap(),
    labels: labels.map((label) => ({ ...label, x: across(label.x), y: down(label.y) })),
  };
}

self.onmessage = ({ data, ports: [reply] }: MessageEvent<PaintJob>) => {
  try {
    const painting = paint(data);
    reply.postMessage(painting, [painting.bitmap]);
  } catch (error) {
    reply.postMessage(error);
  }
};
