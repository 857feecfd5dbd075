// Each quick way against the plain way that it stands in for.
import { expect, test } from 'vitest';
import { primitivePolynomial } from '../../src/arithmetic/polynomial';
import { primesUpTo } from '../../src/arithmetic/sieve';
import { cubicSplitting, tracesOneByOne } from '../../src/classgroup/analytic/cubic-splitting';
import { smallRealCubicFigures } from '../../src/classgroup/by-tori/small-real-cubic';
import { bareFigures, classGroupFigures, computeClassGroup, rowFigures } from '../../src/classgroup/methods';
import { narrowClassGroup } from '../../src/classgroup/narrow-class-group';
import { SmallPrimes } from '../../src/classgroup/small-primes';
import { cubicFields, cubicPolynomials } from '../../src/field/cubic-forms/cubic-fields';
import { unitIdeal } from '../../src/field/ideal';
import { fieldFromPolynomial } from '../../src/field/integral-basis/ring-of-integers';
import { primesAbove } from '../../src/field/prime-ideals';
import { Frame } from '../../src/reduction/general/frame';
import { TileStore } from '../../src/reduction/tori/tile-store';
import { fieldOf, range, ringOfIntegers } from '../support/fields';
import { irreducibles, seededIntegers } from '../support/polynomials';

/** Multiples of 2 and 3 make the indices large. */
function seeded(count, degree, height) {
  const random = seededIntegers(degree * height);
  const coefficient = () => random(-height, height) * [1n, 1n, 2n, 4n, 9n][random(0, 4)];
  return irreducibles(count, (attempt) =>
    primitivePolynomial([...range(1, degree).map(coefficient), attempt % 5 === 0 ? random(1, 6) : 1n]),
  );
}

test('Dedekind’s criterion gives the basis of the worked methods', () => {
  for (const f of [...seeded(300, 3, 20), ...seeded(300, 4, 8), ...seeded(30, 6, 4)])
    expect(fieldFromPolynomial(f)).toEqual(ringOfIntegers(f).field);
});

test('the primes read off a polynomial or an index form are those of the algebra O/pO', () => {
  for (const f of [...seeded(40, 3, 20), ...seeded(40, 4, 8), ...seeded(8, 5, 4), ...seeded(4, 8, 2)]) {
    const field = fieldFromPolynomial(f);
    const source = new SmallPrimes(new Frame(field));
    for (const p of [2, 3, 5, 7, 37, 101].filter((p) => p ** field.degree < 2 ** 31)) {
      const primes = primesAbove(field, BigInt(p));
      expect(source.norms(p, Infinity).sort()).toEqual(primes.map(({ degree }) => p ** degree).sort());
      const linear = (list) => list.filter(({ degree }) => degree === 1);
      expect(
        linear(source.above(p, Infinity))
          .map((prime) => `${source.idealOf(prime)} ${prime.ramification}`)
          .sort(),
      ).toEqual(
        linear(primes)
          .map((prime) => `${prime.ideal} ${prime.ramification}`)
          .sort(),
      );
    }
  }
});

test('cubic residues in blocks are those found one by one', () => {
  const primes = primesUpTo(30000).subarray(2);
  for (const m of [2, 7 * 13 * 19, 1000037, 10 ** 15 + 37]) {
    const rule = cubicSplitting(fieldOf(m));
    expect(rule.traces(primes)).toEqual(tracesOneByOne(rule, primes));
  }
});

test('without cycles the groups and regulators are the same, and as much is proved', () => {
  const fields = [...seeded(120, 3, 15), ...seeded(40, 4, 4)].map(fieldFromPolynomial);
  const others = [
    'x^3-100x-1',
    'x^3-777x-1',
    'x^4-17',
    'x^4-82',
    'x^4+41',
    '4913+1',
    '100003',
    'sqrt(-3299)',
    'disc(2400)',
    'Z[cbrt(28)]',
  ];
  for (const field of [...fields, ...others.map(fieldOf)]) {
    const [bare, full] = [bareFigures(field), classGroupFigures(field)];
    expect([field.polynomial, bare.invariants, bare.cycles]).toEqual([
      field.polynomial,
      full.invariants,
      null,
    ]);
    expect(bare.regulator / full.regulator).toBeCloseTo(1, 10);
    if (full.proof === 'proved') expect(bare.proof).toBe('proved');
  }
});

test('the skeleton in doubles gives what the whole tori give, and seldom declines', () => {
  const cyclic = range(-1, 40).map((t) => fieldOf(`x^3-(${t})*x^2-(${t + 3})*x-1`));
  const fields = [...seeded(900, 3, 40).map(fieldFromPolynomial), ...cyclic].filter(
    ({ discriminant }) => discriminant > 0n && discriminant < 10n ** 7n,
  );
  const decided = fields.filter((field) => {
    const quick = smallRealCubicFigures(field);
    if (!quick) return false;
    const whole = computeClassGroup(field, 'cycles');
    expect([field.polynomial, quick.invariants]).toEqual([field.polynomial, whole.invariants]);
    expect(quick.regulator / whole.regulator).toBeCloseTo(1, 11);
    // A survey counts the tiles and follows the signs in doubles too.
    const counted = rowFigures(field, 'cycles');
    expect([field.polynomial, counted.idealCount, counted.narrowInvariants]).toEqual([
      field.polynomial,
      whole.tori.idealCount,
      narrowClassGroup(field, whole),
    ]);
    return true;
  });
  expect(decided.length).toBeGreaterThan(Math.max(200, 0.9 * fields.length));
});

test.each(['x^3-x^2-50x+7', 'x^4-17'])(
  'the skeleton of %s is smaller than its torus, and every tile leads into it',
  (text) => {
    const field = fieldOf(text);
    const { tori } = computeClassGroup(field, 'cycles');
    for (const exactOnly of [false, true]) {
      const skeleton = new TileStore(new Frame(field), 1e4, { skeleton: true, exactOnly });
      skeleton.walk(unitIdeal(field));
      expect(skeleton.count).toBeLessThan(tori.size(0));
      for (const cycle of [0, 1]) {
        const found = range(0, tori.size(cycle) - 1).map(
          (position) => skeleton.find(tori.ideal({ cycle, position })) >= 0,
        );
        expect(new Set(found)).toEqual(new Set([cycle === 0]));
      }
    }
  },
);

test('`auto` does not walk a million tiny cycles', () => {
  const { cycles, invariants, proof } = computeClassGroup(fieldOf(27000001));
  expect([cycles, proof, invariants]).toEqual([
    null,
    'proved',
    computeClassGroup(fieldOf(27000001), 'relations').invariants,
  ]);
});

test('the plain list of cubic polynomials is that of the fields', () => {
  const listed = [...cubicPolynomials(-3000, 12000)].flat();
  const fields = range(-3000, 12000).flatMap((D) =>
    cubicFields(BigInt(D), 12000n).map(({ polynomial }) => `${D} ${polynomial}`),
  );
  expect(listed.map(({ discriminant, polynomial }) => `${discriminant} ${polynomial}`)).toEqual(fields);
});
