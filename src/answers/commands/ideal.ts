import { InputError } from '../../arithmetic/errors';
import type { Proof } from '../../classgroup/class-group';
import { leftToSolve } from '../../equations/refusal';
import { meaningOf } from '../../field/field-spec';
import { Field } from '../../objects/field';
import { rootSymbol } from '../../objects/naming';
import { idealFormula, idealProductFormula } from '../../output/ideal-notation';
import { basisFormula, classFormula, compactFormula, elementFormula, elementGp } from '../../output/notation';
import { classColumn, formulaColumn, integerColumn, tableOf, textColumn } from '../../output/table';
import { writeTable } from '../../output/tables/write-table';
import { compactGp } from '../elements';
import { previewField } from '../field/preview';
import type { IdealReport } from '../ideals/description';
import { describeElement, type ElementResult } from '../ideals/element';
import { type ListedIdeal, listIdeals } from '../ideals/lists';
import { answerIdeal, type IdealAnswer, normEquation } from '../ideals/requests';
import { aboutSession, type FieldSession, openSession } from '../session';
import { command } from './command';
import { argument, FIELD, METHOD, textOption } from './parameters';
import { factLines, recordTable } from './presentation';

export interface IdealResult {
  norm: string;
  principal: boolean;
  classOrder: string;
  generator?: string;
  class: string[];
  canonical: string[];
  denominator: string;
  primitive: boolean;
  reduced: boolean | null;
  proof: Proof;
  /** x is a root of this. */
  polynomial: string;
  /** How m or d was normalised. */
  note?: string;
}

function idealResult({ K, group }: FieldSession, { failure, report }: IdealAnswer): IdealResult {
  if (!report) throw new InputError(`This module is not an ideal. ${failure}`);
  if (!report.class)
    throw new InputError('This ideal is not invertible in the order, so it lies in no class.');
  const { exponents, order, generator } = report.class;
  const primitive = report.content === '1' && report.denominator === '1';

  const { note } = previewField(K);
  return {
    norm: report.norm,
    principal: generator !== null,
    classOrder: order,
    ...(generator && { generator: compactGp(generator) }),
    class: exponents,
    canonical: report.numerator.canonical,
    denominator: report.denominator,
    primitive,
    reduced: report.reduction && primitive && report.reduction.reduced,
    proof: group.proof,
    polynomial: K.polynomial,
    ...(note && { note }),
  };
}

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

export interface IdealsResult {
  ideals: (Pick<ListedIdeal, 'canonical' | 'norm' | 'class' | 'classOrder'> & {
    factors: { generators: string[]; exponent: number }[];
  })[];
  proof: Proof;
  /** x is a root of this. */
  polynomial: string;
}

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
    const ideals = listed.map(({ canonical, norm, factors, ...ideal }) => ({
      canonical,
      norm,
      factors: factors.map(({ generators, exponent }) => ({
        generators: generators.map((element) => elementGp(element)),
        exponent,
      })),
      class: ideal.class,
      classOrder: ideal.classOrder,
    }));
    const record: IdealsResult = { ideals, proof: session.group.proof, polynomial: session.K.polynomial };
    return { session, title, record, listed };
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
  run({ field, text }) {
    const K = Field.of(field.text);
    const [report, { note }] = [describeElement(K.element(text)), previewField(K)];
    const record: ElementResult = {
      ...report,
      element: elementGp(report.element),
      minimalPolynomial: elementGp(report.minimalPolynomial),
      inverse: report.inverse && elementGp(report.inverse),
      polynomial: K.polynomial,
      subject: K.name,
      ...(note && { note }),
    };
    return { record };
  },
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
