// From Baker's bound to a small one. The notation and the proofs are those of docs/equations.md.
import { ensure } from '../../arithmetic/errors';
import { abs, bitLength, greatest, logAbs, roundDivide } from '../../arithmetic/integers';
import { lllTransform } from '../../arithmetic/lll';
import { add, adjugate, combine, dot, multiplyMatrices, transpose } from '../../arithmetic/matrix';
import { FORM_ERROR, type LinearForms } from './linear-forms';

/** Far more than the rounding of the few operations in doubles that make a bound. */
export const padded = (bound: number): number => bound * 1.001 + 0.001;

/**
 * A bound on the depth t, where 0 < |Λ| ≤ e^(logFactor − t·n/(n − 1)), by Matveev's theorem as in Bugeaud, Mignotte and Siksek
 * (Annals 163, 2006), Theorem 9.4. `heights` bound the absolute heights of the numbers in the product.
 */
export function matveevBound(
  n: number,
  heights: number[],
  logFactor: number,
  exponentBound: (depth: number) => number,
): number {
  // Three roots of the form generate the field of Λ.
  const [s, degree] = [heights.length, n * (n - 1) * (n - 2)];
  const constant = heights.reduce(
    (product, height) => product * (degree * height + Math.PI),
    3 * 30 ** (s + 4) * (s + 1) ** 5.5 * degree ** 2 * (1 + Math.log(degree)),
  );
  const next = (depth: number): number =>
    padded(((n - 1) / n) * (logFactor + constant * (1 + Math.log(s * exponentBound(depth)))));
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
  /** Some |L| is above e to this power, but for the exceptions: at most one in each orbit. */
  logLeast: number;
  exceptions: Exception[];
}

const largest = (values: bigint[]): bigint => greatest(values.map(abs));

/** De Weger's reduction, for exponents of the units up to `bound`. Null if `bits` are too few. */
export function reduceBound(
  { constants, periods, rank }: LinearForms,
  bound: bigint,
  bits: number,
): Reduction | null {
  const forms = periods[0].length;
  // A multiple of 2π is at most a sixth of the rest of its form.
  const turns =
    ((largest(constants.flat()) + BigInt(rank) * bound * largest(periods.flat())) >> BigInt(bits + 2)) + 2n;
  const error = FORM_ERROR * (1n + BigInt(rank) * bound + turns);
  let weight = (1n << BigInt(bits - 1 - Math.floor(bitLength(bound) / forms))) / bound;
  for (;;) {
    // With every |L| ≤ size, the exponents give a point of the lattice within √radius of (0, −constants).
    const size = weight * bound;
    if (size < 8n * error) return null;
    const radius = BigInt(rank) * size ** 2n + BigInt(forms) * (size + error) ** 2n;
    const rows = periods.map((row, k) => [
      ...Array.from({ length: rank }, (_, j) => (j === k ? weight : 0n)),
      ...row,
    ]);
    const transform = lllTransform(rows);
    const basis = multiplyMatrices(transform, rows);
    const gram = multiplyMatrices(basis, transpose(basis));
    const inverse = adjugate(gram);
    const volume = dot(gram[0], inverse[0]);
    // Once this is 0, the ball moves each coordinate by less than ½, and rounding finds the only point.
    const excess = (4n * radius * largest(inverse.map((row, k) => row[k]))) / volume;
    if (excess > 0n) {
      weight >>= BigInt(2 + (bitLength(excess) >> 1));
      continue;
    }
    const exceptions = constants.flatMap((constant, orbit) => {
      const shift = [...Array<bigint>(rank).fill(0n), ...constant];
      const along = combine(
        basis.map((row) => -dot(row, shift)),
        inverse,
      );
      const nearest = along.map((x) => roundDivide(x, volume));
      const miss = add(combine(nearest, basis), shift);
      return dot(miss, miss) <= radius
        ? [{ orbit, exponents: combine(nearest, transform).slice(0, rank) }]
        : [];
    });
    return { logLeast: logAbs(size) - bits * Math.LN2, exceptions };
  }
}
