// Barrucand and Cohn's types of a pure cubic field. docs/factorisation-types.md proves the criteria.
import type { NumberField } from '../../field/number-field';
import { pureConductor, ramifiedPrimes } from '../../field/pure-cubic';
import type { ClassGroup } from '../class-group';
import { factorCosets, factorMinima, principalFactor } from './principal-factors';
import { unitResidue } from './unit-residue';

export const FACTORISATION_TYPES = ['alpha', 'beta', 'gamma'] as const;
export type FactorisationType = (typeof FACTORISATION_TYPES)[number];

/** The type, and what decided it. */
export type Classification =
  | { type: 'beta'; cosetsWithMinima: number }
  /** This prime of m is not ±1 modulo 9, which rules out γ. */
  | { type: 'alpha'; obstruction: bigint }
  /** ε is this residue, and not 1, modulo the prime above p. */
  | { type: 'alpha'; p: bigint; residue: bigint }
  /** ε is 1 modulo the primes above these, which are all the primes of m that are 1 modulo 3. */
  | { type: 'gamma'; split: bigint[] };

/** Null unless this is the ring of integers of a pure cubic field. The cheapest criteria come first. */
export function classify(field: NumberField, group: ClassGroup): Classification | null {
  const conductor = pureConductor(field);
  if (conductor === null) return null;
  const minima = group.cycles ? factorMinima(conductor, group.cycles, group.regulator) : [];
  if (minima.length > 0) return { type: 'beta', cosetsWithMinima: minima.length };

  const primes = ramifiedPrimes(conductor);
  const factor = principalFactor(field, group, primes);
  if (factor) {
    const cosets = factorCosets(field, primes, factor);
    return { type: 'beta', cosetsWithMinima: cosets.filter(({ hasMinimum }) => hasMinimum).length };
  }
  const obstruction = primes.find((q) => q !== 3n && (q * q) % 9n !== 1n);
  if (obstruction) return { type: 'alpha', obstruction };
  const split = primes.filter((p) => p % 3n === 1n);
  for (const p of split) {
    const residue = unitResidue(field, group, p);
    if (residue !== 1n) return { type: 'alpha', p, residue };
  }
  return { type: 'gamma', split };
}
