import { type ElementResult, elementResult } from '../answers/ideals/element';
import {
  type IdealResult,
  idealResult,
  idealSelection,
  type IdealsResult,
  idealsResult,
} from '../answers/ideals/result';
import { silent } from '../arithmetic/progress';
import type { Method } from '../classgroup/methods';
import { fieldRef, type Input, type Options, textOf } from './arguments';

export type { ElementResult, IdealResult, IdealsResult };

export function ideal(
  input: Input,
  generators: string,
  { method, onProgress = silent }: Options & { method?: Method } = {},
): IdealResult {
  return idealResult({ field: fieldRef(input, method), text: generators }, onProgress)[0];
}

/** The prime ideals above every p up to `primes`, or every ideal of one `norm`. */
export function ideals(
  input: Input,
  {
    norm,
    primes,
    method,
    onProgress = silent,
  }: Options & { norm?: Input; primes?: Input; method?: Method } = {},
): IdealsResult {
  const [normText, primesText] = [norm, primes].map((n) => (n === undefined ? n : textOf(n)));
  return idealsResult(
    fieldRef(input, method),
    idealSelection({ norm: normText, primes: primesText }),
    onProgress,
  )[0];
}

export function element(input: Input, expression: Input): ElementResult {
  return elementResult(textOf(input), textOf(expression));
}
