import type { SolveRecord } from '../answers/equations/answer';
import { equationRequests } from '../answers/equations/requests';
import type { FractionRecord } from '../answers/tools/fraction-tool';
import type { PellRecord } from '../answers/tools/pell-tool';
import { toolRequests } from '../answers/tools/requests';
import { silent } from '../arithmetic/progress';
import type { Method } from '../classgroup/methods';
import { fieldRef, type Input, type Options, textOf } from './arguments';

export type { FractionRecord, PellRecord, SolveRecord };

export function cf(
  number: Input,
  { terms, root, onProgress = silent }: Options & { terms?: number; root?: number } = {},
): FractionRecord {
  return toolRequests.continuedFraction(
    { text: textOf(number), terms: terms?.toString(), root: root?.toString() },
    onProgress,
  ).record;
}

export function pell(d: Input, n: Input = 1, { onProgress = silent }: Options = {}): PellRecord {
  return toolRequests.pell({ d: textOf(d), n: textOf(n) }, onProgress).record;
}

/** F(x, y) = n, or with `field` N(x) = n. */
export function solve(
  equation: string,
  {
    field,
    first,
    method,
    onProgress = silent,
  }: Options & { field?: Input; first?: number; method?: Method } = {},
): SolveRecord {
  const ref = fieldRef(field ?? '', method);
  return equationRequests.solve(
    { equation, field: ref.text, first: first?.toString(), method: ref.method },
    onProgress,
  ).record;
}
