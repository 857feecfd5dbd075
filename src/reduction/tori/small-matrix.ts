// Matrices of at most 4 × 4 doubles, stored by rows of four. Entries past the size are 0.
import type { Point } from '../general/small-lattice';

/**
 * By Gauss and Jordan, for nearly orthogonal rows. Returns at least 1, and at least the factor by which the
 * inverse enlarges an error.
 */
export function invert(
  matrix: Float64Array,
  size: number,
  inverse: Float64Array,
  work: Float64Array,
): number {
  for (let i = 0; i < 16; i++) {
    work[i] = matrix[i];
    inverse[i] = i % 5 === 0 && i < 4 * size ? 1 : 0;
  }
  // Column operations, so that the scale of a row does not matter.
  for (let i = 0; i < size; i++) {
    let best = i;
    for (let j = i + 1; j < size; j++) if (Math.abs(work[4 * i + j]) > Math.abs(work[4 * i + best])) best = j;
    const scale = 1 / work[4 * i + best];
    for (let r = 0; r < 4 * size; r += 4) {
      const a = work[r + best] * scale;
      const b = inverse[r + best] * scale;
      work[r + best] = work[r + i];
      inverse[r + best] = inverse[r + i];
      work[r + i] = a;
      inverse[r + i] = b;
    }
    for (let j = 0; j < size; j++) {
      const factor = work[4 * i + j];
      if (j === i || factor === 0) continue;
      for (let r = 0; r < 4 * size; r += 4) {
        work[r + j] -= factor * work[r + i];
        inverse[r + j] -= factor * inverse[r + i];
      }
    }
  }
  let gain = 1;
  for (let j = 0; j < size; j++) {
    gain = Math.max(
      gain,
      Math.abs(inverse[j]) + Math.abs(inverse[4 + j]) + Math.abs(inverse[8 + j]) + Math.abs(inverse[12 + j]),
    );
  }
  return gain;
}

/** Writes Σ point[i]·(row i of the 4 × 4 matrix), scaled. */
export function combine(
  point: Point,
  at: number,
  matrix: Float64Array,
  scale: number,
  into: Float64Array,
  to: number,
): void {
  const a = point[at];
  const b = point[at + 1];
  const c = point[at + 2];
  const d = point[at + 3];
  for (let k = 0; k < 4; k++)
    into[to + k] = (a * matrix[k] + b * matrix[4 + k] + c * matrix[8 + k] + d * matrix[12 + k]) * scale;
}

/** Σ |point[i]|·sizes[i] */
export const weigh = (point: Point, at: number, sizes: Float64Array): number =>
  Math.abs(point[at]) * sizes[0] +
  Math.abs(point[at + 1]) * sizes[1] +
  Math.abs(point[at + 2]) * sizes[2] +
  Math.abs(point[at + 3]) * sizes[3];
