// A view of a torus as it is exported, with the caption that says what it shows.
import type { TorusProduct } from '../../../../src/answers/tori/product';
import type { TilingSummary } from '../../../../src/answers/tori/requests';
import type { Figure } from '../../../../src/output/figures/figure';
import { basisFormula } from '../../../../src/output/notation';
import type { PlaneView } from '../../../../src/reduction/tori/tiles-in-view';
import { host } from '../../../hosts';
import { classFormula, counted, decimal, integer } from '../../../wording';
import { titleFor } from '../../field-facts';
import type { FieldTabProps } from '../../kinds';
import { termsOf } from '../chosen-ideal.svelte';
import { tileLimit } from './plane';
import { holdingFlags, type TorusMarks, withMarks } from './product-marks';
import { LIGHT_TILES, tilingFigure } from './tiling-figure';

const EXPORT_WIDTH = 616;

/** The view is widened to hold the `marks` of the multiplication, if there is one. */
export async function exportedFigure(
  { field, report, product }: FieldTabProps & { product: TorusProduct | null },
  tiling: TilingSummary,
  shown: PlaneView,
  marks?: TorusMarks,
): Promise<Figure> {
  const [view, rank] = [marks ? holdingFlags(shown, marks) : shown, report.units.length];
  const found = await host.engine.request('tiles', {
    field,
    cycle: tiling.cycle,
    view,
    limit: tileLimit(rank),
  });
  const named = termsOf(product)
    .map(([letter, { ideal }]) => `${letter} = ${basisFormula(ideal.basis, report).plain}`)
    .join(', ');
  const part = [
    tiling.units.length > 0
      ? `Class ${classFormula(tiling.class).plain}, with ${counted(tiling.size, 'reduced ideal')}`
      : 'A patch around the ring of integers',
    ...(rank === 3 ? [`sliced at level ${decimal(view.level, 2)}`] : []),
    ...(found.omittedPast === null ? [] : [`tiles of norm up to ${integer(found.omittedPast)}`]),
    ...(named ? [`in the multiplication by ${named}`] : []),
  ].join(', ');
  const pixels = EXPORT_WIDTH / (view.right - view.left);
  const tiles = tilingFigure(titleFor('Torus', report), tiling, found, view, pixels, LIGHT_TILES);
  return { ...(marks ? withMarks(tiles, marks, pixels) : tiles), about: { part } };
}
