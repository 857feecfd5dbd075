import { describe, expect, test } from 'vitest';
import { identity, multiplyMatrices } from '../../src/arithmetic/matrix';
import { factorPolynomial } from '../../src/arithmetic/polynomial-factor';
import { commonIndexDivisor } from '../../src/field/common-index-divisor';
import { galoisGroup } from '../../src/field/galois/galois-group';
import { shownBasis } from '../../src/field/ideal';
import { criticalPrimes } from '../../src/field/integral-basis/critical-primes';
import { RootAlgebra } from '../../src/field/integral-basis/root-algebra';
import { roundTwo } from '../../src/field/integral-basis/round-two';
import { orderOnBasis } from '../../src/field/number-field';
import { characteristicPolynomial, primesAbove } from '../../src/field/prime-ideals';
import { polynomialIndex } from '../../src/field/suborders';
import { gp } from '../support/gp';
import { gpPolynomial, irreducibles, nestedRootPolynomial, seededIntegers } from '../support/polynomials';
import { ringOfIntegers } from '../support/fields';

const random = seededIntegers(1955);
const pick = (list) => list[Number(random(0, list.length - 1))];
const smooth = () => 2n ** random(0, 4) * 3n ** random(0, 2) * pick([1n, 1n, 5n, 25n, 7n]);
const dense = (degree, size, lead = 1n) => [
  ...Array.from({ length: degree }, () => random(-size, size)),
  lead,
];

/** Another polynomial for the same field, with a large index. */
function disguised(f) {
  const order = orderOnBasis(f, { rows: identity(f.length - 1), denominator: 1n });
  return characteristicPolynomial(order, dense(f.length - 1, 3).slice(0, -1));
}

const cubics = irreducibles(2000, (attempt) =>
  [
    () => dense(3, 60),
    () => dense(3, 40, random(2, 36)),
    () => dense(3, 1000000),
    () => [random(-40, 40) * smooth(), 0n, random(-60, 60), 1n],
    () => [random(-99, 99) * 4n ** random(1, 3), 0n, 2n * random(-40, 40) + 1n, 1n],
    () => disguised(dense(3, 9)),
    () => ((k) => [-1n, -k - 3n, -k, 1n])(random(-1, 200)),
  ][attempt % 7](),
);

const radicands = [2, 3, 5, 6, 7, 10, 11, 13, 14, 15, 21, 29, 30, 35, 17, 33, -1, -3, -5, -7].map(BigInt);
const nested = (k = 1n) => nestedRootPolynomial(k * random(-200, 200), k * random(1, 60), pick(radicands));
const quartics = irreducibles(2000, (attempt) =>
  [
    () => dense(4, 30),
    () => dense(4, 12, random(2, 12)),
    () => disguised(dense(4, 4)),
    () => nested(),
    () => nested(2n),
    () => nested(pick([2n, 3n, 5n, 6n, 14n, 36n])),
    () => nested(pick([1n, 2n])).reverse(),
    () => disguised(nested(pick([1n, 2n]))),
    () =>
      disguised(
        pick([
          [12n, 8n, 0n, 0n, 1n],
          [1n, random(1, 30), -6n, 0n, 1n].map((c, i, f) => (i === 3 ? -f[1] : c)),
          [random(1, 30) ** 2n, 0n, random(-40, 40), 0n, 1n],
        ]),
      ),
  ][attempt % 9](),
);

// The common index divisor is found in GP as the gcd of the indices of the elements in a box.
const DEFINITIONS = `
lattice(basis, n) = my(m = Mat([Colrev(b, n) | b <- basis]), d = denominator(m)); mathnf(m * d) / d;
group(f) = my(g = polgalois(f)); Str(g[1], if(g[2] > 0, "+", "-"));
common(nf) = my(n = #nf.zk, g = 0); forvec(v = vector(n - 1, i, [-3, 4]), g = gcd(g, sqrtint(poldisc(charpoly(nfbasistoalg(nf, concat(0, v)~))) / nf.disc)); if(g == 1, break)); g;
check(f, basis, primes) = {
  my(n = poldegree(f), c = pollead(f), nf = nfinit(subst(f, x, x / c) * c^(n - 1)), same = 1);
  foreach(primes, entry,
    my(ours = vecsort([[Vec(idealhnf(nf, matconcat([nfalgtobasis(nf, subst(b, x, x / c)) | b <- P[1] * basis~]))), P[2], P[3]] | P <- entry[2]], lex));
    same = same && ours == vecsort([[Vec(idealhnf(nf, P)), P.e, P.f] | P <- idealprimedec(nf, entry[1])], lex));
  print([nf.disc, nf.r1, sqrtint(poldisc(f) / nf.disc), common(nf), lattice(basis, n) == lattice(subst(nf.zk, x, c * x), n), same], group(f));
}`;
const GROUPS = { C3: '3+', S3: '6-', C4: '4-', V4: '4+', D4: '8-', A4: '12+', S4: '24-' };

