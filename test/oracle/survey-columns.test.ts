// The columns that are computed on request against PARI/GP, and a survey's table and plot under pdfLaTeX.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { survey } from '../../src/index';
import { builtCommand } from '../support/built-command';
import { typeset } from '../support/documents';
import { gp } from '../support/gp';

const { path, run } = builtCommand();

test.each([
  ['sqrt(d)', 2, 150],
  ['m', 2, 80],
  ['x^3+k*x+12', -5, 60],
])('the unit, its norm, the index and the conductor of %s', (family, from, to) => {
  const show = 'field, polynomial, unit, unitNorm, index, conductor';
  const rows = [...survey(from, to, { family, show, where: 'h > 0' })];
  const script = rows.map(({ field, polynomial, unit }) => {
    const given = field.replace(/^sqrt\((.*)\)$/, 'x^2 - $1').replace(/^\d+$/, 'x^3 - $&');
    return `K = bnfinit(${polynomial}, 1); u = Mod(${unit}, K.pol); print([abs(bnfisunit(K, u)[1]), subst(lift(u), x, vecmax(polrootsreal(K.pol))) > 1, norm(u), nfinit(${given}).index, coredisc(K.disc, 1)[2]])`;
  });
  expect(rows.length).toBeGreaterThan(50);
  expect(rows.map((row) => `[1, 1, ${row.unitNorm}, ${row.index}, ${row.conductor}]`)).toEqual(
    gp(script.join('\n')),
  );
});

test('a unit modulo n, a second field and fundamental discriminants', () => {
  const show = 'D, d, unitmod(0, 1000003), unitmod(1, d), Cl(sqrt(-3d)), Cl(x^3 - d), isfundamental(d + 1)';
  const rows = [...survey(99_900, 100_000, { family: 'sqrt(d)', show })].map(Object.values);
  const script = rows.map(
    ([D, d]) =>
      `u = quadunit(${D}); print([real(u) % 1000003, imag(u) % ${d}, quadclassunit(quaddisc(-3*${d})).cyc, bnfinit(x^3 - ${d}).cyc, isfundamental(${d} + 1)])`,
  );
  expect(
    rows.map(([, , a, b, mirror, cubic, fundamental]) => [
      +a,
      +b,
      mirror.map(Number),
      cubic.map(Number),
      +fundamental,
    ]),
  ).toEqual(gp(`default(parisizemax, 2^28)\n${script.join('\n')}`).map((line) => JSON.parse(line)));
});

test('the table and the plot of the simplest cubic fields go into a paper as they are', async () => {
  const family = ['survey', '-1..40', '--family', 'x^3-k*x^2-(k+3)*x-1', '--threads', '1'];
  const [table, plot] = await Promise.all([
    run(...family, '--show', 'k, polynomial, D, Cl, R', '--decimals', '4', '--format', 'latex'),
    run(...family, '--plot', 'R', '--curve', 'log(k)^2', '--output', path('plot.tex')),
  ]);
  expect([table.stderr, plot]).toEqual(['', { code: 0, stdout: '', stderr: '' }]);
  const figure = readFileSync(path('plot.tex'), 'utf8');
  expect(table.stdout).toContain('$k$ & Polynomial & $\\Delta$ & Class group & $R$ \\\\');
  expect(table.stdout.replaceAll(' ', '')).toContain(
    '$11$&$x^{3}-11x^{2}-14x-1$&$26569$&$C_{2}\\timesC_{2}$&$6.4437$',
  );
  const body = `\\vspace*{8cm}\n${table.stdout}\n${figure}`;
  const { text, overflow } = typeset(
    `\\documentclass{article}\\usepackage{booktabs,longtable,pgfplots}\\begin{document}\n${body}\\end{document}`,
  );
  expect(overflow).toBe(0);
  // The heading is repeated where the table breaks across the page.
  expect(text.match(/Class group/g)).toHaveLength(2);
  expect(text).toMatch(/\(log\s*k\)\s*2/);
  // The curve is one line.
  const [curve, ...more] = figure
    .split('\\addplot')
    .filter((part, i) => i > 0 && !part.includes('only marks'));
  const points = [...curve.matchAll(/^\(([\d.e-]+),([\d.e-]+)\)$/gm)].map(([, k, y]) => [+k, +y]);
  expect([more, points.length > 100]).toEqual([[], true]);
  for (const [k, y] of points.filter(([k]) => k > 1)) expect(y).toBeCloseTo(Math.log(k) ** 2, 4);
  expect(body).not.toMatch(/textasciicircum|\{\*\}|\{\[\}/);
});
