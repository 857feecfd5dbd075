import { expect, test } from 'vitest';
import { captionOf } from '../../src/output/about';
import { figureTable } from '../../src/output/figures/data';
import { textWidth } from '../../src/output/figures/fonts';
import { writePgfplots } from '../../src/output/figures/pgfplots';
import { sceneOf } from '../../src/output/figures/scene';
import { integerColumn } from '../../src/output/table';
import { writeTable } from '../../src/output/tables/write-table';

const about = { subject: 'K', part: '2 of 3 rows', proof: 'grh' };
const CAPTION = 'Norms: K. 2 of 3 rows. Assumes GRH.';
const figure = {
  title: 'Norms',
  about,
  x: { label: 'x' },
  y: { label: 'y' },
  series: [{ kind: 'points', x: [1], y: [2] }],
};
const drawnText = (drawn) => sceneOf(drawn).shapes.flatMap(({ text }) => text ?? []);

test('a caption says each thing once', () =>
  expect(captionOf({ title: 'Norms of K', about, note: 'Assumes GRH' })).toBe(
    'Norms of K. 2 of 3 rows. Assumes GRH.',
  ));

test('a table has its caption in every format', () => {
  const table = { title: 'Norms', about, columns: [integerColumn('n')], rows: [['1']] };
  expect(writeTable(table, 'csv')).toBe(`n,proof,source\n1,grh,${CAPTION}\n`);
  expect(JSON.parse(writeTable(table, 'json'))).toEqual([{ n: '1', proof: 'grh', source: CAPTION }]);
  for (const format of ['latex', 'markdown']) expect(writeTable(table, format)).toContain(CAPTION);
});

test('a figure has its caption in the picture and in the data', () => {
  expect(drawnText(figure)).toContain(CAPTION);
  expect(writePgfplots(figure)).toContain(CAPTION);
  expect(writeTable(figureTable(figure), 'csv')).toContain(CAPTION);
});

test('a long caption wraps, and loses nothing', () => {
  for (let digits = 40; digits < 200; digits += 3) {
    const long = { ...figure, hideAxes: true, about: { ...about, subject: '7'.repeat(digits) } };
    const lines = drawnText(long);
    expect(lines.join('').replaceAll(' ', '')).toBe(captionOf(long).replaceAll(' ', ''));
    const { width, shapes } = sceneOf(long);
    for (const { text, size } of shapes) if (text) expect(size * textWidth(text)).toBeLessThanOrEqual(width);
    expect(lines.at(-1)).toContain('Assumes GRH');
  }
});

test('a table of plain numbers stays ASCII as CSV', () => {
  const table = { title: 'ℚ(√−23), ∛m and x³ − α', columns: [integerColumn('n')], rows: [['1']] };
  expect(writeTable(table, 'csv')).toBe('n,source\n1,"Q(sqrt(-23)), cbrt(m) and x^3 - alpha."\n');
});

test('LaTeX never ends the bar of a root within its radicand', () => {
  const latex = (title) => writeTable({ title, columns: [], rows: [] }, 'latex').replace(/^%.*/gm, '');
  expect(latex('ℚ(∛1000000000039)')).toContain('\\sqrt[3]{1000000000039}');
  expect(latex(`√${'7'.repeat(50)}`).replaceAll('\\allowbreak\n', '')).toContain(`(${'7'.repeat(50)})`);
});
