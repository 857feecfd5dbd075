// The classes of a quadratic order as reduced forms in doubles, for Shanks's baby and giant steps.
import { ensure } from '../../arithmetic/errors';
import { SmallForms } from '../../reduction/quadratic/small-forms';
import { StateTable } from '../../reduction/state-table';
import { type ClassStore, isSafeStride } from '../subgroup';

/** How many baby steps are worth taking, over the root of hR. Steps along a cycle are cheaper than products. */
const BABIES = { imaginary: 0.95, real: 2.5 };

/** The reduced ideal [a, (b + √D)/2]. */
interface Reduced {
  a: number;
  b: number;
}

export class FormStore implements ClassStore<Reduced> {
  regulator = 1;
  private readonly forms: SmallForms;
  /** A record is a, b, and the number of the class; or the distance, if `window` is set. */
  private table: StateTable;
  private readonly enoughBabies: number;
  private readonly babies: Reduced[] = [];
  /** If only the start of the principal cycle is stored: its length, and an ideal a little before its end. */
  private window: (Reduced & { length: number; distance: number }) | null = null;

  /** `bound` is about hR, and affects only the speed. */
  constructor(discriminant: number, bound: number) {
    this.forms = new SmallForms(discriminant);
    this.enoughBabies = Math.ceil((discriminant < 0 ? BABIES.imaginary : BABIES.real) * Math.sqrt(bound));
    this.table = new StateTable(3, this.enoughBabies);
    const one = this.reduce(1, Math.abs(discriminant % 2));
    if (discriminant > 0) this.measurePrincipalCycle();
    if (!this.window) this.add(one);
  }

  /** The invertible ideal [p, (middle + √D)/2], for p < √|D|, or a power of it. */
  reduce(p: number, middle: number, exponent = 1): Reduced {
    this.forms.reduce(p, middle);
    this.forms.raise(exponent);
    return { a: this.forms.a, b: this.forms.b };
  }

  private record(value: number): void {
    const { records, end } = this.table;
    records[end] = this.forms.a;
    records[end + 1] = this.forms.b;
    records[end + 2] = value;
    this.table.keep();
  }

  /** The value recorded for the ideal in hand, or −1. */
  private recorded(): number {
    const { table, forms } = this;
    for (let found = -1; (found = table.withIndex(forms.a, found)) >= 0;)
      if (table.records[3 * found + 1] === forms.b) return table.records[3 * found + 2];
    return -1;
  }

  private measurePrincipalCycle(): void {
    const { forms, table } = this;
    // Reducing a product moves it by less than this.
    const drift = 2 * Math.log(forms.discriminant);
    const window = { length: 0, a: 0, b: 0, distance: 0 };
    for (let distance = 0; ;) {
      this.record(distance);
      if (window.a === 0 && distance > drift && table.count >= this.enoughBabies)
        Object.assign(window, { a: forms.a, b: forms.b, distance });
      window.length = distance;
      if (window.a !== 0 && distance > window.distance + drift) break;
      forms.step();
      this.regulator = distance += Math.log(forms.stretch);
      // The principal cycle is short, so it and other cycles are stored whole, under the numbers of their classes.
      if (forms.a === 1) return void (this.table = new StateTable(3, this.enoughBabies));
    }
    this.window = window;
    let position = window.length + this.leap();
    while (this.recorded() < 0) position += this.leap();
    this.regulator = position - this.recorded();
  }

  /** A giant step along a cycle, which cannot pass over the window. Returns its length. */
  private leap(): number {
    const { forms } = this;
    const { a, b, distance, length } = this.window!;
    forms.compose(a, b, forms.a, forms.b);
    const advance = distance + Math.log(forms.stretch);
    ensure(isSafeStride(advance, length), 'a giant step is shorter than the baby steps');
    return advance;
  }

  /** Stores every reduced ideal of the class. */
  add(given: Reduced): void {
    const { forms } = this;
    forms.a = given.a;
    forms.b = given.b;
    do {
      this.record(this.babies.length);
      if (forms.discriminant > 0) forms.step();
    } while (forms.a !== given.a || forms.b !== given.b);
    this.babies.push(given);
  }

  hasRoom(): boolean {
    return this.table.count < this.enoughBabies;
  }

  times(x: Reduced, y: Reduced): Reduced {
    this.forms.compose(x.a, x.b, y.a, y.b);
    return { a: this.forms.a, b: this.forms.b };
  }

  next(number: number, generator: Reduced): Reduced {
    return this.times(generator, this.babies[number]);
  }

  find({ a, b }: Reduced): number {
    this.forms.a = a;
    this.forms.b = b;
    if (!this.window) return this.recorded();
    // One unit more than R covers the rounding of both.
    for (let gone = 0; gone < this.regulator + 1; gone += this.leap()) if (this.recorded() >= 0) return 0;
    return -1;
  }
}
