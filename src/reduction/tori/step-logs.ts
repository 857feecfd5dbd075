// The logarithms of a step from a tile to its neighbour, with a bound on their error.
import { logAbs } from '../../arithmetic/integers';
import type { GeneralGeometry } from '../general/general-geometry';
import { IMAGE_ERROR, type LatticeCursor } from './lattice-cursor';

/** A step's logarithms are taken in BigInt where doubles would leave them less accurate than this. */
const STEP_ERROR = 2 ** -32;

export class StepLogs {
  readonly logs: Float64Array;
  error = 0;

  constructor(
    private readonly cursor: LatticeCursor,
    private readonly geometry: GeneralGeometry,
  ) {
    this.logs = new Float64Array(geometry.places);
  }

  /** Takes the logarithms of the cursor's choice. The smallest has cancelled most, and follows from the norm. */
  measure(): void {
    const { cursor, logs: step } = this;
    const { absolute, real } = cursor;
    let smallest = 0;
    for (let k = 1; k < cursor.degree; k++) if (absolute[k] < absolute[smallest]) smallest = k;
    let rest = cursor.quotientIndex / cursor.index;
    let relative = 0;
    let left = 0;
    for (let place = 0, k = 0; place < step.length; k += place++ < real ? 1 : 2) {
      if (k === smallest) left = place;
      else {
        step[place] = Math.log(absolute[k]);
        rest /= k < real ? absolute[k] : absolute[k] * absolute[k];
        relative += 1 / absolute[k];
      }
    }
    step[left] = Math.log(rest) / (left < real ? 1 : 2);
    this.error = IMAGE_ERROR * (4 * cursor.chosenSize * relative + 1);
    if (this.error > STEP_ERROR)
      this.measureExactly(cursor.numerator(cursor.chosen), BigInt(cursor.denominator));
  }

  measureExactly(element: bigint[], denominator: bigint): void {
    this.logs.set(this.geometry.logs(element).map((log) => log - logAbs(denominator)));
    this.error = 4 * IMAGE_ERROR;
  }
}
