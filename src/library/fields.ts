import { compareFields, type CubicRecord, cubicRecords, type SameResult } from '../answers/field/identity';
import { type FieldResult, fieldResult } from '../answers/field/result';
import { listSubfields, type SubfieldRecord } from '../answers/field/subfields';
import { openSession } from '../answers/session';
import { silent } from '../arithmetic/progress';
import type { Method } from '../classgroup/methods';
import { parseInteger } from '../input/evaluate';
import { fieldRef, type Input, type Options, textOf } from './arguments';

export type { CubicRecord, FieldResult, SameResult, SubfieldRecord };

export function field(
  input: Input,
  { method, unit = false, onProgress = silent }: Options & { method?: Method; unit?: boolean } = {},
): FieldResult {
  return fieldResult(openSession(fieldRef(input, method), onProgress), unit, onProgress);
}

export function same(first: Input, second: Input): SameResult {
  return compareFields({ texts: [textOf(first), textOf(second)] }).record;
}

/** Up to isomorphism and by increasing degree, without ℚ and the field itself. */
export function subfields(input: Input, { onProgress = silent }: Options = {}): SubfieldRecord[] {
  return listSubfields({ text: textOf(input) }, onProgress).map(({ record }) => record);
}

/** Every cubic field with its discriminant in the range, one by one. */
export function cubics(
  from: Input,
  to = from,
  { onProgress = silent }: Options = {},
): Generator<CubicRecord, void> {
  return cubicRecords(parseInteger(textOf(from)), parseInteger(textOf(to)), onProgress);
}
