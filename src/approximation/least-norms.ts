// The least norms in a lattice of a cubic field, by a search that covers every element up to units.
// It needs neither the units nor the ring of integers. docs/approximation.md proves that nothing is missed.
import { ensure, LimitError } from '../arithmetic/errors';
import { tuples } from '../arithmetic/indexing';
import { abs, bitLength, logAbs, ratio } from '../arithmetic/integers';
import { LIMITS } from '../arithmetic/limits';
import { lllTransform } from '../arithmetic/lll';
import { combine, determinant, hermiteForm, type Matrix, multiplyMatrices } from '../arithmetic/matrix';
import { type Progress, silent } from '../arithmetic/progress';
import { primitivePart } from '../field/ideal';
import { type Element, multiply, norm, shadowAndNorm } from '../field/order';
import { forEachShortVector } from '../reduction/general/small-lattice';
import { type NormedLattice, type RealCubic, scaledDiscriminant } from './cubic-pair';

/**
 * The least |N(ξ)|, in units of the lattice's norms, over the ξ that are positive at the real place and have a positive
 * norm, and over those that have a negative one. Null where there is no such ξ, or the search was called off.
 */
export type LeastNorms = [positive: bigint | null, negative: bigint | null];

/** Once the norm 1 is found on this side, the search ends after so many cells. */
export interface Enough {
  side: number;
  cells: number;
}

/** A cell holds the elements whose log₂ |ξᵢ/ξ_last| lie within half of this of its centre. */
const CELL_BITS = 4;
/** In a cell, once the centre is scaled to (1, 1, 1), |ξ|² ≤ 17.07·|N(ξ)|^(2/3). The rest is room for rounding. */
const BALL = 17.5;
const OVERLAP = 0.01;
/** Of the square of the volume, so that the squares of lengths fit a double. */
const MOST_VOLUME_BITS = 900;

/** The lattice divided by one of its short elements. */
interface Frame {
  volume: bigint;
  /** Whether that division exchanged the two sides. */
  flipped: boolean;
  /** The cells that were reached in this frame. */
  reached: Set<string>;
}

interface Cell {
  frame: Frame;
  centre: number[];
  rows: Matrix;
}

interface ReducedCell extends Cell {
  /** The rows as seen from the centre, so that the product of the coordinates is the norm. */
  vectors: number[][];
}

class NormSearch {
  readonly least: LeastNorms = [null, null];
  /** Some unit exchanges the two sides, so they have the same norms. */
  private mixed = false;
  private readonly frames = new Map<string, Frame>();
  private readonly waiting: Cell[] = [];
  private readonly cells: ReducedCell[] = [];
  private readonly real: boolean;
  private readonly volume: bigint;
  private readonly volumeBits: number;
  private points = 0;

  constructor(
    private readonly cubic: RealCubic,
    private readonly lattice: NormedLattice,
    private readonly progress: Progress,
  ) {
    this.real = cubic.field.signature[0] === 3;
    this.volume = abs(determinant(lattice.rows));
    this.volumeBits = bitLength(scaledDiscriminant(cubic.field, lattice));
  }

  /** 1 if the conjugates at the other two places differ in sign. */
  private sideOf(element: Element, elementNorm: bigint): number {
    return Number(
      this.real && this.cubic.embeddings.signAt(element, this.cubic.place) > 0 !== elementNorm > 0n,
    );
  }

  private consider(frame: Frame, element: Element): void {
    const value = norm(this.cubic.field, element);
    const n = (abs(value) * this.volume) / (frame.volume * this.lattice.normUnit);
    const found = this.sideOf(element, value) ^ Number(frame.flipped);
    for (const side of this.mixed ? [0, 1] : [found])
      if (n < (this.least[side] ?? n + 1n)) this.least[side] = n;
  }

  private frameOf(rows: Matrix, flipped: boolean): Frame {
    const volume = abs(determinant(rows));
    const key = hermiteForm(rows, volume).join();
    const frame = this.frames.get(key) ?? { volume, flipped, reached: new Set() };
    this.frames.set(key, frame);
    if (frame.flipped !== flipped && !this.mixed) {
      this.mixed = true;
      const [a, b] = this.least;
      this.least.fill(a && b ? (a < b ? a : b) : (a ?? b));
    }
    return frame;
  }

  private reduce({ frame, centre, rows }: Cell): ReducedCell {
    const shifts = this.real ? [...centre, 0] : [centre[0], 0, 0];
    const height = Math.max(...rows.flat().map(bitLength));
    const bits = 80 + 2 * Math.max(...shifts.map(Math.abs)) + 2 * this.volumeBits + 3 * height;
    const seen = rows.map((row) =>
      this.cubic.embeddings.values(row, bits).map((x, i) => x >> BigInt(shifts[i])),
    );
    const transform = lllTransform(seen);
    // Dividing by 2^twos·rest makes the product of the coordinates the norm in the lattice's units.
    const size = logAbs(frame.volume * this.lattice.normUnit) - logAbs(this.volume);
    const exponent = bits + (size / Math.LN2 - shifts[0] - shifts[1]) / 3;
    const [twos, rest] = [1n << BigInt(Math.floor(exponent)), 2 ** (exponent % 1)];
    const vectors = multiplyMatrices(transform, seen).map((row) => row.map((x) => ratio(x, twos) / rest));
    return { frame, centre, rows: multiplyMatrices(transform, rows), vectors };
  }

