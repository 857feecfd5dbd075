import fc from 'fast-check';
import { expect, test } from 'vitest';
import { complexRoots } from '../../src/arithmetic/complex-roots';
import { fixedLog } from '../../src/arithmetic/fixed-point';
import { abs, integerRoot, mod } from '../../src/arithmetic/integers';
import { kernelModPrime } from '../../src/arithmetic/kernel-mod';
import { lllTransform } from '../../src/arithmetic/lll';
import { combine, determinant, dot, multiplyMatrices } from '../../src/arithmetic/matrix';
import { evaluate, integerRoots, polynomialDiscriminant } from '../../src/arithmetic/polynomial';
import { rootsModPrime } from '../../src/arithmetic/polynomial-mod';
import { smallRootCount, smallRoots } from '../../src/arithmetic/small-roots';

const check = (...parts) => fc.assert(fc.property(...parts), { seed: 4, numRuns: 200 });
const integer = (size) => fc.bigInt({ min: -size, max: size });
const list = (item, minLength, maxLength = minLength) => fc.array(item, { minLength, maxLength });
const withRoots = (roots) =>
  roots.reduce((f, root) => [0n, ...f].map((c, i) => c - root * (f[i] ?? 0n)), [1n]);
const sorted = (values) => [...new Set(values)].sort((a, b) => (a < b ? -1 : 1));

test('integer roots and the discriminant are those of the roots that were multiplied out', () => {
  check(list(fc.oneof(integer(3n), integer(10n ** 30n)), 2, 8), (roots) => {
    expect(integerRoots(withRoots(roots))).toEqual(sorted(roots));
    const squares = roots.flatMap((a, i) => roots.slice(0, i).map((b) => (a - b) ** 2n));
    expect(polynomialDiscriminant(withRoots(roots))).toBe(squares.reduce((a, b) => a * b));
    const tripled = withRoots(roots).map((c) => 3n * c);
    expect(polynomialDiscriminant(tripled)).toBe(
      squares.reduce((a, b) => a * b, 9n ** BigInt(roots.length - 1)),
    );
  });
});

test('roots modulo a prime, in integers and in doubles, are those that a search finds', () => {
  check(list(integer(10n ** 6n), 2, 4), fc.constantFrom(2, 3, 7, 53, 67, 101, 257), (low, p) => {
    const [f, modulus] = [[...low, 1n], BigInt(p)];
    const expected = Array.from({ length: p }, (_, x) => x).filter(
      (x) => evaluate(f, BigInt(x)) % modulus === 0n,
    );
    const residues = f.map((c) => Number(mod(c, modulus)));
    expect(rootsModPrime(f, modulus).map(Number)).toEqual(expected);
    expect(sorted(smallRoots(residues, p))).toEqual(expected);
    expect(smallRootCount(residues, p)).toBe(expected.length);
  });
});

test('doubles stay exact at the largest prime below 2²⁵', () => {
  const p = 33554393n;
  check(list(fc.bigInt({ min: 0n, max: p - 1n }), 2, 4), (roots) => {
    const residues = withRoots(roots).map((c) => Number(mod(c, p)));
    expect(sorted(smallRoots(residues, Number(p))).map(BigInt)).toEqual(sorted(roots));
  });
});

test('the kernel modulo 3 has as many vectors as a search finds', () => {
  check(list(list(integer(4n), 2), 3), (rows) => {
    const vanishes = (v) => combine(v, rows).every((x) => x % 3n === 0n);
    const all = Array.from({ length: 27 }, (_, k) => [1n, 3n, 9n].map((place) => (BigInt(k) / place) % 3n));
    const kernel = kernelModPrime(rows, 3n);
    expect(kernel.every(vanishes)).toBe(true);
    expect(3 ** kernel.length).toBe(all.filter(vanishes).length);
  });
});

test('LLL keeps the lattice and makes its basis nearly orthogonal', () => {
  check(list(fc.bigInt({ min: 0n, max: 10n ** 40n }), 3), (column) => {
    const rows = [
      [10n ** 40n, 0n, 0n, 0n],
      ...column.map((x, i) => [x, ...[0, 1, 2].map((j) => (i === j ? 1n : 0n))]),
    ];
    const transform = lllTransform(rows);
    expect(abs(determinant(transform))).toBe(1n);
    const squares = multiplyMatrices(transform, rows).reduce((total, row) => total * dot(row, row), 1n);
    expect(squares).toBeLessThan(7n * determinant(rows) ** 2n);
  });
});

test('logarithms are right to the last bits', () => {
  // ln 10 to 60 places, from PARI/GP.
  const expected = 2302585092994045684017991454684364207601101488628772976033327n;
  expect((fixedLog(10n, 0, 256) * 10n ** 60n) >> 256n).toBe(expected);
  const positive = fc.bigInt({ min: 1n, max: 10n ** 200n });
  check(positive, positive, fc.constantFrom(100, 700), (a, b, bits) => {
    expect(abs(fixedLog(a * b, 90, bits) - fixedLog(a, 90, bits) - fixedLog(b, 0, bits))).toBeLessThan(6n);
  });
});

test('roots that agree in their first 40 digits are told apart and refined', () => {
  const centre = 10n ** 40n;
  const f = withRoots([centre, centre, centre]).map((c, i) => (i === 0 ? c - 2n : c));
  const roots = complexRoots(f);
  for (const bits of [64, 9000]) {
    const [[real]] = roots(bits).filter(([, im]) => abs(im) <= 2n);
    expect(abs(real - (centre << BigInt(bits)) - integerRoot(2n << BigInt(3 * bits), 3))).toBeLessThanOrEqual(
      2n,
    );
  }
});
