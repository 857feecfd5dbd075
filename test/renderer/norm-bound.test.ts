import { expect, test } from 'vitest';
import { normFigure } from '../../renderer/views/norm-sequence/figures';

test('the bound of the norm sequence is not given the name of the textbooks’ smaller one', () => {
  const { series } = normFigure('', { positions: [0], norms: [1], sampled: false }, 1, 17.78, null);
  expect(series.find(({ y }) => y[0] === 17.78).name).toBe('bound for a minimum');
});
