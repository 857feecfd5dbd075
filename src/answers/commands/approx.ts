import { type Cell, realColumn } from '../../output/table';
import { writeTable } from '../../output/tables/write-table';
import {
  type ApproximationReport,
  approximationRows,
  type ApproxRecord,
  coefficientRecord,
  reportApproximation,
} from '../approximation/approximants';
import { approximationByClass } from '../approximation/by-class';
import { errorFigure, qualityFigure } from '../approximation/figures';
import { jacobiPerronAnswer } from '../approximation/jacobi-perron';
import { pairSearch } from '../approximation/search';
import { subjectOf } from '../approximation/subject';
import { openSession } from '../session';
import { command } from './command';
import { argument, countOption, FIELD, ROOT, textOption } from './parameters';
import { factLines, type Presentation } from './presentation';
import { firstFigure, presentTool } from './tool-answer';

const TOOL = { topic: 'Approximation', present: presentTool, figure: firstFigure } as const;
const NUMBER = argument('text', '<field>');
const PAIR = {
  pair: textOption('<elements>', 'two elements "A, B" of a cubic field (default: "x, x^2")'),
  root: ROOT,
};

function presentApproximation(report: ApproximationReport, rows: Cell[][], pair?: string): Presentation {
  const { polynomial, coefficient, form, columns, qualities, leastNorms } = report;
  const rounded = (x: number): number => Number(x.toPrecision(12));
  const facts = factLines([
    [
      !form
        ? 'Polynomial'
        : report.realRoots > 1
          ? `α is real root ${report.root} of`
          : 'α is the real root of',
      polynomial,
    ],
    ['Pair A, B', pair && report.pair ? report.pair.join(', ') : null],
    [form ? `Coefficient c₀(${pair ? 'A, B' : 'α, α²'})` : 'Lagrange value', rounded(coefficient)],
    ['c₀²', form && rounded(report.coefficientSquared)],
    [form ? 'c₀² exactly' : 'Exactly', report.exact.plain],
    [
      report.realRoots === 3 ? 'Least norms' : 'Least norm',
      leastNorms ? Object.values(leastNorms).filter(Boolean).join(' and ') : null,
    ],
    [`Least of ${rows.length} terms`, rows.length > 0 ? rounded(Math.min(...qualities)) : null],
  ]);
  const title = pair ? `Approximations to ${report.subject}` : `Approximations to the root of ${polynomial}`;
  return {
    about: { subject: polynomial },
    text: () => (rows.length > 0 ? `${facts}\n\n${writeTable({ title, columns, rows }, 'text')}` : facts),
    table: () => ({
      title,
      columns: [...columns, realColumn('coefficient', 'c₀')],
      rows: rows.map((row) => [...row, coefficient]),
    }),
  };
}

export const approx = command({
  name: 'approx',
  request: false,
  topic: 'Approximation',
  summary: 'how well a pair in a cubic field, or a quadratic irrational, is approximated',
  arguments: [NUMBER],
  options: { ...PAIR, terms: countOption('<count>', 'how many approximations to list (default: 10)', 0) },
  run({ terms = 10, ...question }, progress) {
    const subject = subjectOf(question);
    const [found] = coefficientRecord(subject, progress);
    const rows = approximationRows({ ...question, from: 0, count: terms }, progress);
    const approximations = rows.map((row) =>
      Object.fromEntries(subject.columns.map(({ key }, i) => [key, row[i]])),
    );
    const record: ApproxRecord = { ...found, approximations };
    return { record, rows, report: () => reportApproximation({ ...question, terms }, progress) };
  },
  present: ({ report, rows }, { pair }) => presentApproximation(report(), rows, pair),
  figure(answer) {
    if (answer.record.approximations.length === 0) return 'there are no approximations to draw.';
    const report = answer.report();
    return report.form ? errorFigure(report, report.form) : qualityFigure(report, false);
  },
});

export const approxClasses = command({
  ...TOOL,
  name: 'approx-classes',
  summary: 'which ideal class is approximated worst',
  arguments: [FIELD],
  options: { root: ROOT },
  run: ({ field, root }, progress, { view }) =>
    approximationByClass(openSession(view ? field : { ...field, method: 'cycles' }, progress), root),
});

export const approxSearch = command({
  ...TOOL,
  name: 'approx-search',
  summary: 'the worst approximated pairs of the lattice of 1, A and B',
  arguments: [NUMBER],
  options: {
    ...PAIR,
    height: { ...textOption('<bound>', 'of the bases to try (default: 8)'), flag: 'max-height' },
  },
  run: pairSearch,
});

export const jacobiPerron = command({
  ...TOOL,
  name: 'jacobi-perron',
  summary: 'the Jacobi-Perron expansion of a pair, and the unit of its period',
  arguments: [NUMBER],
  options: { ...PAIR, terms: textOption('<count>', 'the most steps to take (default: 1000)') },
  run: jacobiPerronAnswer,
});
