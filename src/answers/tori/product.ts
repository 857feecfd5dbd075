// Multiplying by a reduced ideal carries each torus onto another, shifted by a fixed vector, as it turns each ring.
import { InputError } from '../../arithmetic/errors';
import { logAbs } from '../../arithmetic/integers';
import type { Ideal } from '../../field/ideal';
import type { CyclePlace } from '../../reduction/class-set';
import { reduceProduct } from '../../reduction/cycles/multiplication';
import { GeneralGeometry } from '../../reduction/general/general-geometry';
import { spaceCoordinates, type Tiling, type TorusSet, unitCoefficients } from '../../reduction/tori/tiling';
import { type Factors, type PlacedTerm, placedTerm } from '../cycles/summary';
import { classesOf, type FieldSession } from '../session';

export interface TorusTerm extends PlacedTerm {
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

export function tileAt(tiling: Tiling, position: number): { ideal: Ideal; logs: number[] } {
  if (!(position >= 0 && position < tiling.size))
    throw new InputError(`The class has no ideal number ${position}.`);
  return { ideal: tiling.ideal(position), logs: tiling.position(position) };
}

const minus = (a: number[], b: number[]): number[] => a.map((x, k) => x - b[k]);

export function torusProduct(session: FieldSession, { multiplier, chosen }: Factors): TorusProduct {
  const { field, group } = session;
  if (!group.tori) throw new InputError('Multiplying needs the list of every torus.');
  const tori: TorusSet = group.tori;
  const geometry = new GeneralGeometry(field);

  function term(place: CyclePlace): TorusTerm {
    const tiling = (classesOf(session, place.cycle) as TorusSet).tiling(place.cycle);
    const { ideal, logs } = tileAt(tiling, place.position);
    return { ...placedTerm(session, place, ideal), logs };
  }

  function reducedProduct(a: CyclePlace, b: CyclePlace): { product: TorusTerm; reduction: number[] } {
    const { ideal, minimum, scale } = reduceProduct(geometry, tori.ideal(a), tori.ideal(b));
    return {
      product: term(tori.locate(ideal)),
      reduction: geometry.logs(minimum).map((log) => log - logAbs(scale)),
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
