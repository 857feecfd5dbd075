// What a set of relations says: a group that maps onto the class group, units, and generators of principal ideals.
import { PAIR_BITS } from '../../arithmetic/double-double';
import { ensure, LimitError } from '../../arithmetic/errors';
import { bitLength, product } from '../../arithmetic/integers';
import { congruenceKernel } from '../../arithmetic/kernel-mod';
import { LIMITS } from '../../arithmetic/limits';
import type { Matrix, Vector } from '../../arithmetic/matrix';
import type { Progress } from '../../arithmetic/progress';
import {
  addLogs,
  divideLogs,
  type FixedLogs,
  latticeBasis,
  type Logs,
  reduceByLattice,
} from '../../reduction/general/unit-lattice';
import { narrowByRelations } from '../signed-relations';
import { RowBasis } from './dense-elimination';
import type { Exponents } from './factor-base';
import type { Relation } from './source';
import { SparseElimination, substitute } from './sparse-elimination';

/** Up to here the precision of two doubles is nearly always enough. */
const SMALL_DETERMINANT_BITS = 12;

export class RelationMatrix {
  readonly sparse: SparseElimination;
  /** The open rows on the open columns. */
  readonly dense: Matrix;
  /** The order of the group that the relations present; 0 if it is infinite. */
  readonly order: bigint = 0n;
  /** Primes that more relations should involve, should these not be enough. */
  readonly weakPrimes: number[];
  private readonly basis: RowBasis;
  /** The other rows, written on the basis, and their combinations that are units. */
  private readonly solutions: Matrix = [];
  private readonly kernel: Matrix = [];
  private computed: { bits: number; rows: Logs[]; units: Logs[] } | null = null;

  constructor(
    private readonly weights: number[],
    private readonly relations: Relation[],
    width: number,
    progress: Progress,
  ) {
    this.sparse = new SparseElimination(relations, width);
    const { rows, openRows, openColumns } = this.sparse;
    this.dense = openRows.map((i) => openColumns.map((j) => BigInt(rows[i][j])));
    const empty = openColumns.filter((j) => openRows.every((i) => rows[i][j] === 0));
    // An empty column settles that the rank is short.
    const used = empty.length > 0 ? [] : this.dense;
    this.basis = new RowBasis(used, openColumns.length, (fraction) =>
      progress('Eliminating primes', fraction),
    );
    this.weakPrimes = empty.length > 0 ? empty : this.basis.missing.map((j) => openColumns[j]);
    if (this.weakPrimes.length > 0) return;
    this.weakPrimes = openColumns.slice(-4);
    this.solutions = this.basis.others.map((i) => this.basis.solve(this.dense[i]));
    this.kernel = congruenceKernel(this.solutions, this.basis.determinant);
    this.order = this.basis.determinant / product(this.kernel.map((y, i) => y[i]));
  }

  /** For complete relations. */
  narrowInvariants(): bigint[] | undefined {
    const { operations, openRows, openColumns } = this.sparse;
    const places = this.weights.flatMap((weight, place) => (weight === 1 ? [place] : []));
    if (!this.relations[0].isNegativeAt) return undefined;
    const signs = this.relations.map((relation) => places.map((k) => Number(relation.isNegativeAt!(k))));
    for (let k = 0; k < operations.length; k += 3)
      if (operations[k + 2] & 1)
        signs[operations[k + 1]].forEach((sign, i) => (signs[operations[k]][i] ^= sign));
    const rows = openRows.map((row, i) => [...this.dense[i], ...signs[row].map(BigInt)]);
    return narrowByRelations(rows, openColumns.length, places.length, this.order);
  }

  /** The logarithms of the element behind each row after the sparse stage. The last place follows from the norm. */
  private rowLogs(bits: number, progress: Progress): Logs[] {
    const { rows, operations } = this.sparse;
    const logs = rows.map((_, i) => {
      progress('Taking logarithms', i / rows.length);
      return this.relations[i].logs(bits);
    });
    for (let k = 0; k < operations.length; k += 3) {
      logs[operations[k]] = addLogs(logs[operations[k]], logs[operations[k + 1]], BigInt(operations[k + 2]));
    }
    return logs;
  }

