// Which residues the norm of an element can have. These conditions are the characters of genus theory.
import { factor } from '../../arithmetic/factor';
import { gcd, least, mod, modPow } from '../../arithmetic/integers';
import type { NumberField } from '../../field/number-field';
import { norm } from '../../field/order';
import { primesAbove } from '../../field/prime-ideals';

/** At a wild prime every element is tried, modulo a power for which there are at most this many. */
const MOST_ELEMENTS = 7000n;

export type NormCondition =
  /** A prime at which the norms are the powers with this exponent, which divides modulus − 1. */
  | { modulus: bigint; exponent: bigint }
  /** A prime power, with the norms that are prime to it. */
  | { modulus: bigint; norms: bigint[] };

/** The same for two integers prime to the modulus just if their ratio is a norm. It is 1 for norms. */
export function residueLabel(condition: NormCondition, n: bigint): bigint {
  const { modulus } = condition;
  if ('exponent' in condition) return modPow(n, (modulus - 1n) / condition.exponent, modulus);
  return least(condition.norms.map((value) => mod(value * n, modulus)));
}

function wildCondition(field: NumberField, p: bigint): NormCondition | null {
  const size = (modulus: bigint): bigint => modulus ** BigInt(field.degree);
  const modulus = [p === 2n ? 8n : p * p, p * p].find((power) => size(power) <= MOST_ELEMENTS);
  if (!modulus) return null;
  const found = new Set<bigint>();
  for (let code = 0n; code < size(modulus); code++) {
    const element = field.table.map((_, i) => (code / modulus ** BigInt(i)) % modulus);
    found.add(mod(norm(field, element), modulus));
  }
  const modulo = (m: bigint): bigint[] =>
    [...new Set([...found].map((n) => n % m))].filter((n) => n % p !== 0n).sort((a, b) => Number(a - b));
  let power = modulus;
  while (power > p && modulo(power / p).length * Number(p) === modulo(power).length) power /= p;
  return BigInt(modulo(power).length) * p === power * (p - 1n)
    ? null
    : { modulus: power, norms: modulo(power) };
}

/**
 * None is known for a smaller order of degree above 2. At a tame prime the norms of units are the e-th powers, where e is the gcd
 * of the ramification indices. `isComplete` is false if a wild prime may hide a further condition.
 */
export function normConditions(field: NumberField): { conditions: NormCondition[]; isComplete: boolean } {
  if (field.within) return { conditions: [], isComplete: false };
  let isComplete = true;
  const conditions = factor(field.discriminant).flatMap(([p]): NormCondition | never[] => {
    const e = primesAbove(field, p).reduce((all, prime) => gcd(all, BigInt(prime.ramification)), 0n);
    const exponent = gcd(e, p - 1n);
    const tame = exponent > 1n ? { modulus: p, exponent } : [];
    if (e % p !== 0n) return tame;
    isComplete &&= field.degree <= 3;
    return wildCondition(field, p) ?? tame;
  });
  return { conditions, isComplete };
}

/** The signs that a norm can have. */
export const normSigns = ({ signature }: NumberField): bigint[] => (signature[0] > 0 ? [1n, -1n] : [1n]);
