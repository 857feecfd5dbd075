// A fractional ideal J in doubles, and its quotient by a chosen element x. Each result is proved or declined.
//
// A state is (n, rows): J = ⟨1, row₁/n, …⟩ on the frame's coordinates, with n = [J : O]. The image of an
// element is its value at each real place, and the two parts of its value at each complex one.
import { combine as combineExactly } from '../../arithmetic/matrix';
import { scratchDoubles } from '../../arithmetic/scratch';
import { DECLINED } from '../declined';
import type { Frame } from '../general/frame';
import { type Point, SmallLattice } from '../general/small-lattice';
import { combine, invert, weigh } from './small-matrix';

/** Each image is within this multiple of the element's size, the sum of the absolute values of its terms. */
export const IMAGE_ERROR = 2 ** -46;

export class LatticeCursor {
  readonly degree: number;
  readonly real: number;
  /** The number of doubles in a state: n, and four for each row. */
  readonly width: number;
  /** Its basis is J's, on the frame, times `denominator`. */
  readonly lattice: SmallLattice;
  denominator = 1;
  /** [J : O], which is a fraction if J is integral. */
  index = 1;
  /** Of J's basis, by rows. */
  readonly images = scratchDoubles(16);
  readonly sizes = scratchDoubles(4);

  /** Of x: its coefficients on J's basis, its image, and its absolute value for each entry of that. */
  readonly chosen = new Float64Array(4);
  private readonly image = new Float64Array(4);
  readonly absolute = Float64Array.of(1, 1, 1, 1);
  chosenSize = 0;
  /** [J/x : O] */
  quotientIndex = 1;

  private readonly frameImages = scratchDoubles(16);
  private readonly frameSizes = new Float64Array(4);
  private readonly frameInverse = scratchDoubles(16);
  private readonly frameGain: number;
  private readonly inverse = scratchDoubles(16);
  private gain = 1;
  /** No non-zero element of J has an image shorter than this. */
  private shortest = 0;
  /** Nothing is kept here between calls. */
  readonly work = scratchDoubles(16);
  private readonly first = new Float64Array(4);
  private readonly second = new Float64Array(4);
  private readonly third = new Float64Array(4);

  constructor(readonly frame: Frame) {
    this.degree = frame.degree;
    this.real = frame.field.signature[0];
    this.width = 4 * this.degree - 3;
    frame.vectors.forEach((x, i) => {
      this.frameImages[i] = i % 4 < this.real ? x : x / Math.SQRT2;
      this.frameSizes[i >> 2] = Math.max(this.frameSizes[i >> 2], Math.abs(x));
    });
    this.frameGain = invert(this.frameImages, this.degree, this.frameInverse, this.work);
    this.lattice = new SmallLattice(this.degree, this.frameImages);
  }

  /** Moves to a state, and rewrites it on a reduced basis. */
  load(states: Float64Array, at: number): void {
    const { lattice, degree } = this;
    lattice.reset();
    lattice.basis[0][0] = states[at];
    for (let i = 4; i < 4 * degree; i++) lattice.basis[i >> 2][i & 3] = states[at + i - 3];
    this.prepare(states[at], states[at], 1);
    for (let i = 4; i < 4 * degree; i++) states[at + i - 3] = lattice.basis[i >> 2][i & 3];
  }

  /** Moves to an integral ideal, given by a basis on the frame. */
  loadIdeal(rows: Point[], norm: number): void {
    this.lattice.reset(rows);
    this.prepare(1, 1 / norm, 0);
  }

  private prepare(denominator: number, index: number, fixed: number): void {
    const { lattice, degree } = this;
    if (!lattice.reduce(fixed)) throw DECLINED;
    this.denominator = denominator;
    this.index = index;
    let least = Infinity;
    let largest = 0;
    for (let i = 0; i < degree; i++) {
      combine(lattice.basis[i], 0, this.frameImages, 1 / denominator, this.images, 4 * i);
      this.sizes[i] = weigh(lattice.basis[i], 0, this.frameSizes) / denominator;
      least = Math.min(least, lattice.squares[i]);
      largest = Math.max(largest, this.sizes[i]);
    }
    this.shortest = (0.99 * Math.sqrt(least)) / denominator;
    if (!(IMAGE_ERROR * largest < 1e-6 * this.shortest)) throw DECLINED;
    this.gain = invert(this.images, degree, this.inverse, this.work);
  }

  /** Writes the absolute value at each entry of the image of an element of J, and returns the element's size. */
  measure(point: Point, at: number, image: Float64Array, absolute: Float64Array): number {
    combine(point, at, this.images, 1, image, 0);
    for (let k = 0; k < this.real; k++) absolute[k] = Math.abs(image[k]);
    for (let k = this.real; k < this.degree; k += 2)
      absolute[k] = absolute[k + 1] = Math.sqrt(image[k] * image[k] + image[k + 1] * image[k + 1]);
    return weigh(point, at, this.sizes);
  }

