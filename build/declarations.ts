// The library's type declarations.
import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { readdir, readFile, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';

const RELATIVE_IMPORT = /(?<=(?:from |import\()['"])\.[^'"]*/g;

/** The source leaves extensions off its imports, which a project that resolves as Node does cannot follow. */
async function addExtensions(file: string): Promise<void> {
  const withExtension = (path: string): string =>
    existsSync(join(dirname(file), `${path}.d.ts`)) ? `${path}.js` : `${path}/index.js`;
  await writeFile(file, (await readFile(file, 'utf8')).replace(RELATIVE_IMPORT, withExtension));
}

export async function writeDeclarations(project: string, outDir: string): Promise<void> {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  await promisify(execFile)(process.execPath, [tsc, '-p', project, '--outDir', outDir]);
  const files = (await readdir(outDir, { recursive: true })).filter((name) => name.endsWith('.d.ts'));
  await Promise.all(files.map((name) => addExtensions(join(outDir, name))));
}
