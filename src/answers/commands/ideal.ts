import { InputError } from '../../arithmetic/errors';
import { leftToSolve } from '../../equations/refusal';
import { rootSymbol } from '../../objects/naming';
import { idealFormula, idealProductFormula } from '../../output/ideal-notation';
import { basisFormula, classFormula, compactFormula, elementFormula } from '../../output/notation';
import { classColumn, formulaColumn, integerColumn, tableOf, textColumn } from '../../output/table';
import { writeTable } from '../../output/tables/write-table';
import { previewField } from '../field/preview';
import type { IdealReport } from '../ideals/description';
import { elementResult } from '../ideals/element';
import { listIdeals } from '../ideals/lists';
import { answerIdeal, normEquation } from '../ideals/requests';
import { type IdealResult, idealResult, idealsResult } from '../ideals/result';
import { aboutSession, type FieldSession, openSession } from '../session';
import { command } from './command';
import { argument, FIELD, METHOD, textOption } from './parameters';
import { factLines, recordTable } from './presentation';
import { meaningOf } from '../../field/field-spec';

function idealText(session: FieldSession, record: IdealResult, report: IdealReport): string {
  const { reduction } = report;
  const { primitive, class: exponents, classOrder: order } = record;
  const notation = { symbol: rootSymbol(session.field) };
  const below = report.denominator === '1' ? '' : `/${report.denominator}`;
  const factors = report.factors ?? [];
  const generator = report.class?.generator;
  const place = reduction?.place
    ? `, position ${reduction.place.position} of ${session.group.tori ? 'torus' : 'cycle'} ${reduction.place.cycle}`
    : '';
  return factLines([
    ['Polynomial', record.polynomial],
    ['Note', record.note ?? null],
    ['Ideal', idealFormula(report.generators!, notation).plain + below],
    ['Basis', basisFormula(report.numerator.basis, notation).plain + below],
    ['Norm', report.norm],
    ['Factors', factors.length > 0 ? idealProductFormula(factors, notation).plain : null],
    ['Not factored', report.unfactored.join(' ') || null],
    [
      'In classes',
      (exponents.length > 0 && factors.map((factor) => classFormula(factor.class!).plain).join(', ')) || null,
    ],
    ['Primitive', primitive ? 'yes' : 'no'],
    ['Reduced', reduction && (record.reduced ? 'yes' : 'no')],
    ['Witness', primitive && reduction?.witness ? elementFormula(reduction.witness, notation).plain : null],
    ['Reduces to', reduction && basisFormula(reduction.ideal.basis, notation).plain + place],
    [
      'Class',
      `${classFormula(exponents).plain}, of order ${order}${record.proof === 'grh' ? ' (assumes GRH)' : ''}`,
    ],
    ['Principal', record.principal ? 'yes' : 'no'],
    ['Generator', generator ? compactFormula(generator, notation).plain : null],
  ]);
}

export const ideal = command({
  name: 'ideal',
  request: false,
  topic: 'Ideals',
  summary: 'the norm, factors, class and generator of an ideal',
  arguments: [FIELD, argument('text', '<generators>')],
  options: {
    times: textOption('<ideal>', 'multiply by another ideal first'),
    over: textOption('<ideal>', 'divide by another ideal first; principal means equivalent'),
    power: textOption('<exponent>', 'raise to a power first; -1 inverts'),
    method: METHOD,
  },
  run({ field, text, times, over, power }, progress, needs) {
    const operands = { product: times, quotient: over, power };
    const [operation, another] = (['product', 'quotient', 'power'] as const).filter(
      (name) => operands[name] !== undefined,
    );
    if (another) throw new InputError('Give only one of the options times, over and power.');
    const question = { field, text, operation, operand: operands[operation], factored: needs.text };
    const session = openSession(field, progress);
    const answer = answerIdeal(session, { ...question, expand: true });
    return { session, record: idealResult(session, answer), report: answer.report! };
  },
  present: ({ session, record, report }) => ({
    about: aboutSession(session),
    text: () => idealText(session, record, report),
    table: () => recordTable(`The ideal ${report.text}`, record),
  }),
});

/** The prime ideals above every p up to `primes`, or every ideal of one `norm`. */
export const ideals = command({
  name: 'ideals',
  request: false,
  topic: 'Ideals',
  summary: 'the prime ideals, or the ideals of one norm, with their classes',
  arguments: [FIELD],
  options: {
    primes: textOption('<bound>', 'the prime ideals above every p up to this (default: 100)'),
    norm: textOption('<n>', 'every ideal of this norm instead'),
    method: METHOD,
  },
  run({ field, norm, primes }, progress) {
    if (norm !== undefined && primes !== undefined)
      throw new InputError('Give a norm or a bound on the primes, not both.');
    const [kind, n] = norm === undefined ? (['primes', primes ?? '100'] as const) : (['norm', norm] as const);
    const session = openSession(field, progress);
    const listed = listIdeals(session, { kind, n, from: 0, count: Infinity }).ideals;
    const title = `${kind === 'norm' ? 'Ideals of norm' : 'Prime ideals above p ≤'} ${n}`;
    return { session, title, record: idealsResult(session, listed), listed };
  },
  present: ({ session, title, listed }) => ({
    about: aboutSession(session),
    table: () =>
      tableOf(title, listed, [
        integerColumn('norm', 'Norm'),
        [
          formulaColumn('ideal', 'Ideal'),
          ({ factors }) => idealProductFormula(factors, { symbol: rootSymbol(session.field) }),
        ],
        [textColumn('canonical', 'Canonical form'), ({ canonical }) => `[${canonical.join(', ')}]`],
        [classColumn, (ideal) => (ideal.class ? `[${ideal.class.join(', ')}]` : 'not invertible')],
        integerColumn('classOrder', 'Order'),
      ]),
  }),
});

export const element = command({
  name: 'element',
  topic: 'Ideals',
  summary: 'the norm, trace, minimal polynomial and inverse of an element',
  arguments: [FIELD, argument('text', '<element>')],
  run: ({ field, text }) => ({ record: elementResult(field.text, text) }),
  present: ({ record }) => ({
    about: { subject: record.subject },
    text: () =>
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
      ]),
    table: () => recordTable('An element', record),
  }),
});

export const norm = command({
  name: 'norm',
  request: false,
  topic: 'Ideals',
  summary: 'solve x^3 + m*y^3 + m^2*z^3 - 3*m*x*y*z = n',
  arguments: [argument('text', '<m>'), argument('n')],
  run({ text, n }, progress) {
    const session = openSession({ text }, progress);
    const [typed, { can, radicand }] = [meaningOf(session.K.spec).radical?.radicand, previewField(session.K)];
    if (can.ternaryNorm && typed && String(typed) !== radicand)
      throw leftToSolve(
        `m must be positive and cube-free; the field of ${typed} is that of ${radicand}.`,
        `N(x) = ${n} in Z[cbrt(${typed})]`,
      );
    const { table, summary, ...record } = normEquation(session, { n });
    return { about: aboutSession(session), record, summary, table };
  },
  present: ({ about, summary, table }) => ({
    about,
    text: () => `${summary}\n${writeTable(table, 'text')}`,
    table: () => table,
  }),
});
