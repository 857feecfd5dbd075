// What people bring is read as they meant it, or refused in their own words.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { guidesOf } from '../../src/answers/figures/guides';
import { interleaving } from '../../src/answers/tools/interleaving-tool';
import { InputError } from '../../src/arithmetic/errors';
import { silent } from '../../src/arithmetic/progress';
import { approx, family, field, solve } from '../../src/index';
import { parsePair } from '../../src/input/element';
import { looksLikeEquation, parseEquation } from '../../src/input/equation';
import { parseInteger } from '../../src/input/evaluate';
import { parseFamilyOrder } from '../../src/input/family';
import { parseField } from '../../src/input/field';
import { parseCoefficientsOfForm } from '../../src/input/form';
import { parseElement, parseModule } from '../../src/input/ideal';
import { previewList } from '../../src/input/lists/read-list';
import { parseRealNumber } from '../../src/input/real-number';
import { Advice } from '../../src/input/typed-text';
import { familyNote, listSource, parseRanges, rangeSource } from '../../src/survey/source';
import { fieldOf } from '../support/fields';
import { readList } from '../support/lists';
import { seededIntegers } from '../support/polynomials';
import { range, rowsOf } from '../survey/support';

const points = (text) => solve(text).solutions.map(String).sort().join(' ');

describe('a field is never solved as an equation', () => {
  test.each([
    'Q(zeta_11)',
    'Q(zeta_23)',
    'Q(zeta_101)',
    'Q(i)',
    'QQ(x^2+1)',
    'Q(x^2-4)',
    'i + zeta_3',
    'K = zeta_5',
    'K = Q(zeta_11)',
  ])('%s', (text) => {
    expect(looksLikeEquation(text)).toBe(false);
    expect(() => parseEquation(text)).toThrow(InputError);
  });

  test('the refusal names the field, or the limit that stops it', () => {
    expect(() => solve('Q(zeta_5)')).toThrow('“Q(zeta_5)” is a field');
    expect(() => solve('Q(zeta_101)')).toThrow('Minima stops at degree');
  });

  test('an equation that also defines a field is solved', () => {
    expect(solve('y = x^2 + 1').kind).toBe('parabola');
    expect(points('x^2 + y^2 - 1')).toBe('-1,0 0,-1 0,1 1,0');
  });
});

describe('equations', () => {
  test.each([
    'C: y^2 = x^3 - 26',
    'E_1 : y² = x³ − 26',
    'EllipticCurve([0,-26])',
    'E = EllipticCurve(QQ, [0,0,0,0,-26])',
    'ellinit([0,-26])',
  ])('%s', (text) => expect(points(text)).toBe('3,-1 3,1 35,-207 35,207'));

  test.each([
    ['diophantine(x**2 - y - 4, t)', 'diophantine(x**2 - y - 4)'],
    ['diophantine(x**4 + y**4 - 17, permute=True)', 'diophantine(x**4 + y**4 - 17)'],
    ['diophantine(Eq(x**2, y + 4), param=t)', 'x^2 = y + 4'],
    ['thue(x^2+5,1,[1])', 'thue(x^2+5,1)'],
  ])('%s', (text, plain) => expect(solve(text)).toEqual(solve(plain)));

  test('a power of a cubic form', () => {
    expect(solve('(x^3-3y^3)^3 = -8')).toMatchObject({ kind: 'power', solutions: [['1', '1']] });
    expect(() => solve('(x^3-3y^3)^2*(x^3-2y^3) = 1')).toThrow('degree is too high');
  });

  test('unknowns in denominators', () => {
    expect(points('1/x + 1/y = 1/3')).toBe('-6,2 12,4 2,-6 4,12 6,6');
    expect(solve('1/x + 1/y = 1/3').subject).toContain('no denominator is 0');
    expect(points('x^-1 + y^-1 = 3')).toBe('');
    expect(() => solve('x/y = 2')).toThrow('x − 2y = 0, which has infinitely many');
    expect(() => solve('1/x^(10^9) = y')).toThrow('degree is too high');
    expect(() => solve('1/(x - x) = y')).toThrow('divides by zero');
  });

  test.each([
    ['2/x - 3/(y + 1) = 1/2', (x, y) => x * (y + 1) !== 0 && 4 * (y + 1) - 6 * x === x * (y + 1)],
    ['1/(1/x + 1/y) = 2', (x, y) => x * y * (x + y) !== 0 && x * y === 2 * (x + y)],
    ['x/y + y/x = 25/(xy)', (x, y) => x * y !== 0 && x * x + y * y === 25],
    ['1/(2x) + 1/(3x) + y = 7/(6x) - 1/x*5 + 1/3', (x, y) => x !== 0 && 5 + 6 * x * y === -23 + 2 * x],
  ])('%s agrees with a search', (text, holds) => {
    const box = Array.from({ length: 121 }, (_, i) => i - 60);
    const found = box.flatMap((x) => box.filter((y) => holds(x, y)).map((y) => `${x},${y}`));
    expect(points(text)).toBe(found.sort().join(' '));
  });
});

