// Large requests end in an answer or in one line, and never in a crash.
import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { cf, ideals, solve } from '../../src/index';
import { builtCommand } from '../support/built-command';

const { main, run } = builtCommand();

test.each([
  [['ideals', 'sqrt(-23)', '--norm', '2^3000'], '3,001 ideals'],
  [['ideals', 'sqrt(-23)', '--norm', '6^600'], 'More than 5,000 ideals'],
  [['norm', '7', '2^3000'], '1,501 ideals'],
  [['solve', 'N(x)=2^3000', '--field', 'sqrt(-23)'], '3,001 ideals'],
  [['solve', 'x^3-2y^3=10^999'], '500 ideals'],
  [['jump', '7', '5', '--terms', '1000000'], '20,000 ideals at most'],
  [['cf', 'sqrt(10^999+7)'], 'give a number of terms'],
  [['pell', '10^999+7'], 'The unit is too large'],
])('%j is refused in a line', async (words, cause) => {
  const { code, stderr } = await run(...words);
  expect([code, stderr.trim().split('\n').length]).toEqual([2, 1]);
  expect(stderr).toContain(cause);
});

test('a high power is no obstacle where few ideals have that norm', () => {
  expect(ideals(2, { norm: '2^3000' }).ideals).toHaveLength(1);
  expect(solve('x^3-2y^3=2^3000').solutions[0]).toEqual([String(2n ** 1000n), '0']);
});

test('the first terms of a period that is out of reach', () => {
  const { preperiod, period, periodLongerThan } = cf('sqrt(10^400+7)', { terms: 5 });
  expect(preperiod).toEqual([10n ** 200n, (2n * 10n ** 200n) / 7n, 1, 1, 2].map(String));
  expect([period, periodLongerThan > 1e5]).toEqual([[], true]);
});

test('a long sequence is streamed', () => {
  const words = ['sequence', '7', '--terms', '1000000', '--no-minima', '--format', 'csv'];
  const { stdout } = spawnSync(process.execPath, ['--max-old-space-size=48', main, ...words], {
    maxBuffer: 1e8,
  });
  expect(String(stdout.subarray(-200))).toMatch(/^999999,6,/m);
});
