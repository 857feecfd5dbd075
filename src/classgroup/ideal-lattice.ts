// An ideal of small norm as a lattice in doubles, on the frame's coordinates.
import { smallInverse, smallMod } from '../arithmetic/doubles';
import type { Frame } from '../reduction/general/frame';
import { type Point, SmallLattice } from '../reduction/general/small-lattice';
import { formValue, type SmallPrime } from './small-primes';

export class IdealLattice extends SmallLattice {
  norm = 1;
  private readonly values = new Float64Array(this.basis.length);

  constructor(frame: Frame) {
    super(frame.degree, frame.vectors);
  }

  /** Starts again from a basis of an ideal of this norm, or from the whole ring. */
  override reset(rows: Point[] | null = null, norm = 1): void {
    super.reset(rows);
    this.norm = norm;
  }

  /** Multiplies by a prime that does not divide the ideal, which is to intersect with it. */
  multiply({ p, forms, norm }: SmallPrime): void {
    const { values } = this;
    for (const form of forms) {
      let pivot = -1;
      for (let i = this.degree - 1; i >= 0; i--)
        if ((values[i] = formValue(form, this.basis[i], p)) !== 0) pivot = i;
      if (pivot < 0 || !this.exact) {
        this.exact = false;
        return;
      }
      const inverse = smallInverse(values[pivot], p);
      for (let i = pivot + 1; i < this.degree; i++) {
        const q = smallMod(-values[i] * inverse, p);
        this.addMultiple(i, pivot, 2 * q > p ? q - p : q);
      }
      this.addMultiple(pivot, pivot, p - 1);
    }
    this.norm *= norm;
  }
}
