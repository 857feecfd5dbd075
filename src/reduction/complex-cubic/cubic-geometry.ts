// Voronoi's step, reduction and the reduced test in BigInt. Fixed point proposes; exact signs decide.
import { ensure } from '../../arithmetic/errors';
import { abs, bitLength, floorDivide, roundDivide } from '../../arithmetic/integers';
import { addMultiple, combine, dot, type Matrix, scale, type Vector } from '../../arithmetic/matrix';
import { equalIdeals, type Ideal, idealLength } from '../../field/ideal';
import type { Element, Order } from '../../field/order';
import type { Geometry } from '../geometry';
import { embedCubic, type FixedEmbedding, tableBits } from './cubic-embedding';
import { absoluteValue, compareShadows, compareValues, undercuts } from './exact-comparison';

// A point is an element's three coordinates followed by its image (β, Re β′, Im β′) in fixed point.
type Point = Vector;
const elementOf = (point: Point): Element => point.slice(0, 3);
const inner = (p: Point, q: Point): bigint => p[3] * q[3] + p[4] * q[4] + p[5] * q[5];
const xi = (point: Point): bigint => point[3] - point[4];
const eta = (point: Point): bigint => point[5];

/** Minkowski reduction for the form β² + |β′|², by the greedy algorithm; shortest first. */
function minkowskiBasis(points: Point[]): Point[] {
  let [a, b, c] = points;
  // The inner products follow each step, since a step's multiplier is short and a point may be very long.
  let [aa, ab, ac, bb, bc, cc] = [
    inner(a, a),
    inner(a, b),
    inner(a, c),
    inner(b, b),
    inner(b, c),
    inner(c, c),
  ];
  for (;;) {
    for (;;) {
      const q = roundDivide(ab, aa);
      [b, ab, bb, bc] = [addMultiple(b, a, -q), ab - q * aa, bb - q * (2n * ab - q * aa), bc - q * ac];
      if (bb >= aa) break;
      [a, b, aa, bb, ac, bc] = [b, a, bb, aa, bc, ac];
    }
    const k = floorDivide(bc * aa - ac * ab, aa * bb - ab * ab);
    const [below, above] = [k, k + 1n].map((j) => {
      const along = ac - j * ab;
      const i = roundDivide(along, aa);
      return { i, j, square: cc - j * (2n * bc - j * bb) - i * (2n * along - i * aa) };
    });
    const { i, j, square } = below.square <= above.square ? below : above;
    [c, ac, bc, cc] = [
      addMultiple(addMultiple(c, b, -j), a, -i),
      ac - j * ab - i * aa,
      bc - j * bb - i * ab,
      square,
    ];
    if (cc >= bb) return [a, b, c];
    [b, c, bb, cc, ab, ac] = [c, b, cc, bb, ac, ab];
  }
}

/** Successive minima of the plane lattice (ξ, η) on either side of |η| = threshold, with 0 < ξ(a) < ξ(b). */
function planeBasis(points: Point[], threshold: bigint): [Point, Point] {
  let [a, b] = points.map((point) => (xi(point) < 0n ? scale(point, -1n) : point));
  if (xi(a) > xi(b)) [a, b] = [b, a];
  while (eta(a) * eta(b) > 0n || abs(eta(a)) < threshold) [a, b] = [addMultiple(b, a, -xi(b) / xi(a)), a];
  while (abs(eta(b)) >= threshold) [a, b] = [b, addMultiple(a, b, -eta(a) / eta(b))];
  return [a, b];
}

const BOX = [-2n, -1n, 0n, 1n, 2n];

interface ReducedBasis {
  ideal: Ideal;
  length: Point;
  basis: Point[];
}
const lastReduced = new WeakMap<Order, ReducedBasis>();

export class CubicGeometry implements Geometry {
  /** Enough for the plane reduction of the order itself; each bit of a coordinate adds three. */
  private baseBits?: number;
  private cached: FixedEmbedding | null = null;

  constructor(readonly order: Order) {}

  /** An embedding whose rounding errors are negligible for elements with coordinates up to `size`. */
  embeddingFor(size: bigint): FixedEmbedding {
    this.baseBits ??= 4 * tableBits(this.order) + 128;
    const bits = this.baseBits + 3 * bitLength(size);
    const { cached } = this;
    if (!cached || cached.bits < bits || cached.bits > 4 * bits)
      this.cached = embedCubic(this.order, bits + 64);
    return this.cached as FixedEmbedding;
  }

