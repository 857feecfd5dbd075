// The narrow class group: ideals modulo those with a totally positive generator.
import { factor } from '../arithmetic/factor';
import { kronecker, mod } from '../arithmetic/integers';
import type { NumberField } from '../field/number-field';
import type { Form } from '../reduction/quadratic/forms';
import type { ClassGroup } from './class-group';
import { RayClassGroup } from './rays/ray-class-group';

/** The ray class group of the real places. */
export const narrowRays = (field: NumberField, group: ClassGroup): RayClassGroup =>
  new RayClassGroup(field, group, { primes: [], real: [...Array(field.signature[0]).keys()] });

/**
 * One of Gauss's assigned characters, whose values on a form name its genus (Cox, Primes of the form x² + ny², section 3.B):
 * the Kronecker symbol (D/·) of a prime discriminant D: −4, ±8, or ±p ≡ 1 (mod 4).
 */
export type Character = bigint;

export function assignedCharacters(discriminant: bigint): Character[] {
  const odd = factor(discriminant).flatMap(([p]) => (p === 2n ? [] : p % 4n === 1n ? p : -p));
  if (discriminant % 2n !== 0n) return odd;
  // By D/4 modulo 8.
  const atTwo = [[-4n, 8n], [], [8n], [-4n], [-4n], [], [-8n], [-4n]];
  return [...atTwo[Number(mod(discriminant / 4n, 8n))], ...odd];
}

/** Each character on a value of the primitive form that is prime to it. One of a and c is. */
export const genusOf = (characters: Character[], [a, , c]: Form): number[] =>
  characters.map((character) => {
    const modulus = character < 0n ? -character : character;
    return kronecker(character, mod(a, modulus) + modulus) || kronecker(character, mod(c, modulus) + modulus);
  });

/** For a real quadratic order, where Cl⁺ has order h or 2h. Null if the period and the genera do not settle it. */
function narrowByGenera({ discriminant }: NumberField, { invariants, cycles }: ClassGroup): bigint[] | null {
  // An odd period means a unit of norm −1.
  if (cycles && cycles.size(0) % 2 === 1) return invariants;
  const twoParts = invariants.filter((n) => n % 2n === 0n).map((n) => n & -n);
  const doubled = (i: number): bigint[] => invariants.map((n, k) => (k === i ? 2n * n : n));
  // The 2-rank of Cl⁺ is one less than the number of assigned characters.
  if (assignedCharacters(discriminant).length - 1 > twoParts.length) {
    return twoParts.length < invariants.length ? doubled(twoParts.length) : [...invariants, 2n];
  }
  // The order doubles and the rank does not, so one cyclic factor doubles.
  return cycles && twoParts.every((part) => part === twoParts[0]) ? doubled(0) : null;
}

/** The invariant factors, largest first, or null if there is no real place. */
export function narrowClassGroup(field: NumberField, group: ClassGroup): bigint[] | null {
  const places = field.signature[0];
  // With one real place, −1 makes every generator positive.
  if (places < 2) return places === 0 ? null : group.invariants;
  // Units in exact form would cost a survey up to three times as much as these two ways to the same group.
  return (
    (field.degree === 2 && narrowByGenera(field, group)) ||
    (group.narrowInvariants ?? narrowRays(field, group).group.invariants)
  );
}
