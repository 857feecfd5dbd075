import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll } from 'vitest';
import { targets } from '../../build/targets';

/** Builds `minima` into a folder that lasts as long as the test file, and runs it there. */
export function builtCommand() {
  const folder = mkdtempSync(join(tmpdir(), 'minima-cli-'));
  const path = (name) => join(folder, name);
  const main = path('cli/main.js');
  beforeAll(async () => {
    writeFileSync(path('package.json'), '{"type":"module"}');
    await targets.cli(folder);
  }, 120_000);
  afterAll(() => rmSync(folder, { recursive: true }));
  const run = (...words) =>
    new Promise((resolve) => {
      execFile(process.execPath, [main, ...words], { cwd: folder }, (error, stdout, stderr) =>
        resolve({ code: error?.code ?? 0, stdout, stderr }),
      );
    });
  return { folder, main, path, run };
}
