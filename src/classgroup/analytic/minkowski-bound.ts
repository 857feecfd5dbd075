import type { NumberField } from '../../field/number-field';

/** Every class has an ideal of at most this norm. For totally real cubic fields the constant is Davenport's, 1/7. */
export function minkowskiBound({ degree, signature, discriminant }: NumberField): number {
  const constant =
    signature[0] === 3 ? 1 / 7 : [1 / 2, 2 / 9, 3 / 32][degree - 2] * (4 / Math.PI) ** signature[1];
  return Math.ceil(constant * Math.sqrt(Math.abs(Number(discriminant))) * (1 + 1e-9));
}
