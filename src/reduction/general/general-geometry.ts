// Minima in any signature, by listing the lattice points of a box. Doubles collect candidates with room to
// spare, after every size is divided by the box's in BigInt; exact comparisons choose.
import { ensure } from '../../arithmetic/errors';
import { abs, bitLength, logAbs, ratio, sign } from '../../arithmetic/integers';
import { add, equalVectors, isZero, type Matrix } from '../../arithmetic/matrix';
import { embeddingsOf } from '../../field/embeddings';
import { type Ideal, idealNorm } from '../../field/ideal';
import type { NumberField } from '../../field/number-field';
import type { Element } from '../../field/order';
import {
  combination,
  coordinatePlaces,
  EXACT_DEGREE,
  reducedBasis,
  shortBasis,
} from '../../field/short-elements';
import { type Geometry, logOfFixed } from '../geometry';
import { forEachShortVector } from './small-lattice';

/** Boxes are widened by this, which is far more than the rounding errors of a reduced basis. */
export const SLACK = 1.01;

/** In an LLL-reduced basis, no point of the box involves a vector this many times as long, or a later one. */
const TOO_LONG = 2 ** 10;

/** Logarithms stay below 10⁵, so their doubles are within 10⁻¹⁰. */
const LOG_MARGIN = 1e-8;

export class GeneralGeometry implements Geometry {
  readonly places: number;
  /** The place of each real coordinate. */
  readonly placeOf: number[];
  private readonly knownLogs = new WeakMap<Element, number[]>();

  constructor(
    readonly order: NumberField,
    readonly embeddings = embeddingsOf(order),
  ) {
    this.places = embeddings.weights.length;
    this.placeOf = coordinatePlaces(embeddings);
  }

  /** Every conjugate of these elements is below 2^this. */
  private height(...elements: Element[]): number {
    return 3 + Math.max(...elements.flatMap((element) => this.embeddings.values(element, 0).map(bitLength)));
  }

  /** Enough bits for every conjugate of a non-zero integer to have 128 of its own, since their product is at least 1. */
  private bitsFor(element: Element): number {
    return 128 + (this.order.degree - 1) * this.height(element);
  }

  /** ln |σ(element)| at each place, for a non-zero element. */
  logs(element: Element): number[] {
    const known = this.knownLogs.get(element);
    if (known) return known;
    const bits = this.bitsFor(element);
    const squares = this.embeddings.squares(element, bits);
    const logs = squares.map((mantissa) => logOfFixed({ mantissa, bits: 2 * bits }) / 2);
    this.knownLogs.set(element, logs);
    return logs;
  }

  /**
   * The sign of |σa|² − |σb|², for a, b ≠ 0. That is an algebraic integer of degree at most D = n(n − 1)/2, so unless it
   * is 0 it is at least the inverse (D − 1)-th power of a bound on its conjugates.
   */
  compare(a: Element, b: Element, place: number): number {
    const gap = this.logs(a)[place] - this.logs(b)[place];
    if (Math.abs(gap) > LOG_MARGIN) return Math.sign(gap);
    if (equalVectors(a, b) || isZero(add(a, b))) return 0;
    const height = this.height(a, b);
    const pairs = Math.max(6, (this.order.degree * (this.order.degree - 1)) / 2);
    const bits = (2 * pairs - 1) * height + 4 * pairs + 8;
    const difference = this.embeddings.squares(a, bits)[place] - this.embeddings.squares(b, bits)[place];
    return abs(difference) < 1n << BigInt(bits + height + 8) ? 0 : sign(difference);
  }

  undercuts(a: Element, b: Element): boolean {
    return this.embeddings.weights.every((_, place) => this.compare(a, b, place) < 0);
  }

  value(element: Element): { mantissa: bigint; bits: number } {
    const bits = this.bitsFor(element);
    return this.order.signature[0] > 0
      ? { mantissa: abs(this.embeddings.values(element, bits)[0]), bits }
      : { mantissa: this.embeddings.squares(element, bits)[0], bits: 2 * bits };
  }

