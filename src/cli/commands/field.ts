import type { Command } from 'commander';
import { writeElement, writeIdeal } from '../../answers/elements';
import { knownAs, previewField, rootSymbol } from '../../answers/field/preview';
import { type FieldResult, fieldResult } from '../../answers/field/result';
import { aboutSession, type FieldSession, openSession } from '../../answers/session';
import type { Method } from '../../classgroup/methods';
import { unitIdeal } from '../../field/ideal';
import { conductorOf } from '../../field/number-field';
import { conductorIdeal } from '../../field/suborders';
import { typeText } from '../../output/factorisation-text';
import { basisFormula, elementFormula, groupFormula } from '../../output/notation';
import {
  addCommand,
  factLines,
  type Format,
  methodOption,
  print,
  recordTable,
  terminalProgress,
} from '../output';

function fieldText(session: FieldSession, record: FieldResult): string {
  const { spec, field, group } = session;
  const preview = previewField(spec, field);
  const notation = { symbol: rootSymbol(field) };
  const generators = group.generators.map(
    (ideal) => basisFormula(writeIdeal(field, ideal).basis, notation).plain,
  );
  const maximal = conductorOf(field) === 1n;
  const known = knownAs(field);
  return factLines([
    [maximal ? 'Field' : 'Order', `${preview.name.plain}: ${preview.description}`],
    ['Note', preview.note],
    ['Polynomial', record.polynomial],
    ['Canonical', record.canonicalPolynomial === record.polynomial ? null : record.canonicalPolynomial],
    [
      'The same as',
      known &&
        `${known.name.plain}, with ${known.radical.plain} = ${elementFormula(known.root, notation).plain}`,
    ],
    ['Discriminant', record.discriminant],
    ['Galois group', record.galoisGroup],
    ['Common index divisor', record.commonIndexDivisor === 1 ? null : record.commonIndexDivisor],
    [
      maximal ? 'Integral basis' : 'Basis',
      basisFormula(
        unitIdeal(field).map((row) => writeElement(field, row)),
        notation,
      ).plain,
    ],
    [
      'Conductor',
      maximal ? null : basisFormula(writeIdeal(field, conductorIdeal(field)).basis, notation).plain,
    ],
    ['Class number', record.classNumber],
    ['Class group', groupFormula(group.invariants).plain],
    ['Generators', generators.join(', ') || null],
    ['Narrow class group', record.narrowClassGroup ? groupFormula(record.narrowClassGroup).plain : null],
    ['Regulator', Number(record.regulator.toPrecision(13))],
    ['Roots of unity', record.rootsOfUnity > 2 ? record.rootsOfUnity : null],
    [
      'Factorisation type',
      record.factorisationType ? typeText(record.factorisationType, record.cosetsWithMinima) : null,
    ],
    ['Period', record.period],
    ['Reduced ideals', record.reducedIdeals],
    ...(record.fundamentalUnits ?? []).map((unit): [string, string] => ['Fundamental unit', unit]),
    ['Proof', `${group.proof === 'grh' ? 'Assumes GRH.' : 'Proved.'} ${group.justification}`],
  ]);
}

export function addFieldCommand(program: Command): void {
  addCommand(program, 'field <field>', 'the class group, regulator and units of a field')
    .option('--unit', 'write out the fundamental units')
    .addOption(methodOption())
    .action((text: string, options: { format: Format; method: Method; unit?: boolean }) => {
      const session = openSession({ text, method: options.method }, terminalProgress);
      const record = fieldResult(session, options.unit ?? false, terminalProgress);
      print(options.format, {
        about: aboutSession(session),
        json: () => record,
        text: () => fieldText(session, record),
        table: () => recordTable('Field', record),
      });
    });
}
