// A well-conditioned basis 1, ω₁, ω₂ of a complex cubic order, in which the walk holds its integers.
import { exactDouble } from '../../arithmetic/doubles';
import { ratio, roundDivide } from '../../arithmetic/integers';
import {
  addMultiple,
  adjugate,
  combine,
  determinant,
  type Matrix,
  scale,
  type Vector,
} from '../../arithmetic/matrix';
import type { CubicGeometry } from './cubic-geometry';

/** Gauss's reduction of two vectors for a positive definite inner product; the shorter first. */
export function gaussReduce(a: Vector, b: Vector, inner: (p: Vector, q: Vector) => bigint): [Vector, Vector] {
  for (let shortest = inner(a, a); ;) {
    b = addMultiple(b, a, -roundDivide(inner(a, b), shortest));
    const size = inner(b, b);
    if (size >= shortest) return [a, b];
    [a, b, shortest] = [b, a, size];
  }
}

/**
 * With ξ = β − Re β′ and η = Im β′, the images (ξ, η) of ω₁ and ω₂ are Gauss-reduced and |Re ωₖ′| ≤ ½.
 * Each double is within 2·2⁻⁵³ of its value, relative to `size`.
 */
export class CubicFrame {
  /** Rows: 1, ω₁, ω₂ in the order's coordinates. */
  readonly toOrder: Matrix;
  readonly fromOrder: Matrix;
  readonly xi1: number;
  readonly xi2: number;
  readonly eta1: number;
  readonly eta2: number;
  readonly re1: number;
  readonly re2: number;
  /** |ξ| + |η| + 1, which bounds every conjugate. */
  readonly size1: number;
  readonly size2: number;
  /** The inverse of the plane map: y = yXi·ξ + yEta·η, z = zXi·ξ + zEta·η. */
  readonly yXi: number;
  readonly yEta: number;
  readonly zXi: number;
  readonly zEta: number;
  /** At least 1, and at least the factor by which that inverse enlarges an error. */
  readonly gain: number;

  constructor(readonly geometry: CubicGeometry) {
    const { rows } = geometry.embeddingFor(1n);
    const unit = rows[0][0];
    // A point is (three coordinates, ξ, η, Re).
    const [one, ...given] = rows.map(([value, re, im], k) => [
      ...rows.map((_, j) => (j === k ? 1n : 0n)),
      ...[value - re, im, re],
    ]);
    const [a, b] = gaussReduce(given[0], given[1], (p, q) => p[3] * q[3] + p[4] * q[4]).map((point) =>
      addMultiple(point, one, -roundDivide(point[5], unit)),
    );
    this.toOrder = [one, a, b].map((point) => point.slice(0, 3));
    const orientation = determinant(this.toOrder);
    this.fromOrder = adjugate(this.toOrder).map((row) => scale(row, orientation));

    [this.xi1, this.eta1, this.re1] = a.slice(3).map((x) => ratio(x, unit));
    [this.xi2, this.eta2, this.re2] = b.slice(3).map((x) => ratio(x, unit));
    this.size1 = Math.abs(this.xi1) + Math.abs(this.eta1) + 1;
    this.size2 = Math.abs(this.xi2) + Math.abs(this.eta2) + 1;
    const area = (a[3] * b[4] - a[4] * b[3]) / unit;
    [this.yXi, this.yEta, this.zXi, this.zEta] = [b[4], -b[3], -a[4], a[3]].map((x) => ratio(x, area));
    this.gain = Math.max(
      1,
      Math.abs(this.yXi) + Math.abs(this.yEta),
      Math.abs(this.zXi) + Math.abs(this.zEta),
    );
  }

  /** An element of the order as three doubles. */
  coordinatesOf(element: Vector): number[] {
    return combine(element, this.fromOrder).map(exactDouble);
  }

  elementAt(x: number, y: number, z: number): Vector {
    return combine([BigInt(x), BigInt(y), BigInt(z)], this.toOrder);
  }

  /** Writes the integers x, y, z of the element with these images. Their errors must be below 1/(8·gain). */
  round(value: number, re: number, im: number, into: Float64Array, at: number): void {
    const xi = value - re;
    const y = Math.floor(this.yXi * xi + this.yEta * im + 0.5);
    const z = Math.floor(this.zXi * xi + this.zEta * im + 0.5);
    into[at] = Math.floor(re - y * this.re1 - z * this.re2 + 0.5);
    into[at + 1] = y;
    into[at + 2] = z;
  }
}
