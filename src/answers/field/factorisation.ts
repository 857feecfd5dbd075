// The principal factorisation type of a pure cubic field, with its reason.
import {
  type Classification,
  classify,
  type FactorisationType,
} from '../../classgroup/principal-factors/factorisation-type';
import {
  factorCosets,
  factorMinima,
  type FactorMinimum,
  principalFactor,
} from '../../classgroup/principal-factors/principal-factors';
import { pureConductor, ramifiedPrimes } from '../../field/pure-cubic';
import { type Prose, prose } from '../../output/formula/prose';
import type { FieldSession } from '../session';

export interface FactorisationReport {
  type: FactorisationType;
  cosetsWithMinima: number | null;
  /** The totally ramified ones. */
  primes: string[];
  /** For type β: the least norm in each coset besides the radicals', and its place if the cycle was walked. */
  cosets: { norm: string; hasMinimum: boolean; position: number | null }[];
  reason: Prose;
}

/** Empty unless this is a pure cubic field whose cycles were walked. */
export function principalFactorMinima({ field, group }: FieldSession): FactorMinimum[] {
  const conductor = pureConductor(field);
  return conductor && group.cycles ? factorMinima(conductor, group.cycles, group.regulator) : [];
}

const BY_COSETS = [
  'Neither has a generator that is a minimum, so the norm sequence does not show them.',
  'One has a generator that is a minimum, and so shows in the norm sequence.',
  'Both have a generator that is a minimum, and so show in the norm sequence.',
];

function reasonFor(found: Classification): Prose {
  if (found.type === 'beta') {
    return `Nine products of the totally ramified primes are principal: three radicals, and two more cosets of three. ${BY_COSETS[found.cosetsWithMinima]}`;
  }
  const notBeta =
    'The radicals give the only principal products of the totally ramified primes, so the type is not β.';
  if ('obstruction' in found) {
    return prose`${notBeta} It is not γ, since the ramified prime $${found.obstruction}$ is not $±1$ modulo 9.`;
  }
  if (found.type === 'alpha') {
    return prose`The unit has $ε₀ ≡ ${found.residue}$, a cube root of unity other than 1, modulo the prime above $${found.p}$.`;
  }
  const { split } = found;
  return split.length === 0
    ? `${notBeta} It is not α, since no ramified prime is 1 modulo 3.`
    : prose`${notBeta} It is not α, since $ε₀ ≡ 1$ above each ramified prime that is 1 modulo 3: ${split.join(', ')}.`;
}

export function reportFactorisation(session: FieldSession): FactorisationReport | null {
  const { field, group } = session;
  const found = classify(field, group);
  if (!found) return null;
  const primes = ramifiedPrimes(pureConductor(field)!);
  const factor = found.type === 'beta' ? principalFactor(field, group, primes) : null;
  const minima = principalFactorMinima(session);
  return {
    type: found.type,
    cosetsWithMinima: found.type === 'beta' ? found.cosetsWithMinima : null,
    primes: primes.map(String),
    cosets: (factor ? factorCosets(field, primes, factor) : []).map(({ norms: [least], hasMinimum }) => ({
      norm: String(least),
      hasMinimum,
      position: minima.find(({ norm }) => BigInt(norm) === least)?.position ?? null,
    })),
    reason: reasonFor(found),
  };
}
