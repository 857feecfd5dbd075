// The family of all cubic fields, and which rows of a survey are one field.
import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { SurveyTable } from '../../src/survey/browse/survey-table';
import { computeChunk } from '../../src/survey/compute';
import { entriesOf } from '../../src/survey/entries';
import { rangeSource } from '../../src/survey/source';
import { builtCommand } from '../support/built-command';
import { merge } from './support';

const { path, run } = builtCommand();

const rowOf = (text) =>
  computeChunk({ source: { kind: 'list', name: '', entries: [text] }, from: 0, count: 1, method: 'auto' })
    .rows[0];

function onceEach(rows) {
  const table = new SurveyTable();
  table.append(rows);
  return table.filter([], true).map((i) => rows[i].input);
}

test('each field once, however it is given, and each order', () => {
  const firsts = [
    '7',
    'x^3-x-1',
    'x^4+1',
    '6',
    '12',
    'sqrt(5)',
    'disc(20)',
    'Z[x]/(x^3 - 56)',
    'Z[x]/(x^3 - 49)',
  ];
  const again = ['49', 'x^3-3x^2+3x-8', 'x^3-x^2+1', 'Q(i,sqrt(2))', 'x^2-x-1', 'disc(5)', 'disc(20)'];
  expect(onceEach([...firsts, ...again].map(rowOf))).toEqual(firsts);
});

test('a row with no canonical polynomial still meets its twins', () => {
  const released = { ...rowOf('2'), canonicalPolynomial: null };
  expect(onceEach([released, rowOf('4'), rowOf('2x^3-1')])).toEqual(['2']);
});

test('the discriminant of the cubic family may be any formula', () => {
  const inputs = (family, value) =>
    entriesOf(rangeSource({ from: value, to: '30', family }))(0).map(({ input, error }) => error ?? input);
  expect(inputs('cubic(-D)', '23')).toEqual(['x^3 - x^2 + 1']);
  expect(inputs('cubic(-3*f^2)', '18')).toEqual(['x^3 - 6', 'x^3 - 12']);
  expect(inputs('cubic(D)', '0')).toEqual([]);
  expect(inputs('cubic(D/2)', '3')).toEqual(['The discriminant is not an integer.']);
  expect(() => inputs('cubic(D)', '-10^13')).toThrow('10¹²');
});

test('a survey of cubic fields resumes within a discriminant, and its shards merge to the whole', async () => {
  const survey = (...more) =>
    run('survey', '-1000..-1', '--family', 'cubic(D)', '--threads', '1', '--format', 'jsonl', ...more);
  const [whole, ...shards] = await Promise.all([
    survey(),
    survey('--shard', '1/2'),
    survey('--shard', '2/2'),
  ]);
  const read = ({ stdout }) => merge(stdout).rows;
  expect(read(whole)).toHaveLength(127);
  expect(read(whole).filter((row) => row.error || row.discriminant !== row.parameter)).toEqual([]);
  expect(merge(...shards.map(({ stdout }) => stdout)).rows).toEqual(read(whole));

  // The cut falls between the two fields of discriminant −972.
  writeFileSync(path('cut.jsonl'), whole.stdout.slice(0, whole.stdout.indexOf('x^3 - 12')));
  await survey('--output', path('cut.jsonl'));
  expect(readFileSync(path('cut.jsonl'), 'utf8')).toBe(whole.stdout);
});

test('`same` and `cubics` print their promised keys', async () => {
  const json = async (...words) => JSON.parse((await run(...words, '--format', 'json')).stdout);
  const [same, different, cubics] = await Promise.all([
    json('same', 'x^3-3x^2+3x-8', '7'),
    json('same', '6', '12'),
    json('cubics', '-23'),
  ]);
  expect(same).toMatchObject({ isomorphic: true, map: 'x + 1' });
  expect(different).toMatchObject({ isomorphic: false, map: null });
  expect(cubics.fields).toEqual([{ discriminant: '-23', canonicalPolynomial: 'x^3 - x^2 + 1' }]);
});
