import { expect, test } from 'vitest';
import { isSquare } from '../../src/arithmetic/integers';
import { sievedClassGroup } from '../../src/classgroup/by-sieve';
import { bareFigures, computeClassGroup } from '../../src/classgroup/methods';
import { narrowClassGroup } from '../../src/classgroup/narrow-class-group';
import { orderOfDiscriminant } from '../../src/field/quadratic-field';
import { QuadraticGeometry } from '../../src/reduction/quadratic/quadratic-geometry';
import { discriminantShapes } from '../support/discriminants';
import { range } from '../support/fields';
import { gp, MORE_STACK } from '../support/gp';
import { rounds } from '../support/soak';

const SHAPES = Object.keys(discriminantShapes(1));

function expectAgreement(discriminants, compute, proof) {
  const lines = gp(
    `${MORE_STACK}\nforeach([${discriminants}],D,q=quadclassunit(D);print(strjoin(q.cyc,","),";",q.reg))`,
  );
  expect(lines.length).toBe(discriminants.length);
  discriminants.forEach((D, i) => {
    const group = compute(orderOfDiscriminant(D));
    const [invariants, regulator] = lines[i].split(';');
    expect(`${D} ${group.invariants} ${group.proof}`).toBe(`${D} ${invariants} ${proof}`);
    expect(group.regulator / Number(regulator.replace(' E', 'e')), String(D)).toBeCloseTo(1, 10);
  });
}

const between = (from, to) =>
  range(from, to)
    .map(BigInt)
    .filter((D) => (D & 3n) < 2n && !isSquare(D));
const seeded = (shape, digits, count) => {
  const next = discriminantShapes(digits[0])[shape];
  return range(...digits).flatMap((size) => range(1, count).map(() => next(size)));
};

test('counting: every discriminant up to 60,000 in size, and the last before 10¹⁵', () =>
  expectAgreement(
    [...between(-60000, 60000), ...between(1e15 - 200, 1e15), ...between(-1e15, -1e15 + 200)],
    bareFigures,
    'proved',
  ));

test.each(SHAPES)('counting: %s, with 5 to 15 digits', (shape) =>
  expectAgreement(seeded(shape, [5, 15], 100), bareFigures, 'proved'),
);

test.each(SHAPES)('sieving: %s, with 12 to 24 digits', (shape) =>
  expectAgreement(seeded(shape, [12, 24], rounds(5, 30)), (order) => sievedClassGroup(order), 'grh'),
);

test.each(SHAPES)('sieving: %s, with 25 to 34 digits', (shape) =>
  expectAgreement(seeded(shape, [25, 34], 1), (order) => sievedClassGroup(order), 'grh'),
);

// Past this size, `bnfinit` takes minutes on some fields with a small regulator.
test('narrow class groups of real fields with up to 19 digits', () => {
  const orders = ['any', 'many genera', 'small regulator']
    .flatMap((shape) => seeded(shape, [13, 19], 11))
    .map(orderOfDiscriminant)
    .filter(({ quadratic }) => quadratic.d > 0n && quadratic.conductor === 1n);
  expect(orders.length).toBeGreaterThan(80);
  const lines = gp(
    `${MORE_STACK}\nforeach([${orders.map((order) => order.discriminant)}],D,print(bnfnarrow(bnfinit(quadpoly(D),1))[2]))`,
  );
  expect(orders.map((order) => `[${narrowClassGroup(order, computeClassGroup(order)).join(', ')}]`)).toEqual(
    lines,
  );
});

test('in imaginary orders, the exponents of a class rebuild its form from the generators', () => {
  const checks = SHAPES.flatMap((shape) => seeded(shape, [14, 30], 2))
    .filter((D) => D < 0n)
    .map((D) => {
      const order = orderOfDiscriminant(D);
      const [group, geometry] = [computeClassGroup(order), new QuadraticGeometry(order)];
      const [a, b] = gp(
        `p=10^6;until(kronecker(${D},p)==1,p=nextprime(p+1));f=Vec(qfbpow(qfbprimeform(${D},p),12345));print(f[1]);print(f[2])`,
      ).map(BigInt);
      const ideal = geometry.idealOf(a, b);
      const form = (of) => `Qfb(${geometry.formOf(of)})`;
      const powers = group.classOf(ideal).map((exponent, i) => `${form(group.generators[i])}^${exponent}`);
      return `print(qfbred(${powers.join('*')})==qfbred(${form(ideal)}))`;
    });
  expect(gp(checks.join('\n'))).toEqual(checks.map(() => '1'));
});
