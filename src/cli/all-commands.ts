// Every command, in the order of the help.
import { addApproxCommand } from './commands/approx';
import { addBasisCommand } from './commands/basis';
import { addCycleCommands } from './commands/cycles';
import { addFamilyCommands } from './commands/family';
import { addFieldCommand } from './commands/field';
import { addIdealCommands } from './commands/ideal';
import { addIdentityCommands } from './commands/identity';
import { addMergeCommand } from './commands/merge';
import { addSurveyCommand } from './commands/survey';
import { addToolCommands } from './commands/tools';
import { addWebCommand } from './commands/web';
import { addWorkingCommands } from './commands/working';

export const ALL_COMMANDS = [
  addFieldCommand,
  addIdentityCommands,
  addCycleCommands,
  addSurveyCommand,
  addMergeCommand,
  addFamilyCommands,
  addWorkingCommands,
  addApproxCommand,
  addBasisCommand,
  addIdealCommands,
  addToolCommands,
  addWebCommand,
];
