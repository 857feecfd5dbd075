// Runs the command line with some commands. Bad input exits with 2 and one line on standard error.
// So does an unknown flag: to run on without a mistyped `--where` would give a wrong answer that looks right.
import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { InputError } from '../arithmetic/errors';
import { clearProgress, outputStream } from './output';

/** The parser would take `-x^3+2` or `-7/3` for an option. With a space in front it is an argument. */
export const shield = (word: string): string => (/^-(?![-hV]$|-|\d+$)/.test(word) ? ` ${word}` : word);

export function runProgram(addCommands: (program: Command) => void): void {
  const program = new Command('minima')
    .description('Class groups, cycles of reduced ideals and units of number fields.')
    .version(version)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => void outputStream().write(text),
      outputError: (message, write) => write(message.replace(/^error:/, 'minima:').replace(/\n(?=.)/g, ' ')),
    });

  addCommands(program);

  program.parseAsync(process.argv.slice(2).map(shield), { from: 'user' }).catch((error: Error) => {
    clearProgress();
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
    else {
      console.error(`minima: ${error.message}`);
      process.exitCode = error instanceof InputError ? 2 : 1;
    }
  });
}