test.each(['K, b = number_field(x^5 - 3, "b"; cached = false)', 'K, _b = number_field(x^5 - 3, :_b)'])(
  '%s',
  (text) => {
    expect(field(text).discriminant).toBe('253125');
  },
);

describe('families', () => {
  const discriminants = async (source) => (await rowsOf(source)).map((row) => row.discriminant);

  test('X is the variable', async () => {
    expect(await discriminants(range(10, 10, { family: 'X^3-k*X-1' }))).toEqual(['3973']);
    expect(await discriminants(listSource('', { entries: ['10'], faults: {} }, 'X^3-k*X-1'))).toEqual([
      '3973',
    ]);
    expect(family('X^3+a*X-1')).toEqual(family('x^3+a*x-1'));
    const two = 'X^3+a*X+b';
    expect(rangeSource({ ...parseRanges('b=1..2, a=3..4', two), family: two })).toMatchObject({
      family: 'x^3+a*x+b',
      from: '3',
    });
  });

  test.each(['X^3+1', 'X^2+Y^2', 'sqrt(X^2+k)', 'disc(X^2-4k)'])('X is a parameter in %s', (text) => {
    expect(range(2, 3, { family: text }).family).toBe(text);
  });

  test('X is a parameter if it has a range', () => {
    const text = 'X^3+k';
    expect(rangeSource({ ...parseRanges('X=2..3, k=1..2', text), family: text })).toMatchObject({
      family: text,
      from: '2',
    });
  });

  test('a polynomial in another letter gets a note', () => {
    expect(familyNote('t^5-k')).toMatch(/parameters k and t.*variable x/);
    expect(['x^5-k', 'X^5-k', 'k^3+1', 'x^3+a*x+b', 'sqrt(a^2+b)', 'a*b'].map(familyNote)).toEqual(
      Array(6).fill(null),
    );
  });
});

describe('lists', () => {
  const read = (text, choice = {}) => previewList(Buffer.from(text), choice);

  test.each(['two-lists.sage', 'two-tables.sage'])('%s has four fields', (name) => {
    for (const choice of [{}, { column: 1 }])
      expect(readList(readFileSync(`test/fixtures/lists/${name}`), choice)).toEqual([
        'x^5 - 2',
        'x^5 - 3',
        'x^6 + 3',
        'x^6 + 2',
      ]);
  });

  test('lists of results beside the fields are no fields', () => {
    expect(read('m = [2, 7]\nh = [1, 3]').entries).toEqual(['2', '7']);
    expect(read('polys = [x^3-2, x^3-7]\ndiscs = [-108, -1323]').entries).toEqual(['x^3 - 2', 'x^3 - 7']);
    expect(read('a = [2, 7]\nb = [3, 5]').problem).toContain('“a”, “b”');
  });

  test.each(['11, 13', '11 13', '11;13', 'x^3-2, x^3-3'])('the line %s among single values fails', (line) => {
    for (const choice of [{}, { column: 1 }]) {
      const { entries, faults } = read(`5\n7\n${line}\n17\n`, choice);
      expect([entries, faults]).toEqual([
        ['5', '7', line, '17'],
        { 2: expect.stringContaining('holds 2 values') },
      ]);
    }
  });
});

