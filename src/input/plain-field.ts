// Fields as programs write them, read without the parser. A survey reads thousands, each of them twice.
import { primitivePolynomial } from '../arithmetic/polynomial';
import type { FieldSpec } from '../field/field-spec';

const NUMBER = /^(sqrt\(|disc\()?(-?\d{1,40})(\)?)$/;
const TERM = /(^-?| ?[-+] ?)(?:(?:(\d{1,30})\*?)?(x)(?:\^([1-8]))?|(\d{1,30}))/y;

/** m, sqrt(d) or disc(D). */
export function plainNumber(text: string): FieldSpec | null {
  const number = NUMBER.exec(text);
  if (!number) return null;
  const name = number[1];
  const digits = number[2];
  if (!name !== !number[3]) return null;
  if (!name) return { kind: 'pure', m: BigInt(digits) };
  return name === 'sqrt('
    ? { kind: 'quadratic', d: BigInt(digits) }
    : { kind: 'order', discriminant: BigInt(digits) };
}

function plainPolynomial(text: string): FieldSpec | null {
  const coefficients = Array<bigint>(9).fill(0n);
  for (TERM.lastIndex = 0; TERM.lastIndex < text.length;) {
    const term = text.length < 200 ? TERM.exec(text) : null;
    if (!term) return null;
    const size = BigInt(term[2] ?? term[5] ?? 1);
    coefficients[term[3] ? Number(term[4] ?? 1) : 0] += term[1].includes('-') ? -size : size;
  }
  while (coefficients.at(-1) === 0n) coefficients.pop();
  return coefficients.length > 2
    ? { kind: 'polynomial', coefficients: primitivePolynomial(coefficients) }
    : null;
}

/** Null for any other text, and for a polynomial of degree below 2. */
export const plainSpec = (text: string): FieldSpec | null => plainNumber(text) ?? plainPolynomial(text);
