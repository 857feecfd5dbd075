// Whether F(x, y) = n fails already modulo some number (Elber, 1.1.1 and Remark 2.18).
import { factor, type Factorisation } from '../arithmetic/factor';
import { compareIntegers, kronecker, mod, valuation } from '../arithmetic/integers';
import { discriminantOf, type Form } from '../reduction/quadratic/forms';
import type { BinaryForm } from './binary-form';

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

/** The same for a primitive form. Over ℤₚ it is diagonal, unless p = 2 and b is odd. */
function formExponent(form: Form, n: bigint, p: bigint): number {
  const [[a, b, c], discriminant] = [form, discriminantOf(form)];
  if (p === 2n && b % 2n !== 0n) {
    // The form is xy, which takes every value, or x² + xy + y², which takes those of even valuation.
    const twos = valuation(n, 2n);
    return mod(discriminant, 8n) === 5n && twos % 2 === 1 ? twos + 1 : Infinity;
  }
  const unit = [a, c, a + b + c].find((value) => value % p !== 0n)!;
  return obstructingExponent(unit, -unit * (p === 2n ? discriminant / 4n : discriminant), n, p);
}

/**
 * A prime power modulo which there is no solution, or null if there is one modulo every number. The form is
 * primitive, and neither its discriminant nor n is 0.
 */
export function obstructingModulus(form: Form, n: bigint, factors: Factorisation = factor(n)): bigint | null {
  const primes = new Set([2n, ...[...factor(discriminantOf(form)), ...factors].map(([p]) => p)]);
  const moduli = [...primes].flatMap((p) => {
    const exponent = formExponent(form, n, p);
    return exponent === Infinity ? [] : [p ** BigInt(exponent)];
  });
  return moduli.sort(compareIntegers)[0] ?? null;
}

const SMALL_MODULI = [2, 3, 4, 5, 7, 8, 9, 11, 13, 16, 17, 19, 23, 25, 27, 29, 31, 32, 37, 41, 43, 47, 49];

/** For a form of any degree, plus any linear terms, by trial. Null says only that none of the small moduli obstructs. */
export function smallObstructingModulus(form: BinaryForm, n: bigint, linear = [0n, 0n]): bigint | null {
  const obstructs = (modulus: number): boolean => {
    const [target, d, e, ...coefficients] = [n, ...linear, ...form].map((c) =>
      Number(mod(c, BigInt(modulus))),
    );
    for (let x = 0; x < modulus; x++) {
      for (let y = 0; y < modulus; y++) {
        let [sum, power] = [0, 1];
        for (const c of coefficients) [sum, power] = [(sum * x + c * power) % modulus, (power * y) % modulus];
        if ((sum + d * x + e * y) % modulus === target) return false;
      }
    }
    return true;
  };
  const found = SMALL_MODULI.find(obstructs);
  return found ? BigInt(found) : null;
}