function compareWithPari(rings) {
  const calls = rings.map(({ field }) => {
    const basis = field.basis.rows.map((row) => `${gpPolynomial(row)}/${field.basis.denominator}`);
    const primes = [
      ...new Set([2n, 3n, 5n, 101n, 10n ** 12n + 39n, ...criticalPrimes(field.polynomial).primes]),
    ].map((p) => {
      const above = primesAbove(field, p).map(
        (P) => `[[${P.ideal.join(';')}],${P.ramification},${P.degree}]`,
      );
      return `[${p},[${above}]]`;
    });
    return `check(${gpPolynomial(field.polynomial)}, [${basis}], [${primes}])`;
  });
  const lines = gp([DEFINITIONS, ...calls].join('\n'));
  expect(lines).toHaveLength(rings.length);
  rings.forEach(({ field }, i) => {
    const figures = [
      field.discriminant,
      field.signature[0],
      polynomialIndex(field),
      commonIndexDivisor(field),
      1,
      1,
    ];
    expect(`[${figures.join(', ')}]${GROUPS[galoisGroup(field)]}`, `${field.polynomial}`).toBe(lines[i]);
  });
}

function compareWithRoundTwo(rings) {
  for (const { field } of rings) {
    const start = new RootAlgebra(field.polynomial).span([]);
    const { rows, denominator } = field.basis;
    expect(roundTwo(field.polynomial, start, criticalPrimes(field.polynomial).primes).basis).toEqual({
      rows: multiplyMatrices(shownBasis(field), rows),
      denominator,
    });
  }
}

const distinct = (values) => [...new Set(values)].sort();

describe('2,000 cubics', () => {
  const rings = cubics.map(ringOfIntegers);
  test('agree with PARI on the ring, its indices, its primes and the Galois group', () =>
    compareWithPari(rings));
  test('get the same basis from Round 2', () => compareWithRoundTwo(rings));

  test('reach every case of Theorem 1, with each of its outcomes', () => {
    const reached = rings.flatMap(({ working }) =>
      working.steps.map((step) => `${step.case}: s-${step.s - step.e}`),
    );
    expect(distinct(reached).join(', ')).toBe(
      '1: s-0, 2: s-1, 2: s-2, 3: s-1, 3: s-2, 4: s-0, 5: s-0, 5: s-1, 6a: s-1, 6b: s-0, 6b: s-1, 6c: s-0, 6c: s-1',
    );
    expect(rings.some(({ working }) => working.steps.some((step) => step.block))).toBe(true);
    expect(distinct(rings.map(({ field }) => galoisGroup(field)))).toEqual(['C3', 'S3']);
  });

  test('satisfy Theorem 2, in both of its cases', () => {
    for (const { field, working } of rings)
      expect(working.inessentialDivisor).toBe(BigInt(commonIndexDivisor(field)));
    const even = rings.filter(({ working }) => working.inessentialDivisor === 2n);
    expect(distinct(even.map(({ working }) => working.steps[0].case))).toEqual(['6b', '6c']);
  });
});

describe('2,000 quartics', () => {
  const rings = quartics.map(ringOfIntegers);
  const dihedral = rings.filter(({ working }) => working.method === 'dihedral');
  test('agree with PARI on the ring, its indices, its primes and the Galois group', () =>
    compareWithPari(rings));
  test('get the same basis from Round 2 as from the lemmas', () => compareWithRoundTwo(dihedral));

  test('reach every line of Lemmas 1, 3, 9 and 12, every kind of odd prime and every group', () => {
    const lines = dihedral.flatMap(({ working }) =>
      working.integers.map(({ lemma, line }) => `${lemma}.${line}`),
    );
    expect(distinct(lines).join(' ')).toBe('1.1 1.2 12.1 12.2 12.3 3.1 3.2 3.3 9.1 9.2 9.3 9.4 9.5 9.6 9.7');
    const primes = dihedral.flatMap(({ working }) =>
      working.steps.map(({ splitting, e }) => `${splitting} ${Math.min(e, 2)}`),
    );
    expect(distinct(primes).join()).toBe('inert 0,ramified 0,ramified 1,split 0,split 1,split 2');
    expect(distinct(rings.map(({ field }) => galoisGroup(field)))).toEqual(['A4', 'C4', 'D4', 'S4', 'V4']);
  });
});

test('1,000 products of polynomials factor as in PARI', () => {
  const shapes = [[1, 1], [1, 2], [2, 2], [1, 3], [4]];
  const written = Array.from({ length: 1000 }, (_, i) =>
    shapes[i % 5].map((degree) => gpPolynomial(dense(degree, i % 2 ? 3 : 10 ** 9, random(1, 4)))).join('*'),
  );
  const lines = gp(
    written
      .map(
        (f) =>
          `f = ${f}; m = factor(f); print(Vecrev(f)); print(concat([vector(m[i, 2], j, Vecrev(m[i, 1])) | i <- [1..#m~]]))`,
      )
      .join('\n'),
  );
  const lists = (line) => line.match(/[-\d][-\d, ]*/g).map((list) => list.split(', ').map(BigInt));
  written.forEach((_, i) => {
    expect(
      factorPolynomial(lists(lines[2 * i])[0])
        .map(String)
        .sort(),
    ).toEqual(
      lists(lines[2 * i + 1])
        .map(String)
        .sort(),
    );
  });
});
