// The kinds of field that have methods or bounds of their own. Whatever differs among them is a table with these keys.
import type { NumberField } from './number-field';

export const QUADRATIC_KINDS = ['real quadratic', 'imaginary quadratic'] as const;
export const CUBIC_KINDS = ['totally real cubic', 'complex cubic'] as const;
export const FIELD_KINDS = [...QUADRATIC_KINDS, ...CUBIC_KINDS, 'quartic', 'higher'] as const;

export type FieldKind = (typeof FIELD_KINDS)[number];
export type ByKind<Value> = Partial<Record<FieldKind, Value>>;

/** By the degree, and then by the number of complex places. */
const LOW_KINDS: (readonly FieldKind[])[] = [
  [],
  [],
  QUADRATIC_KINDS,
  CUBIC_KINDS,
  ['quartic', 'quartic', 'quartic'],
];

/** An order is of its field's kind. */
export const fieldKind = ({ degree, signature }: NumberField): FieldKind =>
  LOW_KINDS[degree]?.[signature[1]] ?? 'higher';
