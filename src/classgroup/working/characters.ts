// A few ℓ-th power residue characters that show some elements to be independent modulo ℓ-th powers.
import { isPrime } from '../../arithmetic/factor';
import { mod, modInverse, modPow } from '../../arithmetic/integers';
import { kernelModPrime } from '../../arithmetic/kernel-mod';
import type { Vector } from '../../arithmetic/matrix';
import { evaluate, polynomialDiscriminant } from '../../arithmetic/polynomial';
import { rootsModPrime } from '../../arithmetic/polynomial-mod';
import type { PowerProduct } from '../../field/compact-element';
import { type NumberField, toPowerBasis } from '../../field/number-field';

const MOST_PRIMES = 2000;

/** With the root sent to `root` modulo q, each element has a residue r, and r^((q − 1)/ℓ) = zeta^log. */
export interface Character {
  q: bigint;
  root: bigint;
  zeta: bigint;
  residues: Vector;
  logs: Vector;
}

function residueOf(field: NumberField, factors: PowerProduct, root: bigint, q: bigint): bigint {
  return factors.reduce((total, { base, exponent }) => {
    const { numerator, denominator } = toPowerBasis(field, base);
    const value = mod(evaluate(numerator, root) * modInverse(denominator, q), q);
    return value === 0n ? 0n : (total * modPow(value, mod(exponent, q - 1n), q)) % q;
  }, 1n);
}

/** As many characters as elements, with an invertible matrix of logarithms. For a small prime ℓ. */
export function separatingCharacters(
  field: NumberField,
  elements: PowerProduct[],
  ell: bigint,
): Character[] | null {
  const bad = field.polynomial[field.degree] * polynomialDiscriminant(field.polynomial);
  const chosen: Character[] = [];
  for (let q = ell + 1n, tried = 0; tried < MOST_PRIMES; q += ell) {
    if (bad % q === 0n || !isPrime(q)) continue;
    tried++;
    let zeta = 1n;
    for (let base = 2n; zeta === 1n; base++) zeta = modPow(base, (q - 1n) / ell, q);
    const roots = [1n];
    while (roots.length < ell) roots.push((roots.at(-1)! * zeta) % q);
    for (const root of rootsModPrime(field.polynomial, q)) {
      const residues = elements.map((factors) => residueOf(field, factors, root, q));
      if (residues.includes(0n)) continue;
      const logs = residues.map((residue) => BigInt(roots.indexOf(modPow(residue, (q - 1n) / ell, q))));
      if (kernelModPrime([...chosen.map((character) => character.logs), logs], ell).length > 0) continue;
      if (chosen.push({ q, root, zeta, residues, logs }) === elements.length) return chosen;
    }
  }
  return null;
}
