import type { NumberField } from '../../field/number-field';

/** Every class has an ideal of at most this norm. */
export function minkowskiBound({ degree, signature, discriminant }: NumberField): number {
  const constant = [1 / 2, 2 / 9, 3 / 32][degree - 2] * (4 / Math.PI) ** signature[1];
  return Math.ceil(constant * Math.sqrt(Math.abs(Number(discriminant))) * (1 + 1e-9));
}
