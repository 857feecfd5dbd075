// One polynomial for each field, whichever way it was given. least-generators.ts has the definition.
import { factor } from '../../arithmetic/factor';
import { integerSqrt, isSquare, mod, product, valuation } from '../../arithmetic/integers';
import type { Polynomial } from '../../arithmetic/polynomial';
import { indexForm, ringOfForm, seminvariants } from '../cubic-forms/cubic-form';
import { leastForm } from '../cubic-forms/least-form';
import type { NumberField } from '../number-field';
import { maximalOrderOf } from '../suborders';
import { leastGenerators } from './least-generators';

/** Of an order, that of its field. */
export function canonicalPolynomial(given: NumberField): Polynomial {
  if (given.quadratic) {
    const { d } = given.quadratic;
    return mod(d, 4n) === 1n ? [(1n - d) / 4n, -1n, 1n] : [-d, 0n, 1n];
  }
  const field = maximalOrderOf(given);
  const form = field.degree === 3 && leastForm(indexForm(field), field.discriminant);
  return (form ? ringOfForm(form) : leastGenerators(field)).polynomial;
}

/** The least m with the field ℚ(∛m), or null. A cubic field is pure just if its discriminant is −3f². */
export function pureRadicand(field: NumberField): bigint | null {
  if (field.degree !== 3 || !isSquare(-3n * field.discriminant)) return null;
  const f = integerSqrt(-field.discriminant / 3n);
  const form = indexForm(field);
  // Cardano's radicands are (G ± 9af)/2. Up to cubes they have only primes of f.
  const [G, root] = [seminvariants(form)[1], 9n * form[0] * f];
  const radicand = (G === root ? G + root : G - root) / 2n;
  const primes = factor(f).map(([p]) => p);
  const [m, other] = [1, 2].map((k) =>
    product(primes.map((p) => p ** BigInt((k * valuation(radicand, p)) % 3))),
  );
  return m < other ? m : other;
}
