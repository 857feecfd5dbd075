import { divideExactly } from '../../arithmetic/matrix';
import { idealLength, unitIdeal } from '../../field/ideal';
import { type Element, fromInteger, multiply, type Order } from '../../field/order';
import { divideByMinimum } from '../geometry';
import { CubicGeometry } from './cubic-geometry';

/** The minima 1 = β₀ < β₁ < … of a complex cubic order, maximal or not (Jacobs, Definition 3.1). */
export function* minimalSequence(order: Order): Generator<Element, never> {
  const geometry = new CubicGeometry(order);
  let [ideal, minimum] = [unitIdeal(order), fromInteger(order, 1n)];
  for (;;) {
    yield minimum;
    const next = geometry.nextMinimum(ideal);
    minimum = divideExactly(multiply(order, minimum, next), idealLength(ideal));
    ideal = divideByMinimum(order, ideal, next);
  }
}