  private points(ideal: Ideal): Matrix {
    const { rows } = this.embeddingFor(idealLength(ideal));
    return ideal.map((element) => [...element, ...combine(element, rows)]);
  }

  /** The ideal's length as a point, and a Minkowski basis. The last is kept: a class, a place and a generator all need it. */
  private reduced(ideal: Ideal): ReducedBasis {
    const last = lastReduced.get(this.order);
    if (last && equalIdeals(last.ideal, ideal)) return last;
    const points = this.points(ideal);
    const found = { ideal, length: points[0], basis: minkowskiBasis(points) };
    lastReduced.set(this.order, found);
    return found;
  }

  value(element: Element): { mantissa: bigint; bits: number } {
    const { bits, rows } = this.embeddingFor(element.reduce((all, x) => all | abs(x), 0n));
    return { mantissa: abs(combine(element, rows)[0]), bits };
  }

  /**
   * An element that undercuts `target`. It would have β² + |β′|² below twice the larger of the target's two
   * squares. Either the shortest vector is one, or all such lie in BOX: a Minkowski basis in dimension 3
   * has ∏|bᵢ|² ≤ 2·det.
   */
  private undercutting(basis: Point[], target: Point): Element | null {
    const reach = (inner(target, target) * 1025n) / 1024n;
    const qualifies = (point: Point): boolean =>
      inner(point, point) <= reach && undercuts(this.order, elementOf(point), elementOf(target));
    if (basis[0] !== target && qualifies(basis[0])) return elementOf(basis[0]);
    if (inner(basis[1], basis[1]) > reach) return null;
    for (const k of [0n, 1n, 2n]) {
      for (const j of k === 0n ? [1n, 2n] : BOX) {
        const found = BOX.map((i) => combine([i, j, k], basis)).find(qualifies);
        if (found) return elementOf(found);
      }
    }
    return null;
  }

  witness(ideal: Ideal): Element | null {
    const { basis, length } = this.reduced(ideal);
    const found = this.undercutting(basis, length);
    return found && absoluteValue(this.order, found);
  }

  minimumOf(ideal: Ideal): Element {
    const { basis } = this.reduced(ideal);
    // Only an element of the same length to dozens of digits could undercut the shortest one.
    ensure(this.undercutting(basis, basis[0]) === null, 'the shortest element is a minimum');
    return absoluteValue(this.order, elementOf(basis[0]));
  }

  /** The least β > L with |β′| < L. Cramer's rule bounds the search, whatever basis was proposed. */
  nextMinimum(ideal: Ideal): Element {
    const [length, ...rest] = this.points(ideal);
    const unit = length[3];
    const [a, b] = planeBasis(rest, (unit * 6n) / 7n);
    // Each bound is widened by unit/16, far more than the error of an image.
    const wide = unit + unit / 16n;
    // b yields a candidate below ξ(b) + L/2, as |η(b)| < L√3/2; and every candidate exceeds its ξ − L.
    const reach = xi(b) + unit / 2n + wide;
    const lastRow = (xi(a) * wide + abs(eta(a)) * reach) / abs(xi(a) * eta(b) - xi(b) * eta(a)) + 1n;
    const candidates: Point[] = [];
    for (let j = -lastRow; j <= lastRow; j++) {
      const centre = roundDivide(-j * eta(b), eta(a));
      for (let i = centre - 1n; i <= centre + 1n; i++) {
        const [x, y] = [i * xi(a) + j * xi(b), i * eta(a) + j * eta(b)];
        if ((i === 0n && j === 0n) || x < unit - wide || x > reach || abs(y) > wide) continue;
        const point = combine([i, j], [a, b]);
        const nearest = -roundDivide(point[4], unit);
        for (let k = nearest - 1n; k <= nearest + 1n; k++) candidates.push(addMultiple(point, length, k));
      }
    }
    let best: Element | null = null;
    for (const point of candidates) {
      const image = point.slice(4);
      if (point[3] < 0n || dot(image, image) > wide * wide) continue;
      const element = elementOf(point);
      if (best && compareValues(this.order, element, best) > 0) continue;
      if (compareShadows(this.order, element, ideal[0]) < 0) best = element;
    }
    ensure(best !== null && compareValues(this.order, best, ideal[0]) > 0, 'the ideal is reduced');
    return best;
  }
}
