// Minkowski's reduction of a lattice in a cubic field, in doubles. It proves its result or declines.
import { scratchDoubles } from '../arithmetic/scratch';

// A row is the exact integers x, y, z; three real images; their square sum; and a bound on their size.
const U = 3;
const V = 4;
const W = 5;
const SQUARE = 6;
const SIZE = 7;
const WIDTH = 8;
export const [ROW_IMAGES, ROW_SIZE] = [U, SIZE];
/** Each image is within this multiple of the row's size. */
export const IMAGE_ERROR = 2 ** -48;
const EXACT = 2 ** 52;
/** Above this size, a skew basis would soon need multiples that are not exact, so it is reduced at every exchange. */
const ROOMY = 2 ** 42;
const MOST_ROUNDS = 400;

export class ShortBasis {
  readonly rows = scratchDoubles(4 * WIDTH);
  /** Offsets of the basis, shortest first once reduced, and of a spare row. */
  a = 0;
  b = WIDTH;
  c = 2 * WIDTH;
  private spare = 3 * WIDTH;
  private sound = true;

  /** The images of 1, ω₁ and ω₂, and then bounds on those of ω₁ and ω₂. Those of 1 are at most 1. */
  constructor(private readonly images: Float64Array) {}

  private set(row: number, x: number, y: number, z: number): void {
    const { rows, images } = this;
    const u = x * images[0] + y * images[3] + z * images[6];
    const v = x * images[1] + y * images[4] + z * images[7];
    const w = x * images[2] + y * images[5] + z * images[8];
    rows[row] = x;
    rows[row + 1] = y;
    rows[row + 2] = z;
    rows[row + U] = u;
    rows[row + V] = v;
    rows[row + W] = w;
    rows[row + SQUARE] = u * u + v * v + w * w;
    rows[row + SIZE] = Math.abs(x) + Math.abs(y) * images[9] + Math.abs(z) * images[10];
    if (!(rows[row + SIZE] < EXACT)) this.sound = false;
  }

  /** row −= i·a + j·b + k·c */
  private subtract(row: number, i: number, j: number, k: number): void {
    const { rows, a, b, c } = this;
    const taken = Math.abs(i) * rows[a + SIZE] + Math.abs(j) * rows[b + SIZE] + Math.abs(k) * rows[c + SIZE];
    if (!(taken < EXACT)) this.sound = false;
    this.set(
      row,
      rows[row] - (i * rows[a] + j * rows[b] + k * rows[c]),
      rows[row + 1] - (i * rows[a + 1] + j * rows[b + 1] + k * rows[c + 1]),
      rows[row + 2] - (i * rows[a + 2] + j * rows[b + 2] + k * rows[c + 2]),
    );
  }

  private inner(p: number, q: number): number {
    const { rows } = this;
    return rows[p + U] * rows[q + U] + rows[p + V] * rows[q + V] + rows[p + W] * rows[q + W];
  }

  /** The determinant of the images of three rows. */
  private volume(p: number, q: number, r: number): number {
    const { rows } = this;
    return (
      rows[p + U] * (rows[q + V] * rows[r + W] - rows[q + W] * rows[r + V]) +
      rows[p + V] * (rows[q + W] * rows[r + U] - rows[q + U] * rows[r + W]) +
      rows[p + W] * (rows[q + U] * rows[r + V] - rows[q + V] * rows[r + U])
    );
  }