  /**
   * Up to sign, a list that holds every element with |σᵢ| ≤ e^logs[i] at each place. The basis is reduced for a box
   * of this shape, and its first vector is not much shorter than the box.
   */
  private pointsOfBox(basis: Matrix, logs: number[]): Element[] {
    const twos = logs.map((log) => Math.floor(log / Math.LN2));
    const bits = 64 - Math.min(0, ...twos);
    const scaled = basis.map((element) =>
      this.embeddings.values(element, bits).map((x, i) => {
        const place = this.placeOf[i];
        return ratio(x, 1n << BigInt(bits + twos[place])) * Math.exp(twos[place] * Math.LN2 - logs[place]);
      }),
    );
    const long = scaled.findIndex((vector) => vector.some((x) => Math.abs(x) > TOO_LONG));
    const rank = long < 0 ? basis.length : long;
    if (rank === 0) return [];
    ensure(scaled.slice(0, rank).flat().every(Number.isFinite), 'the box is measured in finite numbers');
    const points: Element[] = [];
    forEachShortVector(scaled.slice(0, rank), this.places * SLACK, (point) =>
      points.push(combination(point, basis.slice(0, rank))),
    );
    return points;
  }

  /** A list that holds, up to sign, the elements of the ideal with |σᵢ| ≤ e^logs[i], for a box that has few. */
  pointsWithin(ideal: Ideal, logs: number[]): Element[] {
    return this.pointsOfBox(reducedBasis(this.embeddings, ideal, logs), logs);
  }

  /**
   * With `shape`, the minimum's logarithms are near those plus a constant. In a high degree a box has too many points
   * round it, and a short element stands in for a minimum.
   */
  minimumOf(ideal: Ideal, shape = this.embeddings.weights.map(() => 0)): Element {
    const basis = shortBasis(this.embeddings, ideal, shape);
    if (this.order.degree > EXACT_DEGREE) return basis[0];
    const excess = Math.max(...this.logs(basis[0]).map((log, i) => log - shape[i]));
    // Whatever undercuts the first vector lies in its box, and so does whatever undercuts that.
    const candidates = this.pointsOfBox(
      basis,
      shape.map((log) => log + excess),
    );
    for (let minimum = basis[0]; ;) {
      const smaller = candidates.find((element) => this.undercuts(element, minimum));
      if (!smaller) return minimum;
      minimum = smaller;
    }
  }

  witness(ideal: Ideal): Element | null {
    const [length] = ideal;
    const basis = reducedBasis(this.embeddings, ideal);
    if (this.undercuts(basis[0], length)) return basis[0];
    return this.pointsOfBox(basis, this.logs(length)).find((point) => this.undercuts(point, length)) ?? null;
  }

  /** A tie at a complex place is broken at the first place, which commutes with multiplication. */
  precedence(a: Element, b: Element, place: number): number {
    return this.compare(a, b, place) || this.compare(a, b, 0);
  }

  /** The least element at the place `face` among those that precede walls[i] at every other place i. */
  leastWithin(ideal: Ideal, face: number, walls: Element[]): Element {
    const { weights } = this.embeddings;
    const inside = (element: Element): boolean =>
      walls.every((wall, place) => place === face || this.precedence(element, wall, place) < 0);
    const logs = walls.map((wall, place) => (place === face ? 0 : this.logs(wall)[place]));
    // Minkowski: a box of this volume holds a point.
    const volume = logMinkowskiVolume(this.order) + logAbs(idealNorm(ideal)) + Math.log(SLACK);
    logs[face] = (volume - logs.reduce((sum, log, place) => sum + weights[place] * log, 0)) / weights[face];
    for (;;) {
      const basis = reducedBasis(this.embeddings, ideal, logs);
      const reached = this.logs(basis[0])[face];
      if (reached < logs[face] - 1 && inside(basis[0])) logs[face] = reached;
      else {
        const points = this.pointsOfBox(basis, logs).filter(inside);
        ensure(points.length > 0, 'a box of Minkowski’s volume holds a point');
        return points.reduce((best, point) => (this.precedence(point, best, face) < 0 ? point : best));
      }
    }
  }

  nextMinimum(ideal: Ideal): Element {
    return this.leastWithin(ideal, 0, Array(this.places).fill(ideal[0]));
  }
}

/** ln((2/π)^r₂·√|Δ|): an ideal has an element in every box whose sides have a greater product than this times its norm. */
export const logMinkowskiVolume = ({ signature, discriminant }: NumberField): number =>
  signature[1] * Math.log(2 / Math.PI) + logAbs(discriminant) / 2;
