// A pair θ₁, θ₂ in a cubic field, and the dual lattice whose elements are its approximations. See docs/approximation.md.
import { InputError } from '../arithmetic/errors';
import { withEnoughBits } from '../arithmetic/fixed-point';
import { abs, bitLength, content, ratio } from '../arithmetic/integers';
import {
  adjugate,
  combine,
  determinant,
  type Matrix,
  multiplyMatrices,
  scale,
  transpose,
} from '../arithmetic/matrix';
import { type Polynomial, polynomialDiscriminant } from '../arithmetic/polynomial';
import { Embeddings } from '../field/embeddings';
import { primitivePart } from '../field/ideal';
import { fieldOnBasis, fromPowerBasis, type NumberField } from '../field/number-field';
import {
  commonDenominator,
  type Element,
  fromInteger,
  norm,
  type Order,
  type Quotient,
  traceForm,
} from '../field/order';

/** A cubic field as a field of real numbers. */
export interface RealCubic {
  field: NumberField;
  embeddings: Embeddings;
  place: number;
}

/** A lattice on the basis of the field's order. The norm of each element is a multiple of `normUnit`. */
export interface NormedLattice {
  rows: Matrix;
  normUnit: bigint;
}

export interface CubicPair extends RealCubic {
  /** d, dθ₁ and dθ₂ for a common denominator d. */
  basis: Matrix;
  /** The rows times `dualScale`, a positive fraction, are the trace-dual basis of 1, θ₁, θ₂. */
  dual: NormedLattice;
  dualScale: [bigint, bigint];
}

export const noSuchRoot = (count: number, root: number): InputError =>
  new InputError(`The polynomial has ${count} real root${count > 1 ? 's' : ''}, so no root number ${root}.`);

/**
 * For an irreducible primitive cubic, whose real roots are counted upwards from 1. The order is the ring of the
 * cubic form, so that nothing has to be factored.
 */
export function realCubic(polynomial: Polynomial, root?: number): RealCubic {
  const [, , b, a] = polynomial;
  const real = polynomialDiscriminant(polynomial) > 0n ? 3 : 1;
  if (root !== undefined && root > real) throw noSuchRoot(real, root);
  const rows = [
    [1n, 0n, 0n],
    [0n, a, 0n],
    [0n, a === 1n ? 0n : b, a],
  ];
  const field = fieldOnBasis(polynomial, { rows, denominator: 1n }, [real, (3 - real) / 2]);
  return { field, embeddings: new Embeddings(field), place: real - (root ?? real) };
}

/** An integer-valued cubic polynomial has the same gcd at these points as at all others. */
const NODES = [0n, 1n, 2n, 3n].flatMap((i, _, all) =>
  all.flatMap((j) => all.filter((k) => i + j + k > 0n && i + j + k <= 3n).map((k) => [i, j, k])),
);

export function normedLattice(order: Order, rows: Matrix): NormedLattice {
  const values = NODES.map((node) => norm(order, combine(node, rows)));
  return { rows, normUnit: content(values) };
}

/** The trace-dual basis, as primitive rows and the positive fraction that they are to be multiplied by. */
export function traceDual(order: Order, basis: Matrix): [rows: Matrix, scale: [bigint, bigint]] {
  const pairing = multiplyMatrices(traceForm(order.table), transpose(basis));
  const volume = determinant(pairing);
  const rows = adjugate(pairing).map((row) => scale(row, volume < 0n ? -1n : 1n));
  return [primitivePart(rows), [content(rows.flat()), abs(volume)]];
}

/** By default the pair is x and x². */
export function cubicPair(cubic: RealCubic, given?: Quotient[]): CubicPair {
  const { field } = cubic;
  const pair = given ?? [fromPowerBasis(field, [0n, 1n, 0n]), fromPowerBasis(field, [0n, 0n, 1n])];
  const { rows: numerators, denominator: common } = commonDenominator(pair);
  const basis = [fromInteger(field, common), ...numerators];
  if (determinant(basis) === 0n) {
    throw new InputError(
      'The pair is dependent: 1, A and B satisfy a linear relation over ℚ, so they are no basis of the field.',
    );
  }
  const [rows, [top, bottom]] = traceDual(field, basis);
  return { ...cubic, basis, dual: normedLattice(field, rows), dualScale: [top * common, bottom] };
}

/** The square of the lattice's volume, in units of its norms, rounded down. An invertible ideal has that of its order. */
export const scaledDiscriminant = (order: Order, { rows, normUnit }: NormedLattice): bigint =>
  (order.discriminant * determinant(rows) ** 2n) / normUnit ** 2n;

/** An element's value at the field's real place, to the full precision of a double. */
export function realValue({ embeddings, place }: RealCubic, numerator: Element, denominator = 1n): number {
  if (numerator.every((x) => x === 0n)) return 0;
  return withEnoughBits(96, (bits) => {
    const value = embeddings.values(numerator, bits)[place];
    return bitLength(value) > 60 ? ratio(value, denominator << BigInt(bits)) : null;
  });
}
