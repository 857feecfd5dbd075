// Records and running means of rows that are taken in the order of the size of some x.
import { compareValues, type Value, valueDouble } from '../language/values';

/** The rows outwards from x = 0, so that negative discriminants run by size too. Rows with no x are left out. */
export function outwards(rows: number[], xs: ArrayLike<number>): number[] {
  const placed = rows.filter((i) => !Number.isNaN(xs[i]));
  // Rows come in runs that rise or fall, on which this sort takes linear time.
  return placed.sort((a, b) => Math.abs(xs[a]) - Math.abs(xs[b]));
}

/** The rows whose value passes every one before it: upwards, or with `direction` −1 downwards. */
export function recordsAmong(rows: number[], values: Value[], direction = 1): number[] {
  let best: Value = null;
  return rows.filter((i) => {
    const value = values[i];
    if (value === null) return false;
    // One field under two names may differ in the last digits of its regulator, and that is no record.
    const real = typeof value === 'number' && typeof best === 'number' && !Number.isInteger(value);
    if (real && Math.abs(value - (best as number)) < 1e-11 * Math.abs(value)) return false;
    if (best !== null && direction * compareValues(value, best) <= 0) return false;
    best = value;
    return true;
  });
}

/** After each row, the mean of the values so far, and how many they are. The mean of a condition is its share. */
export function runningMeans(rows: number[], values: Value[]): { means: Float64Array; counts: Uint32Array } {
  const [means, counts] = [new Float64Array(rows.length), new Uint32Array(rows.length)];
  for (let k = 0, sum = 0, count = 0; k < rows.length; k++) {
    const value = values[rows[k]];
    if (value !== null) {
      sum += valueDouble(value);
      count++;
    }
    means[k] = sum / count;
    counts[k] = count;
  }
  return { means, counts };
}
