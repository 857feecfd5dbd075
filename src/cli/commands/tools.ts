import type { Command } from 'commander';
import type { ToolAnswer } from '../../answers/tools/answer';
import { toolRequests as tools } from '../../answers/tools/requests';
import { writeTable } from '../../output/tables/write-table';
import { addCommand, type Format, print, recordTable, terminalProgress as progress } from '../output';

interface ToolOptions {
  format: Format;
  terms?: string;
  root?: string;
  blocks?: string;
}

export function addToolCommands(program: Command): void {
  function addTool(
    usage: string,
    description: string,
    run: (words: string[], options: ToolOptions) => ToolAnswer,
  ): Command {
    const command = addCommand(program, usage, description);
    return command.action(() => {
      const options = command.opts<ToolOptions>();
      const { record, headline, remarks, tables } = run(command.args, options);
      const summary = [...headline.map(({ plain }) => plain), ...remarks].join('\n');
      print(options.format, {
        about: {},
        json: () => record,
        text: () =>
          [`${summary}\n`, ...tables.map((table) => `${table.title}\n${writeTable(table, 'text')}`)].join(
            '\n',
          ),
        table: () => tables[0] ?? recordTable(description, record),
      });
    });
  }

  addTool(
    'cf <number>',
    'the continued fraction of a number, or of a real root of a polynomial',
    ([text], { terms, root }) => tools.continuedFraction({ text, terms, root }, progress),
  )
    .option('--terms <count>', 'how many terms and convergents (default: 30, or one period)')
    .option('--root <number>', 'which real root, from the least (default: the greatest)');
  addTool('pell <d> [n]', 'solve x^2 - d*y^2 = n', ([d, n]) => tools.pell({ d, n }, progress));
  addTool('reduce <form>', 'reduce a binary quadratic form "a,b,c"', ([form]) => tools.reduceForm({ form }));
  addTool('compose <first> <second>', 'compose two forms', ([first, second]) =>
    tools.composeForms({ first, second }),
  );
  addTool('forms <discriminant>', 'the reduced forms of a discriminant', ([discriminant]) =>
    tools.reducedForms({ discriminant }, progress),
  );
  addTool(
    'represent <p> [discriminant]',
    'write a prime as a value of a reduced form (default: x^2 + y^2)',
    ([p, discriminant]) => tools.representPrime({ p, discriminant }),
  );
  addTool('sqrtmod <a> <p> [k]', 'the square roots of a modulo p^k', ([a, p, exponent]) =>
    tools.squareRoots({ a, p, exponent }),
  );
  addTool(
    'interleave <sequences...>',
    'interleave sequences such as "norms 7", "cf pi" and "1,(2,3)"',
    (inputs, { blocks }) => tools.interleaving({ inputs, blocks }, progress),
  ).option('--blocks <count>', 'how many blocks (default: 7)');
}
