import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { writeTable } from '../../src/output/tables/write-table';
import { computeChunk } from '../../src/survey/compute';
import { csvLine } from '../../src/survey/result-files';
import { cellsOfRow, ROW_COLUMNS } from '../../src/survey/row';
import { runSurvey } from '../../src/survey/run';
import { rowsOfBlock, savedSurveySchema, withRows } from '../../src/survey/saved';
import { merge, range, rowsOf } from './support';
import { pureCubicTable } from '../support/fields';

const inputs = async (...args) => (await rowsOf(range(...args))).map(({ input }) => input);

test('2..300 agrees with the reference table', async () => {
  const expected = pureCubicTable().filter(({ m }) => m <= 300);
  const rows = await rowsOf(range(2, 300));
  expect(
    rows.map((row) => [row.m, row.discriminant, row.classGroup.map(Number), row.period, row.reducedIdeals]),
  ).toEqual(
    expected.map(({ m, discriminant, group, period, ideals }) => [m, discriminant, group, period, ideals]),
  );
  rows.forEach(({ regulator }, i) => expect(regulator).toBeCloseTo(expected[i].regulator, 8));
});

describe('sources', () => {
  test('ranges leave out what is no new field', async () => {
    expect(await inputs(-2, 9)).toEqual(['-2', '2', '3', '4', '5', '6', '7', '9']);
    expect(await inputs(-4, 5, { family: '√d' })).toEqual([-3, -2, -1, 2, 3, 5].map((d) => `sqrt(${d})`));
    expect(await inputs(-4, 12, { family: 'disc(D)' })).toEqual([-4, -3, 5, 8, 12].map((d) => `disc(${d})`));
    expect(await inputs(3, 4, { family: 'cbrt(m), sqrt(m)' })).toEqual(['3', 'sqrt(3)', '4']);
    expect(await inputs(2, 60, { primes: true, congruence: '±1 (mod 9)' })).toEqual(['17', '19', '37', '53']);
  });

  test('a field that fails marks its row, and the rest goes on', async () => {
    const rows = await rowsOf(range(-1, 1, { family: 'x^3+kx+1' }));
    expect(rows.map(({ discriminant }) => discriminant)).toEqual(['-23', null, '-31']);
    expect(rows[1]).toMatchObject({ parameter: '0', error: expect.stringContaining('reducible') });
    expect((await rowsOf(range(0, 1, { family: '7/k' }))).map(({ error }) => error)).toEqual([
      'The expression divides by zero.',
      null,
    ]);
  });

  test('a list keeps its order, and says which m give one field', async () => {
    const rows = await rowsOf({
      kind: 'list',
      name: '',
      entries: ['4', '27', '16', 'x^3 - 12', 'sqrt(-12)'],
    });
    expect(rows.map(({ m, d, factors, sameField }) => [m ?? d, factors, sameField])).toEqual([
      ['4', '2^2', '2'],
      ['27', null, null],
      ['16', '2^4', '2'],
      ['12', '2^2*3', '18'],
      ['-12', '-2^2*3', '-3'],
    ]);
  });

  test.each([
    [[9, 2], /empty/],
    [[2, 9, { family: 'j+k+n' }], /one parameter or two/],
    [[2, 9, { congruence: '1 mod 0' }], /residue classes/],
    [[2, '10^16'], /at most/],
  ])('%j is refused', (args, message) => expect(() => range(...args)).toThrow(message));
});

describe('scheduling', () => {
  const positions = (from, count) => Array.from({ length: count }, (_, i) => from + i);

  test('rows come in order, however workers dawdle, stop short or crash', async () => {
    const check = async (total, workers, habits) => {
      let calls = 0;
      const compute = async ({ from, count }) => {
        const habit = habits[calls++ % habits.length];
        for (let i = 0; i < habit % 5; i++) await nextTurn();
        if (count > 1 && habit % 7 === 0) throw new Error('crash');
        const done = habit % 3 === 0 ? Math.ceil(count / 3) : count;
        return { rows: positions(from, done), done, milliseconds: habit };
      };
      expect(await rowsOf(range(1, total), {}, { workers, compute, isCrash: () => true })).toEqual(
        positions(0, total),
      );
    };
    const habits = fc.array(fc.nat(200), { minLength: 1 });
    await fc.assert(
      fc.asyncProperty(fc.integer({ min: 1, max: 500 }), fc.integer({ min: 1, max: 6 }), habits, check),
      { seed: 1, numRuns: 150 },
    );
  });

  test('a field that always ends its worker marks its row alone', async () => {
    const compute = async (chunk) => {
      if (chunk.from <= 9 && 9 < chunk.from + chunk.count) throw new Error('out of memory');
      return computeChunk(chunk);
    };
    const rows = await rowsOf(range(2, 30), {}, { workers: 2, compute, isCrash: () => true });
    expect(rows).toHaveLength(25);
    expect(rows.filter(({ error }) => error).map(({ m, error }) => [m, error])).toEqual([
      ['11', 'out of memory'],
    ]);
    await expect(rowsOf(range(2, 30), {}, { workers: 2, compute })).rejects.toThrow('out of memory');
  });

  test('workers do not run far ahead of a reader that has stopped', async () => {
    let calls = 0;
    const compute = async ({ count }) => (calls++, { rows: [], done: count, milliseconds: 80 });
    const batches = runSurvey({ source: range(2, 10 ** 9), method: 'auto' }, { workers: 2, compute });
    await batches.next();
    await sleep(20);
    expect(calls).toBeLessThan(200);
    await batches.return();
  });
});

