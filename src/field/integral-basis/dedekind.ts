// Dedekind's criterion, which settles most primes of a monic polynomial's discriminant at once.
import { identity, scale } from '../../arithmetic/matrix';
import { derivative, evaluate, type Polynomial, polynomialDiscriminant } from '../../arithmetic/polynomial';
import { deflate } from '../../arithmetic/polynomial-factor';
import { rootsModPrime } from '../../arithmetic/polynomial-mod';
import type { PowerBasisRows } from '../number-field';
import { hermiteBasis } from './root-algebra';

/** Whether f has a repeated factor modulo p besides those of its roots. Its degree is then 2 or more. */
function repeatsOtherFactor(f: Polynomial, roots: bigint[], p: bigint): boolean {
  for (const root of roots) while (evaluate(f, root) % p === 0n) f = deflate(f, root);
  return f.length > 4 && polynomialDiscriminant(f) % p === 0n;
}

/**
 * At a multiple root r of f modulo p, ℤ[x] is maximal exactly when p² does not divide f(r); and if p² does, then
 * (f(x) − f(r))/(x − r)/p is an integer. Returns the order that these generate, and the primes that are still open.
 */
export function dedekindOrder(f: Polynomial, primes: bigint[]): { basis: PowerBasisRows; open: bigint[] } {
  const [discriminant, slope] = [polynomialDiscriminant(f), derivative(f)];
  let basis: PowerBasisRows = { rows: identity(f.length - 1), denominator: 1n };
  const open = primes.filter((p) => {
    if (discriminant % (p * p) !== 0n) return false;
    const roots = rootsModPrime(f, p);
    const multiple = roots.filter((r) => evaluate(slope, r) % p === 0n);
    const failing = multiple.filter((r) => evaluate(f, r) % (p * p) === 0n);
    if (failing.length === 0) return repeatsOtherFactor(f, roots, p);
    const rows = [
      ...basis.rows.map((row) => scale(row, p)),
      ...failing.map((r) => scale(deflate(f, r), basis.denominator)),
    ];
    basis = hermiteBasis({ rows, denominator: basis.denominator * p }, 1n);
    return discriminant % p ** BigInt(2 * failing.length + 2) === 0n;
  });
  return { basis, open };
}
