// Expected values are from PARI/GP 2.15.2.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { requests } from '../../src/answers/requests';
import { InputError, LimitError } from '../../src/arithmetic/errors';
import { factorPolynomial } from '../../src/arithmetic/polynomial-factor';
import { galoisGroup } from '../../src/field/galois/galois-group';
import { idealFromGenerators, idealPower, multiplyIdeals, unitIdeal } from '../../src/field/ideal';
import { fieldFromPolynomial } from '../../src/field/integral-basis/ring-of-integers';
import { fieldOnBasis, fromPowerBasis } from '../../src/field/number-field';
import { factorIdeal, primesAbove } from '../../src/field/prime-ideals';
import { normaliseRadicand, pureCubicField } from '../../src/field/pure-cubic';
import { writeArgument } from '../../src/output/argument/write-argument';
import { fieldOf, pureCubicTable, ringOfIntegers } from '../support/fields';
import { nestedRootPolynomial } from '../support/polynomials';

const ring = (...coefficients) => ringOfIntegers(coefficients.map(BigInt));
function basis(text) {
  const { record, argument } = requests.basis({ field: { text } }, () => {});
  return { record, working: writeArgument(argument, 'text') };
}

test('Dedekind’s cubic has discriminant −503, and 2 splits completely and divides every index', () => {
  const { record, working } = basis('x^3 - x^2 - 2x - 8');
  expect(record).toEqual({
    polynomial: 'x^3 - x^2 - 2*x - 8',
    discriminant: '-503',
    integralBasis: ['1', 'x', '(x^2 + x)/2'],
    index: '2',
    commonIndexDivisor: 2,
    galoisGroup: 'S3',
  });
  expect(working).toMatch(/2 +2 +1 +𝔭₂𝔮₂𝔯₂ +1, 1, 1/u);
});

test.each([
  ['10', '-300', '3', 'Tornheim'],
  ['2x^3 + 3x + 6', '-4104', '1', 'Tornheim'],
  ['sqrt(3 + 2*sqrt(7))', '-59584', '8', 'Ledermann'],
  ['x^4 - 17', '-19652', '8', 'Round 2'],
  ['x^4 + 1', '256', '1', 'Round 2'],
  ['sqrt(-3)', '-3', '2', '−3 ≡ 1 (mod 4)'],
  ['x^2 - 45', '5', '6', 'has index 6'],
])('%s has discriminant %s and index %s, by %s', (text, discriminant, index, method) => {
  const { record, working } = basis(text);
  expect(record).toMatchObject({ discriminant, index });
  expect(working).toContain(method);
});

test('Tornheim’s basis of a pure cubic field is Dedekind’s', () => {
  for (let given = 2n; given < 200n; given++) {
    if ([8n, 27n, 64n, 125n].includes(given)) continue;
    const pure = pureCubicField(normaliseRadicand(given));
    expect(fieldFromPolynomial(pure.polynomial).basis).toEqual(pure.basis);
  }
});

test.each([
  ['C3', [-1, -3, 0, 1]],
  ['S3', [-1, -1, 0, 1]],
  ['C4', [1, 1, 1, 1, 1]],
  ['V4', [1, 0, 0, 0, 1]],
  ['D4', [-2, 0, 0, 0, 3]],
  ['A4', [12, 8, 0, 0, 1]],
  ['S4', [-1, -1, 0, 0, 1]],
])('the Galois group %s is recognised', (name, coefficients) => {
  expect(galoisGroup(ring(...coefficients).field)).toBe(name);
});

test('Tornheim’s normal form stays small for Dedekind’s cubic, and exists where only his substitution gives one', () => {
  expect(ring(-8, -2, -1, 1).working).toMatchObject({ a: -13n, b: 400n, D: 40n, inessentialDivisor: 2n });
  const { field, working } = ring(3, 4, 1, 1);
  expect(field.discriminant).toBe(-31n);
  expect(working.discriminant).toBe(-31n * working.D ** 2n);
});

