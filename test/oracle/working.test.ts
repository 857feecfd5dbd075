// GP confirms the facts from which the working is written, and pdfLaTeX sets it.
import { expect, test } from 'vitest';
import { requests } from '../../src/answers/requests';
import { openSession } from '../../src/answers/session';
import { eisensteinShift } from '../../src/answers/working/ring-steps';
import { factor } from '../../src/arithmetic/factor';
import { silent } from '../../src/arithmetic/progress';
import { minkowskiBound } from '../../src/classgroup/analytic/minkowski-bound';
import { genusKey, primesByClass } from '../../src/classgroup/working/primes-by-class';
import { solveByHand } from '../../src/classgroup/working/solution';
import { firstGenerator } from '../../src/classgroup/working/splitting';
import { unitIdeal } from '../../src/field/ideal';
import { norm } from '../../src/field/order';
import { writeElement } from '../../src/objects/naming';
import { writeArgument } from '../../src/output/argument/write-argument';
import { elementGp, elementText } from '../../src/output/notation';
import { typeset } from '../support/documents';
import { gp, MORE_STACK } from '../support/gp';
import { seededFields } from '../support/signatures';

const PRELUDE = String.raw`${MORE_STACK}
ok(holds, what) = checks++; if(!holds, print(name, ": ", what));
I2(v) = fold((a, b) -> idealadd(K, a, b), [idealhnf(K, e) | e <- v]);
cl(A) = bnfisprincipal(K, A, 0);
principal(A) = cl(A) == 0;
same(A, B) = principal(idealdiv(K, A, B));
pw(v, e) = idealhnf(K, idealfactorback(K, concat(v, [1]), concat(e, [0])));
generates(p, A) = !#[P | q <- Set(concat([factor(abs(idealnorm(K, t[1])))[, 1]~ | t <- concat(p, [[A]])])); P <- idealprimedec(K, q), vecsum([t[2] * nfeltval(K, t[1], P) | t <- p]) != idealval(K, A, P)];
image(p, r) = prod(i = 1, #p, (subst(p[i][1], x, r) * r^0)^p[i][2]);
rational(J) = J == J[1, 1];
flip(J) = my(A = idealinv(K, J)); A / content(A);
values(e) = nfeltembed(K, e);
reduced(A) = my(L = A[1, 1], M = Mat([concat(real(v), imag(v))~ | v <- [values(A[, j]) / L | j <- [1..#A]]]), S = qfminim(M~ * M, 2.001, , 2)[3]); content(A) == 1 && !sum(j = 1, #S, vecmax(abs(values(A * S[, j]))) < L - 10^-20);
normsMod(m) = my(S = List()); forvec(v = vector(poldegree(K.pol), i, [0, m - 1]), listput(~S, nfeltnorm(K, v~) % m)); Set(S);
checks = 0;`;

