import { type ApproxRecord, approxRecord } from '../answers/approximation/approximants';
import type { ClassesRecord } from '../answers/approximation/by-class';
import type { JacobiPerronRecord } from '../answers/approximation/jacobi-perron';
import { approximationRequests } from '../answers/approximation/requests';
import type { SearchRecord } from '../answers/approximation/search';
import type { SolveRecord } from '../answers/equations/answer';
import { equationRequests } from '../answers/equations/requests';
import { withWorking } from '../answers/tools/answer';
import type { FractionRecord } from '../answers/tools/fraction-tool';
import type { PellRecord } from '../answers/tools/pell-tool';
import { toolRequests } from '../answers/tools/requests';
import { silent } from '../arithmetic/progress';
import type { Method } from '../classgroup/methods';
import { fieldRef, type Input, type Options, textOf } from './arguments';

export type {
  ApproxRecord,
  ClassesRecord,
  FractionRecord,
  JacobiPerronRecord,
  PellRecord,
  SearchRecord,
  SolveRecord,
};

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

/** An equation in two unknowns, or with `field` N(x) = n. */
export function solve(
  equation: string,
  {
    field,
    first,
    method,
    working,
    onProgress = silent,
  }: Options & { field?: Input; first?: number; method?: Method; working?: boolean } = {},
): SolveRecord {
  const ref = fieldRef(field ?? '', method);
  const answer = equationRequests.solve(
    { equation, field: ref.text, first: first?.toString(), method: ref.method, drawn: false },
    onProgress,
  );
  return working ? withWorking(answer) : answer.record;
}

export interface PairOptions extends Options {
  /** Two elements of a cubic field, `x, x^2` by default. */
  pair?: string;
  /** Which real root x is, counted upwards. By default the greatest. */
  root?: number;
}

export function approx(
  input: Input,
  { pair, root, terms = 10, onProgress = silent }: PairOptions & { terms?: number } = {},
): ApproxRecord {
  return approxRecord(textOf(input), terms, onProgress, { pair, root: root?.toString() });
}

export function approxClasses(
  input: Input,
  { root, onProgress = silent }: Omit<PairOptions, 'pair'> = {},
): ClassesRecord {
  return approximationRequests.approximationByClass(
    { field: fieldRef(input, 'cycles'), root: root?.toString() },
    onProgress,
  ).record;
}

export function approxSearch(
  input: Input,
  { pair, root, height, onProgress = silent }: PairOptions & { height?: number } = {},
): SearchRecord {
  return approximationRequests.pairSearch(
    { text: textOf(input), pair, root: root?.toString(), height: height?.toString() },
    onProgress,
  ).record;
}

export function jacobiPerron(
  input: Input,
  { pair, root, terms, onProgress = silent }: PairOptions & { terms?: number } = {},
): JacobiPerronRecord {
  return approximationRequests.jacobiPerron(
    { text: textOf(input), pair, root: root?.toString(), terms: terms?.toString() },
    onProgress,
  ).record;
}
