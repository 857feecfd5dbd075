import type { Ideal } from '../../field/ideal';
import type { Element } from '../../field/order';
import type { Geometry } from '../geometry';

/** A cursor on the reduced ideals of an order. It starts at O, and holds J = I/L(I) as exact integers. */
export interface Walker {
  readonly geometry: Geometry;
  /** Entry 0 is the index n = [J : O]. Copying a state here moves the cursor. */
  readonly state: Float64Array;
  /** Grows by ln θ whenever J is divided by θ. */
  distance: number;
  /** Moves to the next ideal of the cycle. */
  step(): void;
  /** Takes a step and returns nθ, for the minimum θ that it divided by and the index n before it. */
  stepExactly(): Element;
  ideal(): Ideal;
  /** Moves to a reduced ideal. */
  load(reduced: Ideal): void;
  /** Moves to some reduced ideal in the class of any ideal. */
  reduce(ideal: Ideal): void;
  /**
   * The giant step: moves to a reduced ideal near the product with another state. The other's distance is
   * the caller's to add. A walker that cannot follow the distance sets it to NaN.
   */
  multiply(other: Float64Array): void;
  /** Whether the state at this offset is the same ideal, perhaps on another basis. */
  isAt(states: Float64Array, offset: number): boolean;
}
