import type { Command } from 'commander';
import { LimitError } from '../../arithmetic/errors';
import type { Method } from '../../classgroup/methods';
import { reportUnits } from '../../engine/field-report';
import { type FieldSession, openSession } from '../../engine/field-session';
import { previewField, rootSymbol, writeElement, writeIdeal } from '../../engine/field-text';
import type { UnitReport } from '../../engine/reports';
import { EXPANSION_DIGITS } from '../../field/compact-element';
import { unitIdeal } from '../../field/ideal';
import { fieldRecord } from '../../formats/field-record';
import { basisFormula, elementGp, groupFormula } from '../../formats/notation';
import type { Table } from '../../formats/table';
import { addCommand, factLines, type Format, methodOption, print, terminalProgress } from '../output';

/** As GP reads it: written out, or else as a product of powers. */
export function compactGp({ element, factors, digits }: UnitReport): string {
  if (element) return elementGp(element);
  if (factors) return factors.map(({ base, exponent }) => `(${elementGp(base)})^(${exponent})`).join(' * ');
  throw new LimitError(
    `The element has about ${digits} digits, too many to write out. With --method relations it comes as a product.`,
  );
}

function fieldText(session: FieldSession, units: string[] | null): string {
  const { spec, field, group } = session;
  const preview = previewField(spec, field);
  const record = fieldRecord(field, group);
  const notation = { symbol: rootSymbol(field) };
  const generators = group.generators.map(
    (ideal) => basisFormula(writeIdeal(field, ideal).basis, notation).plain,
  );
  return factLines([
    ['Field', `${preview.name.plain}: ${preview.description}`],
    ['Note', preview.note],
    ['Polynomial', record.polynomial],
    ['Discriminant', record.discriminant],
    [
      'Integral basis',
      basisFormula(
        unitIdeal(field).map((row) => writeElement(field, row)),
        notation,
      ).plain,
    ],
    ['Class number', record.classNumber],
    ['Class group', groupFormula(group.invariants).plain],
    ['Generators', generators.join(', ') || null],
    ['Narrow class group', group.narrowInvariants ? groupFormula(group.narrowInvariants).plain : null],
    ['Regulator', Number(record.regulator.toPrecision(13))],
    ['Period', record.period],
    ['Reduced ideals', record.reducedIdeals],
    ...(units ?? []).map((unit): [string, string] => ['Fundamental unit', unit]),
    ['Proof', `${group.proof === 'grh' ? 'Assumes GRH.' : 'Proved.'} ${group.justification}`],
  ]);
}

/** A JSON record as a table of one row. */
export function recordTable(title: string, record: object): Table {
  const cells = Object.values(record).map((value) =>
    Array.isArray(value) ? `[${value.join(', ')}]` : typeof value === 'boolean' ? String(value) : value,
  );
  const typeOf = (cell: unknown): 'integer' | 'real' | 'text' =>
    /^-?\d+$/.test(String(cell)) ? 'integer' : typeof cell === 'number' ? 'real' : 'text';
  const columns = Object.keys(record).map((key, i) => ({ key, label: key, type: typeOf(cells[i]) }));
  return { title, columns, rows: [cells] };
}

export function addFieldCommand(program: Command): void {
  addCommand(program, 'field <field>', 'the class group, regulator and units of a field')
    .option('--unit', 'write out the fundamental units')
    .addOption(methodOption())
    .action((text: string, options: { format: Format; method: Method; unit?: boolean }) => {
      const session = openSession({ text, method: options.method }, terminalProgress);
      const { spec, field, group } = session;
      const units = options.unit
        ? reportUnits(session, EXPANSION_DIGITS, terminalProgress).map(compactGp)
        : null;
      const { name, note } = previewField(spec, field);
      const json = (): object => ({
        ...fieldRecord(field, group),
        ...(group.narrowInvariants && { narrowClassGroup: group.narrowInvariants.map(String) }),
        ...(units && { fundamentalUnits: units }),
        ...(note && { note }),
      });
      print(options.format, {
        json,
        text: () => fieldText(session, units),
        table: () => recordTable(name.plain, json()),
      });
    });
}
