import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, inject } from 'vitest';

/** Runs the built `minima` in a folder that lasts as long as the test file. */
export function builtCommand() {
  const folder = mkdtempSync(join(tmpdir(), 'minima-cli-'));
  const path = (name) => join(folder, name);
  const main = inject('builtCommand');
  afterAll(() => rmSync(folder, { recursive: true }));
  const run = (...words) =>
    new Promise((resolve) => {
      execFile(process.execPath, [main, ...words], { cwd: folder }, (error, stdout, stderr) =>
        resolve({ code: error?.code ?? 0, stdout, stderr }),
      );
    });
  return { folder, main, path, run };
}
