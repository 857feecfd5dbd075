import { compareFields, type CubicRecord, cubicRecords, type SameResult } from '../answers/field/identity';
import { type FieldResult, fieldResult } from '../answers/field/result';
import { openSession } from '../answers/session';
import { silent } from '../arithmetic/progress';
import type { Method } from '../classgroup/methods';
import { parseInteger } from '../input/evaluate';
import { fieldRef, type Input, type Options, textOf } from './arguments';

export type { CubicRecord, FieldResult, SameResult };

export function field(
  input: Input,
  { method, unit = false, onProgress = silent }: Options & { method?: Method; unit?: boolean } = {},
): FieldResult {
  return fieldResult(openSession(fieldRef(input, method), onProgress), unit, onProgress);
}

export function same(first: Input, second: Input): SameResult {
  return compareFields({ texts: [textOf(first), textOf(second)] }).record;
}

/** Every cubic field with its discriminant in the range, one by one. */
export function cubics(
  from: Input,
  to = from,
  { onProgress = silent }: Options = {},
): Generator<CubicRecord, void> {
  return cubicRecords(parseInteger(textOf(from)), parseInteger(textOf(to)), onProgress);
}
