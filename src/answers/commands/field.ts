import { LIMITS } from '../../arithmetic/limits';
import type { FactorisationType } from '../../classgroup/principal-factors/factorisation-type';
import { conductorOf } from '../../field/number-field';
import { conductorIdeal } from '../../field/suborders';
import { rootSymbol } from '../../objects/naming';
import { typeText } from '../../output/factorisation-text';
import { prose, spaced } from '../../output/formula/prose';
import { asTyped } from '../../output/formula/read';
import { galoisFormula } from '../../output/group-notation';
import { compactFormula, elementFormula, groupFormula } from '../../output/notation';
import type { Fact } from '../../output/tables/latex-layout';
import { type FieldRecord, fieldRecord } from '../../survey/field-invariants';
import { furtherInvariants, type FurtherInvariants } from '../../survey/further-invariants';
import { compactGp, type UnitReport } from '../elements';
import { reportUnits } from '../field/overview';
import { knownAs, previewField } from '../field/preview';
import { showBasis, showIdeal, typedRoot } from '../formulas';
import { aboutSession, type FieldSession, openSession } from '../session';
import { command } from './command';
import { FIELD, METHOD, switchOption } from './parameters';
import { recordTable } from './presentation';

type Optional = 'narrowClassGroup' | 'factorisationType' | 'cosetsWithMinima';

export interface FieldResult extends FieldRecord, Omit<FurtherInvariants, Optional> {
  /** Wherever there is a real place. */
  narrowClassGroup?: string[];
  /** For a pure cubic field. */
  factorisationType?: FactorisationType;
  cosetsWithMinima?: number | null;
  fundamentalUnits?: string[];
  /** How m or d was normalised. */
  note?: string;
}

function fieldResult(session: FieldSession, units: UnitReport[] | null): FieldResult {
  const { K, field, group } = session;
  const { note } = previewField(K);
  const { narrowClassGroup, factorisationType, cosetsWithMinima, ...always } = furtherInvariants(
    field,
    group,
  );
  const narrow = narrowClassGroup && { narrowClassGroup };
  return {
    ...fieldRecord(field, group),
    // The order of the keys is that of the columns in CSV, where released ones keep their places.
    ...(field.degree === 2 && group.cycles && narrow),
    ...(units && { fundamentalUnits: units.map(compactGp) }),
    ...(note && { note }),
    ...narrow,
    ...always,
    ...(factorisationType && { factorisationType, cosetsWithMinima }),
  };
}

function fieldFacts(session: FieldSession, record: FieldResult, units: UnitReport[] | null): Fact[] {
  const { K, field, group } = session;
  const preview = previewField(K);
  const notation = { symbol: rootSymbol(field) };
  const generators = group.generators.map((ideal) => showIdeal(field, ideal));
  const maximal = conductorOf(field) === 1n;
  const known = knownAs(K);
  return [
    [maximal ? 'Field' : 'Order', prose`$${preview.name}$: ${preview.description}`],
    ['Note', preview.note],
    ['Polynomial', asTyped(record.polynomial)],
    ['Root', typedRoot(field)],
    [
      'Canonical',
      record.canonicalPolynomial === record.polynomial ? null : asTyped(record.canonicalPolynomial),
    ],
    [
      'The same as',
      known && prose`$${known.name}$, with $${known.radical} = ${elementFormula(known.root, notation)}$`,
    ],
    ['Discriminant', asTyped(record.discriminant)],
    [
      'Galois group',
      record.galoisGroup && { ...galoisFormula(record.galoisGroup), plain: record.galoisGroup },
    ],
    ['Common index divisor', record.commonIndexDivisor === 1 ? null : record.commonIndexDivisor],
    [maximal ? 'Integral basis' : 'Basis', showBasis(field)],
    ['Conductor', maximal ? null : showBasis(field, conductorIdeal(field))],
    ['Class number', asTyped(record.classNumber)],
    ['Class group', groupFormula(group.invariants)],
    ['Generators', generators.length > 0 ? spaced(generators, ', ') : null],
    ['Narrow class group', record.narrowClassGroup ? groupFormula(record.narrowClassGroup) : null],
    ['Regulator', Number(record.regulator.toPrecision(13))],
    ['Roots of unity', record.rootsOfUnity > 2 ? record.rootsOfUnity : null],
    [
      'Factorisation type',
      record.factorisationType ? typeText(record.factorisationType, record.cosetsWithMinima) : null,
    ],
    ['Period', record.period],
    ['Reduced ideals', record.reducedIdeals],
    ...(units ?? []).map((unit): Fact => ['Fundamental unit', compactFormula(unit, notation)]),
    ['Proof', `${group.proof === 'grh' ? 'Assumes GRH.' : 'Proved.'} ${group.justification}`],
  ];
}

export const field = command({
  name: 'field',
  request: false,
  summary: 'the class group, regulator and units of a field',
  arguments: [FIELD],
  options: { unit: switchOption('write out the fundamental units'), method: METHOD },
  run({ field, unit = false }, progress) {
    const session = openSession(field, progress);
    const units = unit ? reportUnits(session, LIMITS.elementDigits) : null;
    return { session, units, record: fieldResult(session, units) };
  },
  present: ({ session, units, record }) => ({
    about: aboutSession(session),
    facts: () => fieldFacts(session, record, units),
    table: () => recordTable('Field', record),
  }),
});
