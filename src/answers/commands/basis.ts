import { commonIndexDivisor } from '../../field/common-index-divisor';
import { galoisGroup } from '../../field/galois/galois-group';
import { polynomialIndex } from '../../field/suborders';
import { Field } from '../../objects/field';
import type { Argument } from '../../output/argument/argument';
import { writeArgument } from '../../output/argument/write-argument';
import { showBasis } from '../formulas';
import { ringStep } from '../working/ring-steps';
import { Writer } from '../working/writer';
import { command } from './command';
import { FIELD } from './parameters';
import { factLines, recordTable } from './presentation';

/** An order is answered with the ring of integers of its field. */
export const basis = command({
  name: 'basis',
  summary: 'the ring of integers, with the working prime by prime',
  arguments: [FIELD],
  run(params, _, needs) {
    const K = Field.of(params.field.text);
    const [field, conductor] = [K.integers.core, K.order.index];
    const step = needs.text
      ? ringStep(new Writer({ K: conductor > 1n ? Field.ofPolynomial(field.polynomial) : K, field }))
      : null;
    const argument: Argument | null = step && {
      title: 'The ring of integers',
      sections: [{ kind: 'working', body: step.body, asides: step.asides }],
    };
    const note = `This is the ring of integers, in which the order asked for has index ${conductor}.`;
    const record = {
      polynomial: K.polynomial,
      discriminant: String(field.discriminant),
      integralBasis: K.integers.basis().map(String),
      index: String(polynomialIndex(field)),
      /** 1 or 2 in degree 3, and a divisor of 12 in degree 4. Null where it was not determined, above degree 5. */
      commonIndexDivisor: commonIndexDivisor(field),
      galoisGroup: galoisGroup(field),
    };
    return { record, note: conductor > 1n ? note : null, shown: showBasis(field).plain, argument };
  },
  present: ({ record, note, shown, argument }) => ({
    text: () =>
      `${factLines([
        ['Note', note],
        ['Polynomial', record.polynomial],
        ['Integral basis', shown],
        ['Discriminant', record.discriminant],
        ['Index', record.index],
        ['Common index divisor', record.commonIndexDivisor],
        ['Galois group', record.galoisGroup],
      ])}\n\n${writeArgument(argument!, 'text')}`,
    table: () => recordTable('Integral basis', record),
  }),
});
