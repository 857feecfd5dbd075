import type { AlgebraicNumber } from '../arithmetic/algebraic-number';
import { InputError } from '../arithmetic/errors';
import { abs, mod } from '../arithmetic/integers';
import { type Formula, polynomialGp } from '../output/notation';
import { CubeRoot, type Radical, SquareRoot } from './radical';

/** What a user asked for, read but not yet checked for sense. */
export type FieldSpec =
  /** ℚ(∛m) */
  | { kind: 'pure'; m: bigint }
  /** ℚ(√d) */
  | { kind: 'quadratic'; d: bigint }
  /** The quadratic order of this discriminant. */
  | { kind: 'order'; discriminant: bigint }
  /** The order ℤ[x]/(f), for a monic f with these coefficients; or ℤ + multiple·O, for the integers O of f's field. */
  | { kind: 'generated'; coefficients: bigint[]; multiple?: bigint }
  /** Integer coefficients, constant term first. A nested root arrives as its polynomial. */
  | { kind: 'polynomial'; coefficients: bigint[]; given?: Given };

export interface Generator {
  name: Formula;
  number: AlgebraicNumber;
  /** The degree of the field that it generates together with the earlier ones. */
  degree: number;
}

/** How a field was given, where that was by numbers: ℚ(∛19, ζ₃). */
export interface Given {
  name: Formula;
  /** Reads back as the same numbers. */
  text: string;
  /** What x stands for: ∛19 + ζ₃. */
  root: { name: Formula; number: AlgebraicNumber };
  generators: Generator[];
  /** The equations of the generators that are named by letters. */
  equations: Formula[];
}

/** What a specification says, in terms that hold for every kind. */
export interface Meaning {
  /** `parseField` reads it back as the same polynomial, radical or order. */
  text: string;
  /** Of the number that was typed, or that generates the order. Of a negative cube root, it is that of its size. */
  polynomial(): bigint[];
  /** What is said if the order turns out to be the ring of integers. */
  ifMaximal?: string;
  /** Where a radical was typed, with its radicand as it was. */
  radical?: Radical;
  given?: Given;
}

function ofRadical(radical: Radical): Meaning {
  const { text, radicand, degree, isReal } = radical;
  const polynomial = (): bigint[] => [
    isReal ? -abs(radicand) : -radicand,
    ...Array<bigint>(degree - 1).fill(0n),
    1n,
  ];
  return { text, radical, polynomial };
}

function polynomialOfDiscriminant(discriminant: bigint): bigint[] {
  const odd = mod(discriminant, 4n);
  if (odd > 1n) throw new InputError('A discriminant is 0 or 1 modulo 4.');
  return [(odd - discriminant) / 4n, -odd, 1n];
}

export function meaningOf(spec: FieldSpec): Meaning {
  switch (spec.kind) {
    case 'pure':
      return ofRadical(new CubeRoot(spec.m));
    case 'quadratic':
      return ofRadical(new SquareRoot(spec.d));
    case 'order':
      return {
        text: `disc(${spec.discriminant})`,
        polynomial: () => polynomialOfDiscriminant(spec.discriminant),
      };
    case 'polynomial':
      return {
        text: polynomialGp(spec.coefficients),
        polynomial: () => spec.coefficients,
        given: spec.given,
      };
    case 'generated': {
      const polynomial = polynomialGp(spec.coefficients);
      const text = spec.multiple ? `Z + ${spec.multiple}*O(${polynomial})` : `Z[x]/(${polynomial})`;
      return {
        text,
        polynomial: () => spec.coefficients,
        ifMaximal: 'This order is the whole ring of integers.',
      };
    }
  }
}
