// Gauss's assigned characters, whose values on a form name its genus (Cox, Primes of the form x² + ny², section 3.B).
import { factor } from '../arithmetic/factor';
import { kronecker, mod } from '../arithmetic/integers';
import type { Form } from '../reduction/quadratic/forms';

/** The Kronecker symbol (D/·) of a prime discriminant D: −4, ±8, or ±p ≡ 1 (mod 4). */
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
