// Dedekind's criterion, which settles most primes of a monic polynomial's discriminant at once.
import { identity, scale } from '../../arithmetic/matrix';
import { derivative, evaluate, type Polynomial, polynomialDiscriminant } from '../../arithmetic/polynomial';
import { deflate } from '../../arithmetic/polynomial-factor';
import { rootsModPrime } from '../../arithmetic/polynomial-mod';
import type { PowerBasisRows } from '../number-field';
import { hermiteBasis } from './root-algebra';

/**
 * At a multiple root r of f modulo p, ℤ[x] is maximal exactly when p² does not divide f(r); and if p² does, then
 * (f(x) − f(r))/(x − r)/p is an integer. Returns the order that these generate, and the primes that are still open.
 */
export function dedekindOrder(f: Polynomial, primes: bigint[]): { basis: PowerBasisRows; open: bigint[] } {
  const [discriminant, slope] = [polynomialDiscriminant(f), derivative(f)];
  let basis: PowerBasisRows = { rows: identity(f.length - 1), denominator: 1n };
  const open = primes.filter((p) => {
    if (discriminant % (p * p) !== 0n) return false;
    const multiple = rootsModPrime(f, p).filter((r) => evaluate(slope, r) % p === 0n);
    const failing = multiple.filter((r) => evaluate(f, r) % (p * p) === 0n);
    // With no multiple root, f is the square of a quadratic.
    if (failing.length === 0) return multiple.length === 0;
    const rows = [
      ...basis.rows.map((row) => scale(row, p)),
      ...failing.map((r) => scale(deflate(f, r), basis.denominator)),
    ];
    basis = hermiteBasis({ rows, denominator: basis.denominator * p }, 1n);
    return discriminant % p ** BigInt(2 * failing.length + 2) === 0n;
  });
  return { basis, open };
}
