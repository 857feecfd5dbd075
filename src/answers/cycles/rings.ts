// The cycles as a picture of the class group: rings by their classes, and multiplication by a reduced ideal.
import { InputError } from '../../arithmetic/errors';
import type { Progress } from '../../arithmetic/progress';
import type { CyclePlace } from '../../reduction/class-set';
import type { CycleEntry, CycleMarks } from '../../reduction/cycles/cycle-set';
import { carry, placeProduct } from '../../reduction/cycles/multiplication';
import { geometryOf } from '../../reduction/geometries';
import { type IdealText, writeIdeal } from '../elements';
import { cyclesOf, type FieldRef, type FieldSession, openSession } from '../session';
import { cycleOfClass, type CycleSummary, type PictureClass, pictureClass, summariseCycle } from './summary';

/** The ring that a multiplication carries this one onto, and the distance by which it turns it, the short way round. */
export interface RingMove extends PictureClass {
  turn: number;
}

export interface RingData {
  summary: CycleSummary;
  /** A view across the ring's start has two runs of marks. */
  parts: CycleMarks[];
  move?: RingMove;
}

export interface ProductTerm extends CyclePlace, PictureClass {
  ideal: IdealText;
  distance: number;
}

/** δ(product) = δ(multiplier) + δ(chosen) + offset + reduction − turns·R */
export interface ProductReport {
  multiplier: ProductTerm;
  chosen: ProductTerm;
  product: ProductTerm;
  /** Where the product of the two rings' first ideals lies: 0 if either ring is principal. */
  offset: number;
  reduction: number;
  turns: number;
}

const shortWay = (distance: number, regulator: number): number =>
  distance - regulator * Math.round(distance / regulator);

function entryAt(session: FieldSession, { cycle, position }: CyclePlace): CycleEntry {
  const [entry] = position >= 0 ? cyclesOf(session, cycle).entries(cycle, position, 1) : [];
  if (!entry) throw new InputError(`The cycle has no position ${position}.`);
  return entry;
}

function rings(
  {
    field,
    classes,
    limit,
    multiplier,
  }: { field: FieldRef; classes: number[]; limit: number; multiplier?: CyclePlace | null },
  progress: Progress,
): RingData[] {
  const session = openSession(field, progress);
  const cycles = cyclesOf(session);
  const { regulator } = session.group;
  const geometry = geometryOf(session.field);
  const factor = multiplier && entryAt(session, multiplier).ideal;
  return classes.map((index) => {
    const cycle = cycleOfClass(session, index);
    const ring = {
      summary: summariseCycle(session, cycle),
      parts: [cycles.marks(cycle, 0, Infinity, limit)],
    };
    if (!factor) return ring;
    const image = carry(geometry, cycles, cycle, factor);
    const turn = shortWay(image.turn, regulator);
    return { ...ring, move: { ...pictureClass(session, image.cycle), turn } };
  });
}

function ringProduct(
  { field, multiplier, chosen }: { field: FieldRef; multiplier: CyclePlace; chosen: CyclePlace },
  progress: Progress,
): ProductReport {
  const session = openSession(field, progress);
  const cycles = cyclesOf(session);
  const { regulator } = session.group;
  const geometry = geometryOf(session.field);
  const term = ({ cycle, position }: CyclePlace): ProductTerm => {
    const { ideal, distance } = entryAt(session, { cycle, position });
    return {
      cycle,
      position,
      ...pictureClass(session, cycle),
      ideal: writeIdeal(session.field, ideal),
      distance,
    };
  };
  const [left, right] = [term(multiplier), term(chosen)];
  const product = placeProduct(geometry, cycles, cycles.ideal(multiplier), cycles.ideal(chosen));
  const { turn } = carry(
    geometry,
    cycles,
    chosen.cycle,
    cycles.ideal({ cycle: multiplier.cycle, position: 0 }),
  );
  const offset = shortWay(turn, regulator);
  const sum = left.distance + right.distance + offset + product.reduction;
  const turns = Math.round((sum - product.distance) / regulator) + 0;
  return {
    multiplier: left,
    chosen: right,
    product: term(product),
    offset,
    reduction: product.reduction,
    turns,
  };
}

/** The cycle that is so many steps on in the order of exponents, round and round. */
function cycleBeside(
  { field, cycle, steps }: { field: FieldRef; cycle: number; steps: number },
  progress: Progress,
): number {
  const session = openSession(field, progress);
  const { count } = cyclesOf(session);
  return cycleOfClass(session, (((pictureClass(session, cycle).index + steps) % count) + count) % count);
}

export const ringRequests = { rings, ringProduct, cycleBeside };
