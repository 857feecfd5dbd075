// The cycles of a quadratic order, read as reduced forms and as continued fractions.
import { InputError, LimitError } from '../../arithmetic/errors';
import { product } from '../../arithmetic/integers';
import { inFull, LIMITS } from '../../arithmetic/limits';
import { classOrder } from '../../classgroup/class-group';
import {
  assignedCharacters,
  type Character,
  genusOf,
  narrowClassGroup,
} from '../../classgroup/narrow-class-group';
import type { Figure } from '../../output/figures/figure';
import { math, words } from '../../output/formula/formula';
import { classFormula, groupFormula, subscript } from '../../output/notation';
import {
  type Cell,
  classColumn,
  type Column,
  integerColumn,
  integerColumns,
  realColumn,
  type Table,
  tableOf,
  textColumn,
} from '../../output/table';
import type { CyclePlace } from '../../reduction/class-set';
import type { Form } from '../../reduction/quadratic/forms';
import { QuadraticGeometry } from '../../reduction/quadratic/quadratic-geometry';
import { abilitiesOf } from '../field/preview';
import { showBasis } from '../formulas';
import { cyclesOf, type FieldSession } from '../session';
import { type ToolAnswer, tupleText } from './answer';

function quadraticGeometry({ field }: FieldSession): QuadraticGeometry {
  const can = abilitiesOf(field);
  if (!can.continuedFraction && !can.reducedForms)
    throw new InputError('Forms and continued fractions belong to quadratic fields.');
  return new QuadraticGeometry(field);
}

/** A definite form is the point τ = (−b + √D)/2a of the upper half plane. */
function domainFigure(forms: Form[], orders: bigint[], discriminant: bigint): Figure {
  const top = 1.15 * Math.max(1.3, Math.sqrt(-Number(discriminant)) / 2);
  const arc = Array.from({ length: 41 }, (_, i) => (Math.PI * (2 - i / 40)) / 3);
  return {
    title: `Reduced forms of discriminant ${math`${discriminant}`.plain} in the fundamental domain`,
    x: { label: 'Re τ = −b/2a', min: -0.6, max: 0.6 },
    y: { label: 'Im τ = √|D|/2a', min: 0.8, max: top, log: top > 4 },
    shape: 0.9,
    series: [
      {
        kind: 'points',
        x: forms.map(([a, b]) => -Number(b) / (2 * Number(a))),
        y: forms.map(([a]) => Math.sqrt(-Number(discriminant)) / (2 * Number(a))),
        colours: orders.map((order) => (order <= 2n ? 1 : 0)),
        size: forms.length > 2000 ? 1 : forms.length > 100 ? 2.5 : 4,
      },
      {
        kind: 'line',
        colour: 'muted',
        x: [-0.5, ...arc.map(Math.cos), 0.5],
        y: [top, ...arc.map(Math.sin), top],
      },
    ],
  };
}

export interface FormsRecord {
  forms: string[][];
  /** The prime discriminants D of the assigned characters (D/·). */
  characters: string[];
  /** The principal genus first: the values of the characters, its number of classes, and one of its forms. */
  genera: { values: number[]; classes: number; form: string[] }[];
}

const signsText = (values: number[]): string => values.map((value) => (value > 0 ? '+' : '−')).join(' ');

const genusTable = (characters: Character[], genera: FormsRecord['genera']): Table => ({
  title: genera.length === 1 ? 'The one genus' : `The ${genera.length} genera`,
  columns: [
    ...characters.map((character) => integerColumn(`chi${character}`, `χ${subscript(character)}`)),
    integerColumn('classes', 'Classes'),
    textColumn('form', 'First form'),
  ],
  rows: genera.map(({ values, classes, form }) => [...values, classes, tupleText(form.map(BigInt))]),
});

