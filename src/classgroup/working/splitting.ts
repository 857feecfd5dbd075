// How a small prime splits, in the way that is done by hand: from a polynomial modulo p.
import { mod, modInverse } from '../../arithmetic/integers';
import { kernelModPrime } from '../../arithmetic/kernel-mod';
import { identity } from '../../arithmetic/matrix';
import type { Polynomial } from '../../arithmetic/polynomial';
import { type Crowded, crowdedDegree } from '../../field/common-index-divisor';
import type { Divisors } from '../../field/divisors';
import { fewGenerators } from '../../field/ideal-generators';
import type { NumberField } from '../../field/number-field';
import { type Element, fromInteger, power } from '../../field/order';
import { characteristicPolynomial, type PrimeIdeal } from '../../field/prime-ideals';
import { valueAt } from '../../field/roots-in-field';
import { smallCombinations } from '../../field/small-elements';
import { polynomialIndex, scaledRoot } from '../../field/suborders';

/** Elements tried as a generator at a prime that divides the index. */
const TRIES = 3000;

/** An integer that generates the field, and the index of the ring that it generates. */
export interface Generator {
  element: Element;
  polynomial: Polynomial;
  index: bigint;
}

export interface SplitPrime {
  prime: PrimeIdeal;
  generators: Element[];
  /** The irreducible factor modulo p that gives it, if the splitting has a generator. */
  factor: Polynomial | null;
}

export interface Splitting {
  p: bigint;
  /** Its index is prime to p. Null if none was found. */
  generator: Generator | null;
  /** Where this is set, there is no generator. */
  crowded: Crowded | null;
  primes: SplitPrime[];
}

function generatorOf(field: NumberField, element: Element): Generator {
  const polynomial = characteristicPolynomial(field, element);
  return { element, polynomial, index: polynomialIndex({ polynomial, discriminant: field.discriminant }) };
}

/** The root, times the leading coefficient. */
export const firstGenerator = (field: NumberField): Generator => generatorOf(field, scaledRoot(field));

function factorAt(field: NumberField, { p, ideal, degree }: PrimeIdeal, element: Element): Polynomial {
  const powers = Array.from({ length: degree + 1 }, (_, i) => power(field, element, BigInt(i)));
  const [relation] = kernelModPrime([...powers, ...ideal.filter((row, i) => row[i] === 1n)], p);
  const inverse = modInverse(relation[degree], p);
  return relation.slice(0, degree + 1).map((c) => mod(c * inverse, p));
}

export function splittingOf(field: NumberField, divisors: Divisors, p: bigint): Splitting {
  const above = divisors.above(p);
  const crowded = crowdedDegree(above);
  let generator: Generator | null = firstGenerator(field);
  if (generator.index % p === 0n) {
    generator = null;
    for (const element of smallCombinations(identity(field.degree).slice(1).reverse(), crowded ? 0 : TRIES)) {
      const other = generatorOf(field, element);
      if (other.index % p === 0n) continue;
      generator = other;
      break;
    }
  }
  const primes = above.map((prime): SplitPrime => {
    if (!generator) return { prime, generators: fewGenerators(field, prime.ideal), factor: null };
    const factor = factorAt(field, prime, generator.element);
    const second = prime.degree < field.degree ? [valueAt(field, factor, generator.element)] : [];
    return { prime, generators: [fromInteger(field, p), ...second], factor };
  });
  return { p, generator, crowded, primes };
}
