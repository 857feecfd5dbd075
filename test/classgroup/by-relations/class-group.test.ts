// Expected values are from PARI/GP 2.15.2. test/oracle/relations.test.ts compares many more fields.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LimitError } from '../../../src/arithmetic/errors';
import { abs } from '../../../src/arithmetic/integers';
import { grhBounds } from '../../../src/classgroup/analytic/grh-bounds';
import { relationClassGroup } from '../../../src/classgroup/by-relations';
import { SmallPrimes } from '../../../src/classgroup/small-primes';
import { idealFromGenerators, idealPower, multiplyIdeals } from '../../../src/field/ideal';
import { fieldFromPolynomial } from '../../../src/field/integral-basis/ring-of-integers';
import { fromInteger, multiply, norm, power } from '../../../src/field/order';
import { primesAbove } from '../../../src/field/prime-ideals';
import { Frame } from '../../../src/reduction/general/frame';
import { latticeBasis } from '../../../src/reduction/general/unit-lattice';

const fieldOf = (coefficients) => fieldFromPolynomial(coefficients.map(BigInt));

// The polynomial, the invariant factors, the regulator and the number of roots of unity.
const FIELDS = [
  [[3299, 0, 1], [9, 3], 1, 2],
  [[-100000000000001, -1, 1], [22564, 2], 33.399342111722, 2],
  [[-1, -1, 0, 1], [], 0.28119957432296, 2],
  [[-7, 0, 0, 1], [3], 2.441056470389, 2],
  [[-1000003, 0, 0, 1], [14736, 2], 28.729636404593, 2],
  [[-1000000007, 0, 0, 1], [], 805597376.50101, 2],
  [[-1000000000039, 0, 0, 1], [15], 81712485637.8366, 2],
  [[-1000000000001, 0, 0, 1], [148624488, 18, 6, 3], 19.519293032621, 2],
  [[-1000000000000037, 0, 0, 1], [4], 430675065646428.2, 2],
  [[-1, -3, 0, 1], [], 0.84928745064619, 2],
  [[17, -1003, 0, 1], [2], 4542.7158904694, 2],
  [[29, 1, -40, 3], [], 798.56748946632, 2],
  [[1, 1, 1, 1, 1], [], 0.96242365011921, 10],
  [[1, 0, 0, 0, 1], [], 1.7627471740391, 8],
  [[1, 0, -1, 0, 1], [], 1.3169578969248, 12],
  [[647, 0, 0, 0, 1], [23], 210.32414343715, 2],
  [[333, 0, 6, 0, 1], [2], 6.3664204175372, 4],
  [[-1009, 0, 0, 0, 1], [14, 7], 302.48322929135, 2],
  [[7, 31, -301, 0, 1], [], 111141.78115349, 2],
  [[146, 0, -30, 0, 1], [12], 252.23223470089, 2],
  [[169, -54, -1, 1], [2, 2], 6.4437348822302, 2],
];

test.each(FIELDS)(
  'the field of %j has the class group %j',
  (coefficients, invariants, regulator, rootsOfUnity) => {
    const field = fieldOf(coefficients);
    const group = relationClassGroup(field);
    expect(group).toMatchObject({ invariants: invariants.map(BigInt), rootsOfUnity, proof: 'grh' });
    expect(group.regulator / regulator).toBeCloseTo(1, 12);
    group.generators.forEach((ideal, i) => {
      expect(group.classOf(ideal)).toEqual(invariants.map((_, j) => (i === j ? 1n : 0n)));
      expect(group.generatorOf(ideal)).toBeNull();
    });
    for (const unit of regulator < 1e6 ? group.fundamentalUnits : [])
      expect(abs(norm(field, unit.expand()))).toBe(1n);
  },
);

test.each(FIELDS)(
  'the Euler product for %j gives hR far within its bound',
  (coefficients, invariants, regulator, w) => {
    const frame = new Frame(fieldOf(coefficients));
    const { logEstimate, error } = grhBounds(frame, new SmallPrimes(frame));
    expect(2 * error).toBeLessThan(Math.LN2);
    expect(Math.abs(Math.log(invariants.reduce((a, b) => a * b, regulator / w)) - logEstimate)).toBeLessThan(
      0.05,
    );
  },
);

test.each([
  [[-1000000000039, 0, 0, 1], 2375],
  [[7, 31, -301, 0, 1], 179],
])('the bound on generators for %j is PARI’s %d', (coefficients, bound) => {
  const frame = new Frame(fieldOf(coefficients));
  const { generatorBound } = grhBounds(frame, new SmallPrimes(frame));
  expect(generatorBound).toBe(bound);
});

