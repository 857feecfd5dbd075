import { beforeAll, describe, expect, test } from 'vitest';
import { automorphismCount } from '../../src/classgroup/analytic/cohen-lenstra';
import { ask, survey } from '../../src/index';
import { layersOf } from '../../src/output/figures/thinning';
import { kindOf } from '../../src/survey/ask/populations';
import { predictedMean } from '../../src/survey/ask/predictions';
import { filterFormula } from '../../src/survey/browse/filters';
import { Sheet } from '../../src/survey/browse/sheet';
import { SurveyTable } from '../../src/survey/browse/survey-table';
import { EXAMPLE_SURVEYS } from '../../src/survey/examples';
import { caughtUp, extended } from '../../src/survey/extension';
import { formulasOf } from '../../src/survey/language/formula';
import { surveyScope } from '../../src/survey/language/names';
import { defaultPlots } from '../../src/survey/plots/defaults';
import { drawPlot } from '../../src/survey/plots/draw';
import { readPlotPart } from '../../src/survey/plots/plot';
import { savedSurveySchema, withRows } from '../../src/survey/saved';
import { pureCubicTable } from '../support/fields';
import { range, rowsOf } from './support';

let pure, imaginary;
beforeAll(async () => {
  pure = await rowsOf(range(2, 300));
  imaginary = await rowsOf(range(-600, -1, { family: 'sqrt(d)' }));
});
const reference = pureCubicTable().filter(({ m }) => m <= 300);

function sheetOf(rows, definitions = []) {
  const table = new SurveyTable();
  table.append(rows);
  return new Sheet(table, {}, definitions);
}

function plotOf(rows, spec) {
  const sheet = sheetOf(rows);
  const [[x], ys, [colour]] = ['x', 'y', 'colour'].map((part) =>
    readPlotPart(spec.kind, part, spec[part] ?? '', sheet.scope),
  );
  return drawPlot({ sheet, rows: [...rows.keys()], spec, x, ys, colour });
}

test('groups count, share and average what the reference has', () => {
  const part = reference.filter(({ m, h }) => m % 3 === 1 && h === 3);
  const groups = ask(pure, { columns: ['r = m mod 3'], groupBy: 'r, h', summarise: 'R' });
  expect(groups.find(({ group }) => `${group}` === '1,3')).toMatchObject({
    count: part.length,
    share: part.length / reference.length,
    shareWithin: part.length / reference.filter(({ m }) => m % 3 === 1).length,
    'mean(R)': expect.closeTo(part.reduce((sum, { regulator }) => sum + regulator, 0) / part.length, 7),
    'max(R)': expect.closeTo(Math.max(...part.map(({ regulator }) => regulator)), 7),
  });
});

test('records and running shares go outwards from 0', () => {
  const rows = ask(imaginary, { records: 'h', running: ['ones = h = 1'] });
  expect(rows.slice(0, 4).map(({ d, classNumber }) => `${d}: ${classNumber}`)).toEqual([
    '-1: 1',
    '-5: 2',
    '-14: 4',
    '-26: 6',
  ]);
  expect(rows[1].ones).toBe(3 / 4);
});

test('each field once keeps the first row that passes, and the chosen columns keep the proof', () => {
  expect(ask(pure, { where: 'm in [4, 7, 9, 18, 49, 12]', eachFieldOnce: true, show: 'm, rank(3)' })).toEqual(
    [4, 7, 9, 12].map((m) => ({ m: `${m}`, 'rank(3)': m === 7 ? '1' : '0', proof: 'proved' })),
  );
  expect(ask(pure, { records: '-h/m', show: 'h' }).slice(0, 2)).toEqual([
    { h: '1', proof: 'proved', record: -1 / 2 },
    { h: '1', proof: 'proved', record: -1 / 3 },
  ]);
  expect(() => ask(pure, { groupBy: 'h', show: 'm' })).toThrow(/their own columns/);
});

