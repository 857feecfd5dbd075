// The skeleton of the tori of a small totally real cubic field, with nothing in BigInt. It proves its result or throws
// DECLINED. TileStore with `skeleton` is the plain version.
//
// A state (n, x₁, y₁, z₁, x₂, y₂, z₂) holds J = I/L(I) = ⟨1, φ, ψ⟩, where n = [J : O] and nφ = x₁ + y₁ω₁ + z₁ω₂.
// The arrays are shared, so only the latest skeleton can be used.
import { ensure } from '../../arithmetic/errors';
import { lastAtMost } from '../../arithmetic/indexing';
import { isSameLattice } from '../same-lattice';
import { ShortBasis } from '../short-basis';
import { cubicNeighbours } from './cubic-neighbours';
import type { FormFrame } from './form-frame';
import { DECLINED, IMAGE_ERROR } from './lattice-cursor';
import { PeriodLattice } from './period-lattice';

/** A tile times the prime ideal (p, ω₁ − r, ω₂ − s), for p below 2¹². Tile 0 is the ring of integers. */
export interface TileTimesPrime {
  tile: number;
  prime: [p: number, r: number, s: number];
}

const MOST_TILES = 1 << 14;
/** The integers of a state stay below this, so that their products with the table's are exact. */
const LARGEST = 2 ** 26;
/** A shortest vector for any weights is a minimum. Equal ones would give the trace form, in which ties are common. */
const WEIGHTS = [1, Math.SQRT1_2, Math.PI / 4];

/** A record is a state, ln |σᵢμ| at the three places, and their error. */
const [LOGS, ERROR, WIDTH] = [7, 10, 11];
const records = new Float64Array(MOST_TILES * WIDTH);
// A hash table on n, by chaining. Entries are tiles plus 1.
const heads = new Int32Array(512);
const chain = new Int32Array(MOST_TILES);

/** The lattice in hand, and the logarithms of the step that led to it. */
const state = new Float64Array(WIDTH);
const mark = new Float64Array(WIDTH);
const loop = new Float64Array(3);
/** The conjugates of 1, ω₁ and ω₂, and bounds on the last two. */
const frame = new Float64Array(11);
/** y = u·plane[0] + v·plane[1] and z likewise, for u = σ₀ − σ₂ and v = σ₁ − σ₂; their gain; and the Gram matrix of ω₁, ω₂ there. */
const plane = new Float64Array(8);
const weighted = new Float64Array(11);
const reducer = new ShortBasis(weighted);
/** Three elements on the frame. */
const basis = new Float64Array(9);
const view = { images: new Float64Array(16), sizes: new Float64Array(4) };
const found = new Float64Array(16);

const conjugate = (row: number, k: number): number =>
  basis[row] + basis[row + 1] * frame[3 + k] + basis[row + 2] * frame[6 + k];
const sizeOf = (row: number): number =>
  Math.abs(basis[row]) + Math.abs(basis[row + 1]) * frame[9] + Math.abs(basis[row + 2]) * frame[10];

/** Makes the state that of `basis`/denominator over its first element, a minimum. The lattice has this index over O. */
function divide(denominator: number, index: number): void {
  const a = conjugate(0, 0);
  const b = conjugate(0, 1);
  const c = conjugate(0, 2);
  const size = sizeOf(0);
  const factor = index / (denominator * denominator * denominator);
  const largest = Math.max(Math.abs(a), Math.abs(b), Math.abs(c)) + IMAGE_ERROR * size;
  const error = 5 * IMAGE_ERROR * factor * largest * size;
  if (!(error * largest < 1 / 8)) throw DECLINED;
  state[0] = Math.floor(factor * Math.abs(a * b * c) + 0.5);
  for (let row = 3; row < 9; row += 3) {
    if (!(error * sizeOf(row) * plane[4] < 1 / 8)) throw DECLINED;
    const last = factor * a * b * conjugate(row, 2);
    const u = factor * b * c * conjugate(row, 0) - last;
    const v = factor * a * c * conjugate(row, 1) - last;
    const y = (state[row - 1] = Math.floor(u * plane[0] + v * plane[1] + 0.5));
    const z = (state[row] = Math.floor(u * plane[2] + v * plane[3] + 0.5));
    if (!(Math.abs(y) * frame[9] + Math.abs(z) * frame[10] < 2 ** 40)) throw DECLINED;
    state[row - 2] = Math.floor(last - y * frame[5] - z * frame[8] + 0.5);
  }
  // The smallest conjugate has cancelled most, and follows from the norm.
  const least = Math.min(Math.abs(a), Math.abs(b), Math.abs(c));
  const mended = (state[0] * least) / (factor * Math.abs(a * b * c));
  const at = least === Math.abs(a) ? 0 : least === Math.abs(b) ? 1 : 2;
  state[LOGS] = Math.log((at === 0 ? mended : Math.abs(a)) / denominator);
  state[LOGS + 1] = Math.log((at === 1 ? mended : Math.abs(b)) / denominator);
  state[LOGS + 2] = Math.log((at === 2 ? mended : Math.abs(c)) / denominator);
  state[ERROR] =
    4 * IMAGE_ERROR * (size / Math.min(Math.abs(at === 0 ? b : a), Math.abs(at === 2 ? b : c)) + 1);
}

/** Gauss's reduction of φ and ψ along 1, which keeps the integers small. */
function shorten(): void {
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
    if (!(Math.abs(state[at]) + Math.abs(state[at + 1]) + Math.abs(state[at + 2]) < LARGEST)) throw DECLINED;
  }
}

