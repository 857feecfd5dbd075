// What the library's functions take.
import type { FieldRef } from '../answers/session';
import { InputError } from '../arithmetic/errors';
import type { Progress } from '../arithmetic/progress';
import { type Method, METHODS } from '../classgroup/methods';

/** An integer, or any text that the Field box reads. */
export type Input = string | bigint | number;

export interface Options {
  onProgress?: Progress;
}

export function textOf(input: Input): string {
  if (typeof input !== 'number' || Number.isSafeInteger(input)) return String(input);
  throw new InputError(`${input} is not an integer that a number holds exactly; pass a bigint or a string.`);
}

export function fieldRef(input: Input, method: Method = 'auto'): FieldRef {
  if (!METHODS.includes(method)) throw new InputError(`The method must be one of ${METHODS.join(', ')}.`);
  return { text: textOf(input), method };
}
