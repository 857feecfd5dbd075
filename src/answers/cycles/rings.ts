// The cycles as a picture of the class group: rings by their classes, and multiplication by a reduced ideal.
import { smallMod } from '../../arithmetic/doubles';
import type { Ideal } from '../../field/ideal';
import type { CyclePlace } from '../../reduction/class-set';
import type { CycleMarks } from '../../reduction/cycles/cycle-set';
import { placeProduct } from '../../reduction/cycles/multiplication';
import { geometryOf } from '../../reduction/geometries';
import type { Geometry } from '../../reduction/geometry';
import { cyclesOf, type FieldSession, inSession } from '../session';
import {
  cycleOfClass,
  type CycleSummary,
  entryAt,
  type Factors,
  type PictureClass,
  pictureClass,
  type PlacedTerm,
  placedTerm,
  summariseCycle,
} from './summary';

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

export type ProductTerm = PlacedTerm & { distance: number };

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

/** A ring is turned by as much as its first ideal is. */
function ringMove(session: FieldSession, geometry: Geometry, cycle: number, factor: Ideal): RingMove {
  const [cycles, { regulator }] = [cyclesOf(session), session.group];
  const { cycle: image, turn } = placeProduct(geometry, cycles, cycles.ideal({ cycle, position: 0 }), factor);
  return { ...pictureClass(session, image), turn: turn - regulator * Math.round(turn / regulator) };
}

function rings(
  session: FieldSession,
  { classes, limit, multiplier }: { classes: number[]; limit: number; multiplier?: CyclePlace | null },
): RingData[] {
  const [cycles, geometry] = [cyclesOf(session), geometryOf(session.field)];
  const factor = multiplier && entryAt(session, multiplier).ideal;
  return classes.map((index) => {
    const cycle = cycleOfClass(session, index);
    const ring = {
      summary: summariseCycle(session, cycle),
      parts: [cycles.marks(cycle, 0, Infinity, limit)],
    };
    return factor ? { ...ring, move: ringMove(session, geometry, cycle, factor) } : ring;
  });
}

function ringProduct(session: FieldSession, factors: Factors): ProductReport {
  const [cycles, geometry] = [cyclesOf(session), geometryOf(session.field)];
  const term = (place: CyclePlace): ProductTerm => {
    const { ideal, distance } = entryAt(session, place);
    return { ...placedTerm(session, place, ideal), distance };
  };
  const [multiplier, chosen] = [factors.multiplier, factors.chosen].map(term);
  const { reduction, ...place } = placeProduct(
    geometry,
    cycles,
    cycles.ideal(multiplier),
    cycles.ideal(chosen),
  );
  const offset = ringMove(session, geometry, chosen.cycle, cycles.ideal({ ...multiplier, position: 0 })).turn;
  const [product, sum] = [term(place), multiplier.distance + chosen.distance + offset + reduction];
  const turns = Math.round((sum - product.distance) / session.group.regulator) + 0;
  return { multiplier, chosen, product, offset, reduction, turns };
}

export const ringRequests = {
  rings: inSession(rings),
  ringProduct: inSession(ringProduct),
  /** The cycle that is so many steps on in the order of exponents, round and round. */
  cycleBeside: inSession((session, { cycle, steps }: { cycle: number; steps: number }) => {
    const { count } = cyclesOf(session);
    return cycleOfClass(session, smallMod(pictureClass(session, cycle).index + steps, count));
  }),
};
