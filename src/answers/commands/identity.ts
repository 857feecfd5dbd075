import { InputError, unlessTooHard } from '../../arithmetic/errors';
import { product } from '../../arithmetic/integers';
import { LIMITS, limitText } from '../../arithmetic/limits';
import type { Proof } from '../../classgroup/class-group';
import { bareFigures } from '../../classgroup/methods';
import { checkListable } from '../../field/cubic-forms/cubic-fields';
import { subfields as subfieldsOf } from '../../field/subfields';
import { parseInteger } from '../../input/evaluate';
import { Field } from '../../objects/field';
import { integerColumn, tableOf, textColumn } from '../../output/table';
import { compareFields, cubicRecords } from '../field/identity';
import { previewField, radicalField } from '../field/preview';
import { command } from './command';
import { argument, optionalArgument } from './parameters';
import { factLines, recordTable } from './presentation';

export interface SubfieldRecord {
  degree: number;
  /** The canonical one. */
  polynomial: string;
  discriminant: string;
  /** How many subfields are isomorphic to it. */
  copies: number;
  /** The places in the list of the subfields of which it holds a copy. */
  holds: number[];
  /** These three are null if the class group is past the limits. */
  classNumber: string | null;
  classGroup: string[] | null;
  proof: Proof | null;
}

/** Up to isomorphism and by increasing degree, without ℚ and the field itself. An order stands for its field. */
export const subfields = command({
  name: 'subfields',
  summary: 'the subfields of a field, with their class numbers',
  arguments: [argument('text', '<field>')],
  run: ({ text }, progress) =>
    subfieldsOf(Field.of(text).integers.core).map(({ field, copies, holds }) => {
      const subfield = Field.ofPolynomial(field.polynomial);
      const { name, canonicalText } = previewField(radicalField(subfield)?.radical ?? subfield);
      const figures = unlessTooHard(() => bareFigures(field, 'auto', progress));
      const record: SubfieldRecord = {
        degree: field.degree,
        polynomial: subfield.polynomial,
        discriminant: String(field.discriminant),
        copies: copies.length,
        holds,
        classNumber: figures && String(product(figures.invariants)),
        classGroup: figures && figures.invariants.map(String),
        proof: figures && figures.proof,
      };
      // `text` opens it.
      return { record, name, text: canonicalText };
    }),
  returns: (found) => found.map(({ record }) => record),
  present(found, { text }) {
    const subject = Field.of(text).name;
    return {
      about: { subject },
      json: () => ({ subject, subfields: found.map(({ record }) => record) }),
      ...(found.length === 0 && { text: () => `${subject} has no subfield but ℚ and itself.\n` }),
      table: () =>
        tableOf(
          'Subfields',
          found.map(({ name, record }) => ({ ...record, field: name.plain })),
          [
            textColumn('field', 'Field'),
            integerColumn('degree', 'Degree'),
            integerColumn('copies', 'Copies'),
            integerColumn('discriminant', 'Discriminant'),
            integerColumn('classNumber', 'Class number'),
            textColumn('proof', 'Proof'),
            textColumn('polynomial', 'Canonical polynomial'),
          ],
        ),
    };
  },
});

export const same = command({
  name: 'same',
  summary: 'whether two fields are isomorphic, and the map',
  arguments: [argument('first', '<field>'), argument('second', '<other>')],
  run: ({ first, second }) => compareFields({ texts: [first, second] }),
  present: ({ record, names, sentence }) => ({
    about: { subject: names.map(({ plain }) => plain).join(' and ') },
    text: () =>
      `${sentence}\n${factLines([
        ['First x is a root of', record.polynomials[0]],
        ['Second x is a root of', record.polynomials[1]],
        ['Canonical polynomial', record.isomorphic ? record.canonicalPolynomials[0] : null],
        ['First x, in the second', record.map],
      ])}`,
    table: () => recordTable('Same field', record),
  }),
});

/** Every cubic field with its discriminant in the range, one by one. */
export const cubics = command({
  name: 'cubics',
  request: false,
  summary: 'every cubic field with its discriminant in A..B',
  arguments: [argument('range'), optionalArgument('to')],
  run({ range, to: last }, progress) {
    const ends = [...range.split(/\.{2,3}|…/), ...(last === undefined ? [] : [last])];
    if (ends.length > 2) throw new InputError('Give a discriminant, or a range of them such as -1000..1000.');
    const [from, to = from] = ends.map((end) => parseInteger(end));
    return { from, to, records: cubicRecords(from, to, progress) };
  },
  returns: ({ records }) => records,
  present({ from, to, records }) {
    if (to < from) throw new InputError(`The range is empty: it starts at ${from} and ends at ${to}.`);
    [from, to].forEach(checkListable);
    if (to - from > LIMITS.cubicRange)
      throw new InputError(
        `The range may be ${limitText(LIMITS.cubicRange)} wide at most: list it in parts.`,
      );
    const fields = [...records];
    const subject = `cubic fields of discriminant ${from}${to > from ? ` to ${to}` : ''}`;
    return {
      about: { subject },
      json: () => ({ fields, subject }),
      table: () =>
        tableOf('Fields', fields, [
          integerColumn('discriminant', 'Discriminant'),
          textColumn('canonicalPolynomial', 'Canonical polynomial'),
        ]),
    };
  },
});
