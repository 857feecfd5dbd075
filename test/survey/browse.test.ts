import fc from 'fast-check';
import { expect, test } from 'vitest';
import { COLUMNS } from '../../src/survey/browse/columns';
import { SurveyTable } from '../../src/survey/browse/survey-table';
import { range, rowsOf } from './support';

const rows = await rowsOf(range(2, 70));
const column = (key) => COLUMNS.find((candidate) => candidate.key === key);

function tableOf(list) {
  const table = new SurveyTable();
  table.append(list);
  return table;
}

const passing = (key, text, list = rows) =>
  tableOf(list)
    .filter([[key, column(key).filter(text)]], false)
    .map((i) => list[i].m);

test.each([
  ['m', '5..9', '5 6 7 9'],
  ['m', '<=3, >68', '2 3 69 70'],
  ['m', '..2', '2'],
  ['m', '1, 8 mod 27', '28 35 55 62'],
  ['classNumber', '>= 12', '43 65'],
  ['classGroup', 'C3 × C₃', '70'],
  ['classGroup', '[3, 6]', '65'],
  ['classGroup', 'non-cyclic', '65 70'],
  ['threeRank', '2', '65 70'],
  ['discriminant', '>-250', '2 3 4 9'],
  ['regulator', '2.44', '7 49'],
  ['factors', '2^2, 7', '28'],
  ['factors', '17', '17 34 51 68'],
  ['dedekindType', 'II', '10 17 19 26 28 35 37 44 46 53 55 62'],
])('%s: %s', (key, text, expected) => expect(passing(key, text).join(' ')).toBe(expected));

test.each([
  ['m', 'seven'],
  ['m', '>'],
  ['m', '1 mod 0'],
  ['classGroup', '2, 3'],
  ['factors', '('],
])('%s: %s is no filter', (key, text) => expect(() => column(key).filter(text)).toThrow(/\.$/));

test('integers past 2⁵³ filter and sort exactly', () => {
  const list = [2n, 0n, 1n].map((k) => ({ ...rows[0], m: `${10n ** 20n + k}` }));
  expect(passing('m', '10^20+1', list)).toEqual([list[2].m]);
  expect(tableOf(list).sort([0, 1, 2], column('m'), false)).toEqual([1, 2, 0]);
});

test('a column sorts as a comparator would', () => {
  const value = fc.option(
    fc.oneof(fc.integer({ min: -3, max: 3 }), fc.double({ noNaN: true, noDefaultInfinity: true })),
  );
  const check = (values, descending) => {
    const table = tableOf(values.map((regulator) => ({ ...rows[0], regulator })));
    const compare = (a, b) =>
      a === null || b === null ? (a === null) - (b === null) : descending ? b - a : a - b;
    const expected = [...values.keys()].sort((i, j) => compare(values[i], values[j]));
    expect(table.sort([...values.keys()], column('regulator'), descending)).toEqual(expected);
  };
  fc.assert(fc.property(fc.array(value), fc.boolean(), check), { seed: 1 });
});

test('groups of one order sort together', () => {
  const groups = [['9'], ['3', '3'], ['10'], ['9'], ['2']];
  const table = tableOf(
    groups.map((classGroup) => ({
      ...rows[0],
      classGroup,
      classNumber: `${classGroup.reduce((a, b) => a * b)}`,
    })),
  );
  expect(table.sort([0, 1, 2, 3, 4], column('classGroup'), false)).toEqual([4, 1, 0, 3, 2]);
});

test('rows that stream in take their place in the order, and failures go last', async () => {
  const failed = await rowsOf({ kind: 'list', name: '', entries: ['27'] });
  const table = tableOf([...failed, ...rows.slice(0, 20)]);
  table.sort([], column('classNumber'), true);
  table.append(rows.slice(20));
  const sorted = table.sort(table.filter([], false), column('classNumber'), true).map((i) => table.rows[i]);
  expect(sorted).toEqual([...rows.toSorted((a, b) => b.classNumber - a.classNumber), ...failed]);
});

test('values of m that give one field are marked, and can be counted once', async () => {
  const table = tableOf(
    await rowsOf({
      kind: 'list',
      name: '',
      entries: ['2', '6', '12', '4', '18', '-16', 'sqrt(2)', 'sqrt(8)'],
    }),
  );
  expect(table.rows.map((_, i) => table.hasTwin(i))).toEqual([
    true,
    false,
    true,
    true,
    true,
    true,
    true,
    true,
  ]);
  expect(table.filter([], true)).toEqual([0, 1, 2, 6]);
});
