// A figure in each format. The fonts and the typesetter make this module large, so it is imported when first needed.
import type { Figure } from './figure';
import { outlined } from './fonts';
import { writePgfplots } from './pgfplots';
import { type Rasteriser, writePng } from './png';
import { sceneOf } from './scene';
import type { Scene } from './shapes';
import { writeSvg } from './svg';

export function outlinedScene(figure: Figure): Scene {
  const scene = sceneOf(figure);
  return { ...scene, shapes: scene.shapes.flatMap(outlined) };
}

/** By the extension of the file. */
export const WRITERS = {
  svg: async (figure: Figure) => writeSvg(sceneOf(figure)),
  pdf: async (figure: Figure) => (await import('./pdf')).writePdf(sceneOf(figure)),
  tex: async (figure: Figure) => writePgfplots(figure),
  png: (figure: Figure, dpi: number, rasterise: Rasteriser) =>
    writePng(outlinedScene(figure), dpi, rasterise),
};
