// Standard output. Its stream takes as long to load as a small field does to compute, so one result may go without.
import { fstatSync, writeSync } from 'node:fs';

let isWatched = false;

export function outputStream(): NodeJS.WriteStream {
  // A reader such as `head` may stop listening, and that is no fault.
  if (!isWatched) {
    process.stdout.on('error', (error: NodeJS.ErrnoException) => {
      if (error.code !== 'EPIPE') throw error;
      process.exit(0);
    });
  }
  isWatched = true;
  return process.stdout;
}

/** A terminal needs the stream for its encoding, and a full or closed pipe for the rest. */
export function writeOutput(text: string): void {
  const bytes = Buffer.from(text);
  let written = 0;
  try {
    if (!isWatched && !fstatSync(1).isCharacterDevice()) written = writeSync(1, bytes);
  } catch {
    // The stream meets the same fault, and handles it.
  }
  if (written < bytes.length) outputStream().write(bytes.subarray(written));
}
