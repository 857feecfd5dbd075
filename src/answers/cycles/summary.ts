// A cycle or a torus in brief, found by its number or by its class.
import { InputError } from '../../arithmetic/errors';
import { perObject } from '../../arithmetic/memo';
import { classOrder } from '../../classgroup/class-group';
import type { FactorMinimum } from '../../classgroup/principal-factors/principal-factors';
import type { Ideal } from '../../field/ideal';
import { classAt, classColour, classIndex } from '../../output/class-layout';
import type { ClassSet, CyclePlace } from '../../reduction/class-set';
import type { CycleEntry } from '../../reduction/cycles/cycle-set';
import { geometryOf } from '../../reduction/geometries';
import { reducedProduct } from '../../reduction/geometry';
import { type IdealText, writeIdeal } from '../elements';
import { principalFactorMinima } from '../field/factorisation';
import { classesOf, cyclesOf, type FieldSession } from '../session';

export interface PictureClass {
  class: string[];
  /** Its number in the order of exponents, by which pictures lay it out. */
  index: number;
  colour: number;
}

export interface CycleSummary extends PictureClass {
  cycle: number;
  size: number;
  order: string;
  first: IdealText;
  /** On the principal cycle of a pure cubic field. */
  principalFactors?: FactorMinimum[];
}

export function pictureClass(session: FieldSession, cycle: number): PictureClass {
  const invariants = session.group.invariants.map(Number);
  const exponents = classesOf(session, cycle).classOfCycle(cycle);
  return {
    class: exponents.map(String),
    index: classIndex(invariants, exponents),
    colour: classColour(invariants, exponents),
  };
}

export function summariseCycle(session: FieldSession, cycle: number): CycleSummary {
  const cycles = classesOf(session, cycle);
  return {
    ...pictureClass(session, cycle),
    cycle,
    size: cycles.size(cycle),
    order: String(classOrder(session.group.invariants, cycles.classOfCycle(cycle))),
    first: writeIdeal(session.field, cycles.ideal({ cycle, position: 0 })),
    ...(cycle === 0 && { principalFactors: principalFactorMinima(session) }),
  };
}

/** Up to here, reading off every cycle's class is quicker than multiplying out a screenful of them. */
const MOST_TABULATED = 50_000;
const knownCycles = perObject<ClassSet, Map<number, number>>(() => new Map());

export function cycleOfClass(session: FieldSession, index: number): number {
  const { field, group } = session;
  const classes = classesOf(session, index);
  const known = knownCycles(classes);
  if (known.size === 0 && classes.count <= MOST_TABULATED)
    for (let cycle = 0; cycle < classes.count; cycle++) known.set(pictureClass(session, cycle).index, cycle);
  if (!known.has(index)) {
    const exponents = classAt(group.invariants.map(Number), index).map(BigInt);
    known.set(index, classes.locate(reducedProduct(geometryOf(field), group.generators, exponents)).cycle);
  }
  return known.get(index) as number;
}

export function entryAt(session: FieldSession, { cycle, position }: CyclePlace): CycleEntry {
  const cycles = cyclesOf(session, cycle);
  if (!(position >= 0 && position < cycles.size(cycle)))
    throw new InputError(`The cycle has no position ${position}.`);
  return cycles.entries(cycle, position, 1)[0];
}

/** A factor of a product, or its result, on a ring or a torus. */
export type PlacedTerm = CyclePlace & PictureClass & { ideal: IdealText };

export const placedTerm = (
  session: FieldSession,
  { cycle, position }: CyclePlace,
  ideal: Ideal,
): PlacedTerm => ({
  cycle,
  position,
  ...pictureClass(session, cycle),
  ideal: writeIdeal(session.field, ideal),
});

export type Factors = Record<'multiplier' | 'chosen', CyclePlace>;
