// Shanks's infrastructure: multiplying by an ideal carries each cycle onto another, turned by a fixed distance.
import { type Ideal, idealLength, multiplyIdeals } from '../../field/ideal';
import { fromInteger } from '../../field/order';
import type { CyclePlace } from '../class-set';
import { divideByMinimum, type Geometry, logValue } from '../geometry';
import type { CycleSet } from './cycle-set';

export interface PlacedProduct extends CyclePlace {
  /** Of the reduced product, on its cycle. */
  distance: number;
  /** How far reducing moved it: the product itself lies at `distance − reduction`. */
  reduction: number;
}

export function placeProduct(geometry: Geometry, cycles: CycleSet, a: Ideal, b: Ideal): PlacedProduct {
  const { order } = geometry;
  const product = multiplyIdeals(order, a, b);
  const minimum = geometry.witness(product) === null ? product[0] : geometry.minimumOf(product);
  const place = cycles.locate(divideByMinimum(order, product, minimum));
  // Distances belong to the lattices I/L(I).
  const scale = fromInteger(order, idealLength(a) * idealLength(b));
  return {
    ...place,
    distance: cycles.entries(place.cycle, place.position, 1)[0].distance,
    reduction: logValue(geometry, minimum) - logValue(geometry, scale),
  };
}

/** Where `ideal` carries the start of a cycle, and so by how much it turns all of it, modulo the regulator. */
export function carry(
  geometry: Geometry,
  cycles: CycleSet,
  cycle: number,
  ideal: Ideal,
): { cycle: number; turn: number } {
  const image = placeProduct(geometry, cycles, cycles.ideal({ cycle, position: 0 }), ideal);
  return { cycle: image.cycle, turn: image.distance - image.reduction };
}
