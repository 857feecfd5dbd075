import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isPrime } from '../../src/arithmetic/factor';
import { primesUpTo } from '../../src/arithmetic/sieve';
import { cubicSplitting } from '../../src/classgroup/analytic/cubic-splitting';
import { exponentialIntegral, productBounds } from '../../src/classgroup/analytic/l-series';
import { computeClassGroup } from '../../src/classgroup/methods';
import { idealNorm, multiplyIdeals, unitIdeal } from '../../src/field/ideal';
import { primesAbove } from '../../src/field/prime-ideals';
import { CubicWalker } from '../../src/reduction/complex-cubic/cubic-walker';
import { latticeNear } from '../../src/reduction/cycles/cycle-set';
import { jump, LOG_BITS } from '../../src/reduction/cycles/jump';
import { geometryOf } from '../../src/reduction/geometries';
import { fieldOf, pureCubicTable } from '../support/fields';

const FIELDS = [
  '2',
  '10',
  '28',
  '47',
  '1001',
  '4900',
  '199109',
  '1000001',
  '10000019',
  '1000000007',
  'x^3-x-1',
  'x^3-x^2-2x-8',
  '7x^3+1000x^2+50000x+11',
  'x^3+100000x+1',
];

test.each(FIELDS)('doubles and BigInt take the same steps in %s', (text) => {
  const field = fieldOf(text);
  const [fast, exact] = [new CubicWalker(field), new CubicWalker(field, true)];
  for (const walker of [fast, exact]) walker.load(unitIdeal(field));
  for (let k = 0; k < 400; k++) {
    expect(fast.stepExactly()).toEqual(exact.stepExactly());
    expect(fast.isAt(exact.state, 0)).toBe(true);
  }
  expect(fast.ideal()).toEqual(exact.ideal());
  expect(fast.distance).toBeCloseTo(exact.distance, 7);
  expect(exact.fallbacks).toBe(400);
});

test('the fast step declines where doubles run out, and only there', () => {
  const fallbacks = (text) => {
    const walker = new CubicWalker(fieldOf(text));
    for (let k = 0; k < 20000; k++) walker.step();
    return walker.fallbacks;
  };
  expect(fallbacks('199109')).toBe(0);
  expect(fallbacks('1000000007')).toBeGreaterThan(0);
  expect(fallbacks('1000000007')).toBeLessThan(400);
});

test.each(['199109', '1000037', 'x^3+1234x+56789'])(
  'a giant step in %s lands where the walk says',
  (text) => {
    const field = fieldOf(text);
    const { cycles, regulator } = computeClassGroup(field);
    const position = fc.nat(cycles.size(0) - 1);
    const property = fc.property(position, position, fc.boolean(), (i, j, exactOnly) => {
      const [[a], [b]] = [cycles.entries(0, i, 1), cycles.entries(0, j, 1)];
      const walker = new CubicWalker(field, exactOnly);
      walker.load(b.ideal);
      const other = walker.state.slice();
      walker.load(a.ideal);
      walker.multiply(other);
      expect(walker.geometry.witness(walker.ideal())).toBeNull();
      const place = cycles.locate(walker.ideal());
      const turns =
        (a.distance + b.distance + walker.distance - cycles.entries(0, place.position, 1)[0].distance) /
        regulator;
      expect(place.cycle).toBe(0);
      expect(Math.abs(turns - Math.round(turns)) * regulator).toBeLessThan(1e-6);
    });
    fc.assert(property, { seed: 2, numRuns: 150 });
  },
);

test.each(['182', '4291', 'x^3+91x+1', 'sqrt(-3299)', 'sqrt(4954)', 'disc(-7200)'])(
  'classes multiply in %s, and generators have their own classes',
  (text) => {
    const field = fieldOf(text);
    const group = computeClassGroup(field);
    const { cycles, invariants } = group;
    group.generators.forEach((ideal, i) =>
      expect(group.classOf(ideal)).toEqual(invariants.map((_, k) => (k === i ? 1n : 0n))),
    );
    const cycle = fc.nat(cycles.count - 1);
    const property = fc.property(cycle, cycle, (i, j) => {
      const [a, b] = [i, j].map((c) => cycles.entries(c, cycles.size(c) - 1, 1)[0].ideal);
      const sum = invariants.map((d, k) => (cycles.classOfCycle(i)[k] + cycles.classOfCycle(j)[k]) % d);
      expect(group.classOf(multiplyIdeals(field, a, b))).toEqual(sum);
      expect(cycles.locate(a)).toEqual({ cycle: i, position: cycles.size(i) - 1 });
    });
    fc.assert(property, { seed: 3, numRuns: 60 });
  },
);

test('windows and samples of a long cycle agree with each other', () => {
  const { cycles } = computeClassGroup(fieldOf(199109));
  const window = cycles.marks(0, 300000, 300100, 1000);
  const entries = cycles.entries(0, window.positions[0] - 1, window.positions.length + 2);
  expect(window.sampled).toBe(false);
  expect([entries[0].distance < 300000, entries.at(-1).distance > 300100]).toEqual([true, true]);
  expect([...window.norms]).toEqual(
    entries.slice(1, -1).map(({ ideal }) => Number(ideal[0][0] ** 3n / idealNorm(ideal))),
  );
  for (const [to, limit] of [
    [Infinity, 500],
    [3000, 500],
  ]) {
    const sample = cycles.marks(0, 0, to, limit);
    expect(sample.sampled && sample.positions.length <= limit && sample.positions.length > limit / 2).toBe(
      true,
    );
    expect(sample.distances[200]).toBeCloseTo(cycles.entries(0, sample.positions[200], 1)[0].distance, 6);
  }
});

