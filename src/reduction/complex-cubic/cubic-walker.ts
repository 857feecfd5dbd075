// The walk in a complex cubic order: in doubles where they prove their result, otherwise in BigInt.
import { exactDouble, smallGcd } from '../../arithmetic/doubles';
import { logAbs, mod } from '../../arithmetic/integers';
import { combine, divideExactly, hermiteForm, scale, type Vector } from '../../arithmetic/matrix';
import { scratchDoubles } from '../../arithmetic/scratch';
import {
  equalIdeals,
  type Ideal,
  idealLength,
  idealNorm,
  multiplyIdeals,
  primitivePart,
} from '../../field/ideal';
import type { Element, Order } from '../../field/order';
import type { Walker } from '../cycles/walker';
import { divideByMinimum, latticeIndex, logValue } from '../geometry';
import { reduceForm } from '../quadratic/forms';
import { isSameLattice } from '../same-lattice';
import { CubicFrame } from './cubic-frame';
import { CubicGeometry } from './cubic-geometry';
import { LatticeReducer } from './lattice-reducer';
import { voronoiStep } from './voronoi-step';

/** How far a giant step walks on in search of an index that is coprime to the other's. */
const COPRIME_SEARCH = 48;

const ORDER_STATE = Float64Array.of(1, 0, 1, 0, 0, 0, 1);

export class CubicWalker implements Walker {
  readonly geometry: CubicGeometry;
  readonly frame: CubicFrame;
  readonly state = ORDER_STATE.slice();
  /** How many operations were done in BigInt. */
  fallbacks = 0;
  private readonly reducer: LatticeReducer;
  /** The last step's minimum, and a basis to reduce. */
  private readonly minimum = scratchDoubles(5);
  private readonly basis = scratchDoubles(9);
  // The distance is logarithm + ln(growth), so that a step costs a product and no logarithm.
  private logarithm = 0;
  private growth = 1;

  /** With `exactOnly`, every operation takes the BigInt path; tests compare the two. */
  constructor(
    order: Order,
    private readonly exactOnly = false,
  ) {
    this.geometry = new CubicGeometry(order);
    this.frame = new CubicFrame(order);
    this.reducer = new LatticeReducer(this.frame);
  }

  get distance(): number {
    return this.logarithm + Math.log(this.growth);
  }

  set distance(value: number) {
    this.logarithm = value;
    this.growth = 1;
  }

  private stepInDoubles(): boolean {
    if (this.exactOnly || !voronoiStep(this.frame, this.state, this.minimum)) return false;
    this.growth *= this.minimum[0];
    if (this.growth > 1e250) this.distance = this.logarithm + Math.log(this.growth);
    return true;
  }

  step(): void {
    if (!this.stepInDoubles()) this.stepInBigInt();
  }

  stepExactly(): Element {
    return this.stepInDoubles()
      ? this.frame.elementAt(this.minimum[1], this.minimum[2], this.minimum[3])
      : this.stepInBigInt();
  }

  private stepInBigInt(): Element {
    const ideal = this.ideal();
    const next = this.geometry.nextMinimum(ideal);
    this.divide(ideal, next, idealLength(ideal));
    return divideExactly(scale(next, latticeIndex(ideal)), idealLength(ideal));
  }

  /** Moves to (ideal/denominator)/(element/denominator), for a minimum of the ideal. */
  private divide(ideal: Ideal, element: Element, denominator: bigint): void {
    this.fallbacks++;
    this.logarithm += logValue(this.geometry, element) - logAbs(denominator);
    this.load(divideByMinimum(this.geometry.order, ideal, element));
  }

  ideal(state: Float64Array = this.state): Ideal {
    const rows = [1, 4].map((at) => this.frame.elementAt(state[at], state[at + 1], state[at + 2]));
    const n = BigInt(state[0]);
    return primitivePart(hermiteForm(rows, n));
  }

  load(reduced: Ideal): void {
    const [n, length] = [latticeIndex(reduced), idealLength(reduced)];
    const [phi, psi] = reduced
      .slice(1)
      .map((row) => combine(divideExactly(scale(row, n), length), this.frame.fromOrder));
    // The canonical basis is too skew for doubles.
    const weight = BigInt(Math.round((this.frame.size2 / this.frame.size1) ** 2)) + 1n;
    const inner = (u: Vector, v: Vector): bigint => u[1] * v[1] + weight * u[2] * v[2];
    const [p, q, r, s] = reduceForm(
      [inner(phi, phi), 2n * inner(phi, psi), inner(psi, psi)],
      0n,
    ).substitution;
    const short = [combine([p, r], [phi, psi]), combine([q, s], [phi, psi])];
    this.state.set([n, ...short.flatMap(([x, y, z]) => [mod(x, n), y, z])].map(exactDouble));
  }

  reduce(ideal: Ideal): void {
    const norm = Number(idealNorm(ideal));
    if (!this.exactOnly && norm < 2 ** 20) {
      for (let i = 0; i < 3; i++) this.frame.write(ideal[i], this.basis, 3 * i);
      this.reducer.begin(this.basis);
      if (!Number.isNaN(this.reducer.finish(1, 1 / norm, this.state))) return;
    }
    this.divide(ideal, this.geometry.minimumOf(ideal), 1n);
  }

  multiply(other: Float64Array): void {
    if (!this.exactOnly && this.multiplyInDoubles(other)) return;
    const [a, b] = [this.ideal(), this.ideal(other)];
    const product = multiplyIdeals(this.geometry.order, a, b);
    this.divide(product, this.geometry.minimumOf(product), idealLength(a) * idealLength(b));
  }

  /** Lattices that contain the order with coprime indices have their sum as their product. Others need four products more. */
  private multiplyInDoubles(other: Float64Array): boolean {
    const { state, reducer, basis, minimum: product } = this;
    for (let left = COPRIME_SEARCH; left > 0 && smallGcd(state[0], other[0]) !== 1; left--) this.step();
    const n = state[0];
    const denominator = n * other[0];
    basis[0] = denominator;
    for (let i = 1; i < 7; i++) basis[i + 2] = state[i] * other[0];
    reducer.begin(basis);
    reducer.include(other[1] * n, other[2] * n, other[3] * n);
    reducer.include(other[4] * n, other[5] * n, other[6] * n);
    for (let k = smallGcd(n, other[0]) === 1 ? 4 : 0; k < 4; k++) {
      if (!this.frame.multiply(state, k < 2 ? 1 : 4, other, 1 + 3 * (k & 1), product)) return false;
      reducer.include(product[0], product[1], product[2]);
    }
    const logarithm = reducer.finish(denominator, denominator, state);
    if (Number.isNaN(logarithm)) return false;
    this.logarithm += logarithm;
    return true;
  }

  isAt(states: Float64Array, offset: number): boolean {
    if (states[offset] !== this.state[0]) return false;
    const inDoubles = this.exactOnly ? null : isSameLattice(this.state, states, offset);
    return inDoubles ?? equalIdeals(this.ideal(), this.ideal(states.subarray(offset, offset + 7)));
  }
}
