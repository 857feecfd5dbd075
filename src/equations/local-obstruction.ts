// Whether x² − dy² = n fails already modulo some number (Elber, 1.1.1 and Remark 2.18).
import { factor } from '../arithmetic/factor';
import { compareIntegers, kronecker, mod } from '../arithmetic/integers';

const RESIDUES = [0n, 1n, 2n, 3n];

/** A k such that ax² + by² ≡ n has no solution modulo pᵏ, or Infinity if there is one in ℤₚ. */
function obstructingExponent(a: bigint, b: bigint, n: bigint, p: bigint): number {
  const [unitA, unitB, unitN] = [a, b, n].map((x) => x % p !== 0n);
  if (!unitA && !unitB) return unitN ? 1 : 1 + obstructingExponent(a / p, b / p, n / p, p);
  // Hensel's lemma lifts a solution in which a variable with a unit coefficient is a unit. If there is none,
  // those variables are multiples of p.
  const descend = (): number => obstructingExponent(unitA ? a * p * p : a, unitB ? b * p * p : b, n, p);
  if (p === 2n) {
    const lifts = (x: bigint, y: bigint): boolean => (unitA && x % 2n === 1n) || (unitB && y % 2n === 1n);
    const solvable = (modulus: bigint): boolean =>
      RESIDUES.some((x) =>
        RESIDUES.some((y) => lifts(x, y) && mod(a * x * x + b * y * y - n, modulus) === 0n),
      );
    return solvable(8n) ? Infinity : Math.max(solvable(4n) ? 3 : 2, descend());
  }
  const liftable =
    unitA && unitB ? unitN || kronecker(-a * b, p) === 1 : kronecker((unitA ? a : b) * n, p) === 1;
  return liftable ? Infinity : descend();
}

/** A prime power modulo which there is no solution, or null if there is one modulo every number. */
export function obstructingModulus(d: bigint, n: bigint): bigint | null {
  const primes = new Set([2n, ...[...factor(d), ...factor(n)].map(([p]) => p)]);
  const moduli = [...primes].flatMap((p) => {
    const exponent = obstructingExponent(1n, -d, n, p);
    return exponent === Infinity ? [] : [p ** BigInt(exponent)];
  });
  return moduli.sort(compareIntegers)[0] ?? null;
}
