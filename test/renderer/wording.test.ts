import { expect, test } from 'vitest';
import { unitVectors } from '../../renderer/views/overview/unit-lattice';
import { classFormula, decimal, significant } from '../../renderer/wording';

test('a logarithm never shows more than 12 digits', () => {
  expect(
    [2.4410564704, -1e-9, -0.5582, 81712485637.8366, 430675065646428.2].map((value) => decimal(value)),
  ).toEqual(['2.441056', '0.000000', '−0.558200', '81712485637.8', '4.30675065646 × 10¹⁴']);
});

test('a class is a product of powers of the generators', () => {
  expect([[], ['0'], ['1'], ['12', '0', '1']].map((exponents) => classFormula(exponents).plain)).toEqual([
    '1',
    '1',
    'g',
    'g₁¹²g₃',
  ]);
});

test('the cell of the unit lattice has area √3·R, counting a complex place twice', () => {
  // x⁴ − 2, with the units 1 + α and 1 + α²; PARI/GP gives R = 2.15800131646.
  const alpha = 2 ** 0.25;
  const logs = [
    [1 + alpha, alpha - 1, Math.hypot(1, alpha)],
    [1 + alpha ** 2, 1 + alpha ** 2, alpha ** 2 - 1],
  ].map((sizes) => sizes.map(Math.log));
  const [[a, b], [c, d]] = unitVectors(logs, 2);
  expect(Math.abs(a * d - b * c) / Math.sqrt(3)).toBeCloseTo(2.15800131646, 9);
});

test('a very small coefficient takes a power of ten', () => {
  expect([0.2336241, 5.773473e-11].map(significant)).toEqual(['0.233624', '5.77347 × 10⁻¹¹']);
});
