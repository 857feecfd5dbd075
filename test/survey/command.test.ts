// The names and keys here are promised to programs: a test may be added, but none changed.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { builtCommand } from '../support/built-command';

const { main, path, run } = builtCommand();
const listFile = (name) => `${process.cwd()}/test/fixtures/lists/${name}`;
const lines = (text) => text.trimEnd().split('\n');

test('a row has m and the keys of `field`, on one thread or on three', async () => {
  const [one, three, field] = await Promise.all([
    run('survey', '2..300', '--threads', '1', '--format', 'jsonl'),
    run('survey', '2..300', '--threads', '3', '--format', 'json'),
    run('field', '7', '--format', 'json'),
  ]);
  const rows = lines(one.stdout).map((line) => JSON.parse(line));
  expect(JSON.parse(three.stdout)).toEqual(rows);
  expect(rows[5]).toMatchObject({ m: '7', ...JSON.parse(field.stdout) });
  expect(rows[5]).not.toHaveProperty('error');
});

test('a list gives a row for each line, and GRH is said in every format', async () => {
  writeFileSync(path('list.csv'), 'note;M\r\na;7.0\r\nb;27\r\nc;x^3-x-1\r\n');
  const labels = {
    jsonl: '"proof":"grh"',
    json: '"proof":"grh"',
    csv: ',grh,',
    text: 'GRH',
    latex: 'GRH',
    markdown: 'GRH',
  };
  for (const [format, label] of Object.entries(labels)) {
    const { code, stdout } = await run(
      'survey',
      '--from',
      path('list.csv'),
      '--method',
      'relations',
      '--threads',
      '1',
      '--format',
      format,
    );
    expect(code).toBe(0);
    expect(lines(stdout).find((line) => line.includes('-1323'))).toContain(label);
    expect(stdout).toMatch(/27 is the cube[^]*-23/);
  }
});

test.each([
  ['lmfdb.csv', [], [-23, -31, -283], /^Column “coeffs” is read as coefficients/],
  ['b-file-negative.txt', ['--family', 'disc(D)'], [-3, -4, -7, -8, -11], /^Column 2 is read as values of D/],
  [
    'shanks-m-polynomial.csv',
    ['--from-column', 'm'],
    [-108, -108, -3267],
    /^Column “m” is read as radicands/,
  ],
  ['shanks-m-polynomial.csv', ['--family', 'x^3-m*x^2-(m+3)*x-1'], [361, 1369, 26569], /values of m/],
])('--from %s %j', async (name, words, discriminants, said) => {
  const list = listFile(name);
  const { stdout, stderr } = await run(
    'survey',
    '--from',
    list,
    ...words,
    '--threads',
    '1',
    '--format',
    'json',
  );
  expect(JSON.parse(stdout).map(({ discriminant }) => +discriminant)).toEqual(discriminants);
  expect(stderr).toMatch(said);
});

test.each(['jsonl', 'csv', 'json'])('a %s file cut anywhere resumes to the same bytes', async (format) => {
  const file = path(`cut.${format}`);
  const survey = () =>
    run('survey', '2..7', '--family', 'cbrt(m), sqrt(m)', '--threads', '1', '--output', file);
  await survey();
  const whole = readFileSync(file, 'utf8');
  const lineEnd = whole.indexOf('\n', whole.indexOf('x^3 - 3'));
  for (const length of [3, lineEnd - 9, lineEnd, lineEnd + 1, whole.length]) {
    writeFileSync(file, whole.slice(0, length));
    expect(await survey()).toEqual({ code: 0, stdout: '', stderr: '' });
    expect(readFileSync(file, 'utf8')).toBe(whole);
  }
});

test('a killed survey resumes, and does not compute its rows again', async () => {
  const options = ['--threads', '2', '--format', 'jsonl'];
  const file = path('killed.jsonl');
  // The range is far too long to end before the kill.
  const child = spawn(process.execPath, [main, 'survey', '2..10^7', ...options, '--output', file]);
  while (!existsSync(file) || statSync(file).size < 1000) await sleep(2);
  child.kill('SIGKILL');
  expect(await once(child, 'exit')).toEqual([null, 'SIGKILL']);
  const kept = lines(readFileSync(file, 'utf8')).length;
  const words = ['survey', `2..${2 * kept + 50}`, ...options];
  const mark = (text) => text.replace('"period":1,', '"period":9,');
  writeFileSync(file, mark(readFileSync(file, 'utf8')));
  const [, { stdout }] = await Promise.all([run(...words, '--output', file), run(...words)]);
  expect(lines(stdout).length).toBeGreaterThan(kept);
  expect(readFileSync(file, 'utf8')).toBe(mark(stdout));
});

test('a file that is not this survey is left as it is', async () => {
  const other = (await run('survey', '5..6', '--threads', '1', '--format', 'jsonl')).stdout;
  for (const [name, text] of [
    ['a.jsonl', other],
    ['b.jsonl', 'my notes'],
    ['c.csv', 'm\n7\n'],
    ['d.txt', 'x'],
  ]) {
    writeFileSync(path(name), text);
    const { code, stderr } = await run('survey', '2..9', '--output', path(name));
    expect([code, lines(stderr).length]).toEqual([2, 1]);
    expect(readFileSync(path(name), 'utf8')).toBe(text);
  }
});

test.each([
  [[], /Give a range/],
  [['9..2'], /empty/],
  [['2..9', '--shard', '0/4'], /from 1 to N/],
  [['2..9', '--threads', '0'], /--threads/],
  [['--from', 'missing.txt'], /missing.txt: no such file/],
  [['2..9', '--from-column', 'm'], /needs a list/],
  [['--from', listFile('lmfdb.csv'), '--from-column', 'q'], /no column “q”.*“coeffs”.*--from-column/],
  [['2..9', '--output', 'missing/out.csv'], /Could not write/],
])('survey %j exits with 2 and one line', async (words, message) => {
  const { code, stdout, stderr } = await run('survey', ...words);
  expect([code, stdout, lines(stderr).length]).toEqual([2, '', 1]);
  expect(stderr).toMatch(message);
});

test('approx gives the coefficient of a cube root and of a square root', async () => {
  const coefficient = async (text) =>
    JSON.parse((await run('approx', text, '--format', 'json')).stdout).coefficient;
  expect(await coefficient('2')).toBeCloseTo(0.233624, 6);
  expect(await coefficient('sqrt(2)')).toBeCloseTo(Math.SQRT2 / 4, 14);
});

test('a question about what --no-cycles leaves empty is not answered in silence', async () => {
  const [where, twins] = await Promise.all([
    run('survey', '2..9', '--no-cycles', '--where', 'M = 0'),
    run('survey', '-1..1', '--family', 'x^3+x+k', '--no-cycles', '--each-field-once'),
  ]);
  expect(where).toMatchObject({ code: 0, stderr: expect.stringContaining('no value in any row') });
  expect(twins).toMatchObject({ code: 2, stderr: expect.stringContaining('canonical polynomial') });
});
