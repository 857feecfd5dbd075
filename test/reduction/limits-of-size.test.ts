// Where a BigInt passes 10³⁰⁸ a double is infinite. Nothing may be decided by one.
import { describe, expect, test } from 'vitest';
import { cf, ideal, pell } from '../../src';
import { contains, idealFromGenerators, idealLength, primitivePart } from '../../src/field/ideal';
import { jump, LOG_BITS } from '../../src/reduction/cycles/jump';
import { geometryOf } from '../../src/reduction/geometries';
import { divideByMinimum, latticeIndex, reduceIdeal } from '../../src/reduction/geometry';
import { lengthBounds } from '../../src/reduction/reduced-criterion';
import { fieldOf } from '../support/fields';

const FIELDS = [
  'sqrt(-23)',
  'sqrt(79)',
  '7',
  'x^3-x-1',
  'x^3-4x-1',
  'x^4+1',
  'x^4+x+1',
  'x^4-17',
  'x^4-10x^2+1',
];

describe('ideals at the limit of 1,000 digits', () => {
  test('(10²⁸⁰ + i) in ℚ(ζ₈) is not reduced', () => {
    expect(ideal('x^4+1', '10^280+x^2')).toMatchObject({ primitive: true, reduced: false, principal: true });
  });

  test.each(FIELDS)('%s: a long ideal has a witness, and reduces to one within Minkowski’s bound', (text) => {
    const field = fieldOf(text);
    const geometry = geometryOf(field);
    for (const digits of [15n, 78n, 155n, 280n, 309n, 999n]) {
      for (const place of [1, field.degree - 1]) {
        const generator = field.table.map((_, i) => (i === 0 ? 10n ** digits : i === place ? 1n : 0n));
        const long = primitivePart(idealFromGenerators(field, [generator]));
        expect(contains(long, geometry.witness(long))).toBe(true);
        const reduced = reduceIdeal(geometry, long);
        expect(geometry.witness(reduced)).toBeNull();
        expect(Number(idealLength(reduced))).toBeLessThanOrEqual(lengthBounds(field)[1]);
      }
    }
  });

  test.each(['7', 'sqrt(79)', 'x^3-4x-1', 'x^4+1', 'x^4-17'])(
    '%s: a long principal ideal is principal',
    (text) => {
      expect(ideal(text, '10^400+x')).toMatchObject({ principal: true, reduced: false, classOrder: '1' });
    },
  );
});

describe('fields at the limit of 100 digits', () => {
  // Their discriminants are powers of small primes, so they factor.
  test.each(['x^4+2^329*3', 'x^4+x^2*2^165+3*2^330', 'x^3-2^329*3', 'x^2-3*2^330'])(
    '%s is walked',
    (text) => {
      const field = fieldOf(text);
      const geometry = geometryOf(field);
      const [here, next] = jump(geometry, 1000n << LOG_BITS, 2);
      expect(geometry.witness(here.ideal)).toBeNull();
      expect(divideByMinimum(field, here.ideal, geometry.nextMinimum(here.ideal))).toEqual(next.ideal);
      expect(Number(latticeIndex(next.ideal))).toBeLessThanOrEqual(lengthBounds(field)[1]);
    },
  );

  test('a quartic field whose discriminant is infinite as a double', () => {
    const prime = 10n ** 99n + 289n;
    const field = fieldOf(`x^4+${prime}*2`);
    const geometry = geometryOf(field);
    const landings = jump(geometry, 0n, 4);
    expect(landings.map((landing) => geometry.witness(landing.ideal))).toEqual([null, null, null, null]);
    expect(landings[0].distance < landings[1].distance).toBe(true);
  });
});

test('the tools are exact on numbers that no double holds', () => {
  const n = 10n ** 400n;
  expect(cf(`sqrt(${n * n + 1n})`)).toMatchObject({ preperiod: [`${n}`], period: [`${2n * n}`] });
  expect(pell(n * n - 1n).unit).toEqual([`${n}`, '1']);
});
