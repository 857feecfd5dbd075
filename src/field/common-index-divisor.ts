// The index of a field: the greatest common divisor of the indices [O : ℤ[θ]] of all its integers θ.
import { abs, gcd, mod } from '../arithmetic/integers';
import { determinant } from '../arithmetic/matrix';
import { type Element, fromInteger, multiply, type Order } from './order';
import { primesAbove } from './prime-ideals';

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

/** Dedekind: p divides every index where it has more primes of some degree than 𝔽ₚ has irreducible polynomials. Up to degree 5. */
function dividesEveryIndex(order: Order, p: bigint): boolean {
  const primes = primesAbove(order, p);
  const count = (degree: number): number => primes.filter((prime) => prime.degree === degree).length;
  return count(1) > p || count(2) > (p * p - p) / 2n;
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
    divisor = gcd(
      divisor,
      indexOf(
        order,
        order.table.map((_, i) => (k === 1n ? BigInt(i === 1) : (k + 40n) ** BigInt(i + 1) % 211n)),
      ),
    );
    if (divisor === 1n) return 1;
  }
  if (degree > 5) return null;
  if ((divisor === 2n || divisor === 3n) && dividesEveryIndex(order, divisor)) return Number(divisor);
  for (let sum = 1n; sum <= (degree * (degree - 1)) / 2; sum++) {
    for (const point of compositions(sum, degree - 1)) {
      divisor = gcd(divisor, indexOf(order, [0n, ...point]));
      if (divisor === 1n) return 1;
    }
  }
  return Number(divisor);
}
