// Multiplying by a reduced ideal carries each torus onto another, shifted by a fixed vector, as it turns each ring.
import { InputError } from '../../arithmetic/errors';
import { logAbs } from '../../arithmetic/integers';
import type { Progress } from '../../arithmetic/progress';
import { idealLength, multiplyIdeals } from '../../field/ideal';
import type { CyclePlace } from '../../reduction/class-set';
import { GeneralGeometry } from '../../reduction/general/general-geometry';
import { divideByMinimum } from '../../reduction/geometry';
import { spaceCoordinates, type TorusSet, unitCoefficients } from '../../reduction/tori/tiling';
import { type PictureClass, pictureClass } from '../cycles/summary';
import { type IdealText, writeIdeal } from '../elements';
import { classesOf, type FieldRef, openSession } from '../session';

export interface TorusTerm extends CyclePlace, PictureClass {
  ideal: IdealText;
  /** Its position, as ln |σᵢ| at each place. */
  logs: number[];
}

/** At each place, product = multiplier + chosen + offset + reduction + units. */
export interface TorusProduct {
  multiplier: TorusTerm;
  chosen: TorusTerm;
  product: TorusTerm;
  /** Where the product of the two classes' first ideals lies: 0 if either class is principal. */
  offset: number[];
  reduction: number[];
  /** The logarithms of the unit that brings the sum back into the torus's cell. */
  units: number[];
}

const minus = (a: number[], b: number[]): number[] => a.map((x, k) => x - b[k]);

export function torusProduct(
  { field: ref, multiplier, chosen }: { field: FieldRef; multiplier: CyclePlace; chosen: CyclePlace },
  progress: Progress,
): TorusProduct {
  const session = openSession(ref, progress);
  const { field, group } = session;
  if (!group.tori) throw new InputError('Multiplying needs the list of every torus.');
  const tori: TorusSet = group.tori;
  const geometry = new GeneralGeometry(field);

  function term({ cycle, position }: CyclePlace): TorusTerm {
    if (!(position >= 0 && position < classesOf(session, cycle).size(cycle)))
      throw new InputError(`The class has no ideal number ${position}.`);
    const ideal = writeIdeal(field, tori.ideal({ cycle, position }));
    return {
      cycle,
      position,
      ...pictureClass(session, cycle),
      ideal,
      logs: tori.tiling(cycle).position(position),
    };
  }

  /** Positions belong to the lattices I/L(I). */
  function reducedProduct(...places: CyclePlace[]): { product: TorusTerm; reduction: number[] } {
    const [a, b] = places.map((place) => tori.ideal(place));
    const ideal = multiplyIdeals(field, a, b);
    const minimum = geometry.witness(ideal) === null ? ideal[0] : geometry.minimumOf(ideal);
    const scale = logAbs(idealLength(a) * idealLength(b));
    return {
      product: term(tori.locate(divideByMinimum(field, ideal, minimum))),
      reduction: geometry.logs(minimum).map((log) => log - scale),
    };
  }

  /** The whole combination of the fundamental units that is nearest to a vector. */
  function nearestUnit(logs: number[]): number[] {
    const { units } = tori.tiling(0);
    const turns = unitCoefficients(units)(spaceCoordinates(logs)).map(Math.round);
    return logs.map((_, k) => units.reduce((sum, unit, i) => sum + turns[i] * unit[k], 0));
  }

  const [left, right] = [term(multiplier), term(chosen)];
  const { product, reduction } = reducedProduct(multiplier, chosen);
  const firsts = reducedProduct({ ...multiplier, position: 0 }, { ...chosen, position: 0 });
  const start = minus(firsts.product.logs, firsts.reduction);
  const offset = minus(start, nearestUnit(start));
  const units = nearestUnit([left.logs, right.logs, offset, reduction].reduce(minus, product.logs));
  return { multiplier: left, chosen: right, product, offset, reduction, units };
}
