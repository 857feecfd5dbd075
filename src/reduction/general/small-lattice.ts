// A lattice of rank at most 4 in doubles. Its coordinates are exact integers; only the geometry is approximate.

/** Four integer coordinates; those past the rank are 0. */
export type Point = ArrayLike<number>;

/** A sum of two integers below this is exact. */
export const EXACT = 2 ** 51;

const MOST_LLL_STEPS = 400;

export class SmallLattice {
  readonly basis = [0, 1, 2, 3].map(() => new Float64Array(4));
  /** Gram–Schmidt: the orthogonal vectors, their squared lengths, and μ by rows. */
  private readonly orthogonal = new Float64Array(16);
  readonly squares = new Float64Array(4);
  private readonly mu = new Float64Array(16);
  private readonly coefficients = new Float64Array(4);
  private readonly point = new Float64Array(4);
  /** Cleared when a coordinate may have been rounded. Such a lattice lists no points. */
  protected exact = true;

  /** `vectors` is a 4 × 4 matrix by rows: the vector of each coordinate. It is read afresh at each reduction. */
  constructor(
    protected readonly degree: number,
    private readonly vectors: Float64Array,
    private readonly dimension = degree,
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
    for (let k = 0; k < 4; k++) {
      target[k] += q * source[k];
      if (!(Math.abs(target[k]) < EXACT)) this.exact = false;
    }
  }

  /** Returns the largest |μ| of the row. */
  private orthogonalise(i: number): number {
    const { orthogonal: star, dimension, vectors: v } = this;
    const row = this.basis[i];
    let largest = 0;
    let square = 0;
    for (let k = 0; k < dimension; k++)
      star[4 * i + k] = row[0] * v[k] + row[1] * v[4 + k] + row[2] * v[8 + k] + row[3] * v[12 + k];
    for (let j = 0; j < i; j++) {
      let product = 0;
      for (let k = 0; k < dimension; k++) product += star[4 * i + k] * star[4 * j + k];
      const mu = (this.mu[4 * i + j] = product / this.squares[j]);
      for (let k = 0; k < dimension; k++) star[4 * i + k] -= mu * star[4 * j + k];
      largest = Math.max(largest, Math.abs(mu));
    }
    for (let k = 0; k < dimension; k++) square += star[4 * i + k] * star[4 * i + k];
    this.squares[i] = square;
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
          const q = Math.round(mu[4 * i + j]);
          if (q === 0) continue;
          this.addMultiple(i, j, -q);
          for (let k = 0; k < j; k++) mu[4 * i + k] -= q * mu[4 * j + k];
        }
      } else if (i > fixed && !hurried && squares[i] < (0.9 - mu[5 * i - 1] ** 2) * squares[i - 1]) {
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
    const { basis, coefficients, degree, mu, point, squares } = this;
    const descend = (level: number, excess: number, leading: boolean): boolean => {
      let centre = 0;
      for (let i = level + 1; i < degree; i++) centre -= coefficients[i] * mu[4 * i + level];
      const reach = Math.sqrt((high - excess) / squares[level]);
      const first = leading ? (level === skipped ? 1 : 0) : Math.ceil(centre - reach);
      for (let c = first; c <= centre + reach; c++) {
        coefficients[level] = c;
        const total = excess + squares[level] * (c - centre) * (c - centre);
        if (level > 0) {
          if (descend(level - 1, total, leading && c === 0)) return true;
        } else if (total > low) {
          let size = 0;
          for (let k = 0; k < degree; k++) {
            let sum = 0;
            for (let i = 0; i < degree; i++) {
              const term = coefficients[i] * basis[i][k];
              sum += term;
              size += Math.abs(term);
            }
            point[k] = sum;
          }
          if (size >= 4 * EXACT) this.exact = false;
          if (!this.exact || visit(point)) return true;
        }
      }
      return false;
    };
    return this.exact && descend(degree - 1, -squares[skipped], true) && this.exact;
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
