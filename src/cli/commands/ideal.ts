import type { Command } from 'commander';
import type { IdealText } from '../../answers/elements';
import { rootSymbol } from '../../answers/field/preview';
import { elementResult } from '../../answers/ideals/element';
import { type IdealOperation, idealRequests } from '../../answers/ideals/requests';
import { idealResult, idealSelection, idealsResult } from '../../answers/ideals/result';
import { aboutSession, openSession } from '../../answers/session';
import { InputError } from '../../arithmetic/errors';
import type { Method } from '../../classgroup/methods';
import { leftToSolve } from '../../equations/refusal';
import { idealProductFormula } from '../../output/ideal-notation';
import { basisFormula, elementGp, superscript } from '../../output/notation';
import { integerColumn, type Table, textColumn } from '../../output/table';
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
  const [record, report] = idealResult(
    { field, text, operation, operand, factored: format === 'text' },
    terminalProgress,
  );
  const session = openSession(field, terminalProgress);
  const { reduction } = report;
  const { primitive, class: exponents, classOrder: order } = record;
  const show = (ideal: IdealText): string =>
    basisFormula(ideal.basis, { symbol: rootSymbol(session.field) }).plain;
  const factors = report.factors?.map(
    ({ ideal, exponent }) => show(ideal) + (exponent === 1 ? '' : superscript(exponent)),
  );
  const place = reduction?.place
    ? `, position ${reduction.place.position} of ${session.group.tori ? 'torus' : 'cycle'} ${reduction.place.cycle}`
    : '';
  const lines = (): string =>
    factLines([
      ['Polynomial', record.polynomial],
      ['Note', record.note ?? null],
      ['Ideal', show(report.numerator) + (report.denominator === '1' ? '' : `/${report.denominator}`)],
      ['Norm', report.norm],
      ['Factors', factors?.join(' · ') || null],
      ['Not factored', report.unfactored.join(' ') || null],
      ['In classes', report.factors?.map((factor) => `[${factor.class?.join(', ')}]`).join(', ') || null],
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

function printIdeals(
  text: string,
  { format, method, ...given }: { format: Format; method: Method; norm?: string; primes?: string },
): void {
  const selection = idealSelection(given);
  const [record, listed] = idealsResult({ text, method }, selection, terminalProgress);
  const session = openSession({ text, method }, terminalProgress);
  const notation = { symbol: rootSymbol(session.field) };
  const table = (): Table => ({
    title: `${selection.kind === 'norm' ? 'Ideals of norm' : 'Prime ideals above p ≤'} ${selection.n}`,
    columns: [
      integerColumn('norm', 'Norm'),
      textColumn('ideal', 'Ideal'),
      textColumn('canonical', 'Canonical form'),
      textColumn('class', 'Class'),
      integerColumn('classOrder', 'Order'),
    ],
    rows: listed.map((ideal) => [
      ideal.norm,
      idealProductFormula(ideal.factors, notation).plain,
      `[${ideal.canonical.join(', ')}]`,
      ideal.class ? `[${ideal.class.join(', ')}]` : 'not invertible',
      ideal.classOrder,
    ]),
  });
  print(format, { about: aboutSession(session), json: () => record, table });
}

function printElement(fieldText: string, text: string, { format }: { format: Format }): void {
  const record = elementResult(fieldText, text);
  const lines = (): string =>
    factLines([
      ['Polynomial', record.polynomial],
      ['Note', record.note ?? null],
      ['Element', record.element],
      ['Norm', record.norm],
      ['Trace', record.trace],
      ['Minimal polynomial', record.minimalPolynomial],
      ['Inverse', record.inverse ?? 'none'],
      ['Integral', record.integral ? 'yes' : 'no'],
      ['Unit', record.unit ? 'yes' : 'no'],
    ]);
  const table = (): Table => recordTable('An element', record);
  print(format, { about: { subject: record.subject }, json: () => record, text: lines, table });
}

export function addIdealCommands(program: Command): void {
  addCommand(program, 'ideal <field> <generators>', 'the norm, factors, class and generator of an ideal')
    .option('--times <ideal>', 'multiply by another ideal first')
    .option('--over <ideal>', 'divide by another ideal first; principal means equivalent')
    .option('--power <exponent>', 'raise to a power first; -1 inverts')
    .addOption(methodOption())
    .action(printIdeal);

  addCommand(program, 'ideals <field>', 'the prime ideals, or the ideals of one norm, with their classes')
    .option('--primes <bound>', 'the prime ideals above every p up to this (default: 100)')
    .option('--norm <n>', 'every ideal of this norm instead')
    .addOption(methodOption())
    .action(printIdeals);

  addCommand(
    program,
    'element <field> <element>',
    'the norm, trace, minimal polynomial and inverse of an element',
  ).action(printElement);

  addCommand(program, 'norm <m> <n>', 'solve x^3 + m*y^3 + m^2*z^3 - 3*m*x*y*z = n').action(
    (text: string, n: string, { format }: { format: Format }) => {
      const session = openSession({ text }, terminalProgress);
      const { spec, field } = session;
      if (spec.kind === 'pure' && spec.m !== field.pure?.m) {
        throw leftToSolve(
          `m must be positive and cube-free; the field of ${spec.m} is that of ${field.pure?.m}.`,
          `N(x) = ${n} in Z[cbrt(${spec.m})]`,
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