test('the library streams rows with their added columns, and points at a fault', () => {
  const [first] = survey(1, 10 ** 9, { family: 'k^3+1', where: 'h > 1', columns: ['w = omega(m) + k'] });
  expect(first).toMatchObject({ m: '28', w: '5' });
  expect(() => survey(2, 9, { where: 'h > 1 and omga(m) = 1' })).toThrow(
    /omega\? At character 11: h > 1 and ▸omga/,
  );
});

describe('predictions', () => {
  const signatureOf = (degree, unitRank) => [2 * unitRank + 2 - degree, degree - unitRank - 1];
  const predicted = (text, degree, unitRank) =>
    predictedMean(formulasOf(text, surveyScope())[0], kindOf({ signature: signatureOf(degree, unitRank) }));

  test('automorphisms of small groups', () => {
    const counts = [
      [2, [1, 1, 1]],
      [2, [2, 1]],
      [3, [2]],
      [3, [2, 1]],
    ].map(([p, type]) => automorphismCount(p, type));
    expect(counts.map(Math.round)).toEqual([168, 8, 6, 108]);
  });

  test.each([
    ['3 | h', 2, 0, 0.439874, /Lenstra conjecture/],
    ['rank(3) > 0', 2, 0, 0.439874, /Lenstra conjecture/],
    ['h mod 3 != 0', 2, 0, 1 - 0.439874, /Lenstra conjecture/],
    ['cyclic(oddpart)', 2, 0, 0.977575, /Lenstra conjecture/],
    ['oddpart = []', 2, 1, 0.754458, /Lenstra conjecture/],
    ['torsion(3)', 2, 0, 2, /Heilbronn theorem/],
    ['3^rank(3)', 2, 1, 4 / 3, /Heilbronn theorem/],
    ['torsion(2)', 3, 1, 3 / 2, /Bhargava/],
    ['torsion(2)', 3, 2, 5 / 4, /Bhargava/],
    ['torsion(5)', 3, 2, 1 + 1 / 25, /Martinet conjecture/],
  ])('%s in degree %i with %i units', (text, degree, u, value, status) => {
    expect(predicted(text, degree, u)).toEqual({
      value: expect.closeTo(value, 5.7),
      status: expect.stringMatching(status),
    });
  });

  test('none at a bad prime, of what reads more than a p-part, or of an infinite mean', () => {
    const claims = [
      ['2 | h', 2],
      ['3 | h', 3],
      ['2 | h', 3],
      ['3 | h and d > 9', 2],
      ['15 | h', 2],
      ['order(part(3))', 2],
    ];
    expect(claims.map(([text, degree]) => predicted(text, degree, degree - 2))).toEqual(
      claims.map(() => null),
    );
  });

  test('they stand only beside a whole family', () => {
    const asked = (rows, where) => () => ask(rows, { where, predictions: true });
    expect(asked(imaginary, '|D| < 500')()).toContainEqual(
      expect.objectContaining({ quantity: 'mean of torsion(3)', predicted: 2 }),
    );
    for (const where of ['h > 1', 'isprime(-d)', 'd != -101'])
      expect(asked(imaginary, where)).toThrow(/not that/);
    expect(asked(pure)).toThrow(/not that/);
    expect(() => [...survey(-100, -1, { family: 'disc(D)', predictions: true })]).toThrow(/not that/);
  });
});

