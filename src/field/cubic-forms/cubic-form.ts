// Binary cubic forms, whose classes under GL₂(ℤ) are the cubic rings (Delone and Faddeev).
import { abs, mod } from '../../arithmetic/integers';
import type { Polynomial } from '../../arithmetic/polynomial';
import type { PowerBasisRows } from '../number-field';
import type { Order } from '../order';

/** ax³ + bx²y + cxy² + dy³. With θ a root, its ring has the basis 1, aθ, aθ² + bθ. */
export type CubicForm = [a: bigint, b: bigint, c: bigint, d: bigint];

/** The form whose value at (x, y) is the index of ℤ[xω₁ + yω₂] in a cubic order. */
export function indexForm({ table }: Order): CubicForm {
  const [square, mixed, last] = [table[1][1], table[1][2], table[2][2]];
  return [square[2], 2n * mixed[2] - square[1], last[2] - 2n * mixed[1], -last[1]];
}

/** F(x + ky, y) */
export function translated([a, b, c, d]: CubicForm, k: bigint): CubicForm {
  const ak = a * k;
  return [a, b + 3n * ak, c + (2n * b + 3n * ak) * k, d + (c + (b + ak) * k) * k];
}

/** F(y, x) */
export const reversed = ([a, b, c, d]: CubicForm): CubicForm => [d, c, b, a];

/** An equivalent form whose first element is xω₁ + yω₂, for coprime x and y. By Euclid's algorithm. */
export function formAt(form: CubicForm, x: bigint, y: bigint): CubicForm {
  return y === 0n ? form : formAt(reversed(translated(form, x / y)), y, x % y);
}

/** P and G such that 3aθ + b is a root of t³ − 3Pt + G. They satisfy 4P³ − G² = 27a²Δ. */
export function seminvariants([a, b, c, d]: CubicForm): [P: bigint, G: bigint] {
  const P = b * b - 3n * a * c;
  return [P, 2n * b * P - 3n * a * (b * c - 9n * a * d)];
}

/** The ring of an irreducible form, on the powers of that x = ±aθ + k which could be canonical. */
export function ringOfForm(form: CubicForm): { polynomial: Polynomial; basis: PowerBasisRows } {
  const [, G] = seminvariants(form);
  const residue = mod(form[1], 3n);
  // The trace is to be 1, or else 0 with a negative constant term. Negating b and d negates θ.
  const keep = residue === 0n ? G < 0n : residue === 2n;
  const [a, b, c, d] = keep ? form : [form[0], -form[1], form[2], -form[3]];
  const k = (b + (residue === 0n ? 0n : 1n)) / 3n;
  const index = abs(a);
  // aθ² + bθ = (x − k)(x − k + b)/a
  const rows = [
    [index, 0n, 0n],
    [0n, index, 0n],
    [mod(k * (k - b), index), mod(b - 2n * k, index), 1n],
  ];
  return {
    polynomial: translated([1n, b, a * c, a * a * d], -k).reverse(),
    basis: { rows, denominator: index },
  };
}
