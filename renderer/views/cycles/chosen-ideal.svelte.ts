import { z } from 'zod';
import type { CycleSummary, IdealDetail } from '../../../src/answers/cycles/requests';
import type { CyclesReport } from '../../../src/answers/field/overview';
import type { FieldRef } from '../../../src/answers/session';
import type { CyclePlace } from '../../../src/reduction/class-set';
import { query, type Query, type Setting, setting } from '../../state';
import { CHOSEN_IDEAL } from '../../state/workspace.svelte';
import { wrap } from './rings/geometry';

const index = z.number().int().nonnegative();
const placeSchema = z.object({ cycle: index, position: index });

export const chosenPlace = (): Setting<CyclePlace> =>
  setting(CHOSEN_IDEAL, placeSchema, { cycle: 0, position: 0 });

export interface ChosenIdeal {
  readonly place: CyclePlace;
  /** Of the chosen cycle; null until it has arrived. */
  readonly summary: CycleSummary | null;
  /** Holds the ideal chosen before, until this one's has arrived. */
  readonly detail: Query<IdealDetail>;
  choose(place: CyclePlace): void;
  /** Round the cycle. */
  walk(steps: number): void;
  /** To the start of another cycle. */
  changeCycle(steps: number): void;
}

/** The ideal that the rings, the tables and the inspector all show. Call it while a component is set up. */
export function chosenIdeal(field: () => FieldRef, cycles: () => CyclesReport): ChosenIdeal {
  const stored = chosenPlace();
  // A saved place may be from another method's numbering.
  const cycle = $derived(Math.min(stored.value.cycle, cycles().count - 1));
  const list = query('cycleList', () => ({ field: field(), from: cycle, count: 1 }));
  const summary = $derived(list.answer?.[0] ?? null);
  const place = $derived({
    cycle,
    position: Math.min(stored.value.position, (summary?.size ?? Infinity) - 1),
  });
  const detail = query('idealDetail', () => ({ field: field(), ...place }), { keep: true });

  return {
    get place() {
      return place;
    },
    get summary() {
      return summary;
    },
    detail,
    choose: (next) => void (stored.value = next),
    walk(steps) {
      if (summary) stored.value = { cycle, position: wrap(place.position + steps, summary.size) };
    },
    changeCycle: (steps) => void (stored.value = { cycle: wrap(cycle + steps, cycles().count), position: 0 }),
  };
}
