// Ideals and elements as products of primes. Each prime is one object, so that maps can be keyed by it.
import { factor } from '../arithmetic/factor';
import { primesUpTo } from '../arithmetic/sieve';
import type { PowerProduct } from './compact-element';
import { type Ideal, idealFromGenerators, idealLength } from './ideal';
import type { Element, Order } from './order';
import { idealValuation, type PrimeIdeal, primesAbove } from './prime-ideals';

/** No exponent is 0. */
export type Divisor = Map<PrimeIdeal, bigint>;

export const primeNorm = ({ p, degree }: PrimeIdeal): bigint => p ** BigInt(degree);

/** Σ multiple·divisor */
export function sumOfDivisors(terms: [divisor: Divisor, multiple: bigint][]): Divisor {
  const sum: Divisor = new Map();
  for (const [divisor, multiple] of terms)
    for (const [prime, exponent] of divisor) sum.set(prime, (sum.get(prime) ?? 0n) + multiple * exponent);
  return new Map([...sum].filter(([, exponent]) => exponent !== 0n));
}

export class Divisors {
  private readonly primes = new Map<bigint, PrimeIdeal[]>();
  private readonly elements = new Map<string, Divisor>();

  /** The order must be maximal. */
  constructor(private readonly order: Order) {}

  above(p: bigint): PrimeIdeal[] {
    if (!this.primes.has(p)) this.primes.set(p, primesAbove(this.order, p));
    return this.primes.get(p)!;
  }

  /** Every prime of norm up to `bound`, by increasing norm. */
  upTo(bound: number, onPrime?: (p: number) => void): PrimeIdeal[] {
    const all = Array.from(primesUpTo(bound), (p) => (onPrime?.(p), this.above(BigInt(p)))).flat();
    return all
      .filter((prime) => primeNorm(prime) <= bound)
      .sort((a, b) => Number(primeNorm(a) - primeNorm(b)));
  }

  ofIdeal(ideal: Ideal): Divisor {
    const entries = factor(idealLength(ideal))
      .flatMap(([p]) => this.above(p))
      .map((prime) => [prime, BigInt(idealValuation(this.order, prime, ideal))] as const);
    return new Map(entries.filter(([, exponent]) => exponent > 0n));
  }

  ofElement(element: Element): Divisor {
    const key = element.join();
    if (!this.elements.has(key))
      this.elements.set(key, this.ofIdeal(idealFromGenerators(this.order, [element])));
    return this.elements.get(key)!;
  }

  ofProduct(factors: PowerProduct): Divisor {
    return sumOfDivisors(factors.map(({ base, exponent }) => [this.ofElement(base), exponent]));
  }
}
