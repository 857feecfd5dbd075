// The names of what the library's functions take and return.
import type { Options } from '../answers/commands/command';
import type { ReducedIdeal } from '../answers/commands/cycles';

export type { ApproxRecord } from '../answers/approximation/approximants';
export type { ClassesRecord } from '../answers/approximation/by-class';
export type { JacobiPerronRecord } from '../answers/approximation/jacobi-perron';
export type { SearchRecord } from '../answers/approximation/search';
export type { CertificateRecord } from '../answers/certificate/record';
export type { Input } from '../answers/commands/parameters';
export type { PlacedIdeal, SequenceResult } from '../answers/commands/cycles';
export type { SolveRecord } from '../answers/equations/answer';
export type { AtlasRecord } from '../answers/family/atlas';
export type { FamilyRecord } from '../answers/family/cases';
export type { CubicRecord, SameResult } from '../answers/field/identity';
export type { FieldResult } from '../answers/commands/field';
export type { SubfieldRecord } from '../answers/commands/identity';
export type { ElementResult } from '../answers/ideals/element';
export type { IdealResult, IdealsResult } from '../answers/commands/ideal';
export type { FractionRecord } from '../answers/tools/fraction-tool';
export type { PellRecord } from '../answers/tools/pell-tool';
export type { WorkingRecord } from '../answers/commands/working';
export type { Progress } from '../arithmetic/progress';
export type { Method } from '../classgroup/method';
export type { Question } from '../survey/ask/question';
export type { Options, ReducedIdeal };

export interface Cycle {
  class: string[];
  ideals: ReducedIdeal[];
}

export interface PairOptions extends Options {
  /** Two elements of a cubic field, `x, x^2` by default. */
  pair?: string;
  /** Which real root x is, counted upwards. By default the greatest. */
  root?: number;
}
