import { CubicGeometry } from '../cycles/cubic-geometry';
import type { Geometry } from '../cycles/geometry';
import { isComplexCubic, type NumberField } from '../field/number-field';
import { QuadraticGeometry } from '../quadratic/quadratic-geometry';
import { GeneralGeometry } from '../reduction/general/geometry';

export function geometryOf(field: NumberField): Geometry {
  if (field.degree === 2) return new QuadraticGeometry(field);
  return isComplexCubic(field) ? new CubicGeometry(field) : new GeneralGeometry(field);
}
