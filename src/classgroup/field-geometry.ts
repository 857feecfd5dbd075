import { CubicGeometry } from '../cycles/cubic-geometry';
import type { Geometry } from '../cycles/geometry';
import { isComplexCubic, type NumberField } from '../field/number-field';
import { QuadraticGeometry } from '../quadratic/quadratic-geometry';
import { QuarticGeometry } from './quartic-geometry';

/** Null where the unit rank is 2 or 3. */
export function geometryOf(field: NumberField): Geometry | null {
  if (field.degree === 2) return new QuadraticGeometry(field);
  if (field.signature[1] === 2) return new QuarticGeometry(field);
  return isComplexCubic(field) ? new CubicGeometry(field) : null;
}
