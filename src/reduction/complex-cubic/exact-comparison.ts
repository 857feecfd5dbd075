// Comparisons in a complex cubic order, without any approximation.
import { sign } from '../../arithmetic/integers';
import { scale, subtract } from '../../arithmetic/matrix';
import { type Element, norm, type Order, shadow } from '../../field/order';

/** The sign of the real value. It is the sign of the norm, because the shadow |β′|² is positive. */
const signOf = (order: Order, element: Element): number => sign(norm(order, element));

export const absoluteValue = (order: Order, element: Element): Element =>
  signOf(order, element) < 0 ? scale(element, -1n) : element;

export const compareValues = (order: Order, a: Element, b: Element): number => signOf(order, subtract(a, b));

export const compareShadows = (order: Order, a: Element, b: Element): number =>
  compareValues(order, shadow(order, a), shadow(order, b));

/** Whether a has both a smaller absolute value and a smaller shadow than b. */
export const undercuts = (order: Order, a: Element, b: Element): boolean =>
  compareValues(order, absoluteValue(order, a), absoluteValue(order, b)) < 0 &&
  compareShadows(order, a, b) < 0;
