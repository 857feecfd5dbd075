import { expect, test } from 'vitest';
import { integerRoot } from '../../src/arithmetic/integers';
import { realRootCount } from '../../src/arithmetic/polynomial';
import { relationClassGroup } from '../../src/classgroup/by-relations';
import { proveRelationClassGroup } from '../../src/classgroup/by-relations/proof';
import { regulatorLowerBound } from '../../src/classgroup/by-relations/regulator-bound';
import { classGroupFigures } from '../../src/classgroup/methods';
import { estimatedDigits } from '../../src/field/compact-element';
import { idealFromGenerators, idealPower, multiplyIdeals } from '../../src/field/ideal';
import { fieldFromPolynomial } from '../../src/field/integral-basis/ring-of-integers';
import { primesAbove } from '../../src/field/prime-ideals';
import { normaliseRadicand, pureCubicField } from '../../src/field/pure-cubic';
import { Frame } from '../../src/reduction/general/frame';
import { gp, MORE_STACK } from '../support/gp';
import { gpPolynomial, irreducibles, nestedRootPolynomial, seededIntegers } from '../support/polynomials';
import { rounds } from '../support/soak';

const random = seededIntegers(1989);
const pick = (list) => list[Number(random(0, list.length - 1))];
const dense = (degree, size, lead = 1n) => [
  ...Array.from({ length: degree }, () => random(-size, size)),
  lead,
];
const totallyReal = (f) => (f[0] !== 0n && realRootCount(f) === f.length - 1 ? f : null);

// PARI prints its figures, and 1 for each of: our units are a basis; our generators have their orders and generate;
// our exponents give the class of the ideal; our generator generates the principal ideal.
const DEFINITIONS = `
check(f, basis, units, generators, ideal, exponents, principal, generator) = {
  my(n = poldegree(f), c = pollead(f), K = bnfinit(subst(f, x, x / c) * c^(n - 1), 1), cyc = K.cyc);
  my(B = Mat([nfalgtobasis(K, subst(b, x, x / c)) | b <- basis]));
  my(product = F -> Mat([[B * e[1]~ | e <- F]~, [e[2] | e <- F]~]), class = I -> bnfisprincipal(K, mathnf(B * I~), 0));
  my(zero = v -> prod(i = 1, #v, v[i] % cyc[i] == 0), G = Mat([class(I) | I <- generators]));
  my(unitBasis = #units == 0 || abs(matdet(Mat([bnfisunit(K, product(u))[1..#units] | u <- units]))) == 1);
  my(generate = #cyc == 0 || (mathnfmodid(G, cyc) == matid(#cyc) && prod(i = 1, #cyc, zero(cyc[i] * G[, i]))));
  my(sameClass = #cyc == 0 || zero(class(ideal) - G * exponents~));
  my(J = mathnf(B * principal~), F = product(generator), norms = [nfeltnorm(K, b) | b <- F[, 1]]);
  my(primes = Set(concat([factor(abs(N))[, 1]~ | N <- concat(norms, [J[1, 1]])])));
  my(generates = prod(i = 1, #primes, vecprod([idealval(K, J, P) == [nfeltval(K, b, P) | b <- F[, 1]] * F[, 2] | P <- idealprimedec(K, primes[i])])));
  printf("%s;%d;%.20f;%s\\n", cyc, K.tu[1], K.reg, [unitBasis, generate, sameClass, generates]);
}`;

const gpIdeal = (ideal) => `[${ideal.join(';')}]`;
const gpProduct = ({ factors }) => `[${factors.map(({ base, exponent }) => `[[${base}],${exponent}]`)}]`;

/** A principal ideal that is not given as one: an ideal times the inverse of its class, or an element's ideal. */
function principalIdeal(field, group, ideal, exponents) {
  const rest = exponents.map((x, i) => (group.invariants[i] - x) % group.invariants[i]);
  if (rest.some((x) => x > 40n)) return idealFromGenerators(field, [dense(field.degree - 1, 1000)]);
  return rest.reduce(
    (total, x, i) => multiplyIdeals(field, total, idealPower(field, group.generators[i], x)),
    ideal,
  );
}

function compareWithPari(fields) {
  const groups = fields.map((field) => relationClassGroup(field));
  const calls = fields.map((field, i) => {
    const group = groups[i];
    const [small, large] = [pick([2n, 3n, 5n]), pick([10007n, 1000003n])].map(
      (p) => pick(primesAbove(field, p)).ideal,
    );
    const ideal = multiplyIdeals(field, small, large);
    const exponents = group.classOf(ideal);
    expect(group.generatorOf(ideal) === null).toBe(exponents.some((x) => x !== 0n));
    const principal = principalIdeal(field, group, ideal, exponents);
    const generator = group.generatorOf(principal);
    if (estimatedDigits(generator) < 500)
      expect(idealFromGenerators(field, [generator.expand()])).toEqual(principal);
    const basis = field.basis.rows.map((row) => `${gpPolynomial(row)}/${field.basis.denominator}`);
    const lists = [basis, group.fundamentalUnits.map(gpProduct), group.generators.map(gpIdeal)].map(
      (list) => `[${list}]`,
    );
    return `check(${gpPolynomial(field.polynomial)},${lists},${gpIdeal(ideal)},[${exponents}],${gpIdeal(principal)},${gpProduct(generator)})`;
  });
  const lines = gp([MORE_STACK, DEFINITIONS, ...calls].join('\n'));
  expect(lines).toHaveLength(fields.length);
  groups.forEach((group, i) => {
    const [invariants, rootsOfUnity, regulator, checks] = lines[i].split(';');
    const name = `${fields[i].polynomial}`;
    expect([`[${group.invariants.join(', ')}]`, `${group.rootsOfUnity}`, '[1, 1, 1, 1]'], name).toEqual([
      invariants,
      rootsOfUnity,
      checks,
    ]);
    expect(group.regulator / Number(regulator), name).toBeCloseTo(1, 12);
  });
  return groups;
}

