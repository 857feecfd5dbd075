// The `minima` command. Loading every command takes longer than most fields do, so those that scripts repeat load alone.
import type { Command } from 'commander';
import { runProgram } from './program';

async function commandsFor(name: string | undefined): Promise<((program: Command) => void)[]> {
  switch (name) {
    case 'field':
      return [(await import('./commands/field')).addFieldCommand];
    case 'survey':
      return [(await import('./commands/survey')).addSurveyCommand];
    case 'cubics':
      return [(await import('./commands/identity')).addIdentityCommands];
    default:
      return (await import('./all-commands')).ALL_COMMANDS;
  }
}

void commandsFor(process.argv[2]).then(runProgram);
