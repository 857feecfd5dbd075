// An ideal by few generators, as people write it.
import { combine } from '../arithmetic/matrix';
import { equalIdeals, type Ideal, idealFromGenerators } from './ideal';
import type { Element, Order } from './order';

/** Coefficients on the basis are tried below this. */
const TRIED = 3;

/** The length alone, or with one small element where that is enough, and otherwise the whole basis. */
export function fewGenerators(order: Order, ideal: Ideal): Element[] {
  const [length, ...rest] = ideal;
  const generates = (elements: Element[]): boolean =>
    equalIdeals(idealFromGenerators(order, elements), ideal);
  if (generates([length])) return [length];
  for (let k = 1; k < TRIED ** ideal.length; k++) {
    const digits = ideal.map((_, i) => BigInt(Math.floor(k / TRIED ** i) % TRIED));
    const second = combine(digits, [...rest, length]);
    if (generates([length, second])) return [length, second];
  }
  return ideal;
}
