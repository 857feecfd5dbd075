// The primes above p, from the algebra O/pO alone, so that primes dividing the index need no special care.
import { factor } from '../arithmetic/factor';
import { compareIntegers, powerBy, valuation } from '../arithmetic/integers';
import { kernelModPrime } from '../arithmetic/kernel-mod';
import { combine, hermiteForm, identity, type Matrix, scale, subtract } from '../arithmetic/matrix';
import type { Polynomial } from '../arithmetic/polynomial';
import { rootsModPrime } from '../arithmetic/polynomial-mod';
import { canonicalCoefficients, type Ideal, idealLength, idealNorm } from './ideal';
import {
  type Element,
  fromInteger,
  multiplicationMatrix,
  multiply,
  type Order,
  trace,
  traceForm,
} from './order';

export interface PrimeIdeal {
  p: bigint;
  ideal: Ideal;
  ramification: number;
  degree: number;
}

const powerModulo = (order: Order, a: Element, exponent: bigint, p: bigint): Element =>
  powerBy(a, exponent, fromInteger(order, 1n), (x, y) => multiply(order, x, y).map((c) => c % p));

/** By Newton's identities. */
export function characteristicPolynomial(order: Order, a: Element): Polynomial {
  const [powerSums, coefficients] = [[] as bigint[], [1n]];
  for (let k = 1, image = a; k <= order.degree; k++, image = multiply(order, image, a)) {
    powerSums.push(trace(order, image));
    coefficients.unshift(-powerSums.reduce((sum, s, i) => sum + s * coefficients[i], 0n) / BigInt(k));
  }
  return coefficients;
}

/** The elements that are nilpotent modulo p: the product of the primes above p. */
export function radical(order: Order, p: bigint): Ideal {
  // They are the kernel of the trace form if p exceeds the degree, and always that of x ↦ x^q for a power q ≥ n of p.
  let q = p;
  while (q < order.degree) q *= p;
  const map =
    p > order.degree
      ? traceForm(order.table)
      : identity(order.degree).map((unit) => powerModulo(order, unit, q, p));
  return hermiteForm([fromInteger(order, p), ...kernelModPrime(map, p)], p);
}

/** The matrix of some τ outside pO with τP ⊂ pO. Multiplying by τ/p lowers the valuation at P and no other. */
export function loweringMatrix(order: Order, { p, ideal }: Pick<PrimeIdeal, 'p' | 'ideal'>): Matrix {
  const products = order.table.map((rows) => ideal.flatMap((row) => combine(row, rows)));
  return multiplicationMatrix(order, kernelModPrime(products, p)[0]);
}

/** The exponent of a prime in a non-zero ideal. */
export function idealValuation(order: Order, prime: Omit<PrimeIdeal, 'ramification'>, ideal: Ideal): number {
  const most = Math.floor(valuation(idealNorm(ideal), prime.p) / prime.degree);
  const lowering = loweringMatrix(order, prime);
  let rows = ideal;
  for (let exponent = 0; exponent < most; exponent++) {
    rows = rows.map((row) => combine(row, lowering));
    if (rows.some((row) => row.some((x) => x % prime.p !== 0n))) return exponent;
    rows = rows.map((row) => row.map((x) => x / prime.p));
  }
  return most;
}

function compareIdeals(a: Ideal, b: Ideal): number {
  const other = canonicalCoefficients(b);
  return canonicalCoefficients(a).reduce((order, x, i) => order || compareIntegers(x, other[i]), 0);
}

/** Berlekamp: an element with x^p = x is a rational integer modulo each prime, and these elements tell the primes apart. */
function maximalIdeals(order: Order, p: bigint): Ideal[] {
  const units = identity(order.degree);
  const moved = units.map((unit) => subtract(powerModulo(order, unit, p, p), unit));
  const fixed = kernelModPrime(moved, p);
  let ideals = [order.discriminant % p === 0n ? radical(order, p) : units.map((unit) => scale(unit, p))];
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
  const whole = identity(order.degree).map((unit) => scale(unit, p));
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
    .sort((a, b) => a.degree - b.degree || compareIdeals(a.ideal, b.ideal));
}

/** Throws a LimitError if the ideal's length cannot be factored. */
export function factorIdeal(order: Order, ideal: Ideal): [PrimeIdeal, number][] {
  return factor(idealLength(ideal))
    .flatMap(([p]) => primesAbove(order, p))
    .map((prime): [PrimeIdeal, number] => [prime, idealValuation(order, prime, ideal)])
    .filter(([, exponent]) => exponent > 0);
}
