// An order O of conductor f beside its ring of integers K, by the exact sequence
// 1 → K*/O* → (K/f)*/(ℤ/f)* → Cl(O) → Cl(K) → 1 (Neukirch, Algebraic Number Theory, I.12).
import { type Factorisation, factor } from '../../arithmetic/factor';
import { kronecker, logAbs, mod, powerBy } from '../../arithmetic/integers';
import { type Form, formOf, isPrimitive, primeForm } from '../../reduction/quadratic/forms';

/** The logarithm of the order of (K/f)*⁄(ℤ/f)*, which is hR/w of O over that of K. */
export const logResidueClasses = (fundamental: bigint, conductor: Factorisation): number =>
  conductor.reduce(
    (sum, [p, e]) => sum + (e - 1) * logAbs(p) + logAbs(p - BigInt(kronecker(fundamental, p))),
    0,
  );

/** Whether t + √D generates the cyclic group (K/p)*⁄(ℤ/p)*, for an odd p that does not divide D. */
function generatesModulo(p: bigint, discriminant: bigint): (t: bigint) => boolean {
  const order = p - BigInt(kronecker(discriminant, p));
  const [residue, primes] = [mod(discriminant, p), factor(order)];
  const times = ([x, y]: bigint[], [z, w]: bigint[]): bigint[] => [
    (x * z + y * w * residue) % p,
    (x * w + y * z) % p,
  ];
  return (t) => primes.every(([ell]) => powerBy([t, 1n], order / ell, [1n, 0n], times)[1] !== 0n);
}

/**
 * The forms (g², gt, c) with g = pᵏ are the classes that become principal in the order g times as large. Each k
 * adds a cyclic layer to them, which any of its forms generates unless it is the last one at an odd unramified p.
 */
function* kernelForms(discriminant: bigint, p: bigint, exponent: number): Generator<Form> {
  for (let k = 1, g = p; k <= exponent; k++, g *= p) {
    const larger = discriminant / (g * g);
    // A split 2 has a last layer of order 1.
    if (p === 2n && mod(larger, 8n) === 1n) continue;
    const generates = p > 2n && larger % p !== 0n ? generatesModulo(p, larger) : (): boolean => true;
    let t = larger & 1n;
    while (!(isPrimitive(formOf(g * g, g * t, discriminant)) && generates(t))) t += 2n;
    yield formOf(g * g, g * t, discriminant);
  }
}

/** A form of O above a prime ideal of K of norm p: that of a sublattice of index f. */
function liftedPrime(fundamental: bigint, conductor: bigint, p: bigint, exponent: number): Form | null {
  const prime = primeForm(p, fundamental);
  if (!prime) return null;
  const b = prime[2] % p === 0n ? prime[1] + 2n * p : prime[1];
  return formOf(p ** BigInt(2 * exponent + 1), b * conductor, fundamental * conductor ** 2n);
}

/** With the invertible primes up to `bound`, these forms generate Cl(O) if the primes up to there generate Cl(K). */
export function formsAtConductor(
  discriminant: bigint,
  conductor: bigint,
  factors: Factorisation,
  bound: number,
): Form[] {
  return factors.flatMap(([p, exponent]) => {
    const lifted = p <= bound && liftedPrime(discriminant / conductor ** 2n, conductor, p, exponent);
    return [...kernelForms(discriminant, p, exponent), ...(lifted ? [lifted] : [])];
  });
}
