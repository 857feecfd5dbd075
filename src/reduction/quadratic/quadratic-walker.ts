// The walk in a quadratic order. The state is (a, b) for the reduced ideal [a, (b + √D)/2].
import { type Ideal, unitIdeal } from '../../field/ideal';
import type { Element, Order } from '../../field/order';
import type { Walker } from '../cycles/walker';
import { compose, type Form, formOf, reduceForm } from './forms';
import { QuadraticGeometry } from './quadratic-geometry';
import { SmallForms } from './small-forms';

/** Every integer of a step is below |D|, so doubles are exact for |D| < 2⁵³. */
export class QuadraticWalker implements Walker {
  readonly geometry: QuadraticGeometry;
  readonly state = new Float64Array(2);
  distance = 0;
  private readonly discriminant: number;
  private readonly root: number;
  private readonly forms: SmallForms;

  constructor(order: Order) {
    this.geometry = new QuadraticGeometry(order);
    this.discriminant = Number(order.discriminant);
    this.root = Number(this.geometry.root);
    this.forms = new SmallForms(this.discriminant);
    this.load(unitIdeal(order));
  }

  /** One step of the continued fraction. An imaginary order has nowhere to go. */
  step(): void {
    const { state, discriminant, root } = this;
    if (discriminant < 0) return;
    const [a, b] = [state[0], state[1]];
    this.distance += Math.log((b + Math.sqrt(discriminant)) / (2 * a));
    state[0] = (discriminant - b * b) / (4 * a);
    state[1] = root - ((root + b) % (2 * state[0]));
  }

  stepExactly(): Element {
    const scaled =
      this.discriminant < 0 ? [BigInt(this.state[0]), 0n] : this.geometry.halfRoot(BigInt(this.state[1]));
    this.step();
    return scaled;
  }

  private form(state: Float64Array): Form {
    return formOf(BigInt(state[0]), BigInt(state[1]), this.geometry.order.discriminant);
  }

  private moveTo([a, b]: Form): void {
    this.state[0] = Math.abs(Number(a));
    this.state[1] = Number(b);
  }

  ideal(): Ideal {
    return this.geometry.idealOf(BigInt(this.state[0]), BigInt(this.state[1]));
  }

  load(reduced: Ideal): void {
    this.moveTo(this.geometry.formOf(reduced));
  }

  reduce(ideal: Ideal): void {
    this.moveTo(reduceForm(this.geometry.formOf(ideal), this.geometry.root).form);
  }

  multiply(other: Float64Array): void {
    const { state, forms } = this;
    if (this.discriminant < 0) {
      forms.compose(other[0], other[1], state[0], state[1]);
      state[0] = forms.a;
      state[1] = forms.b;
    } else this.moveTo(reduceForm(compose(this.form(state), this.form(other)), this.geometry.root).form);
    this.distance = NaN;
  }

  isAt(states: Float64Array, offset: number): boolean {
    return states[offset] === this.state[0] && states[offset + 1] === this.state[1];
  }
}
