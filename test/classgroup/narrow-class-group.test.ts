import { expect, test } from 'vitest';
import { computeClassGroup } from '../../src/classgroup/methods';
import { narrowBySigns, narrowClassGroup } from '../../src/classgroup/narrow-class-group';
import { orderOfDiscriminant } from '../../src/field/quadratic-field';
import { field } from '../../src/index';
import { range } from '../support/fields';

test('genera, the walk and signs give one narrow group for real quadratic orders', () => {
  for (const D of [...range(5, 1500), 8840, 45904, 105_256]) {
    if (D % 4 > 1 || Number.isInteger(Math.sqrt(D))) continue;
    const order = orderOfDiscriminant(BigInt(D));
    const group = computeClassGroup(order);
    expect([D, narrowClassGroup(order, group)]).toEqual([D, group.narrowInvariants]);
    if (D % 11 === 0 || D > 1500)
      expect([D, narrowBySigns(order, group)]).toEqual([D, group.narrowInvariants]);
  }
});

test.each(['auto', 'relations'])('the further keys of `field`, by %s', (method) => {
  const of = (text) => field(text, { method });
  expect(of('x^3-x^2-9*x+8')).toMatchObject({ narrowClassGroup: ['6'], galoisGroup: 'S3', rootsOfUnity: 2 });
  expect(of('sqrt(34)').narrowClassGroup).toEqual(['4']);
  // Dedekind's field, in which 2 divides every index.
  expect(of('x^3-x^2-2x-8')).toMatchObject({ commonIndexDivisor: 2, narrowClassGroup: [] });
  expect(of('x^3-x^2-2x-8')).not.toHaveProperty('factorisationType');
  expect(of('x^4+1')).toMatchObject({ galoisGroup: 'V4', rootsOfUnity: 8, commonIndexDivisor: 1 });
  expect(of('x^4+1')).not.toHaveProperty('narrowClassGroup');
  expect(of('7')).toMatchObject({ factorisationType: 'alpha', cosetsWithMinima: null });
});

test('the type needs no written-out unit', () => {
  expect(field('10^12+39')).toMatchObject({ factorisationType: 'alpha', proof: 'grh' });
});