test('in rank 1 the unit is the one above 1', () => {
  expect(relationClassGroup(fieldOf([-2, 0, 0, 1])).fundamentalUnits[0].expand()).toEqual([1n, 1n, 1n]);
  expect(relationClassGroup(fieldOf([-94, 0, 1])).fundamentalUnits[0].expand()).toEqual([2143295n, 221064n]);
});

test('a unit’s factors multiply out to it', () => {
  const field = fieldOf([-1721, 0, 0, 1]);
  const [unit] = relationClassGroup(field).fundamentalUnits;
  const side = (sign, start) =>
    unit.factors.reduce(
      (total, { base, exponent }) =>
        sign * exponent > 0n ? multiply(field, total, power(field, base, abs(exponent))) : total,
      start,
    );
  expect(unit.factors.length).toBeGreaterThan(4);
  expect(side(1n, fromInteger(field, 1n))).toEqual(side(-1n, unit.expand()));
});

test('a unit too long to write out has a short product, and says so', () => {
  const [unit] = relationClassGroup(fieldOf([-1000000007, 0, 0, 1])).fundamentalUnits;
  expect(unit.factors.length).toBeLessThan(60);
  expect(() => unit.expand()).toThrow(/about 349,866,496 digits/);
});

test.each([[[-1000003, 0, 0, 1]], [[-1009, 0, 0, 0, 1]], [[3299, 0, 1]]])(
  'classes add in the field of %j',
  (coefficients) => {
    const field = fieldOf(coefficients);
    const group = relationClassGroup(field);
    const prime = fc.constantFrom(
      ...[2n, 3n, 5n, 7n, 11n, 10007n, 10n ** 30n + 57n].flatMap((p) => primesAbove(field, p)),
    );
    const property = fc.property(prime, prime, (P, Q) => {
      const [a, b] = [group.classOf(P.ideal), group.classOf(Q.ideal)];
      const sum = a.map((x, i) => (x + 3n * b[i]) % group.invariants[i]);
      expect(group.classOf(multiplyIdeals(field, P.ideal, idealPower(field, Q.ideal, 3n)))).toEqual(sum);
    });
    fc.assert(property, { seed: 6, numRuns: 20 });
  },
);

test.each([[[-1000000000039, 0, 0, 1]], [[7, 31, -301, 0, 1]], [[3299, 0, 1]]])(
  'a generator is reduced modulo units, so that it can be written out, in the field of %j',
  (coefficients) => {
    const field = fieldOf(coefficients);
    const group = relationClassGroup(field);
    for (const size of [5n, 10n ** 60n]) {
      const ideal = idealFromGenerators(field, [[size + 1n, -3n * size, 7n, 2n].slice(0, field.degree)]);
      expect(idealFromGenerators(field, [group.generatorOf(ideal).expand()])).toEqual(ideal);
    }
  },
);

test('the lattice of logarithms is refused, not guessed, when the precision is too low', () => {
  const multiples = (bits) =>
    [2n ** 100n + 1n, 3n ** 63n].map((k) => ({ values: [k << BigInt(bits)], error: k }));
  expect(latticeBasis(multiples(200), 200)).toBeNull();
  expect(latticeBasis(multiples(400), 400).map(({ values }) => abs(values[0]))).toEqual([1n << 400n]);
});

test('the elements of a small subfield do not crowd out the other relations of ℚ(√−3, √(10¹⁰ + 19))', () => {
  let eliminations = 0;
  const field = fieldOf([(10n ** 10n + 22n) ** 2n, 0, -2n * (10n ** 10n + 16n), 0, 1]);
  const group = relationClassGroup(field, (stage, fraction) => {
    if (stage === 'Eliminating primes' && fraction === 0) eliminations++;
  });
  expect(group.invariants.map(Number)).toEqual([44298]);
  expect(group.regulator / 294320.77221171).toBeCloseTo(1, 12);
  expect([1, 2, 3]).toContain(eliminations);
});

test('a run repeats, and reports its progress', () => {
  const run = () => {
    const stages = [];
    relationClassGroup(fieldOf([17, -1003, 0, 1]), (...report) => stages.push(report.join()));
    return stages;
  };
  expect(run().length).toBeGreaterThan(20);
  expect(run()).toEqual(run());
});

test('a discriminant past the limit is refused', () => {
  expect(() => relationClassGroup(fieldOf([-(10n ** 19n + 51n), 0, 0, 1]))).toThrow(LimitError);
});
