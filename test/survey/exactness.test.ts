// Integers in expressions stay exact, or the expression is refused.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../src/arithmetic/errors';
import { Inquiry } from '../../src/survey/ask/inquiry';
import { formulasOf } from '../../src/survey/language/formula';
import { surveyScope } from '../../src/survey/language/names';
import { blankRow } from '../../src/survey/row';
import { range, rowsOf } from './support';

const scope = surveyScope();
const valueAt = (text, m) => formulasOf(text, scope)[0].at(blankRow(`${m}`, `${m}`));

test.each([
  ['2^(2^m) + 1 = 2^(2^m)', 7, false],
  ['2^(2^m)', 6, 2n ** 64n],
  ['(2^2^m + 1) mod 641', 5, 0],
  ['2^(m*(m-1)/2) + 1 > 2^(m*(m-1)/2)', 20, true],
  ['(3^(m/2) + 1) - 3^(m/2)', 200, 1],
  ['floor(if(m > 1, 3^(m/2), pi))', 200, 3n ** 100n],
  ['2^(128/2)', 2, 2n ** 64n],
  ['2^(m/2)', 1, Math.SQRT2],
  ['16^(1/m)', 4, 2],
])('%s at %i', (text, m, expected) => expect(valueAt(text, m)).toBe(expected));

test.each([
  ['2^(2^-m)', /fraction/],
  ['floor(sqrt(10^40 + m))', /last digits/],
  ['m^m^m^m', /digits/],
])('%s is refused', (text, message) => expect(() => valueAt(text, 5)).toThrow(message));

test('expressions in integers agree with BigInt', () => {
  const leaf = fc.oneof(
    fc.constant(['m', (m) => m]),
    fc.bigInt(0n, 9n).map((n) => [`${n}`, () => n]),
  );
  const OPERATIONS = { '+': (a, b) => a + b, '-': (a, b) => a - b, '*': (a, b) => a * b };
  const raised = ([a, x], [b, y]) => [`(${a})^(${b})`, (m) => x(m) ** y(m)];
  const small = fc.tuple(
    fc.constantFrom(['2', () => 2n], ['m', (m) => m]),
    fc.constantFrom(['2', () => 2n], ['3', () => 3n]),
  );
  const exponent = fc.oneof(
    leaf,
    small.map(([a, b]) => raised(a, b)),
    fc.constantFrom(['2^m', (m) => 2n ** m], ['m*(m+1)/2', (m) => (m * (m + 1n)) / 2n]),
  );
  const { term } = fc.letrec((tie) => ({
    term: fc.oneof(
      { maxDepth: 3 },
      fc.tuple(leaf, exponent).map(([a, b]) => raised(a, b)),
      fc
        .tuple(tie('term'), fc.constantFrom('+', '-', '*'), tie('term'))
        .map(([[a, x], sign, [b, y]]) => [`(${a}) ${sign} (${b})`, (m) => OPERATIONS[sign](x(m), y(m))]),
    ),
  }));
  let large = 0;
  const check = ([text, exact], m) => {
    const value = exact(m);
    try {
      expect([-1n, 0n, 1n].map((k) => valueAt(`${text} = ${value + k}`, m))).toEqual([false, true, false]);
      expect(BigInt(valueAt(`floor(${text})`, m))).toBe(value);
      if (value > 2n ** 53n) large++;
    } catch (error) {
      if (!(error instanceof InputError && `${value}`.length > 300)) throw error;
    }
  };
  fc.assert(fc.property(term, fc.bigInt(2n, 7n), check), { seed: 1, numRuns: 600 });
  expect(large).toBeGreaterThan(100);
});

test('a question about a column that is blank says so', async () => {
  const rows = await rowsOf(range(2, 9), { bare: true });
  const remarks = (question) => {
    const inquiry = new Inquiry(question);
    Array.from(inquiry.answer([rows]));
    return inquiry.remarks;
  };
  expect(remarks({ records: 'period' })).toEqual([
    expect.stringMatching(/^“period” has no value in any row/),
  ]);
  expect(remarks({ records: 'h', orderBy: 'd' })).toEqual([expect.stringMatching(/^“d” has no value/)]);
  expect(remarks({ records: 'h', where: 'm > 3' })).toEqual([]);
});
