import { describe, expect, test } from 'vitest';
import { errorFigure, qualityFigure } from '../../src/answers/approximation/figures';
import { reportApproximation } from '../../src/answers/approximation/approximants';
import { coefficientOf, jacobiPerronOf } from '../../src/approximation/invariants';
import { lagrangeSpectrum, markovNumbers } from '../../src/approximation/quadratic';
import { silent } from '../../src/arithmetic/progress';
import { approx, approxClasses, approxSearch, element, jacobiPerron } from '../../src/index';
import { figureTable } from '../../src/output/figures/data';
import { fixtureLines } from '../support/fields';
import { seededPairs } from './support';

const HEPTAGON = 'x^3 + x^2 - 2*x - 1';
const valueAt = (gp, x) => Function('x', `return ${gp.replace(/-x/g, '-1*x').replaceAll('^', '**')}`)(x);

/** By bisection between the changes of sign on a grid. */
function realRoots(polynomial) {
  const f = (x) => valueAt(polynomial, x);
  const roots = [];
  for (let start = -12.001; start < 12; start += 0.125) {
    let [low, high] = [start, start + 0.125];
    if (f(low) * f(high) > 0) continue;
    for (let i = 0; i < 55; i++) {
      const middle = (low + high) / 2;
      if (f(low) * f(middle) > 0) low = middle;
      else high = middle;
    }
    roots.push(low);
  }
  return roots;
}

describe('the coefficient of a pair', () => {
  test.each(
    fixtureLines('pairs.tsv')
      .slice(1)
      .map((line) => line.split('\t')),
  )('%s at root %s: c₀(%s) = %s', (field, root, pair, expected) => {
    const { coefficient, exactSquare, minimalPolynomial } = approx(field, { pair, root: +root });
    expect(coefficient).toBeCloseTo(+expected, 9);
    expect(valueAt(exactSquare, realRoots(field)[root - 1])).toBeCloseTo(expected ** 2, 9);
    expect(element(field, exactSquare).minimalPolynomial).toBe(minimalPolynomial);
  });

  test('Cusick’s value, by default', () => {
    expect(approx(HEPTAGON)).toMatchObject({
      coefficientSquared: expect.closeTo(0.18742, 6),
      root: 3,
      leastNorms: { positive: '1', negative: '-1' },
      ceiling: expect.closeTo(2 / 7, 12),
    });
  });

  test('seeded pairs agree with a trial of every denominator', () => {
    for (const { field, options, record } of seededPairs(24, 16)) {
      const x = realRoots(record.polynomial)[record.root - 1];
      const [a, b] = record.pair.map((number) => valueAt(number, x));
      const records = [];
      let [error, least] = [1, Infinity];
      for (let q = 1; q <= 200_000; q++) {
        const own = Math.max(Math.abs(q * a - Math.round(q * a)), Math.abs(q * b - Math.round(q * b)));
        if (own < error) records.push(q);
        error = Math.min(error, own);
        if (q > 5000) least = Math.min(least, Math.sqrt(q) * own);
      }
      expect(least).toBeGreaterThan(0.99 * record.coefficient);
      const { approximations } = approx(field, { ...options, terms: 200 });
      const norms = approximations.map(({ norm }) => +norm);
      if (record.leastNorms.negative) {
        const listed = approximations.map(({ z }) => +z).filter((z) => z <= 200_000);
        expect(listed).toEqual(records);
        expect(
          norms.filter((n) => n < +record.leastNorms.positive && n > +record.leastNorms.negative),
        ).toEqual([]);
      } else expect(Math.min(...norms)).toBe(+record.leastNorms.positive);
    }
  });

  test('the least norm of one sign need not be a unit’s', () =>
    expect(approx('x^3-4*x-1').leastNorms).toEqual({ positive: '2', negative: '-1' }));

  test('spellings of one pair', () => {
    const { coefficient } = approx(2, { pair: 'x, x^2 + x' });
    for (const pair of ['(α, α + α²)', '[x; x^2+x]', 'cbrt(2), cbrt(4) + cbrt(2)'])
      expect(approx(2, { pair }).coefficient).toBe(coefficient);
  });

  test.each([
    [2, { pair: 'x, 2*x + 1' }, 'dependent'],
    [2, { pair: 'x' }, 'two elements'],
    [2, { root: 2 }, 'no root number 2'],
    ['sqrt(2)', { pair: 'x, x^2' }, 'needs a cubic field'],
  ])('%s with %j is refused', (field, options, message) =>
    expect(() => approx(field, options)).toThrow(message),
  );

  test.each([
    [[-7n, 2n, 5n, 1n], 'x^3+5*x^2+2*x-7'],
    [[7n, 3n, -1n, 1n], 'x^3-x^2+3*x+7'],
    [[1n, 1n, 0n, 2n], '2*x^3+x+1'],
    [[-5n, -5n, 3n], '3*x^2-5*x-5'],
  ])('a survey’s value for %s is the command’s', (polynomial, text) =>
    expect(coefficientOf(polynomial)).toBeCloseTo(approx(text).coefficient, 13),
  );

  test.each(['7', 'x^3-4*x-1'])(
    'in the pictures of %s the terms keep their order, and a curve touches the square',
    (text) => {
      const report = reportApproximation({ text, terms: 40 }, silent);
      const { rows } = figureTable(qualityFigure(report, false));
      expect(rows.slice(0, 40).map((row) => row[1])).toEqual([...report.indices]);
      const curves = errorFigure(report, report.form).series.filter(
        ({ kind, name }) => kind === 'line' && !name,
      );
      const sizes = curves.flatMap(({ x, y }) =>
        Array.from(x, (u, i) => Math.max(Math.abs(u), Math.abs(y[i]))),
      );
      const ratio = Math.min(...sizes.filter(Number.isFinite)) / report.coefficient;
      expect(ratio > 1 - 1e-9 && ratio < 1.03).toBe(true);
    },
  );
});

