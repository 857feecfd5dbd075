// A lattice in a small totally real cubic field, with nothing in BigInt. It proves each result or throws DECLINED.
//
// A state (n, x₁, y₁, z₁, x₂, y₂, z₂) holds J = I/L(I) = ⟨1, φ, ψ⟩, where n = [J : O] and nφ = x₁ + y₁ω₁ + z₁ω₂.
import { smallCofactor } from '../../arithmetic/doubles';
import { ensure } from '../../arithmetic/errors';
import { scratchDoubles } from '../../arithmetic/scratch';
import { DECLINED } from '../declined';
import { isSameLattice } from '../same-lattice';
import { ShortBasis } from '../short-basis';
import { cubicNeighbours, MOST_NEIGHBOURS } from './cubic-neighbours';
import type { FormFrame } from './form-frame';
import { IMAGE_ERROR } from './lattice-cursor';

/** The prime ideal (p, ω₁ − r, ω₂ − s), for p below 2¹². */
export type DegreeOnePrime = [p: number, r: number, s: number];

/** The integers of a state stay below this, so that their products with the table's are exact. */
const LARGEST = 2 ** 26;
/** A shortest vector for any weights is a minimum. Equal ones would give the trace form, in which ties are common. */
const WEIGHTS = [1, Math.SQRT1_2, Math.PI / 4];

/** A record is a state, ln |σᵢμ| at the three places, their error, and a bit for each place where the lattice's divisor is negative. */
export const [LOGS, ERROR, SIGNS, WIDTH] = [7, 10, 11, 12];

export class CubicCursor {
  /** The lattice in hand, and the logarithms of the step that led to it. */
  readonly state = scratchDoubles(WIDTH);
  /** What `cubicNeighbours` reads and writes. */
  readonly images = scratchDoubles(16);
  readonly sizes = scratchDoubles(4);
  readonly work = scratchDoubles(5);
  private readonly found = scratchDoubles(4 * MOST_NEIGHBOURS);
  /** The conjugates of 1, ω₁ and ω₂, and bounds on the last two. */
  private readonly frame = scratchDoubles(11);
  /** y = u·plane[0] + v·plane[1] and z likewise, for u = σ₀ − σ₂ and v = σ₁ − σ₂; their gain; and the Gram matrix of ω₁, ω₂ there. */
  private readonly plane = scratchDoubles(8);
  /** Three elements on the frame. */
  private readonly basis = scratchDoubles(9);
  private readonly reducer: ShortBasis;
  private readonly form: number[];

  /** Starts at the ring of integers. */
  constructor({ form, first, second }: FormFrame) {
    const { frame, plane } = this;
    const weighted = scratchDoubles(11);
    [this.form, this.reducer] = [form, new ShortBasis(weighted)];
    frame.set([
      1,
      1,
      1,
      ...first,
      ...second,
      Math.max(...first.map(Math.abs)),
      Math.max(...second.map(Math.abs)),
    ]);
    for (let i = 0; i < 11; i++) weighted[i] = frame[i] * (i < 9 ? WEIGHTS[i % 3] : 1);
    const [u1, v1, u2, v2] = [
      first[0] - first[2],
      first[1] - first[2],
      second[0] - second[2],
      second[1] - second[2],
    ];
    const area = u1 * v2 - u2 * v1;
    // The inverse is only as accurate as the area, which in a reduced basis hardly cancels.
    const cancelling = (frame[9] * frame[10]) / Math.abs(area);
    const gain = (2 * (Math.abs(u1) + Math.abs(v1) + Math.abs(u2) + Math.abs(v2))) / Math.abs(area);
    plane.set([v2 / area, -u2 / area, -v1 / area, u1 / area, (1 + gain) * (1 + cancelling)]);
    plane.set(
      [u1 * u1 + v1 * v1 - u1 * v1, u1 * u2 + v1 * v2 - (u1 * v2 + u2 * v1) / 2, u2 * u2 + v2 * v2 - u2 * v2],
      5,
    );
    this.state.set([1, 0, 1, 0, 0, 0, 1]);
  }

