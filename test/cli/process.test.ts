// The command as a process: what is built, and what happens when its output cannot be written.
import { spawnSync } from 'node:child_process';
import { closeSync, existsSync, openSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { builtCommand } from '../support/built-command';

const { main, run } = builtCommand();

test('the build is plain JavaScript, with no bytecode and no flags for V8', () => {
  const folder = dirname(main);
  const files = readdirSync(folder).filter((name) => !['licenses.md', 'package.json'].includes(name));
  expect(JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))).toEqual({ type: 'commonjs' });
  expect(files).toContain('main.js');
  for (const name of files) {
    expect(name).toMatch(/\.js$/);
    expect(readFileSync(join(folder, name), 'utf8')).not.toMatch(/cachedData|setFlagsFromString/);
  }
});

test('every package in the bundle has the text of its licence', () => {
  const sections = readFileSync(join(dirname(main), 'licenses.md'), 'utf8')
    .split(/^## (?=\S+ - \d)/m)
    .slice(1);
  expect(sections.filter((text) => text.length < 500).map((text) => text.split(' ')[0])).toEqual([]);
  expect(sections.find((text) => text.startsWith('@resvg'))).toMatch(
    /github.com\/yisibl[^]*Mozilla Public License/,
  );
  expect(sections.find((text) => text.startsWith('sirv'))).toContain('Copyright (c) Luke Edwards');
});

test
  .runIf(existsSync('/dev/full'))
  .each([
    ['field', '7'],
    ['cycles', '7', '--format', 'json'],
    ['survey', '2..20', '--threads', '1'],
    ['--help'],
  ])('%s on a full disk says so in one line', (...words) => {
  const full = openSync('/dev/full', 'w');
  const { status, stderr } = spawnSync(process.execPath, [main, ...words], {
    stdio: ['ignore', full, 'pipe'],
    encoding: 'utf8',
  });
  closeSync(full);
  expect([status, stderr]).toEqual([1, 'minima: Could not write the output: no space left on device.\n']);
});

test('a picture that cannot be drawn leaves the answer, and says why', async () => {
  const { stdout, stderr } = await run('solve', 'x^2-2y^2=7^400', '--figure', 'f.svg');
  expect(stdout).toContain('401 orbits');
  expect(stderr).toContain('No picture was saved: numbers of more than 90 digits');
});

test('an atlas is the same on several threads, and its text has a line for each case', async () => {
  const atlas = async (...words) => (await run('atlas', 'sqrt(k^2+a)', '--reach', '2', ...words)).stdout;
  const json = await atlas('--threads', '3', '--format', 'json');
  expect(json).toBe(await atlas('--threads', '1', '--format', 'json'));
  const cases = JSON.parse(json).families.flatMap((family) => family.cases);
  expect((await atlas()).match(/proved$/gm)).toHaveLength(cases.length);
});
