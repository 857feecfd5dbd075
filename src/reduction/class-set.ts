// Every reduced ideal of every class, in any signature. A class is a cycle in unit rank 1, and goes by that name in all.
import type { Ideal } from '../field/ideal';

export interface CyclePlace {
  cycle: number;
  position: number;
}

/** Class 0 is principal and starts at the order itself. */
export interface ClassSet {
  count: number;
  idealCount: number;
  size(cycle: number): number;
  /** Exponents on the class group's generators. */
  classOfCycle(cycle: number): bigint[];
  ideal(place: CyclePlace): Ideal;
  /** The place of a reduced ideal that is equivalent to `ideal`: its own, if it is reduced. */
  locate(ideal: Ideal): CyclePlace;
}