  private conjugate(row: number, k: number): number {
    const { basis, frame } = this;
    return basis[row] + basis[row + 1] * frame[3 + k] + basis[row + 2] * frame[6 + k];
  }

  private sizeOf(row: number): number {
    const { basis, frame } = this;
    return Math.abs(basis[row]) + Math.abs(basis[row + 1]) * frame[9] + Math.abs(basis[row + 2]) * frame[10];
  }

  /** Makes the state that of `basis`/denominator over its first element, a minimum. The lattice has this index over O. */
  private divide(denominator: number, index: number): void {
    const { state, plane, frame } = this;
    const a = this.conjugate(0, 0);
    const b = this.conjugate(0, 1);
    const c = this.conjugate(0, 2);
    const size = this.sizeOf(0);
    const factor = index / (denominator * denominator * denominator);
    const largest = Math.max(Math.abs(a), Math.abs(b), Math.abs(c)) + IMAGE_ERROR * size;
    const error = 5 * IMAGE_ERROR * factor * largest * size;
    if (!(error * largest < 1 / 8)) throw DECLINED;
    state[0] = Math.floor(factor * Math.abs(a * b * c) + 0.5);
    for (let row = 3; row < 9; row += 3) {
      if (!(error * this.sizeOf(row) * plane[4] < 1 / 8)) throw DECLINED;
      const last = factor * a * b * this.conjugate(row, 2);
      const u = factor * b * c * this.conjugate(row, 0) - last;
      const v = factor * a * c * this.conjugate(row, 1) - last;
      const y = (state[row - 1] = Math.floor(u * plane[0] + v * plane[1] + 0.5));
      const z = (state[row] = Math.floor(u * plane[2] + v * plane[3] + 0.5));
      if (!(Math.abs(y) * frame[9] + Math.abs(z) * frame[10] < 2 ** 40)) throw DECLINED;
      state[row - 2] = Math.floor(last - y * frame[5] - z * frame[8] + 0.5);
    }
    // The smallest conjugate has cancelled most, and follows from the norm.
    const least = Math.min(Math.abs(a), Math.abs(b), Math.abs(c));
    if (!(least > IMAGE_ERROR * size)) throw DECLINED;
    state[SIGNS] ^= (a < 0 ? 1 : 0) | (b < 0 ? 2 : 0) | (c < 0 ? 4 : 0);
    const mended = (state[0] * least) / (factor * Math.abs(a * b * c));
    const at = least === Math.abs(a) ? 0 : least === Math.abs(b) ? 1 : 2;
    state[LOGS] = Math.log((at === 0 ? mended : Math.abs(a)) / denominator);
    state[LOGS + 1] = Math.log((at === 1 ? mended : Math.abs(b)) / denominator);
    state[LOGS + 2] = Math.log((at === 2 ? mended : Math.abs(c)) / denominator);
    state[ERROR] =
      4 * IMAGE_ERROR * (size / Math.min(Math.abs(at === 0 ? b : a), Math.abs(at === 2 ? b : c)) + 1);
  }

  /** Gauss's reduction of φ and ψ along 1, which keeps the integers small. */
  shorten(): void {
    const { state, plane, frame } = this;
    for (let [p, q] = [1, 4]; ;) {
      const y = state[p + 1] * plane[5] + state[p + 2] * plane[6];
      const z = state[p + 1] * plane[6] + state[p + 2] * plane[7];
      const along = (state[q + 1] * y + state[q + 2] * z) / (state[p + 1] * y + state[p + 2] * z);
      const k = Math.abs(along) < 0.51 ? 0 : Math.floor(along + 0.5);
      if (k === 0 && p === 4) break;
      if (!(Math.abs(k) * (Math.abs(state[p]) + Math.abs(state[p + 1]) + Math.abs(state[p + 2])) < 2 ** 50))
        throw DECLINED;
      for (let i = 0; i < 3; i++) state[q + i] -= k * state[p + i];
      q = p;
      p = 5 - p;
    }
    for (let at = 1; at < 7; at += 3) {
      state[at] -=
        state[0] *
        Math.floor((state[at] + state[at + 1] * frame[5] + state[at + 2] * frame[8]) / state[0] + 0.5);
      if (!(Math.abs(state[at]) + Math.abs(state[at + 1]) + Math.abs(state[at + 2]) < LARGEST))
        throw DECLINED;
    }
  }

