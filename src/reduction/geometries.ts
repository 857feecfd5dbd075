import { isComplexCubic, type NumberField } from '../field/number-field';
import { CubicGeometry } from './complex-cubic/cubic-geometry';
import { GeneralGeometry } from './general/general-geometry';
import type { Geometry } from './geometry';
import { QuadraticGeometry } from './quadratic/quadratic-geometry';

export function geometryOf(field: NumberField): Geometry {
  if (field.degree === 2) return new QuadraticGeometry(field);
  return isComplexCubic(field) ? new CubicGeometry(field) : new GeneralGeometry(field);
}
