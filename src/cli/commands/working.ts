import { type Command, Option } from 'commander';
import { workingRequests } from '../../answers/working/requests';
import type { Method } from '../../classgroup/methods';
import { textColumn } from '../../output/table';
import { addCommand, type Format, methodOption, print, printScript, terminalProgress } from '../output';

export function addWorkingCommands(program: Command): void {
  addCommand(program, 'working <field>', 'the class group worked out as a textbook would')
    .option('--ideal <generators>', 'why this ideal is principal, or why not')
    .action((text: string, { format, ideal }: { format: Format; ideal?: string }) => {
      const { record, argument } = workingRequests.working({ field: { text }, ideal }, terminalProgress);
      print(format, {
        about: { proof: record.proof },
        json: () => record,
        argument: () => argument,
        table: () => ({
          title: record.subject,
          columns: [textColumn('title', 'Step'), textColumn('text', 'Text')],
          rows: record.steps.map(({ title, text }) => [title, text]),
        }),
      });
    });

  program
    .command('certificate <field>')
    .description('a proof of the class group and the regulator that another program can check')
    .addOption(
      new Option('--format <format>', 'the data alone, or a GP script that checks them')
        .choices(['json', 'gp'])
        .default('json'),
    )
    .addOption(methodOption())
    .action((text: string, { format, method }: { format: 'json' | 'gp'; method: Method }) => {
      const { record, script } = workingRequests.certificate({ field: { text, method } }, terminalProgress);
      printScript(format === 'gp' ? script : JSON.stringify(record));
    });
}
