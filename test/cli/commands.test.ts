// The names and keys here are promised to programs: a key or a test may be added, but none changed.
import { describe, expect, test } from 'vitest';
import * as library from '../../src/index';
import { builtCommand } from '../support/built-command';

const { run } = builtCommand();
const json = async (...words) => JSON.parse((await run(...words, '--format', 'json')).stdout);

describe('commands, and the library functions of the same names', () => {
  test('field', async () => {
    const expected = {
      polynomial: 'x^3 - 7',
      signature: [1, 1],
      discriminant: '-1323',
      classNumber: '3',
      classGroup: ['3'],
      regulator: expect.closeTo(2.441056470389, 11),
      proof: 'proved',
      period: 2,
      reducedIdeals: 8,
      fundamentalUnits: ['x^2 + 2*x + 4'],
      narrowClassGroup: ['3'],
      canonicalPolynomial: 'x^3 - 7',
      galoisGroup: 'S3',
      rootsOfUnity: 2,
      commonIndexDivisor: 1,
      factorisationType: 'alpha',
      cosetsWithMinima: null,
    };
    expect([await json('field', '7', '--unit'), library.field(7n, { unit: true })]).toMatchObject([
      expected,
      expected,
    ]);
    expect(await json('field', '-56')).toMatchObject({
      polynomial: 'x^3 - 7',
      note: expect.stringContaining('normalised to 7'),
    });
    expect(await json('field', '-x^3+x+1')).toMatchObject({ discriminant: '-23' });
    expect(await json('field', 'x^3-3x-1')).toMatchObject({
      signature: [3, 0],
      proof: 'proved',
      period: null,
    });
    expect(await json('field', 'sqrt(34)')).toMatchObject({ classGroup: ['2'], narrowClassGroup: ['4'] });
    expect(await json('field', '10^12+39')).toMatchObject({
      classGroup: ['15'],
      proof: 'grh',
      period: null,
      reducedIdeals: null,
    });
  });

  test('cycles', async () => {
    const { cycles } = await json('cycles', '7');
    expect(cycles).toEqual([...library.cycles('∛7')]);
    expect(cycles.map((cycle) => [cycle.class, cycle.ideals.length])).toEqual([
      [['0'], 2],
      [['1'], 3],
      [['2'], 3],
    ]);
    expect(cycles[0].ideals[1]).toMatchObject({
      canonical: ['6', '0', '6', '1', '1', '1'],
      length: '6',
      norm: '36',
      distance: expect.closeTo(2.35, 2),
    });
  });

  test('sequence', async () => {
    const expected = { norms: ['1', '6', '1'], minima: ['1', 'x^2 + 2*x + 3', 'x^2 + 2*x + 4'] };
    expect([await json('sequence', '7', '--terms', '3'), library.sequence(7, { terms: 3 })]).toMatchObject([
      expected,
      expected,
    ]);
    expect(await json('sequence', '5', '--no-minima')).toMatchObject({
      norms: ['1', '2', '4', '3', '4'],
      minima: null,
    });
    expect(library.sequence(47, { terms: 4 }).norms).toEqual(['1', '68', '45', '52']);
  });

  test('ideal', async () => {
    expect(await json('ideal', '7', '2, 1+x')).toEqual(library.ideal(7, '2, 1+x'));
    expect(library.ideal(7, '2, 1+x')).toMatchObject({ norm: '2', principal: false, classOrder: '3' });
    expect(await json('ideal', '7', '2,1+x', '--power', '3')).toMatchObject({
      norm: '8',
      principal: true,
      classOrder: '1',
      generator: 'x + 1',
    });
  });

  test('solve', async () => {
    const orbits = await json('solve', '-19y^2 + x^2 = 5', '--first', '1');
    expect(orbits).toMatchObject({
      finite: false,
      proof: 'proved',
      map: { kind: 'automorph' },
      first: [['9', '2']],
    });
    expect(library.solve('x² − 19y² = 5', { first: 1 })).toEqual(orbits);
    const norms = await json('solve', 'N(x) = 6', '--field', '7');
    expect(norms).toMatchObject({ polynomial: 'x^3 - 7', solutions: ['x - 1'], finite: false });
    expect(library.solve('N(x) = 6', { field: 7 })).toEqual(norms);
  });

  test('cf and pell', async () => {
    expect([await json('cf', '-7/3'), library.cf('sqrt(3)')]).toMatchObject([
      { preperiod: ['-3', '1', '2'], period: [] },
      { preperiod: ['1'], period: ['1', '2'] },
    ]);
    expect(await json('pell', '19', '5')).toEqual(library.pell(19, 5));
    expect(await json('pell', '223', '-3')).toMatchObject({
      unit: ['224', '15'],
      solutions: [],
      obstruction: { kind: 'global' },
    });
  });

  test.each([
    [['jump', '7', '100', '--terms', '1'], { ideals: [{ length: '6', minimumNorm: '6' }] }],
    [['norm', '2', '1'], { unit: ['1', '1', '1'], solutions: [['1', '0', '0']] }],
    [['reduce', '4,5,2'], { discriminant: '-7', reduced: ['1', '1', '2'] }],
    [['compose', '2,2,3', '2,2,3'], { reduced: ['1', '0', '5'] }],
    [
      ['forms', '-20'],
      {
        forms: [
          ['1', '0', '5'],
          ['2', '2', '3'],
        ],
      },
    ],
    [['represent', '10037'], { form: ['1', '0', '1'], x: '89', y: '46' }],
    [['sqrtmod', '2', '7', '2'], { modulus: '49', roots: ['10', '39'] }],
    [['interleave', '1,1', '--blocks', '1'], { blocks: [{ source: 1, period: 1, terms: ['1', '1'] }] }],
  ])('%j', async (words, expected) => expect(await json(...words)).toMatchObject(expected));

  test('the other formats', async () => {
    expect((await run('field', '7')).stdout).toMatch(/Class group +C₃\n/);
    expect((await run('cycles', '7', '--format', 'csv')).stdout.trim().split('\n')).toHaveLength(9);
    expect((await run('sequence', '5', '--format', 'latex')).stdout).toMatch(/\\toprule[^]*\\bottomrule/);
  });
});

