import type { Command } from 'commander';
import { equationRequests } from '../../answers/equations/requests';
import { type ToolAnswer, withWorking, workingOf } from '../../answers/tools/answer';
import { toolRequests as tools } from '../../answers/tools/requests';
import { InputError } from '../../arithmetic/errors';
import type { Method } from '../../classgroup/methods';
import { plainBlocks } from '../../output/argument/write-argument';
import type { Figure } from '../../output/figures/figure';
import type { FigureOptions } from '../../output/figures/options';
import { writeTable } from '../../output/tables/write-table';
import { addFigureOptions, figureFormatOf, saveFigure } from '../figure-options';
import {
  addCommand,
  type Format,
  methodOption,
  print,
  recordTable,
  terminalProgress as progress,
} from '../output';

interface ToolOptions extends FigureChoice {
  format: Format;
  terms?: string;
  root?: string;
  pair?: string;
  maxHeight?: string;
  blocks?: string;
  field?: string;
  first?: string;
  working?: boolean;
  method?: Method;
}

export interface FigureChoice extends FigureOptions {
  figure?: string;
}

export const withFigure = (command: Command): Command =>
  addFigureOptions(
    command.option(
      '--figure <file>',
      'also save the picture, as .svg, .pdf, .png or .tex',
      (path) => (figureFormatOf(path), path),
    ),
  );

export async function saveChosenFigure(
  figure: Figure | undefined,
  { figure: path, ...options }: FigureChoice,
): Promise<void> {
  if (!path) return;
  if (!figure) throw new InputError('This answer has no picture to save.');
  await saveFigure(figure, path, options);
}

/** A command that prints a tool's answer. */
export function addTool(
  program: Command,
  usage: string,
  description: string,
  run: (words: string[], options: ToolOptions) => ToolAnswer,
): Command {
  const command = addCommand(program, usage, description);
  return command.action(async () => {
    const options = command.opts<ToolOptions>();
    const answer = run(command.args, options);
    const { record, headline, remarks, steps = [], tables } = answer;
    const summary = [...headline.map(({ plain }) => plain), ...remarks].join('\n');
    const working = steps.map(({ body }, i) => `${i + 1}. ${plainBlocks(body)}\n`).join('');
    await saveChosenFigure(answer.figures[0], options);
    print(options.format, {
      about: {},
      json: () => (options.working ? withWorking(answer) : record),
      argument: options.working ? () => workingOf(answer) : undefined,
      text: () =>
        [
          `${summary}\n`,
          ...(working ? [working] : []),
          ...tables
            .filter(({ rows }) => rows.length > 0)
            .map((table) => `${table.title}\n${writeTable(table, 'text')}`),
        ].join('\n'),
      table: () => tables[0] ?? recordTable(description, record),
    });
  });
}

const PICTURED = ['cf', 'solve', 'forms', 'interleave'];

export function addToolCommands(program: Command): void {
  addTool(
    program,
    'cf <number>',
    'the continued fraction of a number, or of a real root of a polynomial; or the number of "[1; (2)]"',
    ([text], { terms, root }) => tools.continuedFraction({ text, terms, root }, progress),
  )
    .option('--terms <count>', 'how many terms and convergents (default: 30, or one period)')
    .option('--root <number>', 'which real root, from the least (default: the greatest)');
  addTool(
    program,
    'solve <equation>',
    'solve a quadratic, Thue or Mordell equation in two unknowns, or N(x) = n in a field',
    ([equation], { field, first, method }) =>
      equationRequests.solve({ equation, field, first, method }, progress),
  )
    .option('--field <field>', 'the field of N(x) = n')
    .option('--first <count>', 'also list this many solutions, from the origin outward')
    .option('--working', 'the working as a document, in text, markdown or latex; in JSON, as a key')
    .addOption(methodOption());
  addTool(program, 'pell <d> [n]', 'solve x^2 - d*y^2 = n', ([d, n]) => tools.pell({ d, n }, progress));
  addTool(program, 'reduce <form>', 'reduce a binary quadratic form "a,b,c"', ([form]) =>
    tools.reduceForm({ form }),
  );
  addTool(program, 'compose <first> <second>', 'compose two forms', ([first, second]) =>
    tools.composeForms({ first, second }),
  );
  addTool(
    program,
    'forms <discriminant>',
    'the reduced forms and the genera of a discriminant',
    ([discriminant]) => tools.reducedForms({ discriminant, exponents: true }, progress),
  );
  addTool(
    program,
    'represent <p> [discriminant]',
    'write a prime as a value of a reduced form (default: x^2 + y^2)',
    ([p, discriminant]) => tools.representPrime({ p, discriminant }),
  );
  addTool(program, 'sqrtmod <a> <p> [k]', 'the square roots of a modulo p^k', ([a, p, exponent]) =>
    tools.squareRoots({ a, p, exponent }),
  );
  addTool(
    program,
    'interleave <sequences...>',
    'interleave sequences such as "norms 7", "cf pi" and "1,(2,3)"',
    (inputs, { blocks }) => tools.interleaving({ inputs, blocks }, progress),
  ).option('--blocks <count>', 'how many blocks (default: 7)');
  program.commands.filter((command) => PICTURED.includes(command.name())).forEach(withFigure);
}
