import { ensure } from '../../arithmetic/errors';
import type { NumberField } from '../../field/number-field';

/** Every class has an ideal of at most this norm. For totally real cubic fields the constant is Davenport's, 1/7. */
export function minkowskiBound({ degree, signature, discriminant }: NumberField): number {
  let constant = (4 / Math.PI) ** signature[1];
  for (let k = 1; k <= degree; k++) constant *= k / degree;
  if (degree === 3 && signature[0] === 3) constant = 1 / 7;
  const bound = Math.ceil(constant * Math.sqrt(Math.abs(Number(discriminant))) * (1 + 1e-9));
  ensure(bound >= 1, 'Minkowski’s bound is a number');
  return bound;
}
