import type { Command } from 'commander';
import { approximationRows, reportApproximation } from '../../answers/approximation/approximants';
import { parseInteger } from '../../input/evaluate';
import { type Table, realColumn } from '../../output/table';
import { writeTable } from '../../output/tables/write-table';
import { addCommand, factLines, type Format, print, terminalProgress } from '../output';

export function addApproxCommand(program: Command): void {
  addCommand(program, 'approx <field>', 'the approximation coefficient of a cube root or a square root')
    .option('--terms <count>', 'how many approximations to list', '10')
    .action((text: string, options: { format: Format; terms: string }) => {
      const count = Number(parseInteger(options.terms));
      const { polynomial, coefficient, form, columns, qualities } = reportApproximation(
        text,
        count,
        terminalProgress,
      );
      const rows = approximationRows(text, 0, count, terminalProgress);
      const facts = factLines([
        [form ? 'α is the real root of' : 'Polynomial', polynomial],
        [form ? 'Coefficient c₀(α, α²)' : 'Lagrange value', Number(coefficient.toPrecision(12))],
        [`Least of ${count} terms`, count > 0 ? Number(Math.min(...qualities).toPrecision(12)) : null],
      ]);
      const title = `Approximations to the root of ${polynomial}`;
      const table = (): Table => ({
        title,
        columns: [...columns, realColumn('coefficient', 'c₀')],
        rows: rows.map((row) => [...row, coefficient]),
      });
      print(options.format, {
        about: { subject: polynomial },
        json: () => ({
          polynomial,
          coefficient,
          approximations: rows.map((row) => Object.fromEntries(columns.map(({ key }, i) => [key, row[i]]))),
        }),
        text: () => (count > 0 ? `${facts}\n\n${writeTable({ title, columns, rows }, 'text')}` : facts),
        table,
      });
    });
}
