// What a command prints must be understood without the command line that asked for it.
import { expect, test } from 'vitest';
import { builtCommand } from '../support/built-command';

const { run } = builtCommand();
const printed = (words, formats) =>
  Promise.all(formats.map(async (format) => (await run(...words, '--format', format)).stdout));

test.each([
  [['field', '10^12+39']],
  [['ideal', '7', '2, 1+x', '--method', 'relations']],
  [['norm', '10^15+1', '2']],
  [['solve', 'x^3-2y^3=10', '--method', 'relations']],
])(
  '%j carries the GRH label in every format',
  async (words) => {
    const [text, json, csv, latex, markdown] = await printed(words, [
      'text',
      'json',
      'csv',
      'latex',
      'markdown',
    ]);
    expect(text).toMatch(/assumes GRH/i);
    expect(JSON.parse(json).proof).toBe('grh');
    for (const row of csv.trim().split('\n').slice(1)) expect(row).toMatch(/,grh,.*Assumes GRH/);
    expect(latex.replace(/^%.*/gm, '')).toMatch(/Assumes\sGRH/);
    expect(markdown).toContain('Assumes GRH');
  },
  30_000,
);

test('a proved result is not labelled, and the released columns come first', async () => {
  const [text, csv] = await printed(['norm', '7', '6'], ['text', 'csv']);
  expect(text + csv).not.toMatch(/grh/i);
  expect(csv.split('\n')[0]).toBe('role,x,y,z,proof,source');
});

test.each([
  [['cycles', '7'], 'Cycles: Q(cbrt(7)).'],
  [['sequence', '7', '--terms', '3'], 'Q(cbrt(7)). Up to k = 2.'],
  [['jump', 'sqrt(79)', '100'], 'Q(sqrt(79)). The principal cycle from distance 100.'],
  [['cf', 'pi'], '(the magic box): pi.'],
  [['pell', '19', '5'], 'x^2 - 19y^2 = 5.'],
  [['sqrtmod', '2', '7', '2'], 'x^2 = 2 modulo p^2 with p = 7.'],
])('the table of %j names its subject', async (words, caption) =>
  expect((await printed(words, ['csv']))[0].split('\n')[1]).toContain(caption),
);

test('a survey for people names its range and its filter', async () =>
  expect((await printed(['survey', '2..12', '--primes', '--threads', '1'], ['markdown']))[0]).toContain(
    'Survey: ∛m, primes 2 to 12.',
  ));

test.each([
  ['rows', []],
  ['chosen columns', ['--show', 'm, h']],
  ['groups', ['--group-by', 'h']],
])(
  'the %s of a filtered survey name the range and the filter',
  async (_, question) => {
    const [text, csv, json, jsonl] = await printed(
      ['survey', '2..12', '--where', 'h > 1', '--threads', '1', ...question],
      ['text', 'csv', 'json', 'jsonl'],
    );
    const lines = (output) => output.trimEnd().split('\n');
    const each = (pattern) => Array(2).fill(expect.stringMatching(pattern));
    const caption = /: ∛m, 2 to 12\. Where h > 1\.$/;
    expect(lines(text).at(-1)).toMatch(caption);
    expect(lines(csv)[0]).toMatch(/,source$/);
    expect(lines(csv).slice(1)).toEqual(each(/: cbrt\(m\), 2 to 12\. Where h > 1\."$/));
    expect(JSON.parse(json).map(({ source }) => source)).toEqual(each(caption));
    expect(lines(jsonl).map((line) => JSON.parse(line))).toEqual(JSON.parse(json));
  },
  30_000,
);
