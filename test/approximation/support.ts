import { seeded } from '../equations/support';
import { approx, InputError } from '../../src/index';

/** Pairs in cubic fields of both signatures, at any root, in lattices that need not be ideals. */
export function seededPairs(seed, count) {
  const random = seeded(seed);
  const element = () => `(${random(-2, 2)}*x^2 + ${random(-3, 3)}*x + ${random(0, 1)})/${random(1, 3)}`;
  const found = [];
  while (found.length < count) {
    const real = found.length % 2 === 0;
    const field = `${random(1, 2)}*x^3 + ${random(-1, 1)}*x^2 + ${real ? random(-9, -3) : random(0, 4)}*x + ${random(-3, 3)}`;
    const options = { pair: `${element()}, ${element()}`, root: real ? random(1, 3) : 1 };
    try {
      found.push({ field, options, record: approx(field, { ...options, terms: 0 }) });
    } catch (error) {
      if (!(error instanceof InputError) || !/reducible|dependent|no root number/.test(error.message))
        throw error;
    }
  }
  return found;
}
