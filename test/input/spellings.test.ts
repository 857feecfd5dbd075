import { expect, test } from 'vitest';
import { requests } from '../../src/answers/requests';
import { silent } from '../../src/arithmetic/progress';
import { buildField } from '../../src/field/build-field';
import { fieldSpecText, parseField } from '../../src/input/field';
import { parseCoefficientsOfForm } from '../../src/input/form';
import { ideal as idealCommand } from '../../src/answers/commands';

const read = (text) => fieldSpecText(parseField(text));

test.each([
  'K.<a> = NumberField(x^3-2)',
  "sage: K = NumberField(x^3-2, 'a')",
  'K<a> := NumberField(x^3-2);',
  'K, a = number_field(x^3-2, "a")',
  'Number Field in a with defining polynomial x^3 - 2',
  'Number Field with defining polynomial x^3 - 2 over the Rational Field',
  'bnfinit(x^3-2)',
  'K = bnfinit(y^3-2, 1);',
  'f = x^3-2;',
  'f(x) = x^3-2',
  'x^3-2 == 0',
  "Poly(x**3 - 2, x, domain='ZZ')",
  'Q[x]/(x^3-2)',
  '\\mathbb{Q}[x]/\\langle x^3-2 \\rangle',
  'Pol([1, 0, 0, -2])',
  'Polrev([-2, 0, 0, 1])',
  'x = x^3 + x - 2',
])('%s is x^3 - 2', (text) => expect(read(text)).toBe('x^3 - 2'));

// The discriminants of the cyclotomic fields and of their real subfields are those of PARI/GP's nfdisc.
const CYCLOTOMIC = { 3: -3, 4: -4, 5: 125, 6: -3, 8: 256, 10: 125, 12: 144 };
const REAL = {
  5: 5,
  7: 49,
  8: 8,
  9: 81,
  10: 5,
  12: 12,
  14: 49,
  15: 1125,
  16: 2048,
  18: 81,
  20: 2000,
  24: 2304,
  30: 1125,
};

test.each([
  ['Qcbrt2', -108],
  ['QuadraticField(-23)', -23],
  ['Qsqrt-23', -23],
  ['\\mathbb{Z}[\\sqrt{-5}]', -20],
  ['Z[sqrt(-3)]', -12],
  ['ℤ[(1+√−3)/2]', -3],
  ['Z[2i]', -16],
  ['Q(zeta_8)', 256],
  ['\\mathbb{Q}(\\zeta_{7})^+', 49],
  ['ℚ(ζ₅)', 125],
  ['CyclotomicField(5)', 125],
  ['polcyclo(12)', 144],
  ['1//6*x^4 - 1//2*x^3 - x^2 + x + 5//2', -563787],
  ['(1+cbrt(10)+cbrt(100))/3', -300],
  ['sqrt(2)+sqrt(3)+sqrt(6)', 2304],
  ...Object.entries(CYCLOTOMIC).map(([n, discriminant]) => [`Qzeta${n}`, discriminant]),
  ...Object.entries(REAL).map(([n, discriminant]) => [`Qzeta${n}+`, discriminant]),
])('%s has discriminant %i', (text, discriminant) =>
  expect(Number(buildField(parseField(String(text))).discriminant)).toBe(discriminant),
);

test('the polynomial of a real cyclotomic field has the root 2cos(2π/n)', () => {
  for (const n of Object.keys(REAL)) {
    const x = 2 * Math.cos((2 * Math.PI) / +n);
    const { polynomial } = buildField(parseField(`Qzeta${n}+`));
    expect(polynomial.reduceRight((sum, c) => sum * x + Number(c), 0)).toBeCloseTo(0, 10);
  }
});

test('a root that depends on others keeps its principal value', () => {
  expect(read('sqrt(-2)*sqrt(-3) + 2*sqrt(6)')).toBe('x^2 - 6');
  expect(read('sqrt(-2)*sqrt(6) + sqrt(-3)')).toBe('x^2 + 27');
  expect(read('cbrt(-2) + cbrt(16)')).toBe('x^3 - 2');
});

test.each([
  ['[1, 0, -1, 1]', /“x\^3 - x\^2 \+ 1” if the constant term is first, or “x\^3 - x \+ 1”/],
  ['Qzeta53', /has degree 52/],
  ['Qzeta6+', /only ℚ/],
  ['Z[sqrt(5)/2]', /not an algebraic integer/],
  ['Z[x]/(2x^3-10)', /monic/],
])('%s is refused with its cause', (text, message) => expect(() => parseField(text)).toThrow(message));

const ideal = (field, text) => idealCommand(field, text);

