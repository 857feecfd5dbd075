// `approx`, `approx-classes`, `approx-search` and `jacobi-perron`.
import type { Command } from 'commander';
import {
  approximationRows,
  approxRecord,
  reportApproximation,
} from '../../answers/approximation/approximants';
import { errorFigure, qualityFigure } from '../../answers/approximation/figures';
import { approximationRequests } from '../../answers/approximation/requests';
import type { Choice } from '../../answers/approximation/subject';
import { parseInteger } from '../../input/evaluate';
import type { Figure } from '../../output/figures/figure';
import { realColumn, type Table } from '../../output/table';
import { writeTable } from '../../output/tables/write-table';
import { addCommand, factLines, type Format, print, terminalProgress as progress } from '../output';
import { addTool, type FigureChoice, saveChosenFigure, withFigure } from './tools';

const withRoot = (command: Command): Command =>
  withFigure(command).option('--root <number>', 'which real root, from the least (default: the greatest)');
const withPair = (command: Command): Command =>
  withRoot(command.option('--pair <elements>', 'two elements "A, B" of a cubic field (default: "x, x^2")'));

async function printApproximation(
  text: string,
  { format, terms, pair, root, ...options }: { format: Format; terms: string } & Choice & FigureChoice,
): Promise<void> {
  const question = [text, Number(parseInteger(terms)), progress, { pair, root }] as const;
  const report = reportApproximation(...question);
  const { polynomial, coefficient, form, columns, qualities, leastNorms } = report;
  const rows = approximationRows(text, 0, qualities.length, progress, { pair, root });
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
  const table = (): Table => ({
    title,
    columns: [...columns, realColumn('coefficient', 'c₀')],
    rows: rows.map((row) => [...row, coefficient]),
  });
  const picture = (): Figure => (form ? errorFigure(report, form) : qualityFigure(report, false));
  if (options.figure) await saveChosenFigure(rows.length > 0 ? picture() : undefined, options);
  print(format, {
    about: { subject: polynomial },
    json: () => approxRecord(...question),
    text: () => (rows.length > 0 ? `${facts}\n\n${writeTable({ title, columns, rows }, 'text')}` : facts),
    table,
  });
}

export function addApproxCommand(program: Command): void {
  withPair(
    addCommand(
      program,
      'approx <field>',
      'how well a pair in a cubic field, or a quadratic irrational, is approximated',
    ),
  )
    .option('--terms <count>', 'how many approximations to list', '10')
    .action(printApproximation);
  withRoot(
    addTool(
      program,
      'approx-classes <field>',
      'which ideal class is approximated worst',
      ([text], { root }) =>
        approximationRequests.approximationByClass({ field: { text, method: 'cycles' }, root }, progress),
    ),
  );
  withPair(
    addTool(
      program,
      'approx-search <field>',
      'the worst approximated pairs of the lattice of 1, A and B',
      ([text], { pair, root, maxHeight: height }) =>
        approximationRequests.pairSearch({ text, pair, root, height }, progress),
    ),
  ).option('--max-height <bound>', 'of the bases to try (default: 8)');
  withPair(
    addTool(
      program,
      'jacobi-perron <field>',
      'the Jacobi-Perron expansion of a pair, and the unit of its period',
      ([text], { pair, root, terms }) =>
        approximationRequests.jacobiPerron({ text, pair, root, terms }, progress),
    ),
  ).option('--terms <count>', 'the most steps to take (default: 1000)');
}