function checksOf(text, kinds) {
  const { field, group } = openSession({ text }, silent);
  const solution = solveByHand(field, group);
  if (!solution) return [`print("${text}: no working")`];
  const { splittings, base, classes, relations, generators, obstructions, tests, counted } = solution;
  const lead = field.polynomial.at(-1);
  const list = (items) => `[${items.join(', ')}]`;
  const poly = (f) => elementGp(elementText(f));
  const el = (element) => elementGp(writeElement(field, element), `(x/${lead})`);
  const ideal = (rows) => `I2(${list(rows.map(el))})`;
  const product = (factors) => list(factors.map(({ base, exponent }) => `[${el(base)}, ${exponent}]`));
  const lines = [];
  const ok = (claim, what) => lines.push(`ok(${claim}, "${what}");`);
  const first = firstGenerator(field);

  lines.push(`name = "${text}"; K = bnfinit(${poly(first.polynomial)}, 1); n = poldegree(K.pol);`);
  lines.push(
    `B = ${list(base.map((prime) => ideal(prime.ideal)))}; G = ${list(generators.map(({ exponents }) => `pw(B, ${list(exponents)})`))};`,
  );
  ok(
    `K.disc == ${field.discriminant} && K.index == ${first.index} && K.sign == ${list(field.signature)}`,
    'discriminant',
  );
  ok(
    `abs(matdet(Mat([nfalgtobasis(K, e) | e <- ${list(unitIdeal(field).map(el))}]))) == 1 && ${ideal(unitIdeal(field))} == 1`,
    'basis',
  );
  for (const [p] of factor(first.index * field.discriminant)) {
    const r = eisensteinShift(first.polynomial, p);
    if (r !== null) ok(`Set(newtonpoly(subst(K.pol, x, x + ${r}), ${p})) == [1/n]`, 'Eisenstein');
  }
  lines.push('M = n!/n^n * (4/Pi)^K.r2 * sqrt(abs(K.disc));');
  ok(
    `abs(M - ${minkowskiBound(field)}) < 1e-9 && primes([1, M]) == ${list(splittings.map(({ p }) => p))}`,
    'bound',
  );
  ok(`Set(B) == Set([idealhnf(K, P) | p <- primes([1, M]); P <- idealprimedec(K, p), p^P.f <= M])`, 'primes');
  for (const { p, generator, crowded, primes } of splittings) {
    ok(
      `pw(${list(primes.map(({ generators }) => ideal(generators)))}, ${list(primes.map(({ prime }) => prime.ramification))}) == ${p} && #idealprimedec(K, ${p}) == ${primes.length}`,
      `splitting of ${p}`,
    );
    for (const { prime, generators } of primes)
      ok(`${ideal(generators)} == ${ideal(prime.ideal)}`, `generators above ${p}`);
    if (crowded)
      ok(
        `#[P | P <- idealprimedec(K, ${p}), P.f == ${crowded.degree}] == ${crowded.primes} && ffnbirred(${p}, ${crowded.degree}) == ${crowded.polynomials}`,
        'crowded',
      );
    kinds.add(!generator ? 'no generator' : first.index % p === 0n ? 'another generator' : 'Dedekind');
    if (!generator) continue;
    const f = poly(generator.polynomial);
    ok(
      `charpoly(Mod(${el(generator.element)}, K.pol)) == ${f} && poldisc(${f}) == ${generator.index}^2 * K.disc && ${generator.index} % ${p}`,
      'generator',
    );
    ok(
      `Mod(${primes.map(({ prime, factor }) => `(${poly(factor)})^${prime.ramification}`).join('*')} - (${f}), ${p}) == 0 && #factormod(${f}, ${p})~ == ${primes.length}`,
      `factors modulo ${p}`,
    );
  }
  for (const { element, exponents, substituted } of relations) {
    ok(
      `idealhnf(K, ${el(element)}) == pw(B, ${list(exponents)}) && nfeltnorm(K, ${el(element)}) == ${norm(field, element)}`,
      'relation',
    );
    ok(`principal(pw(B, ${list(substituted)}))`, 'consequence');
  }
  ok(`K.cyc == ${list(group.invariants)}`, 'group');
  if (base.length > 0)
    ok(
      `[d | d <- matsnf(mathnf(Mat(${list(relations.map(({ exponents }) => `${list(exponents)}~`))}))), d != 1] == K.cyc`,
      'presentation',
    );
  classes.forEach((exponents, j) => ok(`same(B[${j + 1}], pw(G, ${list(exponents)}))`, 'class of a prime'));

  if (counted) kinds.add('reduced forms');
  for (const { ell, member, why } of obstructions) {
    kinds.add(why.kind);
    lines.push(`A = pw(B, ${list(member.exponents)});`);
    ok(
      `!principal(A) && principal(idealpow(K, A, ${ell})) && same(A, pw(G, ${list(member.class)}))`,
      'order',
    );
    if (why.kind === 'norm form')
      ok(
        `idealnorm(K, A) == ${why.norm} && ![e | e <- bnfisintnorm(K, ${why.norm}), poldegree(lift(e)) > 0]`,
        'norm form',
      );
    if (why.kind.endsWith('box')) {
      const { norm, unit, radius } = why;
      ok(`idealnorm(K, A) == ${norm} && !#bnfisintnorm(K, ${norm}) && !#bnfisintnorm(K, -${norm})`, 'box');
      ok(
        `abs(nfeltnorm(K, ${el(unit)})) == 1 && abs(${norm} * vecmax(abs(values(${el(unit)}))) / ${radius}^n - 1) < 10^-9`,
        'radius',
      );
    }
    if (why.kind === 'congruence') {
      ok(`idealnorm(K, A) == ${why.norm} && ${why.failures.length} == 1 + (K.r1 > 0)`, 'norm');
      for (const { value, condition: c } of why.failures) {
        if (c.norms)
          ok(
            `[r | r <- normsMod(${c.modulus}), gcd(r, ${c.modulus}) == 1] == ${list(c.norms)} && !setsearch(${list(c.norms)}, (${value}) % ${c.modulus})`,
            'norms',
          );
        else
          ok(
            `gcd([P.e | P <- idealprimedec(K, ${c.modulus})]) % ${c.exponent} == 0 && !ispower(Mod(${value}, ${c.modulus}), ${c.exponent})`,
            'power residue',
          );
      }
    }
    if (why.kind === 'cycle') {
      const entries = group.cycles.entries(0, 0, Infinity);
      const minima = group.cycles.minima(0, 0, entries.length + 1);
      ok(`reduced(${ideal(why.reduced)}) && same(A, ${ideal(why.reduced)})`, 'reduced');
      ok(
        `Set([J | J <- apply(flip, concat(ideallist(K, sqrtint(abs(K.disc))))), principal(J) && reduced(J)]) == Set(${list(entries.map((entry) => ideal(entry.ideal)))})`,
        'principal cycle',
      );
      entries.forEach((entry, i) =>
        ok(`rational(idealmul(K, ${ideal(entry.ideal)}, ${el(minima[i])}))`, 'minimum'),
      );
      ok(`abs(bnfisunit(K, ${el(minima.at(-1))})[1]) == 1`, 'fundamental unit');
    }
  }
  for (const { ell, torsion, units, powers, characters } of tests) {
    kinds.add('character');
    const elements = [
      ...torsion.map((base) => [{ base, exponent: 1n }]),
      ...units,
      ...powers.map(({ generator }) => generator),
    ];
    ok(`${torsion.length + units.length} == K.r1 + K.r2 - 1 + (K.tu[1] % ${ell} == 0)`, 'rank');
    for (const unit of units) ok(`generates(${product(unit)}, 1)`, 'unit');
    for (const power of powers)
      ok(
        `generates(${product(power.generator)}, idealpow(K, ${ideal(power.ideal)}, ${power.exponent}))`,
        'power',
      );
    for (const { q, root, zeta, residues, logs } of characters) {
      lines.push(`v = [image(p, Mod(${root * lead}, ${q})) | p <- ${list(elements.map(product))}];`);
      ok(
        `subst(K.pol, x, Mod(${root * lead}, ${q})) == 0 && v == ${list(residues)} && znorder(Mod(${zeta}, ${q})) == ${ell} && [r^${(q - 1n) / ell} | r <- v] == [${zeta}^e | e <- ${list(logs)}]`,
        'character',
      );
    }
    ok(`matdet(Mat(${list(characters.map(({ logs }) => `${list(logs)}~`))})) % ${ell}`, 'independence');
  }
  const subgroups = (ell) =>
    (ell ** BigInt(group.invariants.filter((d) => d % ell === 0n).length) - 1n) / (ell - 1n);
  for (const [ell] of counted ? [] : factor(group.invariants[0] ?? 1n))
    if (!tests.some((one) => one.ell === ell))
      ok(`${obstructions.filter((one) => one.ell === ell).length} == ${subgroups(ell)}`, 'every subgroup');

  const byClass = primesByClass(field, group, silent);
  if (!byClass) return lines;
  const { rows, conditions, isComplete } = byClass;
  lines.push(`inClass(p, A) = K.disc % p && #[P | P <- idealprimedec(K, p), P.f == 1 && same(P, A)];`);
  for (const row of rows) {
    ok(
      `select(p -> inClass(p, pw(G, ${list(row.classes[0])})), primes([2, ${row.primes.at(-1)}])) == ${list(row.primes)}`,
      'first primes',
    );
    ok(
      Number(new Set(row.primes.map((p) => genusKey(field, conditions, p))).size === 1),
      'one genus a class',
    );
  }
  // The genera are the classes of the largest unramified extension that comes from an abelian one of ℚ.
  if (isComplete && field.degree < 4) {
    if (field.degree === 2)
      ok(
        `2^#[d | d <- K.cyc, d % 2 == 0] == ${new Set(rows.map(({ genus }) => genus)).size}`,
        'number of genera',
      );
    else
      ok(
        `3^(#[p | p <- factor(abs(K.disc))[, 1]~, idealprimedec(K, p)[1].e == 3 && if(p == 3, #[r | r <- normsMod(9), r % 3] < 6, p % 3 == 1)] - issquare(K.disc)) == ${new Set(rows.map(({ genus }) => genus)).size}`,
        'number of genera',
      );
  }
  return lines;
}

