import { z } from 'zod';
import type { IdealDetail } from '../../../src/answers/cycles/requests';
import type { ProductReport } from '../../../src/answers/cycles/rings';
import type { CycleSummary } from '../../../src/answers/cycles/summary';
import type { CyclesReport } from '../../../src/answers/field/overview';
import type { FieldRef } from '../../../src/answers/session';
import type { CyclePlace } from '../../../src/reduction/class-set';
import { host } from '../../hosts';
import { notifyError, query, type Query, type Setting, setting } from '../../state';
import { CHOSEN_IDEAL, MULTIPLIER } from '../../state/workspace.svelte';
import { wrap } from './rings/geometry';

const index = z.number().int().nonnegative();
const placeSchema = z.object({ cycle: index, position: index });

export const chosenPlace = (): Setting<CyclePlace> =>
  setting(CHOSEN_IDEAL, placeSchema, { cycle: 0, position: 0 });

export const multiplierPlace = (): Setting<CyclePlace | null> =>
  setting(MULTIPLIER, placeSchema.nullable(), null);

const TABLE_KINDS = ['ideals', 'cycles', 'fraction'] as const;
export type TableKind = (typeof TABLE_KINDS)[number];

export const tableKind = (): Setting<TableKind> => setting('cycles.table', z.enum(TABLE_KINDS), 'ideals');

/** The key of the setting that holds the calculator's I and J, with the places of the reduced ideals that stand for them. */
export const OPERANDS = 'cycles.operands';

export const calculatorOperands = (): Setting<{
  multiplier: CyclePlace;
  chosen: CyclePlace;
  typed: string[];
} | null> =>
  setting(
    OPERANDS,
    z.object({ multiplier: placeSchema, chosen: placeSchema, typed: z.array(z.string()) }).nullable(),
    null,
  );

export interface ChosenIdeal {
  readonly place: CyclePlace;
  /** Of the chosen cycle; null until it has arrived. */
  readonly summary: CycleSummary | null;
  /** Holds the ideal chosen before, until this one's has arrived. */
  readonly detail: Query<IdealDetail>;
  /** The ideal I that the rings are multiplied by, if they are. Then the chosen one is J. */
  readonly multiplier: CyclePlace | null;
  readonly product: Query<ProductReport>;
  choose(place: CyclePlace): void;
  multiplyBy(place: CyclePlace | null): void;
  /** Round the cycle. */
  walk(steps: number): void;
  /** To the start of another cycle, in the order of the picture. */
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
  const multiplier = multiplierPlace();
  const product = query(
    'ringProduct',
    () => multiplier.value && { field: field(), multiplier: multiplier.value, chosen: place },
    { keep: true },
  );
  /** Each press of a key starts from where the last one led. */
  let changing = Promise.resolve();

  return {
    get place() {
      return place;
    },
    get summary() {
      return summary;
    },
    detail,
    get multiplier() {
      return multiplier.value;
    },
    product,
    choose: ({ cycle, position }) => void (stored.value = { cycle, position }),
    multiplyBy: (next) => void (multiplier.value = next),
    walk(steps) {
      if (summary) stored.value = { cycle, position: wrap(place.position + steps, summary.size) };
    },
    changeCycle(steps) {
      changing = changing
        .then(() => host.engine.request('cycleBeside', { field: field(), cycle, steps }))
        .then((next) => void (stored.value = { cycle: next, position: 0 }), notifyError);
    },
  };
}
