// Shanks's infrastructure: multiplying by an ideal carries each cycle onto another, turned by a fixed distance.
import { type Ideal, idealLength, multiplyIdeals } from '../../field/ideal';
import { fromInteger, type Element } from '../../field/order';
import type { CyclePlace } from '../class-set';
import { divideByMinimum, type Geometry, logValue } from '../geometry';
import type { CycleSet } from './cycle-set';

/** The reduced product, the minimum that it was divided by, and the scale: positions belong to the lattices I/L(I). */
export function reduceProduct(
  geometry: Geometry,
  a: Ideal,
  b: Ideal,
): { ideal: Ideal; minimum: Element; scale: bigint } {
  const product = multiplyIdeals(geometry.order, a, b);
  const minimum = geometry.witness(product) === null ? product[0] : geometry.minimumOf(product);
  return {
    ideal: divideByMinimum(geometry.order, product, minimum),
    minimum,
    scale: idealLength(a) * idealLength(b),
  };
}

/** Where the reduced product lies, and how far reducing moved it. The product itself lies at `turn`, modulo the regulator. */
export function placeProduct(
  geometry: Geometry,
  cycles: CycleSet,
  a: Ideal,
  b: Ideal,
): CyclePlace & { reduction: number; turn: number } {
  const { ideal, minimum, scale } = reduceProduct(geometry, a, b);
  const place = cycles.locate(ideal);
  const reduction = logValue(geometry, minimum) - logValue(geometry, fromInteger(geometry.order, scale));
  return {
    ...place,
    reduction,
    turn: cycles.entries(place.cycle, place.position, 1)[0].distance - reduction,
  };
}