  /** Passes to the frame of the cell's shortest element, and there to the cells that cover this one with room to spare. */
  private spread({ frame, centre, rows }: ReducedCell): void {
    const { field, embeddings } = this.cubic;
    const [cofactor, value] = shadowAndNorm(field, rows[0]);
    const divided = primitivePart(rows.map((row) => multiply(field, row, cofactor)));
    const next = this.frameOf(divided, frame.flipped !== (this.sideOf(rows[0], value) === 1));
    const logs = embeddings.logs(rows[0], 24).map((log) => Number(log) / 2 ** 24 / Math.LN2);
    const ranges = centre.map((middle, i) => {
      const moved = (middle - logs[i] + logs[centre.length]) / CELL_BITS;
      const [low, high] = [Math.round(moved - 0.5 - OVERLAP), Math.round(moved + 0.5 + OVERLAP)];
      return Array.from({ length: high - low + 1 }, (_, k) => (low + k) * CELL_BITS);
    });
    for (const other of tuples(ranges)) {
      if (next.reached.has(other.join())) continue;
      next.reached.add(other.join());
      this.waiting.push({ frame: next, centre: other, rows: divided });
    }
  }

  private get settled(): boolean {
    return this.least[0] === 1n && (!this.real || this.least[1] === 1n);
  }

  /** Lists the cells, and bounds the norms by their short elements. False if it was called off. */
  private cover(enough?: Enough): boolean {
    // As the volume grows a cell costs more, and the units are either very small or far out of reach.
    const share = Math.min(1, Math.max((40 / this.volumeBits) ** 3, 6 / this.volumeBits));
    const mostCells = this.volumeBits > MOST_VOLUME_BITS ? 0 : LIMITS.leastNormCells * share;
    for (const cell of this.waiting) {
      if (this.settled) return true;
      const isTooMany = this.cells.length >= mostCells;
      if (enough && this.least[enough.side] === 1n && (isTooMany || this.cells.length >= enough.cells))
        return false;
      if (isTooMany)
        throw new LimitError('The units of this lattice are too large for a search of its least norms.');
      this.progress('Searching for the least norms');
      const reduced = this.reduce(cell);
      this.cells.push(reduced);
      this.consider(cell.frame, reduced.rows[0]);
      this.spread(reduced);
    }
    return true;
  }

  /** Every element of the cell with a norm up to `bound` that would improve on its side. */
  private searchCell({ frame, rows, vectors }: ReducedCell, bound: number): void {
    const [a, b, c] = vectors;
    forEachShortVector(vectors, BALL * bound ** (2 / 3), (point) => {
      if (++this.points > LIMITS.leastNormPoints)
        throw new LimitError('The least norm of one sign is too large to search for.');
      const y = [0, 1, 2].map((i) => point[0] * a[i] + point[1] * b[i] + point[2] * c[i]);
      const value = this.real ? y[0] * y[1] * y[2] : y[0] * (y[1] * y[1] + y[2] * y[2]);
      const side = Number(value * y[this.cubic.place] < 0) ^ Number(frame.flipped);
      if (Math.abs(value) * (1 - 1e-6) < Number(this.least[side] ?? Infinity) - 0.5)
        this.consider(frame, combine(point.map(BigInt), rows));
    });
  }

  run(enough?: Enough): LeastNorms {
    const { rows } = this.lattice;
    const frame = { volume: this.volume, flipped: false, reached: new Set<string>() };
    for (const row of rows) this.consider(frame, row);
    this.waiting.push({ frame, centre: this.real ? [0, 0] : [0], rows });
    if (!this.cover(enough)) return this.least.map((n) => (n === 1n ? n : null)) as LeastNorms;
    const greatest = (): number =>
      Math.max(...this.least.slice(0, this.real ? 2 : 1).map((n) => Number(n ?? Infinity)));
    for (let [searched, bound] = [0, 8]; greatest() > searched + 1; [searched, bound] = [bound, 8 * bound]) {
      ensure(this.cells.length > 0, 'the cells cover the lattice');
      this.cells.forEach((cell, i) => {
        this.progress('Proving the norms least', i / this.cells.length);
        this.searchCell(cell, Math.min(bound, greatest()));
      });
    }
    return this.least;
  }
}

export const leastNorms = (
  cubic: RealCubic,
  lattice: NormedLattice,
  progress: Progress = silent,
  enough?: Enough,
): LeastNorms => new NormSearch(cubic, lattice, progress).run(enough);

/** No pair whose dual is a multiple of the lattice has a greater c₀². */
export function ceilingOf([positive, negative]: LeastNorms, discriminant: bigint): number | null {
  const square =
    discriminant < 0n ? positive && positive ** 2n : positive && negative && 4n * positive * negative;
  return square === null ? null : Math.exp((logAbs(square) - logAbs(discriminant)) / 2);
}
