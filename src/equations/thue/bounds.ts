// From Baker's bound to a small one. The notation and the proofs are those of docs/equations.md.
import { abs, logAbs, mod, modInverse, roundDivide } from '../../arithmetic/integers';
import { ensure } from '../../arithmetic/errors';
import { termsOf } from '../../approximation/continued-fraction';
import { FORM_ERROR, type LinearForm } from './linear-forms';

/** Far more than the rounding of the few operations in doubles that make a bound. */
export const padded = (bound: number): number => bound * 1.001 + 0.001;

/**
 * A bound on the depth t, by Matveev's theorem as in Bugeaud, Mignotte and Siksek (Annals 163, 2006), Theorem 9.4,
 * in a field of degree at most 6. `heights` bound the absolute heights of the numbers in the product.
 */
export function matveevBound(
  heights: number[],
  logRatio: number,
  exponentBound: (depth: number) => number,
): number {
  const [s, degree] = [heights.length, 6];
  const constant = heights.reduce(
    (product, height) => product * (degree * height + Math.PI),
    3 * 30 ** (s + 4) * (s + 1) ** 5.5 * degree ** 2 * (1 + Math.log(degree)),
  );
  const next = (depth: number): number =>
    padded((2 / 3) * (logRatio + constant * (1 + Math.log(s * exponentBound(depth)))));
  // t < next(t), and the right side is concave: so once it is below some T, it bounds t.
  const start = 1e200;
  ensure(next(start) < start, 'Matveev’s bound is within reach');
  return next(next(start));
}

export interface Exception {
  orbit: number;
  exponents: bigint[];
}

export interface Reduction {
  denominator: bigint;
  /** |L| is at least e to this power, but for the exceptions: at most one in each orbit. */
  logLeast: number;
  exceptions: Exception[];
}

/** Baker and Davenport's reduction, for |b₁| ≤ bound. Null if `bits` are too few. */
export function reduceBound(
  { constants, periods }: LinearForm,
  bound: bigint,
  bits: number,
): Reduction | null {
  const [first, second] = periods;
  if (second === 0n) return null;
  let [p, q, lastP, lastQ] = [1n, 0n, 0n, 1n];
  for (const term of termsOf({ kind: 'rational', numerator: first, denominator: second })) {
    [p, q, lastP, lastQ] = [term * p + lastP, term * q + lastQ, p, q];
    if (q > 4n * bound) break;
  }
  const largest = constants.reduce((most, c) => (abs(c) > most ? abs(c) : most), 0n);
  const secondBound = (largest + bound * abs(first)) / abs(second) + 3n;
  if (q <= 4n * bound || 8n * q * FORM_ERROR * (1n + bound + secondBound) > abs(second)) return null;

  const inverse = modInverse(p, q);
  const exceptions = constants.flatMap((constant, orbit) => {
    const nearest = roundDivide(q * constant, second);
    const b = mod(bound - nearest * inverse, q) - bound;
    return b <= bound ? [{ orbit, exponents: [b, (-nearest - b * p) / q] }] : [];
  });
  return { denominator: q, logLeast: logAbs(second) - logAbs(8n * q) - bits * Math.LN2, exceptions };
}
