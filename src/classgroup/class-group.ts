// What every method of computing a class group returns.
import { AbelianGroup } from '../arithmetic/abelian-group';
import type { Progress } from '../arithmetic/progress';
import type { CompactElement } from '../field/compact-element';
import type { Ideal } from '../field/ideal';
import type { ClassSet } from '../reduction/class-set';
import type { CycleSet } from '../reduction/cycles/cycle-set';
import type { TorusSet } from '../reduction/tori/tiling';

export type Proof = 'proved' | 'grh';

/** What Prove showed. It counts only for a computation that gives the same `claim` and regulator again. */
export interface KeptProof {
  claim: string;
  regulator: number;
  justification: string;
}

/** The figures alone, which is all that a survey needs. */
export interface ClassGroupFigures {
  /** The invariant factors above 1, largest first. */
  invariants: bigint[];
  /** As PARI defines it: 1 where the unit rank is 0. */
  regulator: number;
  proof: Proof;
  /** Null unless every cycle was walked. */
  cycles: CycleSet | null;
  /** The same in unit rank 2 and 3. */
  tori?: TorusSet;
}

/** With what else a survey's row shows, from a route that counts the reduced ideals and keeps none. */
export interface Census extends ClassGroupFigures {
  idealCount: number;
  rootsOfUnity: number;
  narrowInvariants: bigint[];
}

export const isCensus = (figures: ClassGroupFigures): figures is Census => 'idealCount' in figures;

export interface ClassGroup extends ClassGroupFigures {
  /** A sentence or two on why the result holds, with the figures that were used. */
  justification: string;
  /** One ideal of small norm for each invariant factor. */
  generators: Ideal[];
  rootsOfUnity: number;
  fundamentalUnits: CompactElement[];
  /** Exponents on the generators, reduced modulo the invariant factors. */
  classOf(ideal: Ideal, progress?: Progress): bigint[];
  /** A generator, or null if the ideal is not principal. */
  generatorOf(ideal: Ideal, progress?: Progress): CompactElement | null;
  /** The invariant factors of the narrow class group, where the route has a quick way to them. */
  narrowInvariants?: bigint[];
}

/** The order of the class with these exponents. */
export const classOrder = (invariants: bigint[], exponents: bigint[]): bigint =>
  new AbelianGroup(invariants).orderOf(exponents);

/** Every reduced ideal, if they were listed. */
export const listedClasses = ({ cycles, tori }: ClassGroupFigures): ClassSet | null => cycles ?? tori ?? null;

/** The same group on other grounds. Its other parts are still computed on demand. */
export const restated = (group: ClassGroup, proof: Proof, justification: string): ClassGroup =>
  Object.create(group, { proof: { value: proof }, justification: { value: justification } });

export const asProved = (group: ClassGroup, justification: string): ClassGroup =>
  restated(group, 'proved', justification);