describe('quadratic irrationals', () => {
  test.each([
    ['(1+sqrt(5))/2', 1 / Math.sqrt(5)],
    ['(1-sqrt(5))/2', 1 / Math.sqrt(5)],
    ['[1; (2)]', 1 / Math.sqrt(8)],
    ['(9+sqrt(221))/10', 5 / Math.sqrt(221)],
    ['disc(229)', 1 / Math.sqrt(229)],
  ])('%s has the Lagrange value %d, which its convergents approach', (text, value) => {
    const { coefficient, approximations } = approx(text, { terms: 80 });
    expect(coefficient).toBeCloseTo(value, 14);
    expect(Math.min(...approximations.slice(60).map(({ quality }) => quality))).toBeCloseTo(value, 12);
  });

  test('the number is the one that was typed', () =>
    expect(approx('(1-sqrt(5))/2').approximations[4]).toMatchObject({ x: '-5', y: '8' }));

  test('the spectrum begins with the Markov numbers', () => {
    expect(markovNumbers(10).join()).toBe('1,2,5,13,29,34,89,169,194,233');
    expect(lagrangeSpectrum(3).map(({ value }) => (value ** -2).toFixed(9))).toEqual(
      [5, 8, 221 / 25].map((x) => x.toFixed(9)),
    );
  });
});

describe('by class', () => {
  test.each(['sqrt(79)', 'disc(221)', 'disc(1996)'])(
    'each class of %s has the value of its number',
    (text) => {
      const { classes } = approxClasses(text);
      expect(classes.length).toBeGreaterThan(1);
      for (const { value, example } of classes) expect(approx(example).coefficient).toBeCloseTo(value, 14);
      expect(classes.at(-1).cycle).toBe(0);
    },
  );

  test.each(['7', '65', 'x^3-21*x-28', 'x^3-x^2-9*x+10'])(
    'each class of %s has the ceiling of its pair',
    (text) => {
      const { classes } = approxClasses(text);
      for (const { value, example, leastNorms } of classes) {
        const record = approx(text, { pair: example, terms: 0 });
        expect(record.ceiling).toBeCloseTo(value, 12);
        expect(record.coefficientSquared).toBeLessThanOrEqual(value);
        expect(Math.abs(+record.norm)).toBeOneOf(leastNorms.map((n) => Math.abs(+n)));
      }
      expect(classes[0].value).toBe(Math.max(...classes.map(({ value }) => value)));
    },
  );
});

test.each([
  [HEPTAGON, 2 / 7],
  ['x^3-x-1', 1 / Math.sqrt(23)],
  ['x^3-4*x-1', Math.sqrt(8 / 229)],
])('the search in %s comes within 1% of %d, from below', (field, limit) => {
  const { pairs, ceiling } = approxSearch(field, { height: 6 });
  expect(ceiling).toBeCloseTo(limit, 12);
  expect(pairs[0].coefficientSquared / limit).toSatisfy((ratio) => ratio > 0.99 && ratio < 1);
  for (const { pair, coefficientSquared } of pairs)
    expect(approx(field, { pair: pair.join(), terms: 0 }).coefficientSquared).toBeCloseTo(
      coefficientSquared,
      11,
    );
});

test('a search that doubles could not decide is refused', () =>
  expect(() => approxSearch('10^50+1', { height: 2 })).toThrow('too flat'));

describe('Jacobi–Perron', () => {
  test.each([
    [2, 2, 1],
    [3, 2, 2],
    [5, 7, 6],
    [7, 4, 3],
    [16, 30, 18],
    [17, 32, 61],
  ])('∛%d has a preperiod of %d and a period of %d', (m, preperiod, period) => {
    const record = jacobiPerron(m);
    expect([record.preperiod.length, record.period.length]).toEqual([preperiod, period]);
    expect(jacobiPerronOf([BigInt(-m), 0n, 0n, 1n], preperiod + period)).toMatchObject({ preperiod, period });
    expect(jacobiPerronOf([BigInt(-m), 0n, 0n, 1n], preperiod + period - 1)).toBeNull();
  });

  test.each([4, 6, 11])('∛%d shows no period in 400 steps', (m) => {
    const { preperiod, period, unit } = jacobiPerron(m, { terms: 400 });
    expect([preperiod.length, period, unit]).toEqual([400, null, null]);
  });

  test('the digits of ∛2', () => {
    const { preperiod, period } = jacobiPerron(2);
    expect([preperiod.join(' '), period.join(' ')]).toEqual(['1,1 2,3', '3,3']);
  });

  test.each([
    ['17', {}],
    ['x^3-16', {}],
    [HEPTAGON, {}],
    [HEPTAGON, { root: 1 }],
    ['x^3-4*x-1', { pair: 'x^2, x' }],
  ])('the unit of %s %j is that product of the fundamental ones', (field, options) => {
    const { unit, unitExponents, fundamentalUnits } = jacobiPerron(field, options);
    const product = fundamentalUnits.map((base, i) => `(${base})^(${unitExponents[i]})`).join('*');
    expect(element(field, `(${unit})/(${product})`).element).toMatch(/^-?1$/);
  });
});
