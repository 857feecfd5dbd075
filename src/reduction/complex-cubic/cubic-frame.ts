// A well-conditioned basis 1, ω₁, ω₂ of a complex cubic order, in which the walk holds its integers.
import { combine, type Matrix, type Vector } from '../../arithmetic/matrix';
import type { Order } from '../../field/order';
import { type PlanePoint, shortPlaneBasis } from './plane-basis';

/** The element above a plane point whose Re β′ is nearest to 0, and that real part. The trace is ξ + 3·Re β′. */
function centred({ table }: Order, { y, z, xi }: PlanePoint): { element: Vector; re: number } {
  const trace = y * (table[1][1][1] + table[1][2][2]) + z * (table[1][2][1] + table[2][2][2]);
  const rest = Number(trace % 3n);
  const shift = Math.round((rest - xi) / 3);
  return { element: [-(trace / 3n) - BigInt(shift), y, z], re: (rest - 3 * shift - xi) / 3 };
}

/**
 * With ξ = β − Re β′ and η = Im β′, the images (ξ, η) of ω₁ and ω₂ are Gauss-reduced and |Re ωₖ′| ≤ ½.
 * Relative to `size`, ξ is within 5·2⁻⁵³, η within 8·2⁻⁵³ and Re ω′ within 2·2⁻⁵³.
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

  constructor(order: Order) {
    const [a, b] = shortPlaneBasis(order);
    const [first, second] = [centred(order, a), centred(order, b)];
    this.toOrder = [[1n, 0n, 0n], first.element, second.element];
    const sign = a.y * b.z - a.z * b.y;
    const [x1, x2] = [sign * first.element[0], sign * second.element[0]];
    this.fromOrder = [
      [1n, 0n, 0n],
      [x2 * a.z - x1 * b.z, sign * b.z, -sign * a.z],
      [x1 * b.y - x2 * a.y, -sign * b.y, sign * a.y],
    ];

    this.xi1 = a.xi;
    this.xi2 = b.xi;
    this.eta1 = a.eta;
    this.eta2 = b.eta;
    this.re1 = first.re;
    this.re2 = second.re;
    this.size1 = Math.abs(a.xi) + Math.abs(a.eta) + 1;
    this.size2 = Math.abs(b.xi) + Math.abs(b.eta) + 1;
    const area = (Math.sign(a.xi * b.eta - a.eta * b.xi) * Math.sqrt(-Number(order.discriminant))) / 2;
    this.yXi = b.eta / area;
    this.yEta = -b.xi / area;
    this.zXi = -a.eta / area;
    this.zEta = a.xi / area;
    this.gain = Math.max(
      1,
      Math.abs(this.yXi) + Math.abs(this.yEta),
      Math.abs(this.zXi) + Math.abs(this.zEta),
    );
  }

  /** Writes the integers x, y, z of an element. They are rounded only past 2⁵³. */
  write(element: Vector, into: Float64Array, at: number): void {
    const first = this.fromOrder[1];
    const second = this.fromOrder[2];
    into[at] = Number(element[0] + element[1] * first[0] + element[2] * second[0]);
    into[at + 1] = Number(element[1] * first[1] + element[2] * second[1]);
    into[at + 2] = Number(element[1] * first[2] + element[2] * second[2]);
  }

  elementAt(x: number, y: number, z: number): Vector {
    return combine([BigInt(x), BigInt(y), BigInt(z)], this.toOrder);
  }

  /** Writes the integers of the product of two elements, unless doubles cannot be sure of them. */
  multiply(a: Float64Array, i: number, b: Float64Array, j: number, into: Float64Array): boolean {
    const { xi1, xi2, eta1, eta2, re1, re2, size1, size2 } = this;
    const sizeA = Math.abs(a[i]) + Math.abs(a[i + 1]) * size1 + Math.abs(a[i + 2]) * size2;
    const sizeB = Math.abs(b[j]) + Math.abs(b[j + 1]) * size1 + Math.abs(b[j + 2]) * size2;
    // Each image is within 2⁻⁴⁸ of its element's size.
    if (!(2 ** -45 * sizeA * sizeB * this.gain < 0.125)) return false;
    const [reA, imA] = [a[i] + a[i + 1] * re1 + a[i + 2] * re2, a[i + 1] * eta1 + a[i + 2] * eta2];
    const [reB, imB] = [b[j] + b[j + 1] * re1 + b[j + 2] * re2, b[j + 1] * eta1 + b[j + 2] * eta2];
    const value = (reA + a[i + 1] * xi1 + a[i + 2] * xi2) * (reB + b[j + 1] * xi1 + b[j + 2] * xi2);
    this.round(value, reA * reB - imA * imB, reA * imB + imA * reB, into, 0);
    return true;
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