/** With `exponents` a class is written [2, 1], as the commands do, and otherwise g₁²g₂. */
export function reducedForms(
  session: FieldSession,
  { exponents: asList }: { exponents?: boolean },
): ToolAnswer<FormsRecord> {
  const { field, group, progress } = session;
  const [geometry, cycles] = [quadraticGeometry(session), cyclesOf(session)];
  const definite = field.discriminant < 0n;
  if (cycles.idealCount * (definite ? 1 : 2) > LIMITS.reducedForms)
    throw new LimitError(`There are more than ${inFull(LIMITS.reducedForms)} reduced forms to list.`);
  const [forms, orders, rows]: [Form[], bigint[], Cell[][]] = [[], [], []];
  const characters = assignedCharacters(field.discriminant);
  const firstForms = new Map<string, Form>();
  for (let cycle = 0; cycle < cycles.count; cycle++) {
    if (cycle % 4096 === 0) progress('Listing the forms', cycle / cycles.count);
    const exponents = cycles.classOfCycle(cycle);
    const order = classOrder(group.invariants, exponents);
    const name = asList ? `[${exponents.join(', ')}]` : classFormula(exponents).plain;
    for (const { ideal } of cycles.entries(cycle, 0, Infinity)) {
      const [a, b, c] = geometry.formOf(ideal);
      for (const sign of definite ? [1n] : [1n, -1n]) {
        const form: Form = [sign * a, b, sign * c];
        const genus = signsText(genusOf(characters, form));
        if (!firstForms.has(genus)) firstForms.set(genus, form);
        forms.push(form);
        orders.push(order);
        rows.push([...form.map(String), name, String(order), genus]);
      }
    }
  }
  const columns = [
    ...integerColumns('a', 'b', 'c'),
    { ...classColumn, label: 'Ideal class' },
    integerColumn('order', 'Order'),
    textColumn('genus', 'Genus'),
  ];
  const invariants = narrowClassGroup(field, group) ?? group.invariants;
  const classes = product(invariants);
  const genera = [...firstForms.values()].map((form) => ({
    values: genusOf(characters, form),
    classes: Number(classes) / firstForms.size,
    form: form.map(String),
  }));
  return {
    record: {
      forms: rows.map((row) => row.slice(0, 3) as string[]),
      characters: characters.map(String),
      genera,
    },
    headline: [
      math`${forms.length}${words(` reduced form${forms.length > 1 ? 's' : ''} in `)}${classes}${words(classes > 1n ? ' classes:  ' : ' class:  ')}${groupFormula(invariants)}`,
    ],
    remarks: [
      definite
        ? 'Each class of primitive forms holds one reduced form.'
        : 'The classes of primitive forms make up the narrow class group.',
      'The character χ with index d is the Kronecker symbol (d/·). It takes one value on all that a form represents prime to d, and these values name the form’s genus.',
    ],
    tables: [
      { title: `Reduced forms of discriminant ${math`${field.discriminant}`.plain}`, columns, rows },
      genusTable(characters, genera),
    ],
    figures: definite ? [domainFigure(forms, orders, field.discriminant)] : [],
  };
}

/**
 * The ideal [a, (b + √D)/2] goes with the complete quotient (P + √D)/2a, where P is the b of the ideal before.
 * For even D everything is halved, which gives the familiar (P + √d)/Q.
 */
export function cycleFraction(
  session: FieldSession,
  { cycle, position, count }: CyclePlace & { count: number },
): { radicand: string; size: number; columns: Column[]; rows: Cell[][] } {
  const { field } = session;
  const [geometry, cycles] = [quadraticGeometry(session), cyclesOf(session, cycle)];
  const half = field.discriminant % 4n === 0n ? 2n : 1n;
  const steps = cycles.entries(cycle, position, count).map(({ ideal, distance }) => {
    const [norm, b] = geometry.formOf(ideal);
    return { ideal, distance, norm, b, term: (b + geometry.root) / (2n * norm) };
  });
  const { columns, rows } = tableOf('', steps, [
    [integerColumn('position', 'k'), (_, i) => position + i],
    [textColumn('ideal', 'Reduced ideal'), ({ ideal }) => showBasis(field, ideal).plain],
    [integerColumn('P', 'Pₖ'), ({ norm, term, b }) => (2n * norm * term - b) / half],
    [integerColumn('Q', 'Qₖ'), ({ norm }) => (2n * norm) / half],
    integerColumn('term', 'Term aₖ'),
    integerColumn('norm', 'Length'),
    realColumn('distance', 'Distance'),
  ]);
  return { radicand: String(field.discriminant / (half * half)), size: cycles.size(cycle), columns, rows };
}
