// Canonical polynomials, isomorphisms, labels and cubic fields by discriminant. Expected values are GP's.
import { describe, expect, test } from 'vitest';
import { compareFields, cubicRecords, labelChoices } from '../../src/answers/field/identity';
import { radicalField } from '../../src/answers/field/preview';
import { silent } from '../../src/arithmetic/progress';
import { buildField } from '../../src/field/build-field';
import { forEachCubicField } from '../../src/field/cubic-forms/belabas';
import { cubicFields } from '../../src/field/cubic-forms/cubic-fields';
import { canonicalPolynomial } from '../../src/field/identity/canonical-polynomial';
import { leastGenerators } from '../../src/field/identity/least-generators';
import { fieldSpecText, parseField } from '../../src/input/field';
import { Field } from '../../src/objects';
import { elementGp, elementText } from '../../src/output/notation';

const fieldOf = (text) => buildField(parseField(text));
const written = (polynomial) => elementGp(elementText(polynomial));

describe('the canonical polynomial', () => {
  test.each([
    ['sqrt(5)', 'x^2 - x - 1'],
    ['disc(-12)', 'x^2 - x + 1'],
    ['49', 'x^3 - 7'],
    ['Z[cbrt(28)]', 'x^3 - x^2 + 5*x + 1'],
    ['28', 'x^3 - x^2 + 5*x + 1'],
    ['x^3+x^2-2x-1', 'x^3 - x^2 - 2*x + 1'],
    ['2x^3-1', 'x^3 - 2'],
    ['x^4+x^3+x^2+x+1', 'x^4 - x^3 + x^2 - x + 1'],
    ['Q(i, sqrt(3))', 'x^4 - x^2 + 1'],
    ['Q(sqrt(2), sqrt(3))', 'x^4 - 4*x^2 + 1'],
  ])('of %s is %s', (text, expected) => expect(written(canonicalPolynomial(fieldOf(text)))).toBe(expected));

  test('found in doubles is the one found exactly', () => {
    for (let k = 2; k < 40; k++) {
      for (const text of [
        `x^3-${k}x^2+7`,
        `${k}x^3+x+${k * k + 1}`,
        `${k ** 7 + 2}`,
        `x^3-${k}x^2-${k + 3}x-1`,
      ]) {
        if (text === 'x^3-8x^2+7' || text === 'x^3-6x^2+7') continue;
        const field = fieldOf(text);
        expect(canonicalPolynomial(field), text).toEqual(leastGenerators(field).polynomial);
      }
    }
  });
});

describe('two fields', () => {
  const compare = (...texts) => compareFields({ texts });

  test('that are one have a map each way', () => {
    expect(compare('x^3-3x^2+3x-8', '7').record).toMatchObject({ isomorphic: true, map: 'x + 1' });
    expect(compare('7', 'x^3-3x^2+3x-8').record.map).toBe('x - 1');
    expect(compare('7', '49').record.map).toBe('x^2/7');
    expect(compare('2x^3-1', '2').record.map).toBe('x^2/2');
  });

  test('have as many maps as automorphisms, the identity first', () => {
    const { maps, record } = compare('x^4+1', 'x^4+1');
    expect([maps.length, record.map]).toEqual([4, 'x']);
  });

  test.each([
    ['7', 'sqrt(7)', 'degrees are 3 and 2'],
    ['sqrt(2)', 'sqrt(-2)', 'signatures are (2, 0) and (0, 1)'],
    ['2', '3', 'discriminants are −108 and −243'],
    ['6', '12', 'both have discriminant −972'],
  ])('%s and %s differ: %s', (first, second, cause) => {
    const { record, sentence } = compare(first, second);
    expect(record).toMatchObject({ isomorphic: false, map: null });
    expect(sentence).toContain(cause);
  });

  test('of orders are compared, and not the orders', () => {
    expect(compare('disc(-12)', 'sqrt(-3)').sentence).toBe('They lie in the same field.');
  });
});

test.each([
  ['x^3-3x^2+3x-8', '7', 'x - 1'],
  ['x^3-56', '7', 'x/2'],
  ['x^2-x-1', 'sqrt(5)', '2*x - 1'],
])('%s is known as %s', (text, name, root) => {
  const known = radicalField(Field.of(text));
  expect([String(known.radical), elementGp(known.root)]).toEqual([name, root]);
});

test.each(['7', 'sqrt(5)', 'x^3-x-1', 'x^4-2', 'disc(20)'])('%s needs no other name', (text) => {
  expect(radicalField(Field.of(text))).toBeNull();
});

describe('cubic fields by discriminant', () => {
  const count = (from, to) => {
    let fields = 0;
    forEachCubicField(from, to, () => fields++);
    return fields;
  };

  test('are as many as Belabas counted', () => {
    const bounds = [1e2, 1e3, 1e4, 1e5, 1e6];
    expect(bounds.map((bound) => count(1, bound))).toEqual([2, 27, 382, 4804, 54600]);
    expect(bounds.map((bound) => count(-bound, -1))).toEqual([7, 127, 1520, 17041, 182417]);
  });

  test('are the same one discriminant at a time, and have the ring of integers that factoring gives', () => {
    const together = [...cubicRecords(-1400n, 1400n, silent)].map((row) => row.canonicalPolynomial);
    cubicFields(5000n);
    const apart = [];
    for (let discriminant = 1400n; discriminant >= -1400n; discriminant--)
      apart.unshift(...cubicFields(discriminant));
    expect(apart.map(({ polynomial }) => written(polynomial))).toEqual(together);
    apart.forEach(({ build }, i) => expect(build()).toEqual(fieldOf(together[i])));
  });
});

describe('a label', () => {
  test.each([
    ['3.1.23.1', 'x^3 - x^2 + 1'],
    ['3.3.49.1', 'x^3 - x^2 - 2*x + 1'],
    ['2.2.5.1', 'sqrt(5)'],
    ['2.0.4.1', 'sqrt(-1)'],
    ['2.2.8.1', 'sqrt(2)'],
  ])('%s is %s', (label, text) => expect(fieldSpecText(parseField(label))).toBe(text));

  test.each([
    ['3.1.972.1', /2 cubic fields have discriminant -972.*x\^3 - 6, x\^3 - 12/],
    ['3.1.972.3', /only 2 cubic fields have/],
    ['3.1.23.2', /only one cubic field has/],
    ['3.1.24.1', /no cubic field has discriminant -24/],
    ['2.2.20.1', /no quadratic field has discriminant 20/],
    ['2.2.3.1', /no quadratic field/],
    ['3.2.23.1', /real places/],
    ['4.0.117.1', /quartic.*polynomial/],
    ['5.1.1609.1', /degree 5.*Type the polynomial/],
    ['9.1.29510281.1', /field of degree 9.*Type the polynomial/],
    ['3.1.99999999999.1', /10¹⁰/],
  ])('%s is refused', (label, message) => expect(() => parseField(label)).toThrow(message));

  test('offers the fields that share its discriminant', () => {
    expect(labelChoices({ text: '3.1.972.2' }).map(({ text }) => text)).toEqual(['x^3 - 6', 'x^3 - 12']);
    expect(labelChoices({ text: '3.1.23.1' })).toEqual([]);
  });
});