  /** The step in one direction; or with none, every neighbour that is smaller at one place. Returns their number. */
  searchNeighbours(states: Float64Array, at: number, direction = -1): number {
    const { images, sizes, frame } = this;
    const inverse = 1 / states[at];
    for (let i = 1; i < 3; i++) {
      const x = states[at + 3 * i - 2];
      const y = states[at + 3 * i - 1];
      const z = states[at + 3 * i];
      for (let k = 0; k < 3; k++) images[4 * i + k] = (x + y * frame[3 + k] + z * frame[6 + k]) * inverse;
      sizes[i] = (Math.abs(x) + Math.abs(y) * frame[9] + Math.abs(z) * frame[10]) * inverse;
    }
    return cubicNeighbours(this, this.found, direction + 1, true, Math.max(0, direction));
  }

  /** Divides by θ = x + yφ + zψ. With 1 and χ = pφ + qψ it is a basis, where yq − zp = 1. */
  step(states: Float64Array, at: number, direction: number): void {
    const { found, basis } = this;
    const n = states[at];
    const x = found[4 * direction];
    const y = found[4 * direction + 1];
    const z = found[4 * direction + 2];
    if (!(Math.abs(x) + Math.abs(y) + Math.abs(z) < LARGEST)) throw DECLINED;
    const q = z === 0 ? y : Math.sign(y) * smallCofactor(Math.abs(y), Math.abs(z));
    const p = z === 0 ? 0 : (y * q - 1) / z;
    ensure(Number.isInteger(p) && y * q - z * p === 1, '1 and its neighbour are part of a basis');
    for (let i = 0; i < 3; i++) {
      basis[i] = y * states[at + 1 + i] + z * states[at + 4 + i];
      basis[3 + i] = 0;
      basis[6 + i] = p * states[at + 1 + i] + q * states[at + 4 + i];
    }
    basis[0] += x * n;
    basis[3] = n;
    this.state[SIGNS] = states[at + SIGNS];
    this.divide(n, n);
  }

  isAt(states: Float64Array, at: number): boolean {
    const { state } = this;
    const same = states[at] === state[0] && isSameLattice(state, states, at);
    if (same === null) throw DECLINED;
    return same;
  }

  /** Moves to a reduced lattice in the class of a state times a prime; with no state, of the prime itself. */
  reduce(records: Float64Array | null, at: number, [p, r, s]: DegreeOnePrime): void {
    const { reducer, basis } = this;
    const [a, b, c, d] = this.form;
    const n = records ? records[at] : 1;
    if (!records) reducer.begin([p, 0, 0, -r, 1, 0, -s, 0, 1]);
    else {
      basis.fill(0);
      basis[0] = p * n;
      for (let i = 1; i < 7; i++) basis[i + 2] = p * records[at + i];
      reducer.begin(basis);
      reducer.include(-r * n, n, 0);
      reducer.include(-s * n, 0, n);
      for (let from = at + 1; from < at + 7; from += 3) {
        const [x, y, z] = [records[from], records[from + 1], records[from + 2]];
        reducer.include(-r * x - a * c * y - a * d * z, x - (b + r) * y, a * y - r * z);
        reducer.include(-s * x - a * d * y - b * d * z, -s * y - d * z, x + (c - s) * z);
      }
    }
    if (!reducer.isMinkowski()) throw DECLINED;
    for (let i = 0; i < 3; i++) {
      basis[i] = reducer.rows[reducer.a + i];
      basis[3 + i] = reducer.rows[reducer.b + i];
      basis[6 + i] = reducer.rows[reducer.c + i];
    }
    this.state[SIGNS] = records ? records[at + SIGNS] : 0;
    this.divide(n, n / p);
  }
}
