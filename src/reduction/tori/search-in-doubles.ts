// The search for the neighbours of 1 in any signature, in doubles. Sizes too close to tell are compared exactly.
import { scratchDoubles } from '../../arithmetic/scratch';
import { DECLINED } from '../declined';
import { type GeneralGeometry, logMinkowskiVolume, SLACK } from '../general/general-geometry';
import { type Point, SmallLattice } from '../general/small-lattice';
import { IMAGE_ERROR, type LatticeCursor } from './lattice-cursor';
import type { BoxSearch } from './neighbours';
import { weigh } from './small-matrix';

/** An element of the cursor's lattice. */
export interface MeasuredPoint {
  coefficients: number[];
  /** |σᵢ| at each place, within `error`. */
  sizes: number[];
  error: number;
}

const isSameUpToSign = (p: number[], q: number[]): boolean =>
  (p[0] === q[0] && p[1] === q[1] && p[2] === q[2] && p[3] === q[3]) ||
  (p[0] === -q[0] && p[1] === -q[1] && p[2] === -q[2] && p[3] === -q[3]);

export class SearchInDoubles implements BoxSearch<MeasuredPoint> {
  readonly places: number;
  one!: MeasuredPoint;
  /** The first entry of an image at each place, and the place of each entry. */
  private readonly entries: number[];
  private readonly placeOf: number[];
  private readonly volume: number;
  /** The cursor's basis with each place divided by the box's side there, and a reduced basis of that. */
  private readonly scaled = scratchDoubles(16);
  private readonly lattice: SmallLattice;
  private readonly image = new Float64Array(4);
  private readonly absolute = new Float64Array(4);

  constructor(
    private readonly cursor: LatticeCursor,
    private readonly geometry: GeneralGeometry,
  ) {
    const { weights } = geometry.embeddings;
    this.places = weights.length;
    this.placeOf = geometry.placeOf;
    this.entries = weights.map((_, place) => this.placeOf.indexOf(place));
    this.volume = SLACK * Math.exp(logMinkowskiVolume(geometry.order));
    this.lattice = new SmallLattice(cursor.degree, this.scaled);
  }

  /** Call this whenever the cursor has moved. `one` is its first basis vector. */
  restart(): this {
    this.lattice.reset();
    this.one = this.measured([1, 0, 0, 0]);
    return this;
  }

  private measured(point: Point): MeasuredPoint {
    const error = 2 * IMAGE_ERROR * this.cursor.measure(point, 0, this.image, this.absolute);
    const { absolute } = this;
    // Literals, since `push` would make room for seventeen.
    const sizes =
      this.places === 2
        ? [absolute[0], absolute[2]]
        : this.places === 3
          ? [absolute[0], absolute[1], absolute[2]]
          : [absolute[0], absolute[1], absolute[2], absolute[3]];
    return { coefficients: [point[0], point[1], point[2], point[3]], sizes, error };
  }

  private compare(a: MeasuredPoint, b: MeasuredPoint, place: number): number {
    const difference = a.sizes[place] - b.sizes[place];
    if (Math.abs(difference) > a.error + b.error) return difference;
    if (isSameUpToSign(a.coefficients, b.coefficients)) return 0;
    return this.geometry.compare(
      this.cursor.numerator(a.coefficients),
      this.cursor.numerator(b.coefficients),
      place,
    );
  }

  precedence(a: MeasuredPoint, b: MeasuredPoint, place: number): number {
    return this.compare(a, b, place) || (place > 0 ? this.compare(a, b, 0) : 0);
  }

  private reduceFor(sides: number[]): void {
    const { cursor, lattice, scaled } = this;
    for (let k = 0; k < cursor.degree; k++) {
      const factor = 1 / sides[this.placeOf[k]];
      for (let i = k; i < 16; i += 4) scaled[i] = cursor.images[i] * factor;
    }
    if (!lattice.reduce()) throw DECLINED;
    const allowed = 1e-6 * Math.min(sides[0], sides[1], sides[2] ?? Infinity, sides[3] ?? Infinity);
    for (let i = 0; i < cursor.degree; i++)
      if (!(IMAGE_ERROR * weigh(lattice.basis[i], 0, cursor.sizes) < allowed)) throw DECLINED;
  }

  /** Visits, up to sign, every point of the box for which the basis was reduced, and few others. `visit` may shrink the box. */
  private visitBox(sides: number[], visit: (point: MeasuredPoint) => void): void {
    const { absolute, entries, image, places } = this;
    this.lattice.enumerateBall(places * SLACK, (point) => {
      this.cursor.measure(point, 0, image, absolute);
      for (let i = 0; i < places; i++) if (absolute[entries[i]] > 1.001 * sides[i]) return false;
      visit(this.measured(point));
      return false;
    });
    if (!this.lattice.isExact) throw DECLINED;
  }

  leastWithin(face: number, walls: MeasuredPoint[], known: MeasuredPoint[] = []): MeasuredPoint {
    const { weights } = this.geometry.embeddings;
    const inside = (point: MeasuredPoint): boolean => {
      for (let place = 0; place < walls.length; place++)
        if (place !== face && this.precedence(point, walls[place], place) >= 0) return false;
      return true;
    };
    const sides = walls[0].sizes.slice();
    for (let place = 0; place < walls.length; place++)
      sides[place] = place === face ? 1 : walls[place].sizes[place];
    let room = this.volume / this.cursor.index;
    for (let k = 0; k < this.placeOf.length; k++) room /= sides[this.placeOf[k]];
    sides[face] = weights[face] === 1 ? room : Math.sqrt(room);
    // Any point inside bounds the box, and a smaller box has fewer points to try.
    const narrow = (point: MeasuredPoint): void => {
      if (point.sizes[face] < sides[face] && inside(point)) sides[face] = point.sizes[face];
    };
    known.forEach(narrow);
    for (let side = Infinity; sides[face] < 0.8 * side;) {
      side = sides[face];
      this.reduceFor(sides);
      narrow(this.measured(this.lattice.basis[0]));
      narrow(this.measured(this.lattice.basis[1]));
    }
    let best: MeasuredPoint | null = null;
    this.visitBox(sides, (point) => {
      if (!inside(point) || (best && this.precedence(point, best, face) >= 0)) return;
      best = point;
      sides[face] = point.sizes[face];
    });
    if (!best) throw DECLINED;
    return best;
  }

  /** The points of the box of `one`, with it among them. */
  private pointsBelowOne(): MeasuredPoint[] {
    const side = Math.max(...this.one.sizes);
    const sides = this.one.sizes.map(() => side);
    this.reduceFor(sides);
    const points: MeasuredPoint[] = [];
    this.visitBox(sides, (point) => points.push(point));
    return points;
  }

  ties(): MeasuredPoint[] {
    return this.pointsBelowOne().filter((point) =>
      point.sizes.every((_, place) => this.compare(point, this.one, place) === 0),
    );
  }

  /** A minimum of any lattice whose first basis vector is about its shortest. */
  minimum(): MeasuredPoint {
    const candidates = this.pointsBelowOne();
    for (let minimum = this.one; ;) {
      const smaller = candidates.find((point) =>
        point.sizes.every((_, place) => this.compare(point, minimum, place) < 0),
      );
      if (!smaller) return minimum;
      minimum = smaller;
    }
  }
}
