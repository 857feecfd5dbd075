// The primes above p, from the algebra O/pO alone, so that primes dividing the index need no special care.
import { factor } from '../arithmetic/factor';
import { compareIntegers, powerBy, valuation } from '../arithmetic/integers';
import { congruenceKernel, kernelModPrime } from '../arithmetic/kernel-mod';
import {
  combine,
  hermiteForm,
  identity,
  type Matrix,
  multiplyMatrices,
  subtract,
} from '../arithmetic/matrix';
import { fromPowerSums, type Polynomial } from '../arithmetic/polynomial';
import { rootsModPrime } from '../arithmetic/polynomial-mod';
import {
  canonicalCoefficients,
  contains,
  generatorMatrices,
  type Ideal,
  idealLength,
  idealNorm,
} from './ideal';
import {
  type Element,
  fromInteger,
  multiplicationMatrix,
  type Order,
  type Ring,
  ringOf,
  trace,
} from './order';

export interface PrimeIdeal {
  p: bigint;
  ideal: Ideal;
  ramification: number;
  degree: number;
}

/** Row i is ωᵢᵖ modulo p. */
const frobenius = ({ degree, times }: Ring, p: bigint): Matrix =>
  identity(degree).map((unit, _, [one]) => powerBy(unit, p, one, (x, y) => times(x, y).map((c) => c % p)));

export function characteristicPolynomial(order: Order, a: Element): Polynomial {
  const [powers, times] = [[a], multiplicationMatrix(order, a)];
  while (powers.length < order.degree) powers.push(combine(powers.at(-1)!, times));
  return fromPowerSums(powers.map((power) => trace(order, power)));
}

/** The elements that are nilpotent modulo p: the product of the primes above p. Primes above the degree may be taken together. */
export function radical(ring: Ring, p: bigint): Ideal {
  // They are the kernel of the trace form if p exceeds the degree, and always that of x ↦ x^q for a power q ≥ n of p.
  const step = p > ring.degree ? ring.traceForm() : frobenius(ring, p);
  let map = step;
  for (let q = p; q < ring.degree; q *= p) map = multiplyMatrices(map, step);
  return hermiteForm(congruenceKernel(map, p), p);
}

/** The matrix of some τ outside pO with τP ⊂ pO. Multiplying by τ/p lowers the valuation at P and no other. */
export function loweringMatrix(order: Order, { p, ideal }: Pick<PrimeIdeal, 'p' | 'ideal'>): Matrix {
  const matrices = generatorMatrices(ringOf(order), ideal);
  const products = ideal.map((_, i) => matrices.flatMap((rows) => rows[i]));
  return multiplicationMatrix(order, kernelModPrime(products, p)[0]);
}

/** The exponent of a prime in a non-zero ideal. */
export function idealValuation(order: Order, prime: Omit<PrimeIdeal, 'ramification'>, ideal: Ideal): number {
  const most = Math.floor(valuation(idealNorm(ideal), prime.p) / prime.degree);
  if (most === 0 || !ideal.every((row) => contains(prime.ideal, row))) return 0;
  if (most === 1) return 1;
  const lowering = loweringMatrix(order, prime);
  let rows = ideal;
  for (let exponent = 0; exponent < most; exponent++) {
    rows = rows.map((row) => combine(row, lowering));
    if (rows.some((row) => row.some((x) => x % prime.p !== 0n))) return exponent;
    rows = rows.map((row) => row.map((x) => x / prime.p));
  }
  return most;
}

const compareLists = (a: bigint[], b: bigint[]): number =>
  a.reduce((first, x, i) => first || compareIntegers(x, b[i]), 0);

/** Berlekamp: an element with x^p = x is a rational integer modulo each prime, and these elements tell the primes apart. */
function maximalIdeals(order: Order, p: bigint): Ideal[] {
  const units = identity(order.degree);
  const moved = frobenius(ringOf(order), p).map((image, i) => subtract(image, units[i]));
  const fixed = kernelModPrime(moved, p);
  let ideals = [order.discriminant % p === 0n ? radical(ringOf(order), p) : identity(order.degree, p)];
  for (const element of fixed) {
    if (ideals.length === fixed.length) break;
    if (element.slice(1).every((x) => x === 0n)) continue;
    const multiples = rootsModPrime(characteristicPolynomial(order, element), p).map((root) =>
      multiplicationMatrix(order, subtract(element, fromInteger(order, root))),
    );
    ideals = ideals
      .flatMap((ideal) => multiples.map((rows) => hermiteForm([...ideal, ...rows], p)))
      .filter((ideal) => idealLength(ideal) > 1n);
  }
  return ideals;
}

/** The primes above p, by increasing degree. Their ramification means nothing unless the order is maximal at p. */
export function primesAbove(order: Order, p: bigint): PrimeIdeal[] {
  const ideals = maximalIdeals(order, p);
  const whole = identity(order.degree, p);
  return ideals
    .map((ideal) => {
      const prime = { p, ideal, degree: valuation(idealNorm(ideal), p) };
      if (order.discriminant % p !== 0n) return { ...prime, ramification: 1 };
      const alone = ideals.length === 1;
      return {
        ...prime,
        ramification: alone ? order.degree / prime.degree : idealValuation(order, prime, whole),
      };
    })
    .map((prime) => ({ prime, key: [BigInt(prime.degree), ...canonicalCoefficients(order, prime.ideal)] }))
    .sort((a, b) => compareLists(a.key, b.key))
    .map(({ prime }) => prime);
}

/** Throws a LimitError if the ideal's length cannot be factored. */
export function factorIdeal(order: Order, ideal: Ideal): [PrimeIdeal, number][] {
  return factor(idealLength(ideal))
    .flatMap(([p]) => primesAbove(order, p))
    .map((prime): [PrimeIdeal, number] => [prime, idealValuation(order, prime, ideal)])
    .filter(([, exponent]) => exponent > 0);
}