describe('plots', () => {
  test('they count what the table holds, and label what rests on GRH', () => {
    const rows = pure.with(5, { ...pure[5], proof: 'grh' });
    const ones = reference.filter(({ h }) => h === 1).length;
    const share = plotOf(rows, { kind: 'running', x: 'm', y: 'h = 1' });
    expect(share.describe({ series: 0, index: rows.length - 1 })).toContain(
      `${ones} of ${rows.length} up to m = 300`,
    );
    const bars = plotOf(rows, { kind: 'bars', x: 'Cl', y: '' });
    expect(bars.figure.series[0].y[0]).toBe(ones / rows.length);
    expect(bars.figure.series[0].y.reduce((a, b) => a + b)).toBeCloseTo(1, 12);
    const { series, note } = plotOf(rows, { kind: 'points', x: 'm', y: 'h', colour: 'type' }).figure;
    expect(note).toBe(`1 of ${rows.length} assume GRH`);
    expect(series.find(({ name }) => name === 'type I, GRH')).toMatchObject({
      x: Float64Array.of(7),
      y: Float64Array.of(3),
    });
  });

  test.each(['Cl', 'type', 'R', '3 | h', 'h/2', 'M'])('a bar of %s names the rows that it counts', (x) => {
    const { figure, conditionAt } = plotOf(pure, { kind: 'bars', x, y: '' });
    const where = conditionAt({ series: 0, index: 1 });
    expect(ask(pure, { where }).length / pure.length).toBe(figure.series[0].y[1]);
  });

  test('no colour is painted over another', () => {
    const { figure } = plotOf(pure, { kind: 'points', x: 'm', y: 'h', colour: 'type' });
    const scale = { toUnit: (value) => value / 1000 };
    const layers = layersOf(figure, { x: scale, y: scale }, 5000, false);
    expect(layers.slice(-4).map(({ series }) => series.name)).toEqual([
      'type II',
      'type I',
      'type II',
      'type I',
    ]);
    expect(layers.flatMap(({ indices }) => indices)).toHaveLength(pure.length);
  });

  test('those of imaginary quadratic fields are not flat, and carry the predictions', () => {
    const figures = defaultPlots(sheetOf(imaginary).table, { x: 'd' }).map(
      (spec) => plotOf(imaginary, spec).figure,
    );
    for (const { series } of figures) expect(new Set(series[0].y).size).toBeGreaterThan(2);
    expect(figures.flatMap(({ series }) => series.map(({ name }) => name))).toEqual(
      expect.arrayContaining(['Cohen–Lenstra conjecture', 'Davenport–Heilbronn theorem']),
    );
  });

  test('those of the examples can be read', () => {
    for (const { plots = [] } of EXAMPLE_SURVEYS) {
      const { scope } = sheetOf([]);
      for (const spec of plots)
        expect(['x', 'y'].flatMap((part) => readPlotPart(spec.kind, part, spec[part], scope))).not.toEqual(
          [],
        );
    }
  });
});

test('values are computed in slices, follow new rows, and stop at a number that is too large', () => {
  const sheet = sheetOf(pure.slice(0, 100), ['w = omega(m)']);
  expect(sheet.advance(sheet.computed, -1)).toBe(false);
  sheet.table.append(pure.slice(100));
  const [column] = sheet.columns();
  const kept = sheet.table.filter(
    [sheet.of(filterFormula(column, '4', sheet.scope, sheet.computed[0])).values],
    false,
  );
  expect(kept.map((i) => pure[i].m)).toEqual(['210']);
  expect(sheet.of(formulasOf('m^(9m)', sheet.scope)[0]).error.message).toMatch(/fails at “1\d\d”/);
});

test('a survey that is extended at both ends keeps its rows, in order', async () => {
  const blocks = async (from, to) => withRows([], await rowsOf(range(from, to)));
  const start = { source: range(20, 30), method: 'auto', position: 11, results: await blocks(20, 30) };
  const wider = savedSurveySchema.parse(extended(start, '10', '40'));
  expect([wider.position, caughtUp(wider)]).toEqual([0, wider]);
  const joined = caughtUp({ ...wider, position: 10, results: await blocks(10, 19) });
  expect([joined.position, joined.results.join('')]).toEqual([21, (await blocks(10, 30)).join('')]);
  expect(() => extended(start, '21', '40')).toThrow(/must hold 20 to 30/);
});