function searchNeighbours(states: Float64Array, at: number, directions: number): void {
  const inverse = 1 / states[at];
  for (let i = 1; i < 3; i++) {
    const x = states[at + 3 * i - 2];
    const y = states[at + 3 * i - 1];
    const z = states[at + 3 * i];
    for (let k = 0; k < 3; k++) view.images[4 * i + k] = (x + y * frame[3 + k] + z * frame[6 + k]) * inverse;
    view.sizes[i] = (Math.abs(x) + Math.abs(y) * frame[9] + Math.abs(z) * frame[10]) * inverse;
  }
  cubicNeighbours(view, found, directions);
}

/** Divides by θ = x + yφ + zψ. With 1 and χ = pφ + qψ it is a basis, where yq − zp = ±1. */
function step(states: Float64Array, at: number, direction: number): void {
  const n = states[at];
  const x = found[4 * direction];
  const y = found[4 * direction + 1];
  const z = found[4 * direction + 2];
  if (!(Math.abs(x) + Math.abs(y) + Math.abs(z) < LARGEST)) throw DECLINED;
  let g = y | 0;
  let p = 0;
  let q = 1;
  for (let next = z | 0, nextP = -1, nextQ = 0; next !== 0;) {
    const k = (g / next) | 0;
    const rest = g - k * next;
    const restP = p - k * nextP;
    const restQ = q - k * nextQ;
    g = next;
    p = nextP;
    q = nextQ;
    next = rest;
    nextP = restP;
    nextQ = restQ;
  }
  ensure(Math.abs(g) === 1, '1 and its neighbour are part of a basis');
  for (let i = 0; i < 3; i++) {
    basis[i] = y * states[at + 1 + i] + z * states[at + 4 + i];
    basis[3 + i] = 0;
    basis[6 + i] = p * states[at + 1 + i] + q * states[at + 4 + i];
  }
  basis[0] += x * n;
  basis[3] = n;
  divide(n, n);
}

function isAt(states: Float64Array, at: number): boolean {
  const same = states[at] === state[0] && isSameLattice(state, states, at);
  if (same === null) throw DECLINED;
  return same;
}

function lookUp(): number {
  let entry = heads[state[0] & (heads.length - 1)];
  while (entry !== 0 && !isAt(records, (entry - 1) * WIDTH)) entry = chain[entry - 1];
  return entry - 1;
}

export class CubicSkeleton {
  readonly periods = new PeriodLattice([1, 1, 1]);
  readonly starts: number[] = [];
  private count = 0;
  private readonly form: number[];

  /** Walks the principal class. */
  constructor({ form, first, second }: FormFrame) {
    this.form = form;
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
    heads.fill(0);
    state.set([1, 0, 1, 0, 0, 0, 1]);
    this.walkState();
  }

  classOfTile(tile: number): number {
    return lastAtMost(this.starts.length, (i) => this.starts[i], tile);
  }

  /** How many stored lattices have this index. */
  countOfIndex(n: number): number {
    let count = 0;
    for (let entry = heads[n & (heads.length - 1)]; entry !== 0; entry = chain[entry - 1])
      if (records[(entry - 1) * WIDTH] === n) count++;
    return count;
  }

  private append(): void {
    if (this.count === MOST_TILES) throw DECLINED;
    shorten();
    for (let i = 0; i < WIDTH; i++) records[this.count * WIDTH + i] = state[i];
    const slot = state[0] & (heads.length - 1);
    chain[this.count] = heads[slot];
    heads[slot] = ++this.count;
  }

  private walkState(): void {
    const start = this.count;
    this.starts.push(start);
    state.fill(0, LOGS);
    this.append();
    for (let at = start * WIDTH; at < this.count * WIDTH; at += WIDTH) {
      searchNeighbours(records, at, 3);
      for (let direction = 0; direction < 3; direction++) {
        step(records, at, direction);
        for (let i = LOGS; i < ERROR; i++) state[ERROR] += 2 ** -52 * Math.abs((state[i] += records[at + i]));
        if (!((state[ERROR] += records[at + ERROR]) < 1e-6)) throw DECLINED;
        const known = lookUp();
        if (known < 0) this.append();
        else {
          ensure(known >= start, 'neighbours lie in one class');
          for (let k = 0; k < 3; k++) loop[k] = state[LOGS + k] - records[known * WIDTH + LOGS + k];
          this.periods.include(loop, state[ERROR] + records[known * WIDTH + ERROR]);
        }
      }
    }
  }

  private reduce({ tile, prime: [p, r, s] }: TileTimesPrime): void {
    const [a, b, c, d] = this.form;
    const at = tile * WIDTH;
    const n = records[at];
    if (tile === 0) reducer.begin([p, 0, 0, -r, 1, 0, -s, 0, 1]);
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
    divide(n, n / p);
  }

  walk(lattice: TileTimesPrime): void {
    this.reduce(lattice);
    this.walkState();
  }

  /** Steps in one direction, to a stored tile or until the steps repeat (Brent). */
  find(lattice: TileTimesPrime): number {
    this.reduce(lattice);
    for (let steps = 1; ; steps++) {
      const tile = lookUp();
      if (tile >= 0 || (steps > 1 && isAt(mark, 0))) return tile;
      shorten();
      if ((steps & (steps - 1)) === 0) for (let i = 0; i < LOGS; i++) mark[i] = state[i];
      searchNeighbours(state, 0, 1);
      step(state, 0, 0);
    }
  }
}
