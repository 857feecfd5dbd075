import { expect, test } from 'vitest';
import { jacobiPerron } from '../../src/index';
import { seededPairs } from '../approximation/support';
import { gp } from '../support/gp';

const pairs = seededPairs(7, 40);
const numbers = ({ polynomial, root, pair }) => `subst([${pair}], x, polrootsreal(${polynomial})[${root}])`;

// The search knows nothing of fields: it takes the short vectors of (q, qa − p, qb − r) at each scale.
const SEARCH = `
default(realprecision, 1200);
least(t) = my(best = 9, U = matid(3)); {
  for (k = 1, 640,
    my(M = [8^-k, 0, 0; t[1], -1, 0; t[2], 0, -1]);
    U = U * qflll(round(M * U * 8^k * 2^40));
    if (k > 20, forvec(c = [[0, 1], [-1, 1], [-1, 1]],
      my(v = U * c~);
      if (v[1], best = min(best, sqrt(abs(v[1]) * 1.) * max(abs(v[1] * t[1] - v[2]), abs(v[1] * t[2] - v[3])))))));
  best };`;

test('c₀ of seeded pairs agrees with a search for good denominators', () => {
  const found = gp(
    `${SEARCH}\n${pairs.map(({ record }) => `printf("%.12f\\n", least(${numbers(record)}))`).join('\n')}`,
  );
  const ratios = found.map((least, i) => least / pairs[i].record.coefficient).sort((a, b) => a - b);
  expect(ratios).toHaveLength(pairs.length);
  expect(ratios[0]).toBeGreaterThan(1 - 1e-8);
  // Where the units are large, few of these denominators have the least norm.
  expect(ratios[pairs.length / 2]).toBeLessThan(1.06);
});

// Short vectors of the dual lattice, seen from random points of the space of logarithms.
const NORMS = `
default(realprecision, 250);
norms(f, root, t) = {
  my(w = Mod([1, t[1], t[2]], f), dual = w * matrix(3, 3, i, j, trace(w[i] * w[j]))^-1, g = 0, best = [oo, oo]);
  my(r = polroots(f), three = poldisc(f) > 0, E = matrix(3, 3, i, j, subst(lift(dual[j]), x, r[i])));
  forvec(c = vector(3, i, [0, 3]), g = gcd(g, norm(dual * c~)));
  for (k = 1, 500,
    my(s = vector(3, i, exp(random(3000) / 10)), M = if (three, real(E), matconcat([real(E[1,]); real(E[2,]); imag(E[2,])])));
    if (!three, s[3] = s[2]);
    my(V = E * qflll(round(matdiagonal(s) * M * 2^250)));
    forvec(c = [[0, 2], [-1, 1], [-1, 1]],
      my(v = V * c~, n = round(real(v[1] * v[2] * v[3]) / g), side = 1 + (n * real(v[root]) < 0));
      if (n, best[side] = min(best[side], abs(n)))));
  best };`;

test('the least norms of each sign are those that a random search finds', () => {
  const script = pairs.map(({ record: r }) => `print(norms(${r.polynomial}, ${r.root}, [${r.pair}]))`);
  expect(gp(`${NORMS}\n${script.join('\n')}`)).toEqual(
    pairs.map(
      ({ record: { leastNorms } }) => `[${leastNorms.positive}, ${leastNorms.negative?.slice(1) ?? '+oo'}]`,
    ),
  );
});

test('the Jacobi–Perron digits are those of 700-digit arithmetic', () => {
  const script = pairs.map(
    ({ record }) =>
      `t = ${numbers(record)}; print(vector(150, k, my(d = floor(t)); t = [t[2] - d[2], 1] / (t[1] - d[1]); d))`,
  );
  gp(`default(realprecision, 700)\n${script.join('\n')}`).forEach((line, i) => {
    const { preperiod, period } = jacobiPerron(pairs[i].field, { ...pairs[i].options, terms: 150 });
    const digits = [...preperiod];
    while (digits.length < 150) digits.push(...period);
    expect(digits.slice(0, 150).map((two) => two.map(Number))).toEqual(JSON.parse(line));
  });
});