  /** determinant·logs − Σ solution[k]·(logs of basis row k): a unit, if `logs` belongs to the row solved for. */
  private cancelled(logs: Logs, solution: Vector, rows: Logs[]): Logs {
    const { chosen, determinant } = this.basis;
    const scaled = addLogs(logs, logs, determinant - 1n);
    return solution.reduce((sum, x, k) => addLogs(sum, rows[this.sparse.openRows[chosen[k]]], -x), scaled);
  }

  /** Σ y[i]·parts[i]/determinant, with the last place added for an element of norm 1. */
  private combined(y: Vector, parts: Logs[]): Logs {
    const zero = { values: parts[0].values.map(() => 0n), error: 0n };
    const sum = parts.reduce((total, part, i) => (y[i] === 0n ? total : addLogs(total, part, y[i])), zero);
    const { values, error } = divideLogs(sum, this.basis.determinant);
    const weights = this.weights.map(BigInt);
    const last = -values.reduce((total, x, i) => total + weights[i] * x, 0n) / weights[values.length];
    return { values: [...values, last], error: 3n * error + 1n };
  }

  private cancelledOthers(rows: Logs[]): Logs[] {
    return this.basis.others.map((i, k) =>
      this.cancelled(rows[this.sparse.openRows[i]], this.solutions[k], rows),
    );
  }

  /** Raises the precision until `use` finds its error small enough. */
  private withPrecision<T>(
    least: number,
    progress: Progress,
    use: (state: NonNullable<typeof this.computed>) => T | null,
  ): T {
    for (
      let bits = Math.max(least, this.computed?.bits ?? 0);
      bits <= LIMITS.unitLogarithmBits;
      bits += bits >> 1
    ) {
      if (this.computed?.bits !== bits) {
        const rows = this.rowLogs(bits, progress);
        const parts = this.cancelledOthers(rows);
        const units = latticeBasis(
          this.kernel.map((y) => this.combined(y, parts)),
          bits,
        );
        if (!units) continue;
        this.computed = { bits, rows, units };
      }
      const result = use(this.computed);
      if (result) return result;
    }
    throw new LimitError(`The logarithms of the units need more than ${LIMITS.unitLogarithmBits} bits.`);
  }

  /** A basis of the units that the relations give, modulo roots of unity. Its rank may be short. */
  units(progress: Progress): FixedLogs[] {
    const rank = this.weights.length - 1;
    if (rank === 0) return [];
    // The kernel's coefficients are as long as the determinant, and reducing the lattice loses as much again.
    const size = bitLength(this.basis.determinant);
    const least = size <= SMALL_DETERMINANT_BITS ? PAIR_BITS : 112 + Math.ceil((1.5 + rank / 2) * size);
    return this.withPrecision(least, progress, ({ units, bits }) =>
      units.map(({ values }) => ({ values, bits })),
    );
  }

  /**
   * The logarithms of a generator of (element)/(a principal product of primes), as small as units can make them.
   * `given` supplies the element's own, less a share of the quotient's norm, so that the result sums to 0.
   */
  quotientLogs(given: (bits: number) => Logs, exponents: Exponents, progress: Progress): FixedLogs {
    const { rest, multiples } = substitute(this.sparse, exponents);
    const solution = this.basis.solve(rest);
    // The product is in the span of the relations, so this combination takes it exactly once.
    const [y] = congruenceKernel([solution, ...this.solutions], this.basis.determinant);
    ensure(y[0] === 1n, 'the product of primes is principal');
    return this.withPrecision(
      160 + 3 * bitLength(this.basis.determinant),
      progress,
      ({ bits, rows, units }) => {
        const start = this.sparse.pivots.reduce(
          (sum, { row }, k) => addLogs(sum, rows[row], -multiples[k]),
          given(bits),
        );
        const logs = this.combined(y, [this.cancelled(start, solution, rows), ...this.cancelledOthers(rows)]);
        const reduced = reduceByLattice(logs, units, bits);
        return reduced && { values: reduced.values, bits };
      },
    );
  }
}
