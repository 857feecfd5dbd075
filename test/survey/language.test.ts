import fc from 'fast-check';
import { expect, test } from 'vitest';
import { factor, isPrime } from '../../src/arithmetic/factor';
import { definitionOf, formulasOf, withColumn } from '../../src/survey/language/formula';
import { completions, surveyScope } from '../../src/survey/language/names';
import { ExpressionError } from '../../src/survey/language/syntax';
import { valueText } from '../../src/survey/language/values';
import { range, rowsOf } from './support';

const scope = surveyScope('k');
// ℚ(∛65) has class group [6, 3] and discriminant −114075.
const [row] = await rowsOf(range(4, 4, { family: 'k^3+1' }));
const valueOf = (text, at = row, names = scope) => valueText(formulasOf(text, names)[0].at(at));

test.each([
  ['k^3 + 1 = m', 'true'],
  ['isprime(m) or m mod 9 = 2 and not 5 | h', 'true'],
  ['m ≡ 2 (mod 3) and m = -7 mod 9 and m = ±7 mod 9 and m != 1 mod 9', 'true'],
  ['m mod 9 in [1, 8]', 'false'],
  ['-1 mod 9', '8'],
  ['m mod 9 + 1', '3'],
  ['-2^2 + 2^3^2 + 2k²', '540'],
  ['1 < k ≤ 4 < h', 'true'],
  ['3 | |D| and 7 ∤ Δ', 'true'],
  ['0.1 + 0.2 = 0.3 and 1/49 * 49 = 1', 'true'],
  ['h/4 - 2^-1', '4'],
  ['m/-10', '-13/2'],
  ['2^53 + 1', '9007199254740993'],
  ['(10^30 + 1)/10^30 > 1', 'true'],
  ['floor(-7/2) + 10 * ceil(7/2) + 100 * round(R/R)', '136'],
  ['omega(D) + 10 * bigomega(D) + 100 * valuation(D, 3)', '373'],
  ['kronecker(-3, 7) + 10 * kronecker(5, 2) + 100 * kronecker(-5, -1)', '-109'],
  ['rank(3) + 10 * rank(2) + 100 * rank(5)', '12'],
  ['part(3)', '[3, 3]'],
  ['Cl = [3, 6] and oddpart = part(3) and cyclic(part(2)) and not cyclic', 'true'],
  ['exponent * torsion(3)', '54'],
  ['type = I and proof != grh and signature = [1, 1] and factors = "5*13"', 'true'],
  ['if(h > 1, "big", "one")', 'big'],
  ['R/√|Δ| = regulator/sqrt(abs(discriminant))', 'true'],
  ['d + 1', ''],
  ['not d > 1', ''],
  ['d > 1 or h > 1', 'true'],
  ['empty(1/0) and empty(log(0)) and empty(omega(h/4))', 'true'],
])('%s is %s', (text, expected) => expect(valueOf(text)).toBe(expected));

test.each([
  ['omega(m) + omeg(m)', 'omeg', /Did you mean omega\?/],
  ['hR > 1', 'hR', /h\*R/],
  ['h > ', '>', /missing after/],
  ['rank(3', '(', /never closed/],
  ['h 3', '3', /cannot stand after “h”/],
  ['rank(4)', '4', /not a prime/],
  ['isprime(R + 1)', 'R + 1', /real number, where an integer/],
  ['h > 1 and period', 'period', /where a condition/],
  ['type = III', 'III', /not one of I, II/],
  ['Cl = [2, 3]', '[2, 3]', /invariant factors/],
  ['Cl = 3', 'Cl', /order/],
  ['m mod 9 = -1', '-1', /from 0 to 8/],
  ['m + 1 mod 3', 'm + 1 mod 3', /two ways/],
  ['gcd(m)', 'gcd(m)', /gcd\(a, b\)/],
  ['h + 9^9^9', '9^9^9', /digits/],
  ['constructor("return 1")', 'constructor', /not a column/],
  ['h, R', 'R', /one expression/],
])('%s is refused at %s', (text, place, message) => {
  const attempt = () => formulasOf(text, scope);
  expect(attempt).toThrow(message);
  expect(attempt).toThrow(expect.toSatisfy(({ span }) => text.slice(span.start, span.end) === place));
});

test('arithmetic is exact on both sides of 2⁵³', () => {
  const integer = fc.oneof(...[4n, 27n, 53n, 54n, 90n].map((bits) => fc.bigInt(-(2n ** bits), 2n ** bits)));
  const check = (a, b, c) => {
    expect(valueOf(`(${a}) * (${b}) - (${c})^3`)).toBe(`${a * b - c ** 3n}`);
    expect(valueOf(`${a} + ${b} < ${c}`)).toBe(`${a + b < c}`);
    if (b === 0n) return;
    expect(valueOf(`${a}/${b} * ${b}`)).toBe(`${a}`);
    expect(valueOf(`${b} | ${a} - (${a} mod ${b}) and 0 <= ${a} mod ${b} < |${b}|`)).toBe('true');
  };
  fc.assert(fc.property(integer, integer, integer, check), { seed: 1, numRuns: 300 });
});

test('the quick factoring agrees with the exact one', () => {
  const check = (n) => {
    expect([valueOf(`omega(${n})`), valueOf(`isprime(${n})`)]).toEqual([
      `${factor(n).length}`,
      `${isPrime(n)}`,
    ]);
  };
  const number = fc.oneof(...[8n, 29n, 53n].map((bits) => fc.bigInt(1n, 2n ** bits)));
  fc.assert(fc.property(number, check), { seed: 1, examples: [[16381n ** 2n], [16411n ** 2n]] });
});

test('any text gives a value or an error with a place', () => {
  const pieces = 'm h R Cl type 3 0.5 ( ) [ ] , | = < + - / ^ ± √ mod and not in rank if min "I" ≡'.split(
    ' ',
  );
  const check = (parts) => {
    const text = parts.join(' ');
    try {
      formulasOf(text, scope, 'anything', 9).forEach(({ at }) => at(row));
    } catch (error) {
      expect(error).toBeInstanceOf(ExpressionError);
      expect(text.slice(error.span.start, error.span.end)).not.toBe('');
    }
  };
  fc.assert(fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 6 }), check), {
    seed: 1,
    numRuns: 3000,
  });
});

test('a computed column has a free name, which later expressions complete and use', () => {
  const wider = withColumn(scope, definitionOf('other = omega(m) = 2', scope));
  expect(valueOf('other and h > 1', row, wider)).toBe('true');
  expect(completions('1 + o', 5, wider).options.map(({ name }) => name)).toEqual(
    expect.arrayContaining(['other', 'omega', 'oddpart']),
  );
  for (const name of ['h', 'polynomial', 'mod', 'other'])
    expect(() => definitionOf(`${name}=1`, wider)).toThrow(/taken/);
});
