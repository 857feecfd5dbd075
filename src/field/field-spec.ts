/** What a user asked for, read but not yet checked for sense. */
export type FieldSpec =
  /** ℚ(∛m) */
  | { kind: 'pure'; m: bigint }
  /** ℚ(√d) */
  | { kind: 'quadratic'; d: bigint }
  /** The quadratic order of this discriminant. */
  | { kind: 'order'; discriminant: bigint }
  /** The order ℤ[x]/(f), for a monic f with these coefficients. */
  | { kind: 'generated'; coefficients: bigint[] }
  /** Integer coefficients, constant term first. A nested root arrives as its polynomial. */
  | { kind: 'polynomial'; coefficients: bigint[] };