describe('files', () => {
  const csv = (rows) => writeTable({ title: '', columns: ROW_COLUMNS, rows: rows.map(cellsOfRow) }, 'csv');
  const read = (text) => merge(text).rows;
  const mergeResults = (rows) => read(rows.map((row) => JSON.stringify(row)).join('\n'));

  test('shards in three formats are of equal size, and merge to the whole', async () => {
    const source = range(2, 200, { congruence: '1 mod 3' });
    const [a, b, c] = await Promise.all(
      [1, 2, 3].map((index) => rowsOf(source, { shard: { index, count: 3 } })),
    );
    const files = [
      csv(c),
      JSON.stringify(a, null, 2),
      b.map((row) => JSON.stringify(row)).join('\r\n'),
      csv(a),
    ];
    const whole = await rowsOf(source);
    expect(merge(...files).rows).toEqual(whole);
    for (const { length } of [a, b, c]) expect(Math.abs(length - whole.length / 3)).toBeLessThan(5);
  });

  test('merging prefers a proof, and refuses a contradiction', async () => {
    const [proved] = await rowsOf(range(7, 7));
    expect(mergeResults([{ ...proved, proof: 'grh' }, proved, { ...proved, proof: 'grh' }])).toEqual([
      proved,
    ]);
    expect(() => mergeResults([proved, { ...proved, classGroup: ['9'], classNumber: '9' }])).toThrow(
      /disagree about the field 7/,
    );
  });

  test('damage is named with its line', async () => {
    const rows = await rowsOf(range(6, 7));
    expect(() =>
      read(
        rows
          .map((row) => JSON.stringify(row))
          .join('\n')
          .slice(0, -9) + '\n',
      ),
    ).toThrow(/Line 2: .*cut short/);
    expect(() => read(csv(rows).replace('-1323', '-1.3E+03'))).toThrow(/Line 3: .*rounded/);
    expect(() => read(csv(rows).replace('[3]', '[9]'))).toThrow(/Line 3: .*order of the class group/);
    expect(() => read('m\n7\n')).toThrow(/not the output/);
  });

  test('a saved survey keeps its rows, failures and the GRH label', async () => {
    const source = { kind: 'list', name: 'x', entries: ['7', '27', 'sqrt(-3299)', 'x^3 - 4*x - 1', '-2'] };
    const rows = await rowsOf(source, { method: 'relations' });
    const saved = { source, method: 'relations', position: 5, results: [rows.map(csvLine).join('')] };
    expect(savedSurveySchema.parse(JSON.parse(JSON.stringify(saved))).results.flatMap(rowsOfBlock)).toEqual(
      rows,
    );
    expect(rows[0].proof).toBe('grh');
    expect(savedSurveySchema.safeParse({ ...saved, results: ['7,damaged\n'] }).success).toBe(false);
  });

  test('added rows fill blocks of whole lines, and leave the full blocks alone', async () => {
    const few = await rowsOf({ kind: 'list', name: 'x', entries: ['7', '27', 'sqrt(-3299)'] });
    const many = Array(1500).fill(few).flat();
    const before = withRows([], many);
    const after = withRows(before, few);
    expect(before.length).toBeGreaterThan(2);
    expect(after.slice(0, before.length - 1)).toEqual(before.slice(0, -1));
    expect(after.flatMap(rowsOfBlock)).toEqual([...many, ...few]);
  });

  test('rows saved by version 1 still read', () => {
    const line = '7,x^3 - 7,"[1, 1]",-1323,3,[3],2.44,grh,2,8,,7,49,0.1177,7,6,\n';
    expect(rowsOfBlock(line).map((row) => csvLine(row).replace(/,+\n/, ',\n'))).toEqual([line]);
    expect(rowsOfBlock(line)[0]).toMatchObject({
      classGroup: ['3'],
      period: 2,
      reducedIdeals: 8,
      parameter: '6',
    });
  });
});
