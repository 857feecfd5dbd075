import type { Command } from 'commander';
import type { IdealText } from '../../answers/elements';
import { rootSymbol } from '../../answers/field/preview';
import { type IdealOperation, idealRequests } from '../../answers/ideals/requests';
import { idealResult } from '../../answers/ideals/result';
import { aboutSession, openSession } from '../../answers/session';
import { InputError } from '../../arithmetic/errors';
import type { Method } from '../../classgroup/methods';
import { basisFormula, elementGp, superscript } from '../../output/notation';
import type { Table } from '../../output/table';
import { writeTable } from '../../output/tables/write-table';
import {
  addCommand,
  factLines,
  type Format,
  methodOption,
  print,
  recordTable,
  terminalProgress,
} from '../output';

interface IdealOptions {
  format: Format;
  method: Method;
  times?: string;
  over?: string;
  power?: string;
}

function printIdeal(
  fieldText: string,
  text: string,
  { format, method, times, over, power }: IdealOptions,
): void {
  const given: [IdealOperation, string | undefined][] = [
    ['product', times],
    ['quotient', over],
    ['power', power],
  ];
  const asked = given.filter(([, operand]) => operand !== undefined);
  if (asked.length > 1) throw new InputError('Give only one of --times, --over and --power.');
  const [operation, operand] = asked[0] ?? [];
  const field = { text: fieldText, method };
  const [record, report] = idealResult({ field, text, operation, operand }, terminalProgress);
  const session = openSession(field, terminalProgress);
  const { reduction } = report;
  const { primitive, class: exponents, classOrder: order } = record;
  const show = (ideal: IdealText): string =>
    basisFormula(ideal.basis, { symbol: rootSymbol(session.field) }).plain;
  const factors = report.factors?.map(
    ({ ideal, exponent }) => show(ideal) + (exponent === 1 ? '' : superscript(exponent)),
  );
  const place = reduction?.place
    ? `, position ${reduction.place.position} of cycle ${reduction.place.cycle}`
    : '';
  const lines = (): string =>
    factLines([
      ['Polynomial', record.polynomial],
      ['Note', record.note ?? null],
      ['Ideal', show(report.numerator) + (report.denominator === '1' ? '' : `/${report.denominator}`)],
      ['Norm', report.norm],
      ['Factors', factors?.join(' · ') || null],
      ['Primitive', primitive ? 'yes' : 'no'],
      ['Reduced', reduction && (record.reduced ? 'yes' : 'no')],
      ['Witness', primitive && reduction?.witness ? elementGp(reduction.witness) : null],
      ['Reduces to', reduction && show(reduction.ideal) + place],
      [
        'Class',
        `[${exponents.join(', ')}], of order ${order}${record.proof === 'grh' ? ' (assumes GRH)' : ''}`,
      ],
      ['Principal', record.principal ? 'yes' : 'no'],
      ['Generator', record.generator ?? null],
    ]);
  const table = (): Table => recordTable(`The ideal ${report.text}`, record);
  print(format, { about: aboutSession(session), json: () => record, text: lines, table });
}

export function addIdealCommands(program: Command): void {
  addCommand(program, 'ideal <field> <generators>', 'the norm, factors, class and generator of an ideal')
    .option('--times <ideal>', 'multiply by another ideal first')
    .option('--over <ideal>', 'divide by another ideal first; principal means equivalent')
    .option('--power <exponent>', 'raise to a power first; -1 inverts')
    .addOption(methodOption())
    .action(printIdeal);

  addCommand(program, 'norm <m> <n>', 'solve x^3 + m*y^3 + m^2*z^3 - 3*m*x*y*z = n').action(
    (text: string, n: string, { format }: { format: Format }) => {
      const session = openSession({ text }, terminalProgress);
      const { spec, field } = session;
      if (spec.kind === 'pure' && spec.m !== field.pure?.m) {
        throw new InputError(
          `m must be positive and cube-free; the field of ${spec.m} is that of ${field.pure?.m}.`,
        );
      }
      const { table, summary, ...record } = idealRequests.normEquation(
        { field: { text }, n },
        terminalProgress,
      );
      print(format, {
        about: aboutSession(session),
        json: () => record,
        text: () => `${summary}\n${writeTable(table, 'text')}`,
        table: () => table,
      });
    },
  );
}
