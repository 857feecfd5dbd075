// `solve` beside GP's qfbsolve, thue and bnfisintnorm.
import { expect, test } from 'vitest';
import { isSquare } from '../../src/arithmetic/integers';
import { factorPolynomial } from '../../src/arithmetic/polynomial-factor';
import { valueAt } from '../../src/equations/binary-form';
import { solve } from '../../src/index';
import { formText, keys, seeded, solveForm } from '../equations/support';
import { gp, MORE_STACK } from '../support/gp';

const MINUTES = 600_000;
const vector = (items: unknown[]): string =>
  `[${items.map((item) => (Array.isArray(item) ? `[${item}]` : item))}]`;

test(
  'quadratic forms agree with qfbsolve',
  () => {
    const random = seeded(11);
    const cases: { form: bigint[]; n: bigint }[] = [];
    while (cases.length < 1500) {
      const size = [5, 30, 400][cases.length % 3];
      const form = [random(1, size), random(-size, size), random(-size, size)].map(BigInt);
      const n = random(0, 3)
        ? valueAt(form, [BigInt(random(-999, 999)), BigInt(random(-999, 999))])
        : BigInt(random(-999, 999));
      const discriminant = form[1] ** 2n - 4n * form[0] * form[2];
      if (n !== 0n && !isSquare(discriminant) && (discriminant > 0n || n > 0n)) cases.push({ form, n });
    }
    const records = cases.map(({ form, n }) => solveForm(form, n));
    // Two solutions share an orbit when their quotient is a unit of the form's order. GP gives one from each.
    const script = cases.map(({ form, n }, i) => `check([${form}], ${n}, ${vector(records[i].solutions)})`);
    const lines = gp(`${MORE_STACK}
    check(f, n, ours) = { my(g = content(f), D, theirs, e, same);
      if (n % g, return(print(#ours == 0)));
      f /= g; n /= g; D = f[2]^2 - 4*f[1]*f[3];
      theirs = qfbsolve(Qfb(f[1], f[2], f[3]), n, 3);
      e = (v -> f[1]*v[1] + v[2]*((f[2] - D%2)/2 + quadgen(D)));
      same = ((u, v) -> my(q = e(u)/e(v)); denominator([real(q), imag(q)]) == 1);
      my(w = if (D > 0, 1, D == -3, 6, D == -4, 4, 2));
      print(#[u | u <- theirs, #[v | v <- ours, same(u, v)] != w] == 0 && #[v | v <- ours, #[u | u <- theirs, same(u, v)] == 0] == 0);
    }\n${script.join(';\n')};`);
    expect(cases.filter((_, i) => lines[i] !== '1')).toEqual([]);
    expect(records.filter(({ solutions }) => solutions.length > 0).length).toBeGreaterThan(1000);
  },
  MINUTES,
);

test(
  'cubic forms agree with thue',
  () => {
    const random = seeded(12);
    const cases: { form: bigint[]; n: bigint }[] = [];
    while (cases.length < 600) {
      const size = [3, 8, 25][cases.length % 3];
      const pure = cases.length % 4 === 0;
      const form = (
        pure
          ? [1, 0, 0, -random(2, 1000)]
          : [random(1, Math.min(size, 6)), ...[1, 2, 3].map(() => random(-size, size))]
      ).map(BigInt);
      const reach = pure ? 9 : 4;
      const n = random(0, 3)
        ? valueAt(form, [BigInt(random(-reach, reach)), BigInt(random(-1, 2))])
        : BigInt(random(-30, 30));
      if (n !== 0n && form[3] !== 0n && factorPolynomial(form.toReversed()).length === 1)
        cases.push({ form, n });
    }
    const lines = gp(
      `${MORE_STACK}\n${cases.map(({ form, n }) => `print(thue(thueinit(Pol([${form}]), 1), ${n}));`).join('\n')}`,
    );
    cases.forEach(({ form, n }, i) => {
      const { solutions, proof } = solveForm(form, n);
      expect([keys(solutions), proof], `${formText(form)} = ${n}`).toEqual([
        keys(JSON.parse(lines[i])),
        'proved',
      ]);
    });
  },
  MINUTES,
);

test(
  'norm equations agree with bnfisintnorm',
  () => {
    const random = seeded(13);
    const polynomials = [
      'x^2+1',
      'x^2+x+1',
      'x^2+105',
      'x^2-79',
      'x^2-82',
      'x^2-34',
      'x^3-7',
      'x^3-10',
      'x^3-1000003',
      'x^4+1',
      'x^4+x^3+x^2+x+1',
      'x^4-10*x^2+1',
    ];
    while (polynomials.length < 120) {
      const f = [...Array.from({ length: 2 + (polynomials.length % 3) }, () => BigInt(random(-12, 12))), 1n];
      if (f[0] !== 0n && factorPolynomial(f).length === 1)
        polynomials.push(f.map((c, i) => `(${c})*x^${i}`).join('+'));
    }
    let solvable = 0;
    const script = polynomials.flatMap((field) => [
      `K = bnfinit(${field}, 1);`,
      ...Array.from({ length: 15 }, (_, k) => {
        const n = (k === 0 ? -1 : random(-200, 200)) || 1;
        const { solutions, finite, map } = solve(`N(x) = ${n}`, { field });
        if (solutions.length > 0) solvable++;
        const elements = (list: unknown[]): string => `[${list}]`.replaceAll('x', 'Mod(x, K.pol)');
        return `check(${n}, ${elements(solutions)}, ${Number(finite)}, ${elements(map?.kind === 'units' ? map.units : [])});`;
      }),
    ]);
    const lines = gp(`${MORE_STACK}
    check(n, ours, finite, units) = { my(theirs = bnfisintnorm(K, n), ideals = (v -> Set([idealhnf(K, e) | e <- v])));
      my(good = ideals(ours) == ideals(theirs) && #ours == #theirs * if (finite, K.tu[1], 1) && #[e | e <- ours, nfeltnorm(K, e) != n] == 0);
      if (#units, my(index = if (poldegree(K.pol) % 2 == 0 && #bnfisintnorm(K, -1), 2, 1));
        good = good && #[u | u <- units, nfeltnorm(K, u) != 1] == 0 && abs(matdet(Mat([bnfisunit(K, u)[1..#units] | u <- units]))) == index);
      if (!good, print([K.pol, n]));
    }\n${script.join('\n')}\nprint("done")`);
    expect(lines).toEqual(['done']);
    expect(solvable).toBeGreaterThan(300);
  },
  MINUTES,
);
