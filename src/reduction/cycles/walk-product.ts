// Exact minima from the steps of a walk.
import { divideExactly } from '../../arithmetic/matrix';
import { type Progress, silent } from '../../arithmetic/progress';
import { type Element, fromInteger, multiply } from '../../field/order';
import type { Walker } from './walker';

/**
 * Takes `steps` steps and returns nβ, where β is the product of the minima passed and n the index at the
 * start. β lies in the starting lattice, so nβ is integral; dividing out n at each node of the product tree
 * keeps the numbers within the size of the result.
 */
export function walkProduct(walker: Walker, steps: number, progress: Progress = silent): Element {
  const { order } = walker.geometry;
  let done = 0;
  function productOf(count: number): Element {
    if (count === 1) {
      if (++done % 4096 === 0) progress('Multiplying the minima', done / steps);
      return walker.stepExactly();
    }
    const left = productOf(count >> 1);
    const index = BigInt(walker.state[0]);
    return multiply(order, left, productOf(count - (count >> 1))).map((x) => x / index);
  }
  return steps === 0 ? fromInteger(order, BigInt(walker.state[0])) : productOf(steps);
}

/** Takes one step from the lattice (first ideal)/minimum, and returns the next minimum of the first ideal. */
export function advanceMinimum(walker: Walker, minimum: Element): Element {
  const index = BigInt(walker.state[0]);
  return divideExactly(multiply(walker.geometry.order, minimum, walker.stepExactly()), index);
}
