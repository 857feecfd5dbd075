// Zassenhaus's Round 2: the maximal order of any field, one prime at a time or many at once.
import { gcd, lcm, product, valuation } from '../../arithmetic/integers';
import { congruenceKernel } from '../../arithmetic/kernel-mod';
import { combine, identity, scale, solveTriangular } from '../../arithmetic/matrix';
import type { Polynomial } from '../../arithmetic/polynomial';
import { generatorMatrices, type Ideal } from '../ideal';
import type { PowerBasisRows } from '../number-field';
import { radical } from '../prime-ideals';
import { discriminantOnBasis, powerOrder } from './power-order';
import { hermiteBasis } from './root-algebra';

export interface RoundTwoStep {
  p: bigint;
  /** The exponent of p in the discriminant of the order at the start. */
  exponent: number;
  /** Each round multiplied the order's index by p to this power. */
  gains: number[];
}

export interface RoundTwoWorking {
  method: 'round-two';
  steps: RoundTwoStep[];
  /** The index that the order at the start had gained already, at numbers that were never factored. */
  unfactored?: bigint;
  /** Set where a paper’s formulas were tried first, and did not cover the field. */
  isFallback?: true;
}

/**
 * The ring of multipliers of the radical at q, which is an order whatever q is, and its index over the given one. Pohst and
 * Zassenhaus: that is 1 just when the order is maximal at q, if q is a prime or a product of distinct primes above the degree.
 */
export function enlarged(
  polynomial: Polynomial,
  basis: PowerBasisRows,
  q: bigint,
): { basis: PowerBasisRows; gain: bigint; ideal: Ideal } {
  const ring = powerOrder(polynomial, basis);
  const ideal = radical(ring, q);
  const generators = [identity(ring.degree, q), ...generatorMatrices(ring, ideal)];
  const actions = ideal.map((_, i) => generators.flatMap((rows) => solveTriangular(ideal, rows[i])!));
  const multipliers = congruenceKernel(actions, q);
  const gain = product(multipliers.map((row, i) => q / row[i]));
  if (gain === 1n) return { basis, gain, ideal };
  const rows = [...basis.rows.map((row) => scale(row, q)), ...multipliers.map((y) => combine(y, basis.rows))];
  const larger = hermiteBasis({ rows, denominator: basis.denominator * q }, polynomial[ring.degree]);
  return { basis: larger, gain, ideal };
}

/** The order that is maximal at such a q and otherwise as given, and the gain of each round. */
export function maximalAt(
  polynomial: Polynomial,
  start: PowerBasisRows,
  q: bigint,
): { basis: PowerBasisRows; gains: bigint[] } {
  let [basis, discriminant] = [start, discriminantOnBasis(polynomial, start)];
  const gains: bigint[] = [];
  // A prime stays open while its square divides the discriminant and the last round gained at it.
  for (let open = q; (open = gcd(discriminant / gcd(discriminant, open), open)) > 1n;) {
    const round = enlarged(polynomial, basis, open);
    if (round.gain > 1n) gains.push(round.gain);
    [basis, discriminant, open] = [round.basis, discriminant / round.gain ** 2n, gcd(round.gain, open)];
  }
  return { basis, gains };
}

/** The sum of orders whose indices over a common one are coprime. */
export function sumOfOrders(polynomial: Polynomial, given: PowerBasisRows[]): PowerBasisRows {
  const orders = [...new Set(given)];
  if (orders.length === 1) return orders[0];
  const denominator = orders.reduce((common, order) => lcm(common, order.denominator), 1n);
  const rows = orders[0].rows.flatMap((_, i) =>
    orders.map((order) => scale(order.rows[i], denominator / order.denominator)),
  );
  return hermiteBasis({ rows, denominator }, polynomial.at(-1)!);
}

export function roundTwo(
  polynomial: Polynomial,
  start: PowerBasisRows,
  primes: bigint[],
): { basis: PowerBasisRows; working: RoundTwoWorking } {
  const discriminant = discriminantOnBasis(polynomial, start);
  const local = primes.map((p) => ({ p, ...maximalAt(polynomial, start, p) }));
  const steps = local
    .map(({ p, gains }) => ({
      p,
      exponent: valuation(discriminant, p),
      gains: gains.map((gain) => valuation(gain, p)),
    }))
    .filter(({ exponent }) => exponent > 0);
  const basis = sumOfOrders(polynomial, local.length > 0 ? local.map((order) => order.basis) : [start]);
  return { basis, working: { method: 'round-two', steps } };
}