test.each(['47', '1000037', 'sqrt(94)'])(
  'the lattice of %s shows an empty box before the next minimum',
  (text) => {
    const field = fieldOf(text);
    const { cycles } = computeClassGroup(field);
    for (let position = 0; position < 10; position++) {
      const points = latticeNear(field, cycles.ideal({ cycle: 0, position }));
      const [here, next] = cycles.entries(0, position, 2);
      const first = points.find(({ role, conjugate }) => role !== 'current' && conjugate < 1);
      expect(first.role).toBe('next');
      expect(Math.log(first.value)).toBeCloseTo(next.distance - here.distance, 8);
      expect(points.filter(({ role }) => role === 'current')).toHaveLength(1);
    }
  },
);

test.each(['199109', 'sqrt(1000000007)'])(
  'a jump in %s lands on the walked ideal, also many turns on or back',
  (text) => {
    const field = fieldOf(text);
    const { cycles, regulator } = computeClassGroup(field);
    for (const target of [0, 3, 1234, 10 ** 7, -1, -5, -1234, -(10 ** 7)]) {
      const [landing, next] = jump(geometryOf(field), BigInt(target) << LOG_BITS, 2);
      const [distance, beyond] = [landing, next].map((at) => Number(at.distance) / 2 ** Number(LOG_BITS));
      expect(distance <= target && target < beyond).toBe(true);
      expect(cycles.entries(0, cycles.locate(landing.ideal).position, 1)[0].distance).toBeCloseTo(
        ((distance % regulator) + regulator) % regulator,
        5,
      );
    }
  },
);

// The regulators are PARI's.
test.each([
  ['10^9+7', 805597376.50101],
  ['10^12+39', 81712485637.8366],
  ['x^4+x+1', 0.33737780357],
  ['x^4+x^3+x^2+x+1', 0.96242365012],
  ['x^4+13x+101', 392.3118632493],
])('a jump by R in %s comes back to the ring of integers', (text, regulator) => {
  const field = fieldOf(text);
  const [landing] = jump(
    geometryOf(field),
    BigInt(Math.round((regulator + 2e-4) * 2 ** 20)) << (LOG_BITS - 20n),
    1,
  );
  expect(landing.ideal).toEqual(unitIdeal(field));
  expect(Number(landing.distance) / 2 ** Number(LOG_BITS) / regulator).toBeCloseTo(1, 9);
});

test('the bounds of the L-series hold PARI’s hR, by either estimate of the tail', () => {
  for (const { m, h, regulator } of pureCubicTable()) {
    const field = fieldOf(m);
    const splitting = cubicSplitting(field);
    const product = h * regulator;
    for (const pure of [true, false]) {
      const all = [...productBounds(field.discriminant, splitting, pure, () => {})];
      expect(all.filter(({ low, high }) => !(0 < low && low <= product && product <= high))).toEqual([]);
      const { low, high, likely } = all.at(-1);
      expect(high).toBeLessThan(2 * low);
      // The truth is near the estimate, which a wrong coefficient would spoil long before the bounds failed.
      if (!pure) expect(Math.abs(likely / product - 1)).toBeLessThan(0.03);
    }
  }
  expect(exponentialIntegral(1)).toBeCloseTo(0.21938393439552, 12);
  expect(exponentialIntegral(20)).toBeCloseTo(9.8355e-11, 7);
});

// The products are PARI's.
test.each([
  ['1000037', 1348743.467],
  ['1234567', 579690.207],
  ['x^3+3001*x+7', 41315.516],
  ['x^3+700*x+30011', 24915.785],
])('in %s the first bounds leave the large primes out, and hold hR', (text, product) => {
  const field = fieldOf(text);
  const splitting = cubicSplitting(field);
  const firstBy = (rule) => productBounds(field.discriminant, rule, rule.isHecke, () => {}).next().value;
  const { examined, terms, low, high, likely } = firstBy(splitting);
  expect(examined).toBeLessThan(terms / 4);
  expect([low < product, product < high]).toEqual([true, true]);
  expect(Math.abs(likely / product - 1)).toBeLessThan(0.03);

  // However the primes that were left out may split, the series stays within those bounds.
  for (const extreme of [2, -1]) {
    const traceAt = (p) =>
      p <= examined || (splitting.isHecke && p % 3 === 2) ? splitting(p).trace : extreme;
    const traces = (primes) => Int8Array.from(primes, traceAt);
    const series = productBounds(
      field.discriminant,
      Object.assign((p) => splitting(p), splitting, { traces }),
      splitting.isHecke,
      () => {},
    );
    series.next();
    const whole = series.next().value;
    expect(whole).toMatchObject({ terms, examined: terms });
    expect([low <= whole.low * (1 + 1e-9), whole.high <= high * (1 + 1e-9)]).toEqual([true, true]);
    // One of the two is all but reached, so the allowance is no idle one.
    expect(Math.min(whole.low - low, high - whole.high) / product).toBeLessThan(0.02);
  }
});

test.each(['1000037', '28', '100000007^2', 'x^3-x^2-2x-8', '7x^3+1000x^2+50000x+11'])(
  'splitting in doubles agrees with prime ideals in %s',
  (text) => {
    const field = fieldOf(text);
    const splitting = cubicSplitting(field);
    const large = [1.79e8, 1.81e8, 3e10].flatMap((start) =>
      Array.from({ length: 600 }, (_, i) => start + i).filter((n) => isPrime(BigInt(n))),
    );
    for (const p of [...primesUpTo(300), ...large]) {
      expect([p, splitting(p).trace]).toEqual([
        p,
        primesAbove(field, BigInt(p)).filter(({ degree }) => degree === 1).length - 1,
      ]);
    }
  },
);
