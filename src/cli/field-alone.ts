// `minima field`, which scripts call many times over, starts without the other commands.
import { addFieldCommand } from './commands/field';
import { runProgram } from './program';

runProgram([addFieldCommand]);
