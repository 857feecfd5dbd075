// Result files that a spreadsheet has touched, and files that are merged as they are read.
import fc from 'fast-check';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { DiskMerge } from '../../src/cli/survey/disk-merge';
import { surveyLayout } from '../../src/cli/survey/layout';
import { Inquiry } from '../../src/survey/ask/inquiry';
import { mergedRows } from '../../src/survey/merge';
import { merge, range, rowsOf } from './support';

function fileOf(rows, format, shard = undefined) {
  const { head, row, between, foot } = surveyLayout(range(2, 40), format, shard);
  return (
    head +
    rows.map((one, i) => row(one, i === rows.length - 1 ? rows.length : undefined)).join(between) +
    foot
  );
}
const rows = await rowsOf(range(2, 40));
const csv = fileOf(rows, 'csv', { index: 1, count: 1 });

test('2.0 is the field 2', () => {
  const saved = csv.replace(/(?<=^|,)\d+(?=,|$)/gm, '$&.0');
  expect(saved).toContain(',2.0,2.0,');
  expect(merge(csv, saved)).toEqual({ rows, problems: [] });
});

test('a discriminant that was rounded to 15 digits is refused, and one that ends in zeros is not', async () => {
  const entries = ['x^3 + 100003*x + 1', 'sqrt(-1000000000000010)'];
  const large = await rowsOf({ kind: 'list', name: '', entries }, { bare: true });
  expect(large.map(({ discriminant }) => discriminant)).toEqual(['-4000360010800135', '-4000000000000040']);
  const text = fileOf(large, 'csv');
  expect(merge(text).rows).toEqual(large);
  expect(() => merge(text.replace('800135', '800140'))).toThrow(/Line 2: the discriminant .* was rounded/);
});

test('a doubled row does not hide a deleted one', () => {
  const lines = csv.split('\n');
  expect(merge(lines.with(3, lines[9]).join('\n')).problems).toEqual([
    `Shard 1/1 of m in 2..40 is incomplete in a: it has ${rows.length - 1} of its ${rows.length} rows.`,
  ]);
  expect(merge(lines.toSpliced(3, 0, lines[9]).join('\n')).problems).toEqual([]);
});

test('a file gives the same rows wherever its pieces end', () => {
  const all = [...rows, { ...rows[0], parameter: '41', error: 'é “∛8”, {"a\nb"}' }];
  const texts = [
    ...['csv', 'json', 'jsonl'].map((format) => fileOf(all, format)),
    JSON.stringify(all, null, 2),
  ];
  const check = (text, encoding, size) => {
    const bytes = Buffer.from(`\ufeff${`${' \n'.repeat(30)}${text}`.replaceAll('\n', '\r\n')}`, encoding);
    const pieces = () =>
      Array.from({ length: Math.ceil(bytes.length / size) }, (_, i) =>
        bytes.subarray(i * size, (i + 1) * size),
      );
    expect([...mergedRows([{ name: 'a', pieces }])]).toEqual(all);
  };
  fc.assert(
    fc.property(
      fc.constantFrom(...texts),
      fc.constantFrom('utf8', 'utf16le'),
      fc.integer({ min: 8, max: 3000 }),
      check,
    ),
    { seed: 1, numRuns: 40 },
  );
});

test('rows come before the files have been read', () => {
  function* endless(first) {
    for (let k = first; ; k += 2) yield Buffer.from(`${JSON.stringify({ ...rows[0], parameter: k })}\n`);
  }
  const merged = mergedRows([1, 0].map((first) => ({ name: '', pieces: () => endless(first) })));
  expect([0, 1, 2, 3].map(() => merged.next().value.parameter)).toEqual(['0', '1', '2', '3']);
});

test('a long file that is out of order is sorted on disk, and its records are those of all rows', async () => {
  const count = 21_000;
  const many = Array.from({ length: count }, (_, i) => ({
    ...rows[0],
    parameter: `${(i * 11) % count}`,
    period: ((i * 11) % count) % 20_800,
  }));
  const folder = mkdtempSync(join(tmpdir(), 'minima-test-'));
  writeFileSync(join(folder, 'a.csv'), fileOf(many, 'csv'));
  const files = new DiskMerge();
  await files.add(join(folder, 'a.csv'));
  const records = await files.settle(async () => [
    ...new Inquiry({ records: 'floor(period/100)', show: 'parameter' }).answer(files.batches()),
  ]);
  rmSync(folder, { recursive: true });
  expect(records.map(({ parameter }) => +parameter)).toEqual(Array.from({ length: 208 }, (_, i) => 100 * i));
});
