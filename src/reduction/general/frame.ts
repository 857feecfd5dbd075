// An LLL-reduced basis of the ring of integers. On it, small elements have coordinates that fit doubles.
import { ensure } from '../../arithmetic/errors';
import { abs, logAbs } from '../../arithmetic/integers';
import { adjugate, combine, determinant, equalVectors, type Matrix, scale } from '../../arithmetic/matrix';
import { scratchDoubles } from '../../arithmetic/scratch';
import { Embeddings } from '../../field/embeddings';
import { unitIdeal } from '../../field/ideal';
import type { NumberField } from '../../field/number-field';
import { type Element, fromInteger, power } from '../../field/order';
import { reducedBasis, t2Vector } from '../../field/short-elements';
import { GeneralGeometry } from './general-geometry';
import { type Point, SmallLattice } from './small-lattice';

/** A reduced basis of the ring, unless the integral basis is so skew that doubles would lose it. */
function reducedInDoubles(embeddings: Embeddings): Matrix | null {
  const { field } = embeddings;
  const vectors = scratchDoubles(16);
  unitIdeal(field).forEach((row, i) => vectors.set(t2Vector(embeddings, row), 4 * i));
  const lattice = new SmallLattice(field.degree, vectors);
  lattice.reset();
  const largest = Math.max(...vectors.map(Math.abs));
  const isSound =
    lattice.reduce(1) && lattice.basis.every((row) => row.every((x) => Math.abs(x) * largest < 2 ** 36));
  return isSound ? field.table.map((_, i) => field.table.map((_, k) => BigInt(lattice.basis[i][k]))) : null;
}

export class Frame {
  readonly degree: number;
  readonly embeddings: Embeddings;
  readonly geometry: GeneralGeometry;
  /** On the field's basis. The first row is 1. */
  readonly rows: Matrix;
  /** A 4 × 4 matrix by rows: the T₂ vector of each basis element. */
  readonly vectors = scratchDoubles(16);
  readonly logDiscriminant: number;
  private readonly inverse: Matrix;
  private readonly real: number;

  constructor(readonly field: NumberField) {
    this.degree = field.degree;
    this.real = field.signature[0];
    this.embeddings = new Embeddings(field);
    this.geometry = new GeneralGeometry(field, this.embeddings);
    this.rows = reducedInDoubles(this.embeddings) ?? reducedBasis(this.embeddings, unitIdeal(field));
    const orientation = determinant(this.rows);
    ensure(
      abs(orientation) === 1n && equalVectors(this.rows[0], fromInteger(field, 1n)),
      'the frame starts at 1',
    );
    this.inverse = adjugate(this.rows).map((row) => scale(row, orientation));
    this.rows.forEach((row, i) => this.vectors.set(t2Vector(this.embeddings, row), 4 * i));
    this.logDiscriminant = logAbs(field.discriminant);
  }

  element(point: Point): Element {
    return combine(
      this.rows.map((_, i) => BigInt(point[i])),
      this.rows,
    );
  }

  coordinates(element: Element): bigint[] {
    return combine(element, this.inverse);
  }

  /** Coordinate k of the point's T₂ vector. */
  value(point: Point, k: number): number {
    const v = this.vectors;
    return point[0] * v[k] + point[1] * v[4 + k] + point[2] * v[8 + k] + point[3] * v[12 + k];
  }

  /** |N(point)|, within 1% where `hasAccurateNorm` holds. */
  norm(point: Point): number {
    let product = 1;
    for (let k = 0; k < this.real; k++) product *= this.value(point, k);
    for (let k = this.real; k < this.degree; k += 2) {
      const re = this.value(point, k);
      const im = this.value(point, k + 1);
      product *= (re * re + im * im) / 2;
    }
    return Math.abs(product);
  }

  /** Each value is off by at most 2⁻⁵⁰ times the sum of its terms, so it may cancel by 2⁴⁰ and still be within 2⁻¹⁰. */
  hasAccurateNorm(point: Point): boolean {
    for (let k = 0; k < this.degree;) {
      let [size, terms] = [0, 0];
      for (const end = k < this.real ? k + 1 : k + 2; k < end; k++) {
        size += Math.abs(this.value(point, k));
        for (let i = 0; i < 4; i++)
          terms += Math.abs(point[i]) * (Math.abs(this.vectors[4 * i + k]) + 2 ** -40);
      }
      if (size * 2 ** 40 < terms) return false;
    }
    return true;
  }

  /** Whether the square of a point of a quartic field seems to lie in a subfield: two of its conjugates agree. */
  squaresIntoSubfield(point: Point): boolean {
    const values = [0, 1, 2, 3].map((k) => Math.abs(this.value(point, k)));
    const tolerance = 2 ** -44 * Math.max(...values);
    const sizes = values.slice(0, this.real);
    for (let k = this.real; k < 4; k += 2) {
      if (Math.min(values[k], values[k + 1]) < tolerance) return true;
      sizes.push(Math.hypot(values[k], values[k + 1]) / Math.SQRT2);
    }
    return sizes.some((size, i) => sizes.slice(0, i).some((other) => Math.abs(size - other) < tolerance));
  }

  /** They are the shortest vectors of the ring, with T₂ = n, and in degree 4 or less their orders divide 120. */
  rootsOfUnity(): Element[] {
    const one = fromInteger(this.field, 1n);
    if (this.real > 0) return [one, scale(one, -1n)];
    const lattice = new SmallLattice(this.degree, this.vectors);
    lattice.reset();
    lattice.reduce();
    const shortest: Element[] = [];
    lattice.enumerateBall(this.degree + 0.5, (point) => {
      shortest.push(this.element(point));
      return false;
    });
    return shortest
      .filter((element) => equalVectors(element, one) || equalVectors(power(this.field, element, 120n), one))
      .flatMap((element) => [element, scale(element, -1n)]);
  }
}
