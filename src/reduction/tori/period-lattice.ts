// The logarithms of the units, as the loops of a walk reveal them.
import { ensure } from '../../arithmetic/errors';
import { fixedFromNumber, fixedToNumber } from '../../arithmetic/fixed-point';
import { latticeBasis, regulatorOf } from '../general/unit-lattice';

const BITS = 96;
/** Logarithms within this of a unit's, with an error below it too, are that unit's: no two are within 0.1. */
const SAME_UNIT = 0.02;
const WANTED_BITS = 12;

const dot = (a: ArrayLike<number>, b: number[]): number => {
  let sum = 0;
  for (let i = 0; i < b.length; i++) sum += a[i] * b[i];
  return sum;
};

export class PeriodLattice {
  /** A nearly orthogonal basis: ln |σᵢ| of each unit, the first of them positive. */
  basis: number[][] = [];
  private errors: number[] = [];
  /** Gram and Schmidt's vectors, each over its squared length. */
  private duals: number[][] = [];

  constructor(private readonly weights: number[]) {}

  /** Subtracts the lattice vector that Babai's rounding finds nearest, and returns the error that this adds. */
  reduce(vector: Float64Array | number[]): number {
    let error = 0;
    for (let i = this.basis.length - 1; i >= 0; i--) {
      const q = Math.round(dot(vector, this.duals[i]));
      if (q === 0) continue;
      for (let k = 0; k < this.weights.length; k++) vector[k] -= q * this.basis[i][k];
      error += Math.abs(q) * this.errors[i];
    }
    return error;
  }

  /** Enlarges the lattice by the logarithms of a unit, which it overwrites. */
  include(loop: Float64Array, error: number): void {
    error += this.reduce(loop);
    ensure(error < SAME_UNIT / 2, 'the positions on the torus are accurate');
    let square = 0;
    for (let k = 0; k < loop.length; k++) square += loop[k] * loop[k];
    if (square < SAME_UNIT * SAME_UNIT) return;
    const errors = [...this.errors, error];
    const vectors = [...this.basis, [...loop]].map((vector, i) => ({
      values: vector.map((x) => fixedFromNumber(x, BITS)),
      error: fixedFromNumber(errors[i], BITS),
    }));
    const reduced = latticeBasis(vectors, BITS, WANTED_BITS);
    ensure(reduced !== null && reduced.length < this.weights.length, 'the loops span a lattice');
    this.basis = reduced.map(({ values }) => values.map((x) => fixedToNumber(values[0] < 0n ? -x : x, BITS)));
    this.errors = reduced.map(({ error }) => fixedToNumber(error, BITS));
    const orthogonal: number[][] = [];
    this.duals = [];
    for (const vector of this.basis) {
      const rest = orthogonal.reduce(
        (left, other, j) => left.map((x, k) => x - dot(vector, this.duals[j]) * other[k]),
        vector,
      );
      orthogonal.push(rest);
      this.duals.push(rest.map((x) => x / dot(rest, rest)));
    }
  }

  get regulator(): number {
    ensure(this.basis.length === this.weights.length - 1, 'the loops have full rank');
    return regulatorOf(
      this.basis.map((logs) => logs.map((x) => fixedFromNumber(x, BITS))),
      this.weights,
      BITS,
    );
  }
}
