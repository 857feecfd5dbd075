// The integral ideals of a given norm.
import { InputError, LimitError } from '../arithmetic/errors';
import { factor, type Factorisation } from '../arithmetic/factor';
import { gcd } from '../arithmetic/integers';
import { type Ideal, multiplyIdeals, unitIdeal } from './ideal';
import { conductorOf, type NumberField } from './number-field';
import { type PrimeIdeal, primesAbove } from './prime-ideals';

export interface FactoredIdeal {
  ideal: Ideal;
  factors: [prime: PrimeIdeal, exponent: number][];
}

const MOST_IDEALS = 5000;

/** Every ideal of norm n > 0. In an order that is not maximal, n must be prime to the conductor. */
export function idealsOfNorm(
  field: NumberField,
  n: bigint,
  most = MOST_IDEALS,
  factorsOfN?: Factorisation,
): FactoredIdeal[] {
  if (gcd(n, conductorOf(field)) > 1n) {
    throw new InputError(
      `The norm shares a factor with ${conductorOf(field)}, the index of this order, so its ideals need not be products of primes.`,
    );
  }
  const local = (factorsOfN ?? factor(n)).map(([p, exponent]) => ({
    primes: primesAbove(field, p),
    exponent,
  }));
  const degreesFit = (primes: PrimeIdeal[], exponent: number): boolean =>
    exponent === 0 ||
    primes.some(({ degree }, i) => degree <= exponent && degreesFit(primes.slice(i), exponent - degree));
  if (!local.every(({ primes, exponent }) => degreesFit(primes, exponent))) return [];

  let ideals: FactoredIdeal[] = [{ ideal: unitIdeal(field), factors: [] }];
  for (const { primes, exponent } of local) {
    // byDegree[k] holds the ideals so far times a product of primes above p, of norm pᵏ.
    const byDegree = Array.from({ length: exponent + 1 }, (_, k) => (k === 0 ? ideals : []));
    for (const prime of primes) {
      for (let k = prime.degree; k <= exponent; k++) {
        for (const { ideal, factors } of byDegree[k - prime.degree]) {
          const last = factors.at(-1);
          byDegree[k].push({
            ideal: multiplyIdeals(field, ideal, prime.ideal),
            factors:
              last?.[0] === prime
                ? [...factors.slice(0, -1), [prime, last[1] + 1]]
                : [...factors, [prime, 1]],
          });
        }
        if (byDegree[k].length > most)
          throw new LimitError(`More than ${most.toLocaleString('en-US')} ideals have this norm.`);
      }
    }
    ideals = byDegree[exponent];
  }
  return ideals;
}