test.each([
  [['field', '27'], /cube of 3/],
  [['field', '0'], /m = 0/],
  [['field', 'seven'], /not a number/],
  [['field', ''], /empty/],
  [['field', 'x^3-1'], /\(x − 1\)\(x² \+ x \+ 1\)/],
  [['field', '7', '--format', 'xml'], /xml/],
  [['field'], /missing/],
  [['feild', '7'], /unknown command/],
  [['cycles', '10^12+39'], /too long to walk/],
  [['cycles', 'x^3-3x-1'], /rank 2/],
  [['sequence', '7', '--terms', 'many'], /--terms/],
  [['sequence', '199109'], /too long to write out/],
  [['ideal', '7', '[4,1,1,1,0,1]'], /not an ideal/],
  [['pell', '16'], /square/],
])('%j exits with 2 and one line', async (words, cause) => {
  const { code, stdout, stderr } = await run(...words);
  expect([code, stdout, stderr.trimEnd().split('\n').length]).toEqual([2, '', 1]);
  expect(stderr).toMatch(cause);
});

test('the library refuses a number that may have been rounded', () => {
  expect(() => library.field(1e20)).toThrow(library.InputError);
});

test('the map of an orbit follows the released columns of CSV', async () => {
  const { stdout } = await run('solve', '93x + 35y = 1', '--format', 'csv');
  expect(stdout).toMatch(/^x,y,proof,source,map\n-3,8,proved,One solution.*,"plus any multiple of/);
});

test('the library draws the plot of a survey, with its curve', async () => {
  const tex = await library.surveyPlot(2, 3, { plot: 'R', curve: 'log(m)', format: 'tex' });
  expect(tex).toMatch(/\(2, ?1\.347/);
  expect(tex).toMatch(/\(3, ?2\.524/);
  expect(tex).toContain('\\log');
});
