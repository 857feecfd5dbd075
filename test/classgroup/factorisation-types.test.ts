import { expect, test } from 'vitest';
import { computeClassGroup } from '../../src/classgroup/methods';
import { classify } from '../../src/classgroup/principal-factors/factorisation-type';
import {
  factorCosets,
  factorMinima,
  primeAbove,
  principalFactor,
} from '../../src/classgroup/principal-factors/principal-factors';
import { unitResidue } from '../../src/classgroup/principal-factors/unit-residue';
import { pureConductor, ramifiedPrimes } from '../../src/field/pure-cubic';
import { fieldOf, fixtureLines, range } from '../support/fields';
import { range as surveyRange, rowsOf } from '../survey/support';

const reference = fixtureLines('factorisation-types.tsv')
  .slice(1)
  .map((line) => line.split('\t'));

function typeOf(text, method) {
  const field = fieldOf(text);
  const { type, cosetsWithMinima } = classify(field, computeClassGroup(field, method));
  return [type, String(cosetsWithMinima ?? '')];
}

test('the types of the reference table, and the counts up to 1,000', async () => {
  const rows = await rowsOf(surveyRange(2, 2000));
  const byM = new Map(rows.map((row) => [row.m, row]));
  expect(
    reference.map(([m]) => [m, byM.get(m).factorisationType, String(byM.get(m).cosetsWithMinima ?? '')]),
  ).toEqual(reference.map(([m, type, cosets = '']) => [m, type, cosets]));
  const once = rows.filter(({ m, sameField }) => +m <= 1000 && +m < +sameField);
  const count = (key, values) => values.map((value) => once.filter((row) => row[key] === value).length);
  expect(count('factorisationType', ['alpha', 'beta', 'gamma'])).toEqual([182, 556, 50]);
  expect(count('cosetsWithMinima', [0, 1, 2])).toEqual([4, 50, 502]);
});

test('relations give the same types with no walk', () => {
  const chosen = reference.filter(([m]) => +m < 24 || [37, 57, 455, 541, 833, 919, 1387].includes(+m));
  for (const [m, type, cosets = ''] of chosen)
    expect([m, ...typeOf(m, 'relations')]).toEqual([m, type, cosets]);
});

test('the type belongs to the field, whatever its polynomial', () => {
  for (const method of ['auto', 'relations']) {
    expect(typeOf('x^3-3x^2+3x-8', method)).toEqual(['alpha', '']);
    // ∛2 + ∛4, ∛455 + ∛455², and 1/∛10
    expect(typeOf('x^3-6x-6', method)).toEqual(['beta', '0']);
    expect(typeOf('x^3-3*455x-455*456', method)).toEqual(['beta', '0']);
    expect(typeOf('10x^3-1', method)).toEqual(['beta', '1']);
  }
  const field = fieldOf('x^3-x-1');
  expect(classify(field, computeClassGroup(field))).toBeNull();
});

test('each shortcut agrees with the long way', () => {
  for (const [m, type] of reference.filter(([m]) => +m <= 260)) {
    const field = fieldOf(m);
    const group = computeClassGroup(field);
    const f = pureConductor(field);
    const primes = ramifiedPrimes(f);
    const split = primes.filter((p) => p % 3n === 1n);
    const residues = split.map((p) => unitResidue(field, group, p));
    expect(residues).toEqual(
      split.map((p) => primeAbove(field, p).residue(group.fundamentalUnits[0].expand())),
    );
    expect(residues.some((residue) => residue !== 1n)).toBe(type === 'alpha');

    const { norms } = group.cycles.marks(0, 0, Infinity, Infinity);
    const dividing = range(1, norms.length - 1).filter((k) => (f * f) % BigInt(norms[k]) === 0n);
    expect(factorMinima(f, group.cycles, group.regulator).map(({ position }) => position)).toEqual(dividing);
    const factor = principalFactor(field, group, primes);
    expect(factor !== null).toBe(type === 'beta');
    const least = factor ? factorCosets(field, primes, factor).filter(({ hasMinimum }) => hasMinimum) : [];
    expect(least.map((coset) => Number(coset.norms[0]))).toEqual(
      dividing.map((k) => norms[k]).sort((a, b) => a - b),
    );
  }
});
