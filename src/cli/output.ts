// What every command shares: printing, and progress on a terminal.
import { once } from 'node:events';
import { getSystemErrorMap } from 'node:util';
import type { Progress } from '../arithmetic/progress';

function stopWriting(error: NodeJS.ErrnoException): never {
  // A reader such as `head` may stop listening, and that is no fault.
  if (error.code === 'EPIPE') process.exit(0);
  const cause = getSystemErrorMap().get(error.errno ?? 0)?.[1] ?? error.message;
  console.error(`minima: Could not write the output: ${cause}.`);
  process.exit(1);
}

/** Its faults end the command with one line. */
export function outputStream(): NodeJS.WriteStream {
  const { stdout } = process;
  return stdout.listeners('error').includes(stopWriting) ? stdout : stdout.on('error', stopWriting);
}

export async function print(pieces: Iterable<string | Uint8Array>): Promise<void> {
  for (const piece of pieces) {
    clearProgress();
    if (!outputStream().write(piece)) await once(outputStream(), 'drain');
  }
}

let lastShown = Date.now();
let showing = false;

export const terminalProgress: Progress = (stage, fraction) => {
  if (Date.now() - lastShown < 200 || !process.stderr.isTTY) return;
  [lastShown, showing] = [Date.now(), true];
  const percent = fraction === undefined ? '' : ` ${Math.floor(100 * fraction)}%`;
  process.stderr.write(`\r\x1b[K${stage}${percent}`);
};

export function clearProgress(): void {
  if (showing) process.stderr.write('\r\x1b[K');
  showing = false;
}
