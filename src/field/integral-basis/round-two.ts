// Zassenhaus's Round 2: the maximal order of any field, one prime at a time.
import { valuation } from '../../arithmetic/integers';
import { kernelModPrime } from '../../arithmetic/kernel-mod';
import { combine, scale, solveTriangular } from '../../arithmetic/matrix';
import type { Polynomial } from '../../arithmetic/polynomial';
import { orderOnBasis, type PowerBasisRows } from '../number-field';
import { radical } from '../prime-ideals';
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
}

/** Pohst and Zassenhaus: an order is maximal at p exactly when it is the ring of multipliers of its p-radical. */
export function roundTwo(
  polynomial: Polynomial,
  start: PowerBasisRows,
  primes: bigint[],
): { basis: PowerBasisRows; working: RoundTwoWorking } {
  let [basis, order] = [start, orderOnBasis(polynomial, start)];
  const steps = primes.map((p) => {
    const step: RoundTwoStep = { p, exponent: valuation(order.discriminant, p), gains: [] };
    while (order.discriminant % (p * p) === 0n) {
      const ideal = radical(order, p);
      const actions = order.table.map((rows) =>
        ideal.flatMap((row) => solveTriangular(ideal, combine(row, rows))!),
      );
      const multipliers = kernelModPrime(actions, p).map((element) => combine(element, basis.rows));
      if (multipliers.length === 0) break;
      step.gains.push(multipliers.length);
      const rows = [...basis.rows.map((row) => scale(row, p)), ...multipliers];
      basis = hermiteBasis({ rows, denominator: basis.denominator * p }, polynomial[order.degree]);
      order = orderOnBasis(polynomial, basis);
    }
    return step;
  });
  return { basis, working: { method: 'round-two', steps: steps.filter(({ exponent }) => exponent > 0) } };
}
