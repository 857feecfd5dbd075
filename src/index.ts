// The library. Each function returns what the command of the same name prints as JSON.
import {
  type PlacedIdeal,
  placedIdeals,
  type ReducedIdeal,
  reducedIdeal,
  type SequenceResult,
  sequenceResult,
} from './answers/cycles/result';
import type { SolveRecord } from './answers/equations/answer';
import { equationRequests } from './answers/equations/requests';
import { compareFields, type CubicRecord, cubicRecords, type SameResult } from './answers/field/identity';
import { type FieldResult, fieldResult } from './answers/field/result';
import { type ElementResult, elementResult } from './answers/ideals/element';
import {
  type IdealResult,
  idealResult,
  idealSelection,
  type IdealsResult,
  idealsResult,
} from './answers/ideals/result';
import { classesOf, cyclesOf, type FieldRef, openCycles, openSession } from './answers/session';
import { optionalCount } from './answers/tools/answer';
import type { FractionRecord } from './answers/tools/fraction-tool';
import type { PellRecord } from './answers/tools/pell-tool';
import { toolRequests } from './answers/tools/requests';
import { InputError } from './arithmetic/errors';
import { type Progress, silent } from './arithmetic/progress';
import { type Method, METHODS } from './classgroup/methods';
import { parseInteger } from './input/evaluate';
import { Inquiry, originOf, type Question } from './survey/ask/inquiry';
import { surveyRows } from './survey/rows';
import { rowOfJson } from './survey/result-files';
import type { SurveyRow } from './survey/row';
import { rangeSource } from './survey/source';

export { InputError, LimitError } from './arithmetic/errors';
export type {
  CubicRecord,
  ElementResult,
  FieldResult,
  FractionRecord,
  IdealResult,
  IdealsResult,
  Method,
  PellRecord,
  PlacedIdeal,
  Progress,
  Question,
  ReducedIdeal,
  SameResult,
  SequenceResult,
  SolveRecord,
};

/** An integer, or any text that the Field box reads. */
export type Input = string | bigint | number;

export interface Options {
  onProgress?: Progress;
}

export interface Cycle {
  class: string[];
  ideals: ReducedIdeal[];
}

function textOf(input: Input): string {
  if (typeof input !== 'number' || Number.isSafeInteger(input)) return String(input);
  throw new InputError(`${input} is not an integer that a number holds exactly; pass a bigint or a string.`);
}

function fieldRef(input: Input, method: Method = 'auto'): FieldRef {
  if (!METHODS.includes(method)) throw new InputError(`The method must be one of ${METHODS.join(', ')}.`);
  return { text: textOf(input), method };
}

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

/** The principal cycle first. One cycle is in memory at a time. */
export function* cycles(input: Input, { onProgress = silent }: Options = {}): Generator<Cycle, void> {
  const all = cyclesOf(openCycles(textOf(input), onProgress));
  for (let cycle = 0; cycle < all.count; cycle++) {
    yield {
      class: all.classOfCycle(cycle).map(String),
      ideals: all.entries(cycle, 0, Infinity).map(reducedIdeal),
    };
  }
}

/** The reduced ideals of each class, in any signature, the principal one first. */
export function* classes(
  input: Input,
  { onProgress = silent }: Options = {},
): Generator<{ class: string[]; ideals: PlacedIdeal[] }, void> {
  const session = openSession(fieldRef(input, 'cycles'), onProgress);
  const all = classesOf(session);
  for (let cycle = 0; cycle < all.count; cycle++)
    yield { class: all.classOfCycle(cycle).map(String), ideals: placedIdeals(session, cycle, 0, Infinity) };
}

export function sequence(
  input: Input,
  { terms, minima = true, onProgress = silent }: Options & { terms?: number; minima?: boolean } = {},
): SequenceResult {
  return sequenceResult(
    textOf(input),
    optionalCount(terms?.toString(), 'number of terms', Infinity),
    minima,
    onProgress,
  );
}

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

export interface SurveyOptions extends Options, Question {
  family?: string;
  primes?: boolean;
  residue?: string;
  method?: Method;
}

/** The rows of a range, one by one and on this thread, or the answer to a question about them. */
export function survey(
  from: Input,
  to: Input,
  options: SurveyOptions = {},
): Generator<Record<string, unknown>, void> {
  const { family, primes, residue: congruence, onProgress = silent } = options;
  const source = rangeSource({ from: textOf(from), to: textOf(to), family, primes, congruence });
  const { method = 'auto' } = fieldRef(from, options.method);
  return new Inquiry(options, originOf(source)).answer(surveyRows({ source, method }, onProgress));
}

/** The answer to a question about rows that `survey` gave, here or as JSON. */
export function ask(rows: Iterable<object>, question: Question): Record<string, unknown>[] {
  const checked: SurveyRow[] = Array.from(rows, rowOfJson);
  return [...new Inquiry(question).answer([checked])];
}