test.each([
  ['7', '<3, α-1>', '3, x-1'],
  ['7', 'ideal<O | 3, a-1>', '3, x-1'],
  ['7', 'ideal(OK, [3, a-1])', '3, x-1'],
  ['7', 'I = K.ideal([3, a-1])', '3, x-1'],
  ['7', 'idealhnf(K, 3, x-1)', '3, x-1'],
  ['sqrt(-5)', '⟨2, 1+√−5⟩', '2, 1+x'],
  ['sqrt(-5)', '\\langle 2, 1+\\sqrt{-5} \\rangle', '2, 1+x'],
  ['sqrt(-5)', 'Fractional ideal (2, a + 1)', '2, 1+x'],
  ['sqrt(-5)', '(2, 1+sqrt(-5))(3, 1+sqrt(-5))^2', '18, 7+x'],
  ['sqrt(-5)', '(Fractional ideal (2, a + 1))^2 * (Fractional ideal (3, a + 1))', '6, 2+2x'],
  ['sqrt(-5)', '(1+x)/(2, 1+x)', '3, 1+x'],
  ['sqrt(-5)', '2(3, 1+x)²', '18, 14+2x'],
  ['sqrt(-20)', '1+sqrt(-20)', '1+2x'],
  ['x^2+x+6', '2, (1+sqrt(-23))/2', '2, x+1'],
  ['θ^3-θ-1', '5, θ-2', '5, x-2'],
  ['K.<b> = NumberField(x^3-x-1)', '5, b-2', '5, x-2'],
  ['K.<b> = QuadraticField(12)', '1+b', '1+2x'],
  ['Q(zeta_5)', '2-ζ', '2-x'],
  ['16', '1+cbrt(16)', '1+2x'],
  ['12', '1+cbrt(18)', '1+x^2/2'],
  ['x^3+2', '3+cbrt(2)', '3-x'],
  ['x^3-16', '3+cbrt(2)', '3+x/2'],
])('in %s, %s is the ideal %s', (field, text, plain) =>
  expect(ideal(field, text)).toEqual(ideal(field, plain)),
);

test('an ideal says which polynomial x is a root of', () => {
  expect(ideal('16', 'x')).toMatchObject({
    norm: '2',
    polynomial: 'x^3 - 2',
    note: expect.stringMatching(/normalised to 2/),
  });
  expect(ideal('16', 'cbrt(16)').norm).toBe('16');
  expect(ideal('2', 'x')).not.toHaveProperty('note');
  expect(() => ideal('2', 'cbrt(3)')).toThrow(/That root/);
  expect(() => ideal('sqrt(5)', '2, w')).toThrow(/“w” is unknown/);
  expect(() => ideal('Qzeta7+', '2-zeta')).toThrow(/unknown/);
});

test.each([
  '2 1 3',
  '(2, 1, 3)',
  'Qfb(2,1,3)',
  'BinaryQF([2,1,3])',
  '<2,1,3>',
  'Q![2,1,3]',
  '2*x^2+x*y+3*y^2',
  'f(x,y) = 3y² + xy + 2x²',
])('%s is the form (2, 1, 3)', (text) => expect(parseCoefficientsOfForm(text)).toEqual([2n, 1n, 3n]));

test.each(['2*x^2+x+3*y^2', 'x^2+x*y+y^3', 'x^2/2+y^2', 'x^2+y^2+1'])('%s is no form', (text) =>
  expect(() => parseCoefficientsOfForm(text)).toThrow(/degree 2 and an integer/),
);

function terms(text) {
  const { preperiod, period } = requests.continuedFraction({ text, terms: '6' }, silent).record;
  return [...preperiod, ...Array(6).fill(period).flat()].slice(0, 6).join(' ');
}

test.each([
  ['E', '2 1 2 1 1 4'],
  ['exp(1)', '2 1 2 1 1 4'],
  ['exp(1)^2', '7 2 1 1 3 18'],
  ['(E-1)/2', '0 1 6 10 14 18'],
  ['φ', '1 1 1 1 1 1'],
  ['phi', '1 1 1 1 1 1'],
  ['\\varphi', '1 1 1 1 1 1'],
  ['GoldenRatio', '1 1 1 1 1 1'],
  ['φ^2 = φ + 1', '1 1 1 1 1 1'],
  ['25E-1', '2 2'],
  ['(10+2*sqrt(10))/(sqrt(5)+sqrt(2))+8/(1-sqrt(5))', '-2'],
])('the continued fraction of %s', (text, expected) => expect(terms(text)).toBe(expected));

test.each(['γ', '2*G+1', 'τ^2'])('the constant in %s is not taken for an unknown', (text) =>
  expect(() => terms(text)).toThrow(/not a real number that Minima knows/),
);
