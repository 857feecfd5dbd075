// One polynomial for each field, whichever way it was given. least-generators.ts has the definition.
import { mod, product } from '../../arithmetic/integers';
import type { Polynomial } from '../../arithmetic/polynomial';
import { indexForm, ringOfForm } from '../cubic-forms/cubic-form';
import { leastForm } from '../cubic-forms/least-form';
import type { NumberField } from '../number-field';
import { pureConductor, radicalExponents, ramifiedPrimes } from '../pure-cubic';
import { CubeRoot, Radical, SquareRoot } from '../radical';
import { maximalOrderOf } from '../suborders';
import { leastGenerators } from './least-generators';

/** Of an order, that of its field. */
export function canonicalPolynomial(given: NumberField): Polynomial {
  const d = given.quadratic?.d;
  if (d) return mod(d, 4n) === 1n ? [(1n - d) / 4n, -1n, 1n] : [-d, 0n, 1n];
  const field = maximalOrderOf(given);
  const form = field.degree === 3 && leastForm(indexForm(field), field.discriminant);
  return (form ? ringOfForm(form) : leastGenerators(field)).polynomial;
}

/** The least m with the field ℚ(∛m), for a ring of integers; or null. */
export function pureRadicand(field: NumberField): bigint | null {
  const f = pureConductor(field);
  if (!f) return null;
  const primes = ramifiedPrimes(f);
  const exponents = radicalExponents(field, primes);
  const [m, other] = [1n, 2n].map((k) => product(primes.map((p, i) => p ** ((k * exponents[i]) % 3n))));
  return m < other ? m : other;
}

/** √d or the least ∛m, if the field is that of one. */
export function leastRadical(field: NumberField): Radical | null {
  if (field.quadratic) return new SquareRoot(field.quadratic.d);
  const m = pureRadicand(field);
  return m ? new CubeRoot(m) : null;
}