  /** Chooses x, which must be primitive in J. */
  choose(point: Point, at = 0): void {
    const { absolute } = this;
    for (let k = 0; k < 4; k++) this.chosen[k] = point[at + k];
    this.chosenSize = this.measure(point, at, this.image, absolute);
    const error = 2 * IMAGE_ERROR * this.chosenSize;
    let product = this.index;
    let most = product;
    for (let k = 0; k < this.degree; k++) {
      product *= absolute[k];
      most *= absolute[k] + error;
    }
    if (!(most - product < 0.25)) throw DECLINED;
    this.quotientIndex = Math.floor(product + 0.5);
  }

  /** a·b, for images. */
  private multiply(a: Float64Array, b: Float64Array, into: Float64Array): void {
    into[3] = 0;
    for (let k = 0; k < this.real; k++) into[k] = a[k] * b[k];
    for (let k = this.real; k < this.degree; k += 2) {
      into[k] = a[k] * b[k] - a[k + 1] * b[k + 1];
      into[k + 1] = a[k] * b[k + 1] + a[k + 1] * b[k];
    }
  }

  /**
   * Whether a state of index n′ = [J/x : O] is J/x: whether x times each of its rows is in J. That product is
   * in J/n′, so it is in J as soon as it is nearer to a point of J than shortest/n′.
   */
  isQuotient(states: Float64Array, at: number): boolean {
    const { first: row, second: product, third: nearest } = this;
    const apart = this.shortest / (4 * states[at]);
    for (let from = at + 1; from < at + this.width; from += 4) {
      combine(states, from, this.frameImages, 1 / states[at], row, 0);
      this.multiply(this.image, row, product);
      combine(product, 0, this.inverse, 1, nearest, 0);
      for (let k = 0; k < 4; k++) nearest[k] = Math.floor(nearest[k] + 0.5);
      combine(nearest, 0, this.images, 1, row, 0);
      const size = (this.chosenSize * weigh(states, from, this.frameSizes)) / states[at];
      const error = IMAGE_ERROR * (6 * size + weigh(nearest, 0, this.sizes));
      if (!(error * this.gain < 1 / 16 && 2 * error < apart)) throw DECLINED;
      for (let k = 0; k < this.degree; k++) if (Math.abs(row[k] - product[k]) > apart) return false;
    }
    return true;
  }

  /** Euclid's algorithm on the coefficients of x. Leaves in `work` a basis of J, and returns the row that is ±x. */
  private completeBasis(): number {
    const { work: basis, third: rest, degree } = this;
    for (let i = 0; i < 16; i++) basis[i] = i % 5 === 0 ? 1 : 0;
    for (let k = 0; k < 4; k++) rest[k] = this.chosen[k];
    for (;;) {
      let pivot = -1;
      for (let i = 0; i < degree; i++)
        if (rest[i] !== 0 && (pivot < 0 || Math.abs(rest[i]) < Math.abs(rest[pivot]))) pivot = i;
      // Only the other rows are needed.
      if (Math.abs(rest[pivot]) === 1) return pivot;
      let changed = false;
      for (let i = 0; i < degree; i++) {
        if (i === pivot || rest[i] === 0) continue;
        const q = Math.round(rest[i] / rest[pivot]);
        rest[i] -= q * rest[pivot];
        for (let k = 0; k < degree; k++) basis[4 * pivot + k] += q * basis[4 * i + k];
        changed = true;
      }
      if (!changed) throw DECLINED;
    }
  }

  /** Writes the state of J/x. Its integers are those of n′/x times a basis, and n′/x is n times the other conjugates of x. */
  writeQuotient(states: Float64Array, at: number): void {
    const { first: cofactor, second: row, third: product, absolute, image, degree, real } = this;
    const error = 2 * IMAGE_ERROR * this.chosenSize;
    let largest = 0;
    let cofactorError = 0;
    for (let k = 0; k < degree; k++) {
      const partner = k < real ? k : (k - real) % 2 === 0 ? k + 1 : k - 1;
      let value = this.index;
      let most = value;
      for (let j = 0; j < degree; j++) {
        if (j === k) continue;
        most *= absolute[j] + error;
        value *= j < real ? image[j] : j === partner ? 1 : absolute[j];
      }
      cofactor[k] = partner === k ? value : value * image[k] * (partner > k ? 1 : -1);
      largest = Math.max(largest, most);
      cofactorError = Math.max(cofactorError, most - Math.abs(value) * (partner === k ? 1 : absolute[k]));
    }
    const skipped = this.completeBasis();
    states[at++] = this.quotientIndex;
    for (let i = 0; i < degree; i++) {
      if (i === skipped) continue;
      const size = weigh(this.work, 4 * i, this.sizes);
      if (!(2 * size * (cofactorError + 4 * IMAGE_ERROR * largest) * this.frameGain < 1 / 8)) throw DECLINED;
      combine(this.work, 4 * i, this.images, 1, row, 0);
      this.multiply(cofactor, row, product);
      combine(product, 0, this.frameInverse, 1, states, at);
      for (let k = 0; k < 4; k++, at++) states[at] = Math.floor(states[at] + 0.5);
    }
  }

  /** An element of J times `denominator`, on the field's basis. */
  numerator(point: Point): bigint[] {
    const { rows } = this.frame;
    const integers = (values: Point): bigint[] => rows.map((_, i) => BigInt(values[i]));
    return combineExactly(
      combineExactly(
        integers(point),
        rows.map((_, i) => integers(this.lattice.basis[i])),
      ),
      rows,
    );
  }
}
