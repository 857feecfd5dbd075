import { expect, test } from 'vitest';
import { cycleRequests } from '../../src/answers/cycles/requests';
import { idealRequests } from '../../src/answers/ideals/requests';
import { field as fieldOf } from '../../src/index';
import { classAt } from '../../src/output/class-layout';
import { range } from '../support/fields';

const quiet = () => {};

test.each(['182', '47', 'sqrt(79)', 'sqrt(1155)', 'disc(1620)', 'Z[cbrt(28)]', 'x^4+41'])(
  'in %s, classes and distances add, and a ring turns as a whole',
  (text) => {
    const field = { text };
    const { classGroup, classNumber, regulator } = fieldOf(text);
    const classes = range(0, Number(classNumber) - 1);
    const offCircle = (x) => Math.abs(x - regulator * Math.round(x / regulator));
    const last = cycleRequests.rings({ field, classes, limit: 9 }, quiet).at(-1).summary;
    const multiplier = { cycle: last.cycle, position: last.size - 1 };
    const rings = cycleRequests.rings({ field, classes, limit: 9, multiplier }, quiet);
    expect(rings.map(({ summary }) => summary.index)).toEqual(classes);
    expect(rings.map(({ move }) => move.index).sort((a, b) => a - b)).toEqual(classes);
    for (const { summary, move } of rings) {
      expect(move.class.map(Number)).toEqual(
        classGroup.map((d, i) => (+summary.class[i] + +last.class[i]) % +d),
      );
      for (const position of range(0, Math.min(summary.size, 4) - 1)) {
        const answer = cycleRequests.ringProduct(
          { field, multiplier, chosen: { cycle: summary.cycle, position } },
          quiet,
        );
        const { multiplier: left, chosen: right, product, offset, reduction, turns } = answer;
        expect(product.class).toEqual(move.class);
        expect(left.distance + right.distance + offset + reduction - turns * regulator).toBeCloseTo(
          product.distance,
          8,
        );
        expect(offCircle(right.distance + move.turn + reduction - product.distance)).toBeLessThan(1e-8);
        if (summary.cycle === 0) expect(offset).toBe(0);
      }
    }
  },
);

test('the calculator’s product opens on the rings with the same reduced ideal', () => {
  const field = { text: '7' };
  const { operands, report } = idealRequests.ideal(
    { field, text: '2, 1+x', operation: 'product', operand: '3, 2+x' },
    quiet,
  );
  const { product } = cycleRequests.ringProduct(
    { field, multiplier: operands[0], chosen: operands[1] },
    quiet,
  );
  expect(product.ideal).toEqual(report.reduction.ideal);
});

test('among too many classes to tabulate, a ring is still found by its exponents', () => {
  const field = { text: '100^3+1', method: 'cycles' };
  const { classGroup, classNumber } = fieldOf(field.text, { method: 'cycles' });
  expect(Number(classNumber)).toBeGreaterThan(50_000);
  const classes = [0, 1, 777, classNumber - 1];
  expect(
    cycleRequests.rings({ field, classes, limit: 9 }, quiet).map(({ summary }) => summary.class.map(Number)),
  ).toEqual(classes.map((index) => classAt(classGroup.map(Number), index)));
});