test('a curve takes ln', () => {
  const figure = { x: { label: 'k' }, y: { label: 'R' }, series: [] };
  const heights = (curve) => guidesOf(figure, { curve }, { x: [1, 9], y: [0, 3] })[0].y;
  expect(heights('ln(k)')).toEqual(heights('log(k)'));
});

test('a list with no brackets repeats whole, and the answer says so', () => {
  const { record, remarks } = interleaving({ inputs: ['1,2,3', '(4)'], blocks: '1' }, silent);
  expect(record.blocks[0].terms).toEqual(['1', '2']);
  expect(remarks.slice(1)).toEqual(['“1,2,3” has no brackets, so it repeats whole.']);
});

describe('a message quotes only what was typed', () => {
  test.each([
    ['x³ 2', '“2” cannot stand after “³”.'],
    ['x^3 −', 'Something is missing after “−”.'],
    ['x^3 + \\cdot', '“\\cdot” cannot stand after “+”.'],
    ['Pol([1, , 2])', 'Something in “Pol([1, , 2])” is missing or out of place.'],
  ])('%s', (text, message) => expect(() => parseField(text)).toThrow(message));

  test('the “= 0” that is understood is not quoted', () => {
    expect(() => solve('x^2 + y +')).toThrow('Something is missing at the end of “x^2 + y +”.');
  });

  test('in any reader, for seeded text', () => {
    const cubic = fieldOf('7');
    const readers = [
      parseField,
      parseEquation,
      parseInteger,
      parseRealNumber,
      parseCoefficientsOfForm,
      parseFamilyOrder,
      (text) => parseModule(cubic, text),
      (text) => parseElement(cubic, text),
      (text) => parsePair(cubic, text, '7'),
      (text) => readList(Buffer.from(`d\n${text.replaceAll('"', '')}`)),
    ];
    const pieces =
      'x y k X α ζ₅ ³ − × ** ÷ = , ( ) [ ] ⟨ ⟩ 2 7 1.5 \\cdot \\frac12 \\pi √ ± cos(pi/5) exp(1) Q( Qsqrt5 Qfb( thue( Pol([ Eq( ideal( ℤ[ EllipticCurve([ 0.(3) ϕ'.split(
        ' ',
      );
    const random = seededIntegers(30);
    const pick = (count) => Number(random(0, count - 1));
    let quoted = 0;
    for (let round = 0; round < 1500; round++) {
      const text = Array.from({ length: 1 + pick(5) }, () => pieces[pick(pieces.length)]).join('');
      for (const read of readers) {
        try {
          read(text);
        } catch (error) {
          if (!(error instanceof InputError)) throw new Error(text, { cause: error });
          if (error instanceof Advice || /missing at the end|one “=”|“solve”/.test(error.message)) continue;
          for (const [, part] of error.message.matchAll(/“(.+?)…?”/gu)) {
            quoted++;
            if (!`d ${text}`.includes(part)) expect.fail(`${text}: ${error.message}`);
          }
        }
      }
    }
    expect(quoted).toBeGreaterThan(5000);
  });
});

test('a composite first parameter is passed over whole', async () => {
  const source = rangeSource({
    ...parseRanges('a=24..28, b=1..10^12', 'x^3+a*x+b'),
    family: 'x^3+a*x+b',
    primes: true,
  });
  expect(await rowsOf(source)).toEqual([]);
  const wide = range(4, 9, { family: 'sqrt(a^2)+b', primes: true, second: { from: '1', to: '1000' } });
  const rows = await rowsOf(wide, {}, { workers: 2 });
  expect([rows.length, [...new Set(rows.map((row) => row.parameter))]]).toEqual([2000, ['5', '7']]);
});

test('a lattice whose units are out of reach is refused after few cells', () => {
  let cells = 0;
  expect(() => approx('7', { pair: 'x/1000003, x^2/999983', onProgress: () => cells++ })).toThrow(
    'too large',
  );
  expect(cells).toBeLessThan(10_000);
});

test('a discriminant of 43 digits is factored, and the refusal is about its size', () =>
  expect(() => field('x^8-x-100003')).toThrow('has 43 digits'));