  /** The greedy algorithm. It only proposes: `isMinkowski` decides. */
  private shorten(): void {
    const { rows } = this;
    for (let round = 0; round < MOST_ROUNDS && this.sound; round++) {
      const { a, b, c } = this;
      const aa = rows[a + SQUARE];
      const k = Math.floor(this.inner(a, b) / aa + 0.5);
      if (k !== 0) this.subtract(b, k, 0, 0);
      const bb = rows[b + SQUARE];
      if (bb < aa) {
        this.a = b;
        this.b = a;
        continue;
      }
      const ab = this.inner(a, b);
      const ac = this.inner(a, c);
      const bc = this.inner(b, c);
      const j = Math.floor((bc * aa - ac * ab) / (aa * bb - ab * ab));
      const below = Math.floor((ac - j * ab) / aa + 0.5);
      const above = Math.floor((ac - (j + 1) * ab) / aa + 0.5);
      const changeBelow = below * (below * aa + 2 * (j * ab - ac)) + j * (j * bb - 2 * bc);
      const changeAbove = above * (above * aa + 2 * ((j + 1) * ab - ac)) + (j + 1) * ((j + 1) * bb - 2 * bc);
      if (changeBelow < changeAbove) this.subtract(c, below, j, 0);
      else this.subtract(c, above, j + 1, 0);
      if (rows[c + SQUARE] >= bb) return;
      this.b = c;
      this.c = b;
    }
  }

  /** Starts from a basis, given as nine integers. */
  begin(basis: ArrayLike<number>): void {
    this.sound = true;
    this.set(this.a, basis[0], basis[1], basis[2]);
    this.set(this.b, basis[3], basis[4], basis[5]);
    this.set(this.c, basis[6], basis[7], basis[8]);
    this.shorten();
  }

  /** Dropping the longest vector shrinks the basis fastest, if the remainder's coefficient on it is clearly not 0. */
  private gainOf(row: number, coefficient: number): number {
    return Math.abs(coefficient) > 1e-3 ? this.rows[row + SQUARE] : Math.abs(coefficient) - 1;
  }

  /** Adds a generator. Exchanging its remainder for a basis vector at least halves the covolume. */
  include(x: number, y: number, z: number): void {
    this.set(this.spare, x, y, z);
    for (let round = 0; round < MOST_ROUNDS && this.sound; round++) {
      const { a, b, c, spare } = this;
      // Cramer's rule.
      const volume = this.volume(a, b, c);
      const onA = this.volume(spare, b, c) / volume;
      const onB = this.volume(spare, c, a) / volume;
      const onC = this.volume(spare, a, b) / volume;
      const i = Math.floor(onA + 0.5);
      const j = Math.floor(onB + 0.5);
      const k = Math.floor(onC + 0.5);
      this.subtract(spare, i, j, k);
      if (this.rows[spare + SIZE] === 0) return round > 0 ? this.shorten() : undefined;
      const gainA = this.gainOf(a, onA - i);
      const gainB = this.gainOf(b, onB - j);
      this.spare = this.gainOf(c, onC - k) >= Math.max(gainA, gainB) ? c : gainB >= gainA ? b : a;
      if (this.spare === c) this.c = spare;
      else if (this.spare === b) this.b = spare;
      else this.a = spare;
      if (this.rows[spare + SIZE] > ROOMY) this.shorten();
    }
    this.sound = false;
  }

  /** Minkowski's conditions, each with room for its rounding errors. They make `a` a shortest vector. */
  isMinkowski(): boolean {
    if (!this.sound) return false;
    const { rows, a, b, c } = this;
    const aa = rows[a + SQUARE];
    const bb = rows[b + SQUARE];
    const cc = rows[c + SQUARE];
    const ab = this.inner(a, b);
    const ac = this.inner(a, c);
    const bc = this.inner(b, c);
    const short = rows[a + SIZE] + rows[b + SIZE];
    const all = short + rows[c + SIZE];
    const slack = Math.min(
      bb - aa,
      aa - 2 * Math.max(Math.abs(ab), Math.abs(ac)),
      bb - 2 * Math.abs(bc),
      aa + bb + 2 * ab - 2 * Math.abs(ac + bc),
      aa + bb - 2 * ab - 2 * Math.abs(ac - bc),
    );
    return slack > 64 * IMAGE_ERROR * short * all && cc - bb > 64 * IMAGE_ERROR * all * all;
  }
}
