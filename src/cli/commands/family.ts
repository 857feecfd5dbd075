import type { Command } from 'commander';
import { CASE_COLUMNS, caseCells, USUAL_REACH } from '../../answers/family/atlas';
import { familyRequests } from '../../answers/family/requests';
import { InputError } from '../../arithmetic/errors';
import { addCommand, countOption, type Format, print, printScript, terminalProgress } from '../output';

export function addFamilyCommands(program: Command): void {
  addCommand(
    program,
    'family <family>',
    'the cycle and the unit of a family as formulas in k, with a proof',
    ['gp'],
  ).action((text: string, { format }: { format: Format | 'gp' }) => {
    const { record, argument, script } = familyRequests.family({ text }, terminalProgress);
    if (format === 'gp') {
      if (!script)
        throw new InputError('No bounded period shows in this family, so there are no formulas to check.');
      return printScript(script);
    }
    print(format, {
      about: { subject: record.subject },
      json: () => record,
      argument: () => argument,
      table: () => ({ title: 'Family', columns: CASE_COLUMNS, rows: record.cases.map(caseCells) }),
    });
  });

  addCommand(
    program,
    'atlas <pattern>',
    'which families of a pattern such as k^3+a*k+b have a bounded period',
  )
    .option('--reach <n>', 'each further letter runs from -n to n', countOption('--reach'), USUAL_REACH)
    .action((text: string, { format, reach }: { format: Format; reach: number }) => {
      const { record, table } = familyRequests.atlas({ text, reach }, terminalProgress);
      print(format, { about: {}, json: () => record, table: () => table });
    });
}
