// The files in fixtures/released-results were written by the first release: `survey 2..120 --shard I/3`.
import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { computeChunk } from '../../src/survey/compute';
import { fillColumns, lacksColumns } from '../../src/survey/fill';
import { RELEASED_KEYS } from '../../src/survey/row';
import { builtCommand } from '../support/built-command';
import { merge, range, rowsOf } from './support';

const { path, run } = builtCommand();
const NAMES = ['shard-1.csv', 'shard-2.json', 'shard-3.jsonl'];
const releasedPath = (name) => `${process.cwd()}/test/fixtures/released-results/${name}`;
const released = NAMES.map((name) => readFileSync(releasedPath(name), 'utf8'));
const firstLines = (text, count) => `${text.split('\n').slice(0, count).join('\n')}\n`;
const shard = (i, name = NAMES[i]) =>
  run('survey', '2..120', '--shard', `${i + 1}/3`, '--threads', '1', '--output', path(name));
const reals = (row) => ({
  ...row,
  regulator: expect.closeTo(row.regulator, 9),
  coefficient: expect.closeTo(row.coefficient, 12),
});

async function fill(rows) {
  for await (const done of fillColumns(rows, { workers: 1, compute: (chunk) => computeChunk(chunk) }))
    expect(done).toBeLessThanOrEqual(1);
  return rows;
}

test('merging names each shard that is missing or unfinished', async () => {
  await Promise.all([0, 1, 2].map((i) => shard(i)));
  const texts = NAMES.map((name) => readFileSync(path(name), 'utf8'));
  const [csv, json, jsonl] = texts;
  expect(merge(jsonl, csv, json)).toEqual({ rows: await rowsOf(range(2, 120)), problems: [] });
  expect(merge(csv, jsonl).problems).toEqual(['Shard 2/3 of m in 2..120 is missing.']);
  expect(merge(json, '').problems).toEqual([
    'Shards 1/3, 3/3 of m in 2..120 are missing.',
    'b holds no rows.',
  ]);
  texts.forEach((text, i) => {
    const others = texts.filter((other) => other !== text);
    const lastRow = text.lastIndexOf('\n', text.lastIndexOf('x^3'));
    // Within a row, between two rows, and with only the last row to come.
    for (const end of [text.lastIndexOf('[1,') + 2, text.indexOf('\n', 900) + 1, lastRow + 1, lastRow + 40]) {
      expect(merge(text.slice(0, end), ...others).problems).toEqual([
        expect.stringContaining(`Shard ${i + 1}/3 of m in 2..120 is unfinished in a: it stops after`),
      ]);
      expect(merge(text.slice(0, end), ...texts).problems).toEqual([]);
    }
  });
  expect(merge(csv, json, jsonl.replace(/.*\n/, '')).problems).toEqual([
    'Shard 3/3 of m in 2..120 is incomplete in c: it has 34 of its 35 rows.',
  ]);

  writeFileSync(path('cut.csv'), csv.slice(0, csv.lastIndexOf('x^3')));
  const [lenient, strict, refused] = await Promise.all([
    run('merge', NAMES[0], NAMES[2], '--format', 'json'),
    run('merge', NAMES[0], '--strict'),
    run('merge', ...NAMES, '--output', NAMES[0]),
    shard(0, 'cut.csv'),
  ]);
  expect([lenient.code, JSON.parse(lenient.stdout).length]).toEqual([0, 69]);
  expect(lenient.stderr).toBe('minima: Shard 2/3 of m in 2..120 is missing.\n');
  expect([strict.code, strict.stdout, refused.code]).toEqual([2, '', 2]);
  for (const name of ['cut.csv', NAMES[0]]) expect(readFileSync(path(name), 'utf8')).toBe(csv);
});

test('released files merge, show a gap, and have their columns filled', async () => {
  const { rows, problems } = merge(...released);
  expect([rows.length, rows.every(lacksColumns), problems]).toEqual([100, true, []]);
  expect(merge(released[0], released[2]).problems).toEqual([expect.stringMatching(/suggest.*missing/)]);
  expect(merge(released[0], released[1], firstLines(released[2], 8)).problems).toEqual([
    expect.stringMatching(/suggest.*unfinished/),
  ]);
  const whole = (await rowsOf(range(2, 120))).map(reals);
  await expect(fill([{ ...rows[5], classGroup: ['9'] }])).rejects.toThrow(/field 7 disagrees/);
  expect(await fill(rows)).toEqual(whole);
  const { stdout } = await run(
    'merge',
    ...NAMES.map(releasedPath),
    '--fill',
    '--threads',
    '1',
    '--format',
    'csv',
  );
  expect(stdout.startsWith(`${released[0].split('\n')[0]},`)).toBe(true);
  expect(merge(stdout).rows).toEqual(whole);
});

test('released files resume, and a CSV file keeps its columns', async () => {
  const kept = released.map((text) => firstLines(text, 9));
  const names = NAMES.map((name) => `old-${name}`);
  names.forEach((name, i) => writeFileSync(path(name), released[i].slice(0, kept[i].length + 20)));
  await Promise.all(names.map((name, i) => shard(i, name)));
  const texts = names.map((name) => readFileSync(path(name), 'utf8'));
  texts.forEach((text, i) => expect(text.startsWith(kept[i])).toBe(true));
  const commas = (line) => line.replace(/"[^"]*"/g, '').split(',').length;
  expect(new Set(texts[0].trim().split('\n').map(commas))).toEqual(new Set([RELEASED_KEYS.length]));
  const { rows, problems } = merge(...texts);
  expect([rows.map(({ m }) => m), problems]).toEqual([merge(...released).rows.map(({ m }) => m), []]);
  const keysOf = (line) => Object.keys(JSON.parse(line));
  const [old, fresh] = [texts[2].split('\n')[0], texts[2].split('\n')[20]].map(keysOf);
  expect(fresh.slice(0, old.length)).toEqual(old);
});

test('a survey of a residue class is not taken for a shard', () => {
  const [row] = merge(released[2]).rows;
  for (let modulus = 1; modulus < 150; modulus++) {
    const lines = Array.from({ length: 80 }, (_, k) =>
      JSON.stringify({ ...row, parameter: k * modulus + 1 }),
    );
    expect([modulus, merge(lines.join('\n')).problems]).toEqual([modulus, []]);
  }
});
