import { describe, expect, test } from 'vitest';
import { relationClassGroup } from '../../../src/classgroup/by-relations';
import { proofOffer, proveRelationClassGroup } from '../../../src/classgroup/by-relations/proof';
import { regulatorLowerBound } from '../../../src/classgroup/by-relations/regulator-bound';
import { idealPower } from '../../../src/field/ideal';
import { fieldFromPolynomial } from '../../../src/field/integral-basis/ring-of-integers';
import { Frame } from '../../../src/reduction/general/frame';
import { altered } from '../../support/fields';

function computed(...coefficients) {
  const field = fieldFromPolynomial(coefficients.map(BigInt));
  const group = relationClassGroup(field);
  return { field, group, prove: (changes = {}) => proveRelationClassGroup(field, altered(group, changes)) };
}

test.each([
  [[-1, -3, 0, 1]],
  [[17, -1003, 0, 1]],
  [[1, 0, -1, 0, 1]],
  [[333, 0, 6, 0, 1]],
  [[7, 31, -301, 0, 1]],
])('the field of %j is proved, with a true lower bound for its regulator', (coefficients) => {
  const { field, group, prove } = computed(...coefficients);
  expect(proofOffer(field, group).seconds).toBeGreaterThan(0);
  expect(prove()).toMatchObject({
    proof: 'proved',
    invariants: group.invariants,
    regulator: group.regulator,
  });
  expect(regulatorLowerBound(new Frame(field), 1e4, () => {})).toBeLessThanOrEqual(group.regulator);
});

test('a field with too large a Minkowski bound gets the reason', () => {
  const { field, group, prove } = computed(12345, -1000003, 0, 1);
  expect(proofOffer(field, group).reason).toContain('Minkowski');
  expect(prove).toThrow('Minkowski');
});

describe('the proof refuses, for ℚ(⁴√1009) with the group [14, 7],', () => {
  const { field, group, prove } = computed(-1009, 0, 0, 0, 1);
  const [first, second] = group.generators;
  const [u, v] = group.fundamentalUnits;

  test('nothing that is true', () => expect(prove().proof).toBe('proved'));

  test('a group that is too large', () => {
    expect(() => prove({ invariants: [28n, 7n] })).toThrow('not saturated at 2');
    expect(() => prove({ invariants: [14n * 101n, 7n] })).toThrow('not saturated at 101');
    const generators = [first, second, idealPower(field, first, 2n)];
    expect(() => prove({ invariants: [14n, 7n, 7n], generators })).toThrow('not saturated at 7');
  });

  test('a group that is too small', () => {
    expect(() => prove({ invariants: [14n], generators: [first] })).toThrow('not shown to generate');
    expect(() => prove({ invariants: [7n, 7n] })).toThrow('not shown to be principal');
  });

  test.each([2, 3, 13])('units of index %d', (index) => {
    // u·v^index and u span a sublattice in which neither is itself a power.
    const mixed = { logs: u.logs.map((log, i) => log + index * v.logs[i]) };
    const changes = { fundamentalUnits: [u, mixed], regulator: index * group.regulator };
    expect(() => prove(changes)).toThrow(`not saturated at ${index}`);
  });

  test('logarithms that no unit has', () => {
    const halved = { logs: u.logs.map((log) => log / 2) };
    expect(() => prove({ fundamentalUnits: [halved, v], regulator: group.regulator / 2 })).toThrow(
      'no unit has',
    );
  });

  test('a wrong regulator, too few units and the wrong roots of unity', () => {
    expect(() => prove({ regulator: group.regulator / 2 })).toThrow('not that of the units');
    expect(() => prove({ fundamentalUnits: [u] })).toThrow('unit rank');
    expect(() => prove({ rootsOfUnity: 4 })).toThrow('has 2 roots of unity');
  });
});

test('the proof refuses the real unit of ℚ(ζ₁₂), which is a square only after multiplying by a root of unity', () => {
  const { group, prove } = computed(1, 0, -1, 0, 1);
  const real = { logs: group.fundamentalUnits[0].logs.map((log) => 2 * log) };
  expect(() => prove({ fundamentalUnits: [real], regulator: 2 * group.regulator })).toThrow(
    'not saturated at 2',
  );
});