describe('where the papers are misprinted', () => {
  const stepAt = (p, a, b) => ring(b, 0, a, 1).working.steps.find((step) => step.p === p);

  test('Tornheim’s lost case 1: p ∤ 3b gives e = s and 3B + 2a ≡ 0', () => {
    expect(stepAt(5n, 1, 23)).toMatchObject({ case: '1', s: 2, e: 2, residue: 16n });
    expect(ring(23, 0, 1, 1).field.discriminant).toBe(-23n);
  });

  test('Tornheim’s lost case 2: p | a and p ∥ b give e = 0', () => {
    expect(stepAt(5n, 5, 5)).toMatchObject({ case: '2', s: 1, e: 0 });
    expect(ring(5, 0, 5, 1).field.discriminant).toBe(-3175n);
  });

  test('Tornheim’s case 6c gives e = s, not e = 2, and the basis has B², not B₂', () => {
    expect(stepAt(2n, 3, 64)).toMatchObject({ case: '6c', s: 4, e: 4, residue: 8n });
    expect(ring(64, 0, 3, 1).field.discriminant).toBe(-459n);
  });

  // (c₀ + √d + √α)/2 on the powers of x = √α, as √d = (x² − A)/B.
  const isIntegral = (field, A, B, c0) =>
    fromPowerBasis(field, [c0 * B - A, B, 1n, 0n], 2n * B).denominator === 1n;
  const dihedral = (A, B, d) => fieldFromPolynomial(nestedRootPolynomial(A, B, d));

  test.each([
    [8n, 6n, 7n],
    [4n, 6n, 3n],
  ])(
    'Table 1 lists (√d + √α)/2 for (A, B, d) = (%s, %s, %s), but the integer is (1 + √d + √α)/2',
    (A, B, d) => {
      expect([0n, 1n].map((c0) => isIntegral(dihedral(A, B, d), A, B, c0))).toEqual([false, true]);
    },
  );

  test.each([
    [7n, 2n, 2n, 1n],
    [3n, 4n, 3n, 0n],
  ])('Table 1 lists √d for (A, B, d) = (%s, %s, %s), but (%s + √d + √α)/2 is an integer', (A, B, d, c0) => {
    expect(isIntegral(dihedral(A, B, d), A, B, c0)).toBe(true);
  });

  test('Table 1 has no row for (A, B, d) ≡ (4, 6, 7), where Lemma 9 gives η/2', () => {
    const { working } = ringOfIntegers(nestedRootPolynomial(4n, 6n, 7n));
    expect(working.integers[2]).toMatchObject({ coefficients: [0n, 0n, 0n, 1n], denominator: 2n });
  });

  test('C takes only odd primes of degree one', () => {
    // N(α) = 2·3²·7², where 3 is inert in ℚ(√2) and 7 splits.
    const { working } = ringOfIntegers(nestedRootPolynomial(24n, 27n, 2n));
    expect(working.steps.map(({ p, splitting }) => `${p} ${splitting}`)).toEqual(['3 inert', '7 split']);
    expect(working.C).toBe(7n);
  });
});

test('every ideal is the product of its prime factors', () => {
  const integers = (length) =>
    fc.array(fc.bigInt({ min: -30n, max: 30n }), { minLength: length, maxLength: length });
  const property = fc.property(fc.constantFrom(2, 3, 4), integers(4), integers(4), (degree, low, element) => {
    const f = [...low.slice(0, degree), 1n];
    fc.pre(factorPolynomial(f).length === 1 && element[0] !== 0n);
    const field = fieldFromPolynomial(f);
    const ideal = idealFromGenerators(field, [element.slice(0, degree).map((x) => 6n * x)]);
    const powers = factorIdeal(field, ideal).map(([prime, k]) => idealPower(field, prime.ideal, BigInt(k)));
    expect(powers.reduce((a, b) => multiplyIdeals(field, a, b), unitIdeal(field))).toEqual(ideal);
    expect(primesAbove(field, 2n).reduce((sum, P) => sum + P.degree * P.ramification, 0)).toBe(degree);
  });
  fc.assert(property, { seed: 4, numRuns: 150 });
});

test.each([
  [[4, 0, 0, 0, 1], InputError, 'factors as (x² − 2x + 2)(x² + 2x + 2).'],
  [[2, -3, 0, 1], InputError, 'factors as (x − 1)²(x + 2).'],
  [[0, -2, 0, 8], InputError, 'factors as (2x − 1)x(2x + 1).'],
  [[5], InputError, 'constant'],
  [[1, 1, 0, 0, 0, 1], InputError, 'factors as (x² + x + 1)(x³ − x² + 1).'],
  [[2, ...Array(48).fill(0), 1], LimitError, 'degree 49'],
  [[10n ** 1000n, 1, 0, 1], LimitError, 'more than 1000 digits'],
  [[-(10n ** 90n + 289n) * (10n ** 9n + 7n) - 2n, 1, 0, 1], LimitError, 'primes of the discriminant'],
])('%s is refused, with the cause', (coefficients, kind, message) => {
  let refusal;
  try {
    ring(...coefficients);
  } catch (error) {
    refusal = error;
  }
  expect(refusal).toBeInstanceOf(kind);
  expect(refusal.message).toContain(message);
});

test('the closed form of a pure cubic field’s table is what its basis multiplies to', () => {
  for (const m of [...pureCubicTable().map((row) => row.m), '10^40+1', '17*(10^12+39)^2', '10^30-8']) {
    const { pure, radical, ...field } = fieldOf(m);
    expect(radical.radicand).toBe(pure.m);
    expect(field).toEqual(fieldOnBasis([-pure.m, 0n, 0n, 1n], field.basis, [1, 1]));
  }
});

test('the working says which factor of the discriminant was never split into primes', () => {
  const hard = (10n ** 30n + 57n) * (10n ** 31n + 33n);
  const { record, working } = basis(`x^3 - ${hard}^2*x - ${hard}^3`);
  expect(record).toMatchObject({ discriminant: '-23', index: String(hard ** 3n) });
  expect(working).toMatch(/never split into primes.*Buchmann and Lenstra.*Round 2\..*never split/s);
});
