// A subgroup of the class group of a quadratic order, grown by Shanks's baby and giant steps.
import { ensure } from '../../arithmetic/errors';
import { SmallForms } from '../../reduction/quadratic/small-forms';
import { FormTable } from './form-table';

/** How many baby steps are worth taking, over the root of hR. Steps along a cycle are cheaper than products. */
const BABIES = { imaginary: 0.95, real: 2.5 };

interface Generator {
  /** The baby classes hold its powers below this. */
  babyRadix: number;
  /** The giants hold the powers of its `babyRadix`-th power (a, b) below this. */
  giantRadix: number;
  a: number;
  b: number;
}

/** Every class of the subgroup, times some giant, is a baby class. Lists of ideals hold a and b in turn. */
export class FormSubgroup {
  order = 1;
  regulator = 1;
  /** Row i has i + 1 entries, and says which power of generator i is the first to lie in the span of the earlier. */
  readonly relations: number[][] = [];
  private readonly forms: SmallForms;
  private readonly generators: Generator[] = [];
  /** The number of the baby class of each ideal stored. */
  private readonly table: FormTable;
  private readonly enoughBabies: number;
  private readonly babies: number[];
  private readonly giants: number[];
  /** How many generators the giants cover: they are multiplied out only if another is adjoined. */
  private covered = 0;
  /** If only the start of the principal cycle is stored: its length, and an ideal a little before its end. */
  private window: { length: number; a: number; b: number; distance: number } | null = null;
  private foundGiant = 0;

  /** `bound` is about hR, and affects only the speed. */
  constructor(discriminant: number, bound: number) {
    const forms = (this.forms = new SmallForms(discriminant));
    this.enoughBabies = Math.ceil((discriminant < 0 ? BABIES.imaginary : BABIES.real) * Math.sqrt(bound));
    this.table = new FormTable(this.enoughBabies);
    forms.reduce(1, Math.abs(discriminant % 2));
    this.babies = [forms.a, forms.b];
    this.giants = [forms.a, forms.b];
    if (discriminant < 0) this.store(0);
    else this.measurePrincipalCycle();
  }

  private measurePrincipalCycle(): void {
    const { forms, table } = this;
    // Reducing a product moves it by less than this.
    const drift = 2 * Math.log(forms.discriminant);
    const window = { length: 0, a: 0, b: 0, distance: 0 };
    const distances: number[] = [];
    for (let distance = 0; ;) {
      table.add(forms.a, forms.b, distances.length);
      distances.push(distance);
      if (window.a === 0 && distance > drift && table.size >= this.enoughBabies) {
        window.a = forms.a;
        window.b = forms.b;
        window.distance = distance;
      }
      window.length = distance;
      if (window.a !== 0 && distance > window.distance + drift) break;
      forms.step();
      this.regulator = distance += Math.log(forms.stretch);
      if (forms.a === 1) return this.startAgain();
    }
    this.window = window;
    let [position, met] = [window.length, -1];
    while (met < 0) {
      position += this.leap();
      met = table.get(forms.a, forms.b);
    }
    this.regulator = position - distances[met];
  }

  /** The principal cycle is short, so it and other cycles are stored whole, under the numbers of their classes. */
  private startAgain(): void {
    this.table.clear();
    this.store(0);
  }

  /** A giant step along a cycle, which cannot pass over the window. Returns its length. */
  private leap(): number {
    const { forms } = this;
    const { a, b, distance, length } = this.window!;
    forms.compose(a, b, forms.a, forms.b);
    const advance = distance + Math.log(forms.stretch);
    ensure(advance > 0 && advance < length, 'a giant step is shorter than the baby steps');
    return advance;
  }

  /** Stores every reduced ideal in the class of the current one. */
  private store(babyClass: number): void {
    const { forms, table } = this;
    const { a, b } = forms;
    do {
      table.add(forms.a, forms.b, babyClass);
      if (forms.discriminant > 0) forms.step();
    } while (forms.a !== a || forms.b !== b);
  }

  /** The baby class that the ideal times the giant `foundGiant` lies in, or −1 if it is outside the subgroup. */
  private find(a: number, b: number): number {
    const { forms, table, giants } = this;
    for (let k = 0; k < giants.length; k += 2) {
      if (k > 0) forms.compose(a, b, giants[k], giants[k + 1]);
      else {
        forms.a = a;
        forms.b = b;
      }
      this.foundGiant = k >> 1;
      if (this.window) {
        for (let gone = 0; gone < this.regulator; gone += this.leap())
          if (table.get(forms.a, forms.b) >= 0) return 0;
      } else {
        const found = table.get(forms.a, forms.b);
        if (found >= 0) return found;
      }
    }
    return -1;
  }

  private extendGiants(): void {
    const { forms, giants, generators } = this;
    for (; this.covered < generators.length; this.covered++) {
      const { a, b, giantRadix } = generators[this.covered];
      for (let k = 0, end = giants.length * (giantRadix - 1); k < end; k += 2) {
        forms.compose(a, b, giants[k], giants[k + 1]);
        giants.push(forms.a, forms.b);
      }
    }
  }

  /** Adjoins the class of the invertible ideal [p, (middle + √D)/2], for p < √|D|. False if it was there already. */
  adjoin(p: number, middle: number): boolean {
    const { forms, babies, generators } = this;
    this.extendGiants();
    forms.reduce(p, middle);
    const { a: firstA, b: firstB } = forms;
    let found = this.find(firstA, firstB);
    if (found >= 0) return false;

    // Baby steps: each further power of the generator brings a coset of the baby classes.
    let a = firstA;
    let b = firstB;
    let exponent = 1;
    const coset = babies.length;
    while (found < 0 && this.table.size < this.enoughBabies) {
      for (let k = 0; k < coset; k += 2) {
        if (k > 0) forms.compose(a, b, babies[k], babies[k + 1]);
        else {
          forms.a = a;
          forms.b = b;
        }
        babies.push(forms.a, forms.b);
        this.store((babies.length >> 1) - 1);
      }
      forms.compose(firstA, firstB, a, b);
      a = forms.a;
      b = forms.b;
      exponent++;
      found = this.find(a, b);
    }
    const generator = { babyRadix: exponent, giantRadix: 1, a, b };
    while (found < 0) {
      forms.compose(generator.a, generator.b, a, b);
      a = forms.a;
      b = forms.b;
      exponent += generator.babyRadix;
      found = this.find(a, b);
    }

    generators.push(generator);
    const relation: number[] = [];
    let giant = this.foundGiant;
    for (const { babyRadix, giantRadix } of generators) {
      relation.push(babyRadix * (giant % giantRadix) - (found % babyRadix));
      giant = Math.floor(giant / giantRadix);
      found = Math.floor(found / babyRadix);
    }
    const index = (relation[generators.length - 1] += exponent);
    generator.giantRadix = Math.ceil(index / generator.babyRadix);
    this.relations.push(relation);
    this.order *= index;
    return true;
  }
}
