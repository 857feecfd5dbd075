// Standard output, whose faults end the command with one line.
import { getSystemErrorMap } from 'node:util';

function stopWriting(error: NodeJS.ErrnoException): never {
  // A reader such as `head` may stop listening, and that is no fault.
  if (error.code === 'EPIPE') process.exit(0);
  const cause = getSystemErrorMap().get(error.errno ?? 0)?.[1] ?? error.message;
  console.error(`minima: Could not write the output: ${cause}.`);
  process.exit(1);
}

export function outputStream(): NodeJS.WriteStream {
  const { stdout } = process;
  return stdout.listeners('error').includes(stopWriting) ? stdout : stdout.on('error', stopWriting);
}

export const writeOutput = (text: string): void => void outputStream().write(text);
