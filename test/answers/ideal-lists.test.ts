import { expect, test } from 'vitest';
import { fieldRequests } from '../../src/answers/field/requests';
import { idealRequests } from '../../src/answers/ideals/requests';
import { element, ideals } from '../../src/index';
import { idealProductFormula } from '../../src/output/ideal-notation';

const quiet = () => {};
const reportOf = (text) => fieldRequests.field({ field: { text } }, quiet);
const ask = (field, text, more = {}) => idealRequests.ideal({ field: { text: field }, text, ...more }, quiet);
const FIELDS = [
  '7',
  '182',
  '10',
  'sqrt(79)',
  'sqrt(-5)',
  'sqrt(-23)',
  'disc(-99)',
  'x^3-x^2-2x-8',
  'Z[cbrt(28)]',
  '3x^3-x+5',
  'x^3-100x-1',
  'x^4+41',
];

test('the calculator opens on (2, 1 + α) in ℚ(∛7)', () => {
  const { sampleIdeal: generators, symbol } = reportOf('7');
  expect(idealProductFormula([{ generators, exponent: 1 }], { symbol }).plain).toBe('(2, 1 + α)');
});

test.each(FIELDS)('in %s, each listed ideal reads back as itself, with its class and its place', (text) => {
  const { symbol } = reportOf(text);
  const listed = [
    ['primes', '13'],
    ['norm', '1'],
    ['norm', '5^3*7'],
  ].flatMap(
    ([kind, n]) => idealRequests.idealList({ field: { text }, kind, n, from: 0, count: 99 }, quiet).ideals,
  );
  expect(listed.length).toBeGreaterThan(6);
  for (const ideal of listed) {
    const { report } = ask(text, idealProductFormula(ideal.factors, { symbol }).plain);
    expect(report.numerator.canonical).toEqual(ideal.canonical);
    expect(report.class?.exponents ?? null).toEqual(ideal.class);
    expect(report.reduction?.place.cycle).toBe(ideal.place?.cycle);
  }
});

test.each(['182', 'x^3-100x-1', 'sqrt(-5*7*11*13)'])(
  'in %s, the classes of the factors add up to the ideal’s',
  (text) => {
    const orders = reportOf(text).classGroup.map(Number);
    const { report } = ask(text, '(2*3*5*7*11, 1+x)(13*17*19, 2+x)(2*3*5, x)/(7, x)');
    expect(report.factors.length).toBeGreaterThan(1);
    const sum = orders.map((order, i) => {
      const total = report.factors.reduce((sum, factor) => sum + factor.exponent * factor.class[i], 0);
      return String(((total % order) + order) % order);
    });
    expect(sum).toEqual(report.class.exponents);
  },
);

test('a list names what is wrong with its bound', () => {
  expect(() => ideals(7, { norm: 0 })).toThrow('must be positive');
  expect(() => ideals(7, { primes: 10 ** 6 })).toThrow('stops at 100,000');
  expect(() => ideals(7, { norm: 2, primes: 2 })).toThrow('not both');
  expect(() => ideals('Z[cbrt(10)]', { norm: 3 })).toThrow('index of this order');
  expect(ideals(7, { norm: 13 }).ideals).toEqual([]);
});

test('an element has its norm, trace, minimal polynomial and inverse', () => {
  expect(element(7, '2-x')).toMatchObject({ norm: '1', trace: '6', inverse: 'x^2 + 2*x + 4', unit: true });
  expect(element(7, '(1+x)/2')).toMatchObject({
    norm: '1',
    trace: '3/2',
    minimalPolynomial: '4*x^3 - 6*x^2 + 3*x - 4',
    integral: false,
    unit: false,
  });
  expect(element('x^4-2', '1+x^2').minimalPolynomial).toBe('x^2 - 2*x - 1');
  expect(element(7, 0)).toMatchObject({ norm: '0', minimalPolynomial: 'x', inverse: null, unit: false });
  expect([10, 'Z[cbrt(10)]'].map((field) => element(field, '(1+x+x^2)/3').integral)).toEqual([true, false]);
  expect(() => element(7, '2, 1+x')).toThrow('is a list');
  expect(ask('7', '1+x').element.norm).toBe('8');
  expect(ask('7', '2, 1+x').element).toBeNull();
});
