// What the commands that give a `ToolAnswer` share.
import { plainBlocks } from '../../output/argument/write-argument';
import type { Figure } from '../../output/figures/figure';
import { writeTable } from '../../output/tables/write-table';
import type { ToolAnswer } from '../tools/answer';
import type { Presentation } from './presentation';

export function presentTool({ headline, remarks, steps = [], tables }: ToolAnswer): Presentation {
  const text = (): string =>
    [
      `${[...headline.map(({ plain }) => plain), ...remarks].join('\n')}\n`,
      steps.map(({ body }, i) => `${i + 1}. ${plainBlocks(body)}\n`).join(''),
      ...tables
        .filter(({ rows }) => rows.length > 0)
        .map((table) => `${table.title}\n${writeTable(table, 'text')}`),
    ]
      .filter(Boolean)
      .join('\n');
  return { text, ...(tables.length > 0 && { table: () => tables[0] }) };
}

export const firstFigure = ({ figures, undrawn }: ToolAnswer): Figure | string =>
  figures[0] ?? undrawn ?? 'this answer has none.';
