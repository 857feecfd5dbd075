// Reduction of a lattice in a complex cubic field, in doubles. Like the step, it proves its result or declines.
//
// A shortest vector for β² + |β′|² is a minimum, so dividing by it gives a reduced lattice.
// CubicGeometry.minimumOf is the plain version.
import { scratchDoubles } from '../../arithmetic/scratch';
import type { CubicFrame } from './cubic-frame';

// A row is the exact integers x, y, z; the images β, Re β′, Im β′; their square sum; and a bound on their size.
const [VALUE, RE, IM, SQUARE, SIZE, WIDTH] = [3, 4, 5, 6, 7, 8];
/** Each image is within this multiple of the row's size. */
const IMAGE_ERROR = 2 ** -48;
const EXACT = 2 ** 52;
const MOST_ROUNDS = 400;

export class LatticeReducer {
  private readonly rows = scratchDoubles(4 * WIDTH);
  /** Offsets of the basis, shortest first once reduced, and of a spare row. */
  private a = 0;
  private b = WIDTH;
  private c = 2 * WIDTH;
  private spare = 3 * WIDTH;
  private sound = true;

  constructor(private readonly frame: CubicFrame) {}

  private set(row: number, x: number, y: number, z: number): void {
    const { rows, frame } = this;
    const re = x + y * frame.re1 + z * frame.re2;
    const im = y * frame.eta1 + z * frame.eta2;
    const value = y * frame.xi1 + z * frame.xi2 + re;
    rows[row] = x;
    rows[row + 1] = y;
    rows[row + 2] = z;
    rows[row + VALUE] = value;
    rows[row + RE] = re;
    rows[row + IM] = im;
    rows[row + SQUARE] = value * value + re * re + im * im;
    rows[row + SIZE] = Math.abs(x) + Math.abs(y) * frame.size1 + Math.abs(z) * frame.size2;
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
    return rows[p + VALUE] * rows[q + VALUE] + rows[p + RE] * rows[q + RE] + rows[p + IM] * rows[q + IM];
  }

  private volume(p: number, q: number, r: number): number {
    const { rows } = this;
    return (
      rows[p + VALUE] * (rows[q + RE] * rows[r + IM] - rows[q + IM] * rows[r + RE]) +
      rows[p + RE] * (rows[q + IM] * rows[r + VALUE] - rows[q + VALUE] * rows[r + IM]) +
      rows[p + IM] * (rows[q + VALUE] * rows[r + RE] - rows[q + RE] * rows[r + VALUE])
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

  /** Adds a generator. Exchanging its remainder for a basis vector at least halves the covolume. */
  include(x: number, y: number, z: number): void {
    this.set(this.spare, x, y, z);
    for (let round = 0; round < MOST_ROUNDS && this.sound; round++) {
      const { a, b, c, spare } = this;
      const inverse = 1 / this.volume(a, b, c);
      const onA = this.volume(spare, b, c) * inverse;
      const onB = this.volume(a, spare, c) * inverse;
      const onC = this.volume(a, b, spare) * inverse;
      const i = Math.floor(onA + 0.5);
      const j = Math.floor(onB + 0.5);
      const k = Math.floor(onC + 0.5);
      this.subtract(spare, i, j, k);
      if (this.rows[spare + SIZE] === 0) return;
      // Dropping the longest vector shrinks the basis fastest, if its coefficient is clearly not 0.
      if (Math.abs(onC - k) > 1e-3) [this.c, this.spare] = [spare, c];
      else if (Math.abs(onB - j) > Math.abs(onA - i)) [this.b, this.spare] = [spare, b];
      else [this.a, this.spare] = [spare, a];
      this.shorten();
    }
    this.sound = false;
  }

  /** Minkowski's conditions, each with room for its rounding errors. They make `a` a shortest vector. */
  private isMinkowski(): boolean {
    const { rows, a, b, c } = this;
    const [aa, bb, cc] = [rows[a + SQUARE], rows[b + SQUARE], rows[c + SQUARE]];
    const [ab, ac, bc] = [this.inner(a, b), this.inner(a, c), this.inner(b, c)];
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

  /**
   * The lattice is (rows)/denominator, with covolume 1/index times the order's. Writes the state of the
   * lattice over its shortest vector γ and returns ln |γ|; or changes nothing and returns NaN.
   */
  finish(denominator: number, index: number, state: Float64Array): number {
    if (!this.sound || !this.isMinkowski()) return NaN;
    const { rows, frame, a, b, c } = this;
    const factor = index / denominator ** 3;
    const longest = rows[a + SIZE] + rows[b + SIZE] + rows[c + SIZE];
    if (!(16 * IMAGE_ERROR * factor * rows[a + SIZE] ** 2 * longest * frame.gain < 0.125)) return NaN;
    const [value, re, im] = [Math.abs(rows[a + VALUE]), rows[a + RE], rows[a + IM]];
    const shadow = factor * (re * re + im * im);
    const shadowRe = factor * rows[a + VALUE] * re;
    const shadowIm = -factor * rows[a + VALUE] * im;
    state[0] = Math.floor(value * shadow + 0.5);
    for (let row = b, at = 1; at < 7; row = c, at += 3) {
      const productRe = rows[row + RE] * shadowRe - rows[row + IM] * shadowIm;
      const productIm = rows[row + RE] * shadowIm + rows[row + IM] * shadowRe;
      frame.round(rows[row + VALUE] * shadow, productRe, productIm, state, at);
    }
    // Of the value and the shadow, the larger one is known to full relative precision.
    return Math.log((value * value > re * re + im * im ? value : state[0] / shadow) / denominator);
  }
}
