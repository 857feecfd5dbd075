import { expect, test } from 'vitest';
import { abs, bitLength, ratio } from '../../src/arithmetic/integers';
import { combine, identity } from '../../src/arithmetic/matrix';
import { realRootCount } from '../../src/arithmetic/polynomial';
import { computeClassGroup } from '../../src/classgroup/methods';
import { buildField } from '../../src/field/build-field';
import { reversed, translated } from '../../src/field/cubic-forms/cubic-form';
import { CubicFrame } from '../../src/reduction/complex-cubic/cubic-frame';
import { CubicGeometry } from '../../src/reduction/complex-cubic/cubic-geometry';
import { fieldOf } from '../support/fields';
import { irreducibles, seededIntegers } from '../support/polynomials';

const random = seededIntegers(5);
const fieldWith = (coefficients) => buildField({ kind: 'polynomial', coefficients });

/** The same field by a polynomial whose coefficients are just short of 100 digits. */
function disguised(form, step) {
  for (;;) {
    const next = reversed(translated(form, step()));
    if (next.some((c) => abs(c) >= 10n ** 100n)) return form;
    form = next;
  }
}

/** Checks the frame's doubles against the embedding in fixed point. */
function expectSound(field) {
  const frame = new CubicFrame(field);
  expect(frame.toOrder.map((row) => combine(row, frame.fromOrder))).toEqual(identity(3));
  const largest = frame.toOrder.flat().reduce((all, x) => all | abs(x), 0n);
  const { rows, bits } = new CubicGeometry(field).embeddingFor(largest << 100n);
  const images = frame.toOrder.slice(1).map((element) => combine(element, rows));
  // Either complex embedding will do, if both elements use the same.
  const side = images[0][2] > 0n === frame.eta1 > 0 ? 1n : -1n;
  const errorOf = (double, exact) =>
    Math.abs(ratio((BigInt(double * 2 ** 200) << BigInt(bits - 200)) - exact, 1n << BigInt(bits))) * 2 ** 53;
  images.forEach(([value, re, im], k) => {
    const [xi, eta, real, size] = ['xi', 'eta', 're', 'size'].map((name) => frame[name + (k + 1)]);
    expect(errorOf(xi, value - re)).toBeLessThan(5 * Math.abs(xi));
    expect(errorOf(eta, side * im)).toBeLessThan(Math.min(24 * Math.abs(eta), 8 * size));
    expect(errorOf(real, re)).toBeLessThan(2 * size);
    expect(Math.abs(real)).toBeLessThan(0.501);
  });
  const { xi1, xi2, eta1, eta2 } = frame;
  expect(Math.abs(xi1 * xi2 + eta1 * eta2)).toBeLessThan(0.501 * (xi1 * xi1 + eta1 * eta1));
  expect(frame.yXi * xi1 + frame.yEta * eta1).toBeCloseTo(1, 13);
  expect(frame.zXi * xi2 + frame.zEta * eta2).toBeCloseTo(1, 13);
}

test.each([3, 30, 30000])('the frame keeps its error bounds, for coefficients up to %i', (height) => {
  const polynomials = irreducibles(150, () => {
    const f = [random(-height, height), random(-height, height), random(-height, height), random(1, height)];
    return realRootCount(f) === 1 ? f : null;
  });
  for (const f of polynomials) expectSound(fieldWith(f));
});

test.each(['2', '10', '1000037', '1999999973', '44711^2', 'Z[cbrt(10)]', 'x^3+1000000x+1', 'x^3-50000x^2-1'])(
  'the frame of %s keeps its error bounds',
  (text) => expectSound(fieldOf(text)),
);

test.each([
  ['small', () => random(1, 3)],
  ['large', () => random(1, 1e6) ** 5n],
])('a polynomial of nearly 100 digits, disguised in %s steps, has its field’s frame and group', (_, step) => {
  const coefficients = disguised([-182n, 0n, 0n, 1n], step);
  expect(Math.max(...coefficients.map(bitLength))).toBeGreaterThan(250);
  const field = fieldWith(coefficients);
  expectSound(field);
  expect(computeClassGroup(field).invariants).toEqual([3n, 3n, 3n]);
});
