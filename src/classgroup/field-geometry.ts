import { CubicGeometry } from '../cycles/cubic-geometry';
import type { Geometry } from '../cycles/geometry';
import { isComplexCubic, type NumberField } from '../field/number-field';
import { QuadraticGeometry } from '../quadratic/quadratic-geometry';

/** Null for the fields whose minima Minima does not compute. */
export function geometryOf(field: NumberField): Geometry | null {
  if (field.degree === 2) return new QuadraticGeometry(field);
  return isComplexCubic(field) ? new CubicGeometry(field) : null;
}
