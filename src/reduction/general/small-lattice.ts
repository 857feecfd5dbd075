// A lattice of rank at most 4 in doubles. Its coordinates are exact integers; only the geometry is approximate.
import { scratchDoubles } from '../../arithmetic/scratch';

/** Four integer coordinates; those past the rank are 0. */
export type Point = ArrayLike<number>;

/** A sum of two integers below this is exact. */
export const EXACT = 2 ** 51;

const MOST_LLL_STEPS = 400;

export class SmallLattice {
  readonly basis = [0, 1, 2, 3].map(() => new Float64Array(4));
  /** Gram–Schmidt: the orthogonal vectors, their squared lengths, and μ by rows. */
  private readonly orthogonal = scratchDoubles(16);
  readonly squares = new Float64Array(4);
  private readonly mu = scratchDoubles(16);
  private readonly coefficients = new Float64Array(4);
  private readonly point = new Float64Array(4);
  /** Cleared when a coordinate may have been rounded. Such a lattice lists no points. */
  protected exact = true;

  /** `vectors` is a 4 × 4 matrix by rows: the vector of each coordinate. It is read afresh at each reduction. */
  constructor(
    protected readonly degree: number,
    private readonly vectors: Float64Array,
  ) {}

  /** Starts again from a basis of a sublattice, or from the whole lattice. */
  reset(rows: Point[] | null = null): void {
    this.exact = true;
    for (let i = 0; i < this.degree; i++) {
      for (let k = 0; k < this.degree; k++) {
        this.basis[i][k] = rows ? rows[i][k] : i === k ? 1 : 0;
        if (!(Math.abs(this.basis[i][k]) < EXACT)) this.exact = false;
      }
    }
  }

  /** basis[i] += q·basis[j] */
  protected addMultiple(i: number, j: number, q: number): void {
    const target = this.basis[i];
    const source = this.basis[j];
    const size =
      Math.abs((target[0] += q * source[0])) +
      Math.abs((target[1] += q * source[1])) +
      Math.abs((target[2] += q * source[2])) +
      Math.abs((target[3] += q * source[3]));
    if (!(size < EXACT)) this.exact = false;
  }

  /** Returns the largest |μ| of the row. */
  private orthogonalise(i: number): number {
    const { orthogonal: star, vectors: v } = this;
    const row = this.basis[i];
    const x0 = row[0];
    const x1 = row[1];
    const x2 = row[2];
    const x3 = row[3];
    let a = x0 * v[0] + x1 * v[4] + x2 * v[8] + x3 * v[12];
    let b = x0 * v[1] + x1 * v[5] + x2 * v[9] + x3 * v[13];
    let c = x0 * v[2] + x1 * v[6] + x2 * v[10] + x3 * v[14];
    let d = x0 * v[3] + x1 * v[7] + x2 * v[11] + x3 * v[15];
    let largest = 0;
    for (let j = 0, at = 0; j < i; j++, at += 4) {
      const mu = (a * star[at] + b * star[at + 1] + c * star[at + 2] + d * star[at + 3]) / this.squares[j];
      this.mu[4 * i + j] = mu;
      a -= mu * star[at];
      b -= mu * star[at + 1];
      c -= mu * star[at + 2];
      d -= mu * star[at + 3];
      if (Math.abs(mu) > largest) largest = Math.abs(mu);
    }
    star[4 * i] = a;
    star[4 * i + 1] = b;
    star[4 * i + 2] = c;
    star[4 * i + 3] = d;
    this.squares[i] = a * a + b * b + c * c + d * d;
    return largest;
  }

  /** LLL, in which the first `fixed` vectors stay. False if it stopped early, with a worse basis of the same lattice. */
  reduce(fixed = 0): boolean {
    const { basis, mu, squares } = this;
    let steps = 0;
    for (let i = 0; i < this.degree && this.exact; steps++) {
      const hurried = steps > MOST_LLL_STEPS;
      if (this.orthogonalise(i) > 0.6 && !hurried) {
        for (let j = i - 1; j >= 0; j--) {
          const q = Math.floor(mu[4 * i + j] + 0.5);
          if (q === 0) continue;
          this.addMultiple(i, j, -q);
          for (let k = 0; k < j; k++) mu[4 * i + k] -= q * mu[4 * j + k];
        }
      } else if (
        i > fixed &&
        !hurried &&
        squares[i] < (0.9 - mu[5 * i - 1] * mu[5 * i - 1]) * squares[i - 1]
      ) {
        const shorter = basis[i];
        basis[i] = basis[i - 1];
        basis[--i] = shorter;
      } else i++;
    }
    return this.exact && steps <= MOST_LLL_STEPS;
  }

  /**
   * Visits, up to sign, the points outside the span of the first `skipped` basis vectors whose T₂ exceeds
   * squares[skipped] by an amount in (low, high] (Fincke and Pohst). Returns true once `visit` does.
   */
  enumerate(skipped: number, low: number, high: number, visit: (point: Point) => boolean): boolean {
    return (
      this.exact &&
      this.descend(this.degree - 1, -this.squares[skipped], true, skipped, low, high, visit) &&
      this.exact
    );
  }

  private descend(
    level: number,
    excess: number,
    leading: boolean,
    skipped: number,
    low: number,
    high: number,
    visit: (point: Point) => boolean,
  ): boolean {
    const { coefficients, mu } = this;
    const square = this.squares[level];
    let centre = 0;
    for (let i = level + 1; i < this.degree; i++) centre -= coefficients[i] * mu[4 * i + level];
    const reach = Math.sqrt((high - excess) / square);
    for (
      let c = leading ? (level === skipped ? 1 : 0) : Math.ceil(centre - reach);
      c <= centre + reach;
      c++
    ) {
      coefficients[level] = c;
      const total = excess + square * (c - centre) * (c - centre);
      if (level > 0) {
        if (this.descend(level - 1, total, leading && c === 0, skipped, low, high, visit)) return true;
      } else if (total > low && (!this.writePoint() || visit(this.point))) return true;
    }
    return false;
  }

  /** The point with the coefficients in hand. False if it may have been rounded. */
  private writePoint(): boolean {
    const { basis, coefficients, point } = this;
    let size = 0;
    for (let k = 0; k < 4; k++) {
      const a = coefficients[0] * basis[0][k];
      const b = coefficients[1] * basis[1][k];
      const c = coefficients[2] * basis[2][k];
      const d = coefficients[3] * basis[3][k];
      // Adding 0 turns −0 into 0.
      point[k] = a + b + c + d + 0;
      size += Math.abs(a) + Math.abs(b) + Math.abs(c) + Math.abs(d);
    }
    return (this.exact &&= size < 4 * EXACT);
  }

  /** Visits, up to sign, every non-zero point of squared length at most `square`. The basis must be reduced. */
  enumerateBall(square: number, visit: (point: Point) => boolean): boolean {
    return this.enumerate(0, -Infinity, square - this.squares[0], visit);
  }

  /** Whether every coordinate so far was exact, so that `enumerate` missed nothing. */
  get isExact(): boolean {
    return this.exact;
  }
}