const NAMED = [
  'sqrt(-5)',
  'sqrt(-14)',
  'sqrt(-23)',
  'sqrt(10)',
  'sqrt(79)',
  'sqrt(82)',
  '2',
  '7',
  '11',
  'x^3-x^2-2x-8',
  'x^3+11x+21',
];

test('GP confirms the working of the named fields and of 203 seeded ones', () => {
  const kinds = new Set();
  const texts = [
    ...NAMED,
    'sqrt(-5460)',
    'sqrt(-1365)',
    '19',
    '28',
    'x^4+5',
    'x^4+14x^2+9',
    ...seededFields(11, 29, 100),
  ];
  const [count, ...rest] = gp(
    [PRELUDE, ...texts.flatMap((text) => checksOf(text, kinds)), 'print(checks)'].join('\n'),
  ).reverse();
  expect(rest).toEqual([]);
  expect(Number(count)).toBeGreaterThan(10_000);
  expect([...kinds].sort()).toEqual([
    'Dedekind',
    'another generator',
    'character',
    'congruence',
    'cubic box',
    'cycle',
    'no generator',
    'norm form',
    'quadratic box',
    'reduced forms',
  ]);
}, 300_000);

test.each([...NAMED, 'disc(-108)', 'x^3-x^2-9x+10', 'x^4-26', 'sqrt(-1365)', '1000003'])(
  'the working for %s compiles within the margins',
  (text) => {
    const { argument } = requests.working({ field: { text } }, silent);
    const page = typeset(writeArgument(argument, 'latex'));
    expect(page.text).toContain('The class group of');
    expect(page.text).not.toContain('U+');
    expect(page.overflow).toBeLessThan(5);
  },
);
