// The index of a field: the greatest common divisor of the indices [O : ℤ[θ]] of all its integers θ.
import { abs, gcd, mod } from '../arithmetic/integers';
import { determinant } from '../arithmetic/matrix';
import { type Element, fromInteger, multiply, type Order } from './order';
import { primesAbove, type PrimeIdeal } from './prime-ideals';

const SAMPLES = 60n;

/** 0 if θ does not generate the field. */
function indexOf(order: Order, theta: Element): bigint {
  const powers = [fromInteger(order, 1n), theta];
  while (powers.length < order.degree) powers.push(multiply(order, powers[powers.length - 1], theta));
  return abs(determinant(powers));
}

/** The points with `size` coordinates ≥ 0 that add up to `sum`. */
function* compositions(sum: bigint, size: number): Generator<bigint[]> {
  if (size === 1) return yield [sum];
  for (let first = 0n; first <= sum; first++) {
    for (const rest of compositions(sum - first, size - 1)) yield [first, ...rest];
  }
}

/** The monic irreducible polynomials of this degree modulo p, from pⁿ = Σ d·count(d) over the divisors d of n. */
function irreducibleCount(p: bigint, degree: number): bigint {
  let rest = p ** BigInt(degree);
  for (let d = 1; d < degree; d++) if (degree % d === 0) rest -= BigInt(d) * irreducibleCount(p, d);
  return rest / BigInt(degree);
}

export type Crowded = { degree: number; primes: number; polynomials: bigint };

/** Dedekind: p divides every index where it has more primes of some degree than 𝔽ₚ has irreducible polynomials. */
export function crowdedDegree(above: PrimeIdeal[]): Crowded | null {
  const counts = above.map(({ p, degree }) => ({
    degree,
    primes: above.filter((other) => other.degree === degree).length,
    polynomials: irreducibleCount(p, degree),
  }));
  return counts.find(({ primes, polynomials }) => primes > polynomials) ?? null;
}

/**
 * 1 where no prime divides every index. The index is a form of degree d = n(n − 1)/2 in θ's coordinates, and by
 * Newton's interpolation all its values are integer combinations of those where the coordinates add up to at most d.
 * From degree 6 on those are too many, and the result is null unless a sample has the divisor 1.
 */
export function commonIndexDivisor(order: Order): number | null {
  const { degree, discriminant } = order;
  // In a cubic field only 2 can divide it, by splitting completely (Dedekind), and then Δ is a square in ℤ₂.
  if (degree === 2 || (degree === 3 && mod(discriminant, 8n) !== 1n)) return 1;
  let divisor = 0n;
  for (let k = 1n; degree > 4 && k <= SAMPLES; k++) {
    const theta = order.table.map((_, i) => (k === 1n ? BigInt(i === 1) : (k + 40n) ** BigInt(i + 1) % 211n));
    divisor = gcd(divisor, indexOf(order, theta));
    if (divisor === 1n) return 1;
  }
  if (degree > 5) return null;
  if ((divisor === 2n || divisor === 3n) && crowdedDegree(primesAbove(order, divisor)))
    return Number(divisor);
  for (let sum = 1n; sum <= (degree * (degree - 1)) / 2; sum++) {
    for (const point of compositions(sum, degree - 1)) {
      divisor = gcd(divisor, indexOf(order, [0n, ...point]));
      if (divisor === 1n) return 1;
    }
  }
  return Number(divisor);
}