const realCubics = irreducibles(500, (attempt) =>
  totallyReal(
    [
      () => dense(3, 30),
      () => dense(3, 1000),
      () => [random(1, 10 ** 7), random(-(10 ** 5), 0), random(-9, 9), 1n],
      () => dense(3, 60, random(2, 9)),
      () => ((k) => [-1n, -k - 3n, -k, 1n])(random(-1, 3000)),
    ][attempt % 5](),
  ),
).map(fieldFromPolynomial);

const quartics = [
  // The fields of the 5th, 8th and 12th roots of unity, and the least discriminant of each signature.
  ...[
    [1, 1, 1, 1, 1],
    [1, 0, 0, 0, 1],
    [1, 0, -1, 0, 1],
    [1, 1, -1, -1, 1],
    [-1, 2, 0, -1, 1],
    [1, 1, -3, -1, 1],
  ].map((f) => f.map(BigInt)),
  ...irreducibles(494, (attempt) =>
    [
      () => dense(4, 8),
      () => dense(4, 200),
      () => dense(4, 15, random(2, 6)),
      () => totallyReal([random(1, 40), random(-40, 40), random(-90, -10), random(-3, 3), 1n]),
      () => nestedRootPolynomial(random(-300, 300), random(1, 40), pick([2n, 3n, 5n, 13n, 17n, 79n, -5n])),
      () => nestedRootPolynomial(random(-300, 300), random(1, 40), pick([-1n, -3n])),
      () => [random(1, 60) ** 2n, 0n, random(-200, 200), 0n, 1n],
      () => [random(-5000, 5000), 0n, 0n, 0n, 1n],
    ][attempt % 8](),
  ),
].map(fieldFromPolynomial);

test('500 totally real cubics agree with PARI', () => {
  compareWithPari(realCubics);
});

test('500 quartics of every signature agree with PARI', () => {
  const groups = compareWithPari(quartics);
  expect(new Set(quartics.map(({ signature }) => signature[0]))).toEqual(new Set([0, 2, 4]));
  expect(new Set(groups.map(({ rootsOfUnity }) => rootsOfUnity))).toEqual(new Set([2, 4, 6, 8, 10, 12]));
});

test('90 quadratic fields with up to 24 digits and 100 complex cubics agree with PARI', () => {
  const quadratics = irreducibles(90, (attempt) => [
    random(-(10n ** BigInt(1 + (attempt % 15))), 10n ** BigInt(1 + (attempt % 15))) *
      (attempt % 4 ? 1n : random(1, 10 ** 8)),
    1n,
    1n,
  ]);
  const cubics = irreducibles(100, (attempt) => [
    random(1, 10 ** (1 + (attempt % 9))),
    random(0, 999),
    0n,
    random(1, 2),
  ]);
  compareWithPari([...quadratics, ...cubics].map(fieldFromPolynomial));
});

test('pure cubic fields from 10⁸ to 10¹⁵ agree with PARI', () => {
  const radicands = Array.from({ length: rounds(14, 97) }, (_, i) => {
    const m = random(10n ** BigInt(8 + (i % 7)), 10n ** BigInt(9 + (i % 7)));
    return i % 4 === 0 ? (integerRoot(m, 3) + 1n) ** 3n + pick([1n, -1n]) : m;
  });
  const checkValues = [10n ** 9n + 7n, 10n ** 12n + 39n, 10n ** 15n + 37n];
  compareWithPari([...radicands, ...checkValues].map((m) => pureCubicField(normaliseRadicand(m))));
});

test('every cube-free m up to 5,000 agrees with the walk', () => {
  let compared = 0;
  for (let m = 2n; m <= 5000n; m++) {
    if (integerRoot(m, 3) ** 3n === m || normaliseRadicand(m).m !== m) continue;
    const field = pureCubicField(normaliseRadicand(m));
    const [group, walked] = [relationClassGroup(field), classGroupFigures(field, 'cycles')];
    expect(group.invariants, `${m}`).toEqual(walked.invariants);
    expect(group.regulator / walked.regulator, `${m}`).toBeCloseTo(1, 9);
    compared++;
  }
  expect(compared).toBe(4159);
});

test('every one of these cubics and quartics with |Δ| below 10¹¹ is proved', () => {
  const small = [...realCubics, ...quartics].filter(({ discriminant }) => discriminant ** 2n < 10n ** 22n);
  expect(small.length).toBeGreaterThan(500);
  for (const field of small) {
    const group = proveRelationClassGroup(field, relationClassGroup(field));
    expect(group.proof).toBe('proved');
    expect(regulatorLowerBound(new Frame(field), 1e4, () => {})).toBeLessThanOrEqual(group.regulator);
  }
});
