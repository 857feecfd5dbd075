// Lists of ideals and facts about elements against GP.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { element, ideals } from '../../src/index';
import { gp } from '../support/gp';

const POLYNOMIALS = ['x^2+105', 'x^2-79', 'x^3-182', 'x^3-x^2-2*x-8', 'x^3-100*x-1', 'x^4+41', 'x^4-17'];

test.each(POLYNOMIALS)('%s has GP’s ideals of each norm, with classes of the same orders', (polynomial) => {
  const expected = gp(`K = bnfinit(${polynomial}, 1); L = ideallist(K, 100);
    order(I) = my(e = bnfisprincipal(K, I, 0)); lcm(concat(1, [K.cyc[i] / gcd(K.cyc[i], e[i]) | i <- [1..#e]]));
    for(n = 1, 100, print(vecsort(apply(order, L[n]))))
    print(vecsum([#idealprimedec(K, p) | p <- primes([2, 500])]))`);
  for (let norm = 1; norm <= 100; norm++) {
    const orders = ideals(polynomial, { norm }).ideals.map(({ classOrder }) => Number(classOrder));
    expect(
      orders.sort((a, b) => a - b),
      `norm ${norm}`,
    ).toEqual(JSON.parse(expected[norm - 1]));
  }
  expect(ideals(polynomial, { primes: 500 }).ideals).toHaveLength(Number(expected[100]));
});

test.each(POLYNOMIALS)(
  'seeded elements of %s have GP’s norm, trace, minimal polynomial and inverse',
  (polynomial) => {
    const coefficient = fc.oneof(fc.constant(0), fc.integer({ min: -50, max: 50 }));
    const texts = fc
      .sample(
        fc.tuple(fc.integer({ min: 1, max: 9 }), coefficient, coefficient, fc.integer({ min: 1, max: 6 })),
        { seed: 1, numRuns: 50 },
      )
      .map(([a, b, c, d]) => `(${a} + (${b})*x + (${c})*x^2)/${d}`);
    const checks = texts.map((text) => {
      const { norm, trace, minimalPolynomial, inverse } = element(polynomial, text);
      return `a = Mod(${text}, ${polynomial}); m = minpoly(a);
      print([norm(a), trace(a), m / content(m), lift(1 / a)] == [${norm}, ${trace}, ${minimalPolynomial}, ${inverse}])`;
    });
    expect(gp(checks.join('\n'))).toEqual(texts.map(() => '1'));
  },
);
