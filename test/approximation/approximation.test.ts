import { expect, test } from 'vitest';
import { approximationRows, reportApproximation } from '../../src/answers/approximation/approximants';
import { curvePoint, pureCoefficient } from '../../src/approximation/coefficient';
import { silent } from '../../src/arithmetic/progress';

const report = (text, terms) => reportApproximation({ text, terms }, silent);

test('for m = 2, the first 1,500 powers of the unit come down to 0.23375, against 0.233624', () => {
  const { qualities, norms, coefficient } = report('2', 1500);
  expect(new Set(norms)).toEqual(new Set([1]));
  expect(Math.min(...qualities)).toBeCloseTo(0.23375, 5);
  expect(coefficient).toBeCloseTo(0.233624, 6);
});

test.each([2, 7, 10, 12, 16, 1000003, 10 ** 15 + 37])('c₀ of ∛%d is that of Jacobs, Theorem 5.3', (m) => {
  const alpha = Math.cbrt(m);
  const printed = 1 / (alpha * Math.sqrt(3 * (1 + alpha + alpha ** 2)));
  expect(report(`${m}`, 0).coefficient / printed).toBeCloseTo(1, 12);
  expect(pureCoefficient(m) / printed).toBeCloseTo(1, 12);
});

test.each([3, 10, 47, 1000003])('the errors of ∛%d settle on the ellipse of their norm', (m) => {
  const { errors, norms } = report(`${m}`, 300);
  const alpha = Math.cbrt(m);
  for (let i = 100; i < 300; i++) {
    const [x, y] = [errors[0][i], errors[1][i]];
    expect((3 * alpha ** 2 * (x * x - alpha * x * y + alpha ** 2 * y * y)) / norms[i]).toBeCloseTo(1, 10);
  }
});

test('Jacobs, Theorem 5.3, is misprinted: on the ellipse of norm n the least value is √n·c₀, not n·c₀', () => {
  const { qualities, norms, coefficient, form } = report('7', 2000);
  const least = Math.min(...qualities.filter((_, i) => i > 20 && norms[i] === 6));
  expect(least / coefficient).toBeGreaterThanOrEqual(Math.sqrt(6));
  expect(least / coefficient).toBeLessThan(1.01 * Math.sqrt(6));
  const drawn = Array.from({ length: 1e5 }, (_, i) =>
    Math.max(...curvePoint(form, 6, i / 15e3).map(Math.abs)),
  );
  expect(drawn.reduce((a, b) => Math.min(a, b))).toBeCloseTo(Math.sqrt(6) * coefficient, 4);
});

test.each(['x^3-x-1', 'x^3+x^2+3*x-7', 'x^3-4*x^2+2*x+9'])('the minima of %s come down to its c₀', (text) => {
  const { qualities, coefficient } = report(text, 2500);
  const ratio = Math.min(...qualities.slice(200)) / coefficient;
  expect(ratio).toBeGreaterThan(1 - 1e-12);
  expect(ratio).toBeLessThan(1.02);
});

test('the first terms use the nearest integers', () => {
  const distance = (t) => Math.abs(t - Math.round(t));
  for (const m of [2, 3, 5, 17]) {
    const alpha = Math.cbrt(m);
    for (const [, , , z, , , , quality] of approximationRows({ text: `${m}`, from: 0, count: 4 }, silent)) {
      expect(quality).toBeCloseTo(Math.sqrt(z) * Math.max(distance(alpha * z), distance(alpha ** 2 * z)), 7);
    }
    for (const [, , y, , quality] of approximationRows({ text: `sqrt(${m})`, from: 0, count: 4 }, silent)) {
      expect(quality).toBeCloseTo(y * distance(y * Math.sqrt(m)), 7);
    }
  }
});

test('the convergents of √19 reach its unit, and their quality tends to 1/(2√19)', () => {
  expect(approximationRows({ text: 'sqrt(19)', from: 5, count: 1 }, silent)[0].slice(0, 4)).toEqual([
    5,
    '170',
    '39',
    '1',
  ]);
  const { qualities, coefficient } = report('sqrt(19)', 200);
  expect(coefficient).toBeCloseTo(1 / (2 * Math.sqrt(19)), 15);
  expect(Math.min(...qualities.slice(100))).toBeCloseTo(coefficient, 14);
});

test.each([
  ['27', /cube/],
  ['sqrt(9)', /square/],
  ['sqrt(-5)', /not real/],
  ['x^3-1', /reducible/],
  ['x^4-2', /quadratic irrational, or a pair in a cubic field/],
])('%s is refused', (text, message) => expect(() => report(text, 1)).toThrow(message));
