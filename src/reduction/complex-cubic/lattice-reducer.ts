// Reduction of a lattice in a complex cubic field, in doubles. Like the step, it proves its result or declines.
//
// A shortest vector for β² + |β′|² is a minimum, so dividing by it gives a reduced lattice.
// CubicGeometry.minimumOf is the plain version.
import { scratchDoubles } from '../../arithmetic/scratch';
import { IMAGE_ERROR, ROW_IMAGES, ROW_SIZE as SIZE, ShortBasis } from '../short-basis';
import type { CubicFrame } from './cubic-frame';

const [VALUE, RE, IM] = [ROW_IMAGES, ROW_IMAGES + 1, ROW_IMAGES + 2];

export class LatticeReducer extends ShortBasis {
  constructor(private readonly frame: CubicFrame) {
    const { xi1, xi2, eta1, eta2, re1, re2, size1, size2 } = frame;
    const images = scratchDoubles(11);
    images.set([1, 1, 0, xi1 + re1, re1, eta1, xi2 + re2, re2, eta2, size1, size2]);
    super(images);
  }

  /**
   * The lattice is (rows)/denominator, with covolume 1/index times the order's. Writes the state of the
   * lattice over its shortest vector γ and returns ln |γ|; or changes nothing and returns NaN.
   */
  finish(denominator: number, index: number, state: Float64Array): number {
    if (!this.isMinkowski()) return NaN;
    const { rows, frame, a, b, c } = this;
    const factor = index / (denominator * denominator * denominator);
    const longest = rows[a + SIZE] + rows[b + SIZE] + rows[c + SIZE];
    if (!(16 * IMAGE_ERROR * factor * rows[a + SIZE] * rows[a + SIZE] * longest * frame.gain < 0.125))
      return NaN;
    const [value, re, im] = [Math.abs(rows[a + VALUE]), rows[a + RE], rows[a + IM]];
    const shadow = factor * (re * re + im * im);
    const shadowRe = factor * rows[a + VALUE] * re;
    const shadowIm = -factor * rows[a + VALUE] * im;
    state[0] = Math.floor(value * shadow + 0.5);
    for (let row = b, at = 1; at < 7; row = c, at += 3) {
      const productRe = rows[row + RE] * shadowRe - rows[row + IM] * shadowIm;
      const productIm = rows[row + RE] * shadowIm + rows[row + IM] * shadowRe;
      frame.round(rows[row + VALUE] * shadow, productRe, productIm, state, at);
    }
    // Of the value and the shadow, the larger one is known to full relative precision.
    return Math.log((value * value > re * re + im * im ? value : state[0] / shadow) / denominator);
  }
}
