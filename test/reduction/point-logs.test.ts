import { expect, test } from 'vitest';
import { DoubleDouble, PAIR_BITS, pairOf } from '../../src/arithmetic/double-double';
import { fixedLog } from '../../src/arithmetic/fixed-point';
import { abs, bitLength } from '../../src/arithmetic/integers';
import { computeClassGroup } from '../../src/classgroup/methods';
import { Frame } from '../../src/reduction/general/frame';
import { smallUnit } from '../../src/reduction/general/small-unit';
import { fieldOf, range } from '../support/fields';
import { seededIntegers } from '../support/polynomials';

const random = seededIntegers(5);

test('a logarithm in two doubles is within its bound', () => {
  const value = new DoubleDouble();
  const nearPowers = range(-3, 3).map((k) => (1n << 100n) + BigInt(k));
  for (const x of [
    ...nearPowers,
    ...range(1, 3000).map(() => (random(1, 2 ** 50) << 50n) + random(0, 2 ** 50)),
  ]) {
    const scale = 100 + Number(random(-250, 250) >> random(0, 8));
    value.set(...pairOf(x, scale));
    value.takeLog();
    const error = abs(value.toFixed(120) - fixedLog(x, scale, 120));
    expect(Number(error)).toBeLessThan(2 ** 20 * (2 + Math.abs(value.high)));
  }
});

test.each(['x^3-x^2-50x+7', 'x^4+30x^2+117x+4001', 'x^5-997', 'x^6+147', 'x^8-17'])(
  'the quick logarithms in the field of %s are within the error that they claim, also where a value cancels',
  (text) => {
    const frame = new Frame(fieldOf(text));
    for (let trial = 0; trial < 300; trial++) {
      const point = frame.rows.map(() => Number(random(1, 2 ** (trial % 30)) * (2n * random(0, 1) - 1n)));
      if (trial % 2 === 0) point[0] -= Math.round(frame.value(point, 0) / frame.vectors[0]);
      const { values, error } = frame.logs(point, PAIR_BITS);
      frame.embeddings.logs(frame.element(point), PAIR_BITS + 16).forEach((log, i) => {
        expect(abs(log - (values[i] << 16n))).toBeLessThan(error << 16n);
      });
    }
  },
);

test('a small unit is found from its logarithms, and nothing is from half of them', () => {
  const field = fieldOf('x^5-11');
  const frame = new Frame(field);
  for (const unit of computeClassGroup(field).fundamentalUnits) {
    expect(smallUnit(frame, unit.logs).map(abs)).toEqual(unit.expand().map(abs));
    expect(
      smallUnit(
        frame,
        unit.logs.map((log) => log / 2),
      ),
    ).toBeNull();
  }
});

test('the length in bits is right beside every power of 2', () => {
  for (const k of range(1, 1100))
    for (const n of [(1n << BigInt(k)) - 1n, 1n << BigInt(k), 3n << BigInt(k)])
      expect(bitLength(-n)).toBe(n.toString(2).length);
});
