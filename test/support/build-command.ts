// Builds `minima` once for a whole run of the tests.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { targets } from '../../build/targets';

export default async function buildCommand({ provide }) {
  const folder = mkdtempSync(join(tmpdir(), 'minima-build-'));
  writeFileSync(join(folder, 'package.json'), '{"type":"module"}');
  await targets.cli(folder);
  provide('builtCommand', join(folder, 'cli/main.js'));
  return () => rmSync(folder, { recursive: true });
}
