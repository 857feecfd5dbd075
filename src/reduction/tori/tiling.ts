// The reduced ideals of a class as tiles, in the space of logarithms modulo (1, …, 1).
import type { Ideal } from '../../field/ideal';
import type { ClassSet } from '../class-set';
import { invert } from './small-matrix';

/** One class, or for a field past the limit a patch of the principal one. Tile 0 is the class's first ideal I₀. */
export interface Tiling {
  size: number;
  /** ln |σᵢ| of the units that translate the tiling. A patch has none. */
  units: number[][];
  /** ln of Minkowski's bound on `index`. */
  logBound: number;
  ideal(tile: number): Ideal;
  /** L(I)ⁿ/N(I) */
  index(tile: number): number;
  /** ln |σᵢ(μ/L(I₀))| for the minimum μ of I₀ that gives the tile in the fundamental domain. */
  position(tile: number): number[];
  /** ln |σᵢ(θ)| for each neighbour θ of 1 in I/L(I). */
  steps(tile: number): number[][];
}

/** Every class of a field of unit rank 2 or 3. */
export interface TorusSet extends ClassSet {
  tiling(cycle: number): Tiling;
}

/** Coordinates modulo (1, …, 1): two across the picture and, with four places, the level of a slice. */
export function spaceCoordinates(logs: ArrayLike<number>): number[] {
  const third = logs.length === 3 ? logs[2] : (logs[2] + logs[3]) / 2;
  const plane = [(logs[0] - logs[1]) / Math.SQRT2, (2 * third - logs[0] - logs[1]) / Math.sqrt(6)];
  return logs.length === 3 ? plane : [...plane, (logs[3] - logs[2]) / Math.SQRT2];
}

/** The map from `spaceCoordinates` to coefficients on the units. */
export function unitCoefficients(units: number[][]): (point: number[]) => number[] {
  const [basis, inverse] = [new Float64Array(16), new Float64Array(16)];
  units.forEach((unit, i) => basis.set(spaceCoordinates(unit), 4 * i));
  invert(basis, units.length, inverse, new Float64Array(16));
  return (point) => units.map((_, j) => point.reduce((sum, x, i) => sum + x * inverse[4 * i + j], 0));
}
