// Which ideal the Cycles tab shows, and what it is multiplied by.
import { z } from 'zod';
import type { FieldRef } from '../../../src/answers/session';
import type { CyclePlace } from '../../../src/reduction/class-set';
import { host } from '../../hosts';
import { notifyError, query, type Setting, setting } from '../../state';
import { CHOSEN_IDEAL, MULTIPLIER } from '../../state/workspace.svelte';
import { wrap } from './rings/geometry';

const index = z.number().int().nonnegative();
const placeSchema = z.object({ cycle: index, position: index });

const TABLE_KINDS = ['ideals', 'cycles', 'fraction'] as const;
export type TableKind = (typeof TABLE_KINDS)[number];

export const tableKind = (): Setting<TableKind> => setting('cycles.table', z.enum(TABLE_KINDS), 'ideals');

/** The key of the setting that holds the calculator's I and J, with the places of the reduced ideals that stand for them. */
export const OPERANDS = 'cycles.operands';

const operandsSchema = z.object({ multiplier: placeSchema, chosen: placeSchema, typed: z.array(z.string()) });
export const calculatorOperands = (): Setting<z.infer<typeof operandsSchema> | null> =>
  setting(OPERANDS, operandsSchema.nullable(), null);

/** The three ideals of a multiplication, by their letters. */
export const termsOf = <Term>(
  of: Record<'multiplier' | 'chosen' | 'product', Term> | null,
): [string, Term][] => (of ? Object.entries({ I: of.multiplier, J: of.chosen, IJ: of.product }) : []);

/** The class and the place that a picture, its tables and its inspector all show. Make it while a component is set up. */
export class Choice {
  private readonly stored = setting(CHOSEN_IDEAL, placeSchema, { cycle: 0, position: 0 });
  private readonly storedMultiplier = setting(MULTIPLIER, placeSchema.nullable(), null);
  /** A saved place may be from another method's numbering. */
  readonly cycle: number = $derived.by(() => Math.min(this.stored.value.cycle, this.count - 1));
  /** The ideal I that the classes are multiplied by, if they are. Then the chosen one is J. */
  readonly multiplier = $derived(this.storedMultiplier.value);

  /** `count` is that of the classes. */
  constructor(readonly count: number) {}

  /** In a class of this size. */
  placeWithin(size: number): CyclePlace {
    return { cycle: this.cycle, position: Math.min(this.stored.value.position, size - 1) };
  }

  readonly choose = ({ cycle, position }: CyclePlace): void => void (this.stored.value = { cycle, position });
  readonly choosePosition = (position: number): void => this.choose({ cycle: this.cycle, position });
  readonly chooseClass = (cycle: number): void =>
    this.choose({ cycle: wrap(cycle, this.count), position: 0 });

  multiplyBy(place: CyclePlace | null): void {
    this.storedMultiplier.value = place && { cycle: place.cycle, position: place.position };
  }
}

/** The same on rings, with what the engine says of it. */
export class ChosenIdeal extends Choice {
  private readonly field!: FieldRef;
  private readonly list = query('cycleList', () => ({ field: this.field, from: this.cycle, count: 1 }));
  /** Of the chosen cycle; null until it has arrived. */
  readonly summary = $derived(this.list.answer?.[0] ?? null);
  readonly place = $derived(this.placeWithin(this.summary?.size ?? Infinity));
  /** Holds the ideal chosen before, until this one's has arrived. */
  readonly detail = query('idealDetail', () => ({ field: this.field, ...this.place }), { keep: true });
  readonly product = query(
    'ringProduct',
    () => this.multiplier && { field: this.field, multiplier: this.multiplier, chosen: this.place },
    { keep: true },
  );
  /** Each press of a key starts from where the last one led. */
  private changing = Promise.resolve();

  constructor(field: FieldRef, count: number) {
    super(count);
    this.field = field;
  }

  /** Round the cycle. */
  walk(steps: number): void {
    if (this.summary) this.choosePosition(wrap(this.place.position + steps, this.summary.size));
  }

  /** To the start of another cycle, in the order of the picture. */
  changeCycle(steps: number): void {
    this.changing = this.changing
      .then(() => host.engine.request('cycleBeside', { field: this.field, cycle: this.cycle, steps }))
      .then(this.chooseClass, notifyError);
  }
}
