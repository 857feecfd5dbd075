// The workspace that a command line names.
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isWorkspaceName } from '../src/workspace/limits';

/** A Linux launcher passes a file as a URL. One that names no local file is kept, so that the failure to read it is reported. */
function pathOf(argument: string): string {
  try {
    return /^file:\//i.test(argument) ? fileURLToPath(argument) : argument;
  } catch {
    return argument;
  }
}

/** `folder` is where the command was given. */
export function workspaceAmong(argv: string[], folder: string): string | null {
  const file = argv.slice(1).map(pathOf).findLast(isWorkspaceName);
  return file ? resolve(folder, file) : null;
}
