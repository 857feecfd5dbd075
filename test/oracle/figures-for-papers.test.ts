// A figure with every option, judged by pdflatex and poppler.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { exportFigure } from '../../src/answers/figures/headless';

/** Set EXPORTS to a folder to keep the files and look at them. */
const folder = process.env.EXPORTS ?? mkdtempSync(join(tmpdir(), 'minima-figures-'));
afterAll(() => process.env.EXPORTS || rmSync(folder, { recursive: true }));
const run = (program, ...words) =>
  execFileSync(program, words, { cwd: folder, encoding: 'utf8', stdio: 'pipe' });

const x = Array.from({ length: 40 }, (_, i) => i + 1);
const figure = {
  title: 'R against k',
  x: { label: 'k' },
  y: { label: 'R' },
  series: ['type I', 'type II', 'the others'].map((name, i) => ({
    kind: 'points',
    name,
    x,
    y: x.map((k) => Math.log(k + 1 + i) ** 2 + i * Math.sin(k)),
  })),
};
const options = {
  title: 'Regulators of $\\mathbb Q(\\sqrt[3]{k^3+1})$',
  caption:
    'Erdős’s 100% guess, $\\overline{R_k} \\sim \\frac{1}{2}\\log^2 k$, against ℚ(∛7) ⟨g₁⟩ and 数, over a caption that is long enough to wrap.',
  yLabel: 'Regulator $R/\\sqrt{|\\Delta|}$',
  curve: 'log(k)^2',
  fit: 'power',
};

test.each([
  [8.5, { greyscale: true, fontSize: 8 }],
  [17, { height: 7 }],
])(
  'a figure %d cm wide has that width in LaTeX and as a PDF, and nothing of it sticks out',
  async (width, more) => {
    const name = `paper-${width}`.replace('.', '');
    for (const format of ['tex', 'pdf', 'png', 'svg'])
      writeFileSync(
        join(folder, `${name}.${format}`),
        await exportFigure(figure, format, { ...options, width, ...more }),
      );
    const points = (width / 2.54) * 72;
    expect(Number(/Page size: +([\d.]+)/.exec(run('pdfinfo', `${name}.pdf`))[1])).toBeCloseTo(points, 1);
    expect(run('pdftotext', `${name}.pdf`, '-').replace(/\s/g, '')).toContain('ℚ(∛7)⟨g₁⟩and[U+6570]');

    const measured = (picture) => `\\sbox0{${picture}}\\typeout{WIDTH \\the\\wd0}`;
    const picture = readFileSync(join(folder, `${name}.tex`), 'utf8');
    const document = [
      '\\documentclass{article}\\usepackage[margin=15mm]{geometry}\\usepackage{amsmath,amssymb,graphicx,pgfplots}\\pgfplotsset{compat=1.16}\\begin{document}',
      measured(picture.replace(/, trim left=.*?\]/, ']')),
      measured(`\\includegraphics{${name}.png}`),
      measured(picture),
      `\\noindent\\usebox0\\par\\bigskip\\noindent\\includegraphics{${name}.pdf}\\end{document}`,
    ];
    writeFileSync(join(folder, `${name}-page.tex`), document.join('\n'));
    const log = run(
      'pdflatex',
      '-interaction=nonstopmode',
      '-halt-on-error',
      '-no-shell-escape',
      `${name}-page.tex`,
    );
    const [untrimmed, png, trimmed] = [...log.matchAll(/WIDTH ([\d.]+)pt/g)].map(
      ([, value]) => (value * 72) / 72.27,
    );
    expect([png, trimmed].map((value) => Math.abs(value - points) < 0.5)).toEqual([true, true]);
    expect(untrimmed).toBeLessThan(points + 4);
  },
);
