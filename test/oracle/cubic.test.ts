import { expect, test } from 'vitest';
import { polynomialDiscriminant } from '../../src/arithmetic/polynomial';
import { complexCubicClasses } from '../../src/classgroup/by-cycles/complex-cubic';
import { classOrder } from '../../src/classgroup/class-group';
import { computeClassGroup } from '../../src/classgroup/methods';
import { buildField } from '../../src/field/build-field';
import { multiplyIdeals } from '../../src/field/ideal';
import { primesAbove } from '../../src/field/prime-ideals';
import { writeElement } from '../../src/objects/naming';
import { elementGp } from '../../src/output/notation';
import { fieldOf, range } from '../support/fields';
import { gp, MORE_STACK } from '../support/gp';
import { gpPolynomial, irreducibles, seededIntegers } from '../support/polynomials';

const notCube = (m) => Math.round(Math.cbrt(Number(m))) ** 3 !== Number(m);

function expectAgreement(fields, compute, certify) {
  const script = fields.map(
    (field) =>
      `b=bnfinit(${gpPolynomial(field.polynomial)},1);${certify ? 'if(!bnfcertify(b),error());' : ''}print([b.disc,b.cyc,b.reg]);`,
  );
  const lines = gp([MORE_STACK, ...script].join('\n'));
  expect(lines).toHaveLength(fields.length);
  fields.forEach((field, i) => {
    const [discriminant, invariants, regulator] = JSON.parse(lines[i]);
    const found = compute(field);
    expect([field.pure.m, Number(field.discriminant), found.invariants.map(Number)]).toEqual([
      field.pure.m,
      discriminant,
      invariants,
    ]);
    expect(found.regulator / regulator).toBeCloseTo(1, 11);
  });
}

test('pure cubic fields beyond the fixtures, walked, against bnfcertify', () => {
  const random = seededIntegers(11);
  const fields = range(1, 300)
    .map(() => random(-60000, 60000))
    .filter(notCube)
    .map(fieldOf);
  expectAgreement(fields, (field) => computeClassGroup(field, 'cycles'), true);
});

test('large pure cubic fields by giant steps, with k³ ± r among them', () => {
  const random = seededIntegers(12);
  const radicands = [
    ...range(1, 150).map(() => random(1e5, 2e7)),
    ...range(40, 119).map((k) => k ** 3 + [1, -1, 3, k][k % 4]),
    100000007,
    464 ** 3 + 1,
  ];
  function byGiantSteps(field) {
    const { search } = complexCubicClasses(field, 0, () => {});
    return { invariants: search.group.structure.invariants, regulator: search.regulator };
  }
  expectAgreement(radicands.filter(notCube).map(fieldOf), byGiantSteps, false);
});

test('500 complex cubics: class group, regulator, unit, and the order and generator of ideals', () => {
  const random = seededIntegers(13);
  const polynomials = irreducibles(500, (attempt) => {
    const size = [6, 40, 200][attempt % 3];
    const f = [
      random(-size, size),
      random(-size, size),
      random(-size / 2, size / 2),
      attempt % 4 ? 1n : random(2, 9),
    ];
    return polynomialDiscriminant(f) < 0n && f;
  });
  let [principal, other] = [0, 0];
  const expected = [];
  const script = polynomials.map((coefficients) => {
    const field = buildField({ kind: 'polynomial', coefficients });
    const group = computeClassGroup(field, 'cycles');
    const write = (element) => `subst(${elementGp(writeElement(field, element))},x,r)`;
    const primes = [2n, 3n, 5n, 7n].flatMap((p) => primesAbove(field, p).map(({ ideal }) => ideal));
    const ideals = [
      ...primes.slice(0, 3),
      multiplyIdeals(field, primes[0], primes.at(-1)),
      ...group.generators,
    ];
    const checks = ideals.map((ideal) => {
      const generator = group.generatorOf(ideal);
      if (generator) principal++;
      else other++;
      const hnf = `idealadd(b,idealadd(b,${write(ideal[0])},${write(ideal[1])}),${write(ideal[2])})`;
      return `[charorder(b,bnfisprincipal(b,${hnf},0)~),${generator ? `idealhnf(b,${write(generator.expand())})==${hnf}` : 0}]`;
    });
    const orders = ideals.map((ideal) => Number(classOrder(group.invariants, group.classOf(ideal))));
    expected.push({
      head: [group.invariants.map(Number), 1, orders.map((order) => [order, order === 1 ? 1 : 0])],
      regulator: group.regulator,
    });
    const unit = write(group.fundamentalUnits[0].expand());
    return `[T,r]=polredbest(${gpPolynomial(field.polynomial)},1);b=bnfinit(T,1);if(!bnfcertify(b),error());print([b.reg,b.cyc,abs(bnfisunit(b,${unit})[1]),[${checks}]]);`;
  });
  const lines = gp([MORE_STACK, ...script].join('\n'));
  expect(lines).toHaveLength(500);
  lines.forEach((line, i) => {
    const [regulator, ...head] = JSON.parse(line);
    expect([polynomials[i], expected[i].head]).toEqual([polynomials[i], head]);
    expect(expected[i].regulator / regulator).toBeCloseTo(1, 11);
  });
  expect(Math.min(principal, other)).toBeGreaterThan(400);
});
