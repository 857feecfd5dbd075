import fc from 'fast-check';
import { expect, test } from 'vitest';
import { COLUMNS } from '../../src/survey/browse/columns';
import { filterFormula } from '../../src/survey/browse/filters';
import { selectRows } from '../../src/survey/browse/selection';
import { Sheet } from '../../src/survey/browse/sheet';
import { abscissaOf, availableColumns } from '../../src/survey/browse/shown-columns';
import { SurveyTable } from '../../src/survey/browse/survey-table';
import { range, rowsOf } from './support';

const rows = await rowsOf(range(2, 70));
const column = (key) => COLUMNS.find((candidate) => candidate.key === key);

function tableOf(list) {
  const table = new SurveyTable();
  table.append(list);
  return table;
}

function passing(key, text, list = rows) {
  const sheet = new Sheet(tableOf(list));
  return selectRows(sheet, [filterFormula(column(key), text, sheet.scope)]).listed.map((i) => list[i].m);
}

test.each([
  ['m', '5..9', '5 6 7 9'],
  ['m', '<=3, >68', '2 3 69 70'],
  ['m', '..2', '2'],
  ['m', '>10, <14', '11 12 13'],
  ['m', '>=10 <=10', '10'],
  ['m', '10-12, 2²', '4 10 11 12'],
  ['m', '<6, !=2, != 4', '3 5'],
  ['m', '±1 mod 27', '26 28 53 55'],
  ['m', '≡ 1 (mod 27)', '28 55'],
  ['discriminant', '−108', '2 4'],
  ['discriminant', '-1,200..-1,000', '19'],
  ['classGroup', 'C₃²', '70'],
  ['factors', '2² · 7', '28'],
  ['factors', '35', '35 70'],
  ['regulator', '1', '2 4 28'],
  ['regulator', '2.441056', '7 49'],
  ['regulator', '2.4410564', '7 49'],
  ['field', '∛7', '7 70'],
  ['field', 'cbrt(65)', '65'],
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
  ['m', '20-10'],
  ['m', '1 8'],
  ['classGroup', '2, 3'],
  ['factors', '('],
])('%s: %s is no filter', (key, text) => expect(() => passing(key, text)).toThrow(/\.$/));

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

test('lists of values are alternatives, whatever their lengths', () => {
  const list = Array.from({ length: 1100 }, (_, m) => ({ ...rows[0], m: `${m}` }));
  expect(passing('m', '101,103,107', list)).toEqual(['101', '103', '107']);
  expect(passing('m', '27,108', list)).toEqual(['27', '108']);
  expect(passing('m', '1,003', list)).toEqual(['1003']);
  expect(passing('m', '>1,098', list)).toEqual(['1099']);
});

test('a filter on the regulator goes by the digits that the table shows', () => {
  const list = [1.6, 1.9999994, 1.9999996, 2.9, 3].map((regulator, m) => ({ ...rows[0], m, regulator }));
  expect([passing('regulator', '2', list), passing('regulator', '<2', list)]).toEqual([
    [2, 3],
    [0, 1],
  ]);
});

test('the Field column sorts by what it shows, and not by the order of the list', async () => {
  const sorted = [
    'x^2 + 1',
    'x^3 - 10*x + 1',
    'x^3 + x + 1',
    'x^3 + 2*x + 1',
    'x^3 + 10*x + 1',
    'sqrt(-23)',
    'sqrt(-3)',
    'sqrt(5)',
    '7',
    '10',
  ];
  const table = tableOf(
    await rowsOf({ kind: 'list', name: '', entries: [...sorted.slice(3), ...sorted.slice(0, 3)].reverse() }),
  );
  expect(table.sort(table.sequence, column('field'), false).map((i) => table.rows[i].input)).toEqual(sorted);
});

test('the tally says what the rows are', async () => {
  async function tally(entries, filter) {
    const sheet = new Sheet(tableOf(await rowsOf({ kind: 'list', name: '', entries })));
    return selectRows(sheet, filter ? [filterFormula(column('proof'), filter, sheet.scope)] : []).tally;
  }
  expect(await tally(['2', '3', '5', '27'], 'failed')).toBe('1 failed row');
  expect(await tally(['2', '3', '5', '27'])).toBe('3 fields and 1 failed row');
  expect(await tally(['disc(-3)', 'disc(-12)'])).toBe('2 orders');
});

test.each([
  ['k^3+1', 'k', 'k'],
  ['x^3+m*x+1', 'm', 'm'],
  ['m^3+1', 'm', 'parameter'],
  ['m', 'm', 'm'],
  ['disc(D)', 'D', 'D'],
])('the plots of %s run along its parameter', async (family, letter, x) =>
  expect(abscissaOf(tableOf(await rowsOf(range(2, 9, { family }))), letter)).toBe(x),
);

test('a column that does not apply is not offered', async () => {
  const offered = async (...entries) =>
    availableColumns(tableOf(await rowsOf({ kind: 'list', name: '', entries })), {}).map(({ key }) => key);
  const some = ['norms', 'unit', 'coefficient', 'jpPeriod', 'lagrange', 'dedekindType', 'conductor'];
  const among = async (entry) => (await offered(entry)).filter((key) => some.includes(key)).join(' ');
  expect(await among('sqrt(-23)')).toBe('conductor');
  expect(await among('x^3 - 3*x - 1')).toBe('coefficient conductor jpPeriod');
  expect(await among('sqrt(79)')).toBe('coefficient norms unit conductor lagrange');
});
